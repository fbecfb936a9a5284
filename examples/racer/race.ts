// The rules of a race. Nothing here draws or makes a sound.
import { Ghost, type Lap } from './ghost.ts';
import { drive, type Kart, kartAt, type Move, pushOn } from './kart.ts';
import { autopilot, DRIVERS } from './rivals.ts';
import { LAP, markAt, turnBetween } from './track.ts';

export const LAPS = 3;
export const COUNTDOWN = 180;

export type Controls = [steer: number, brake: number, drift: number];

export class Race {
  readonly karts: Kart[];
  readonly player: Kart;
  /** The steps since the start. It is negative during the countdown. */
  clock = -COUNTDOWN;
  /** The steps that each of the player's laps took. */
  readonly lapTimes: number[] = [];
  /** The clock as each kart finished, in the order that they did. */
  readonly finished = new Map<Kart, number>();
  lap: Lap;
  best: Lap | undefined;
  ghost: Ghost | undefined;
  isBumped = false;

  /** Each `level` above 0 makes the rivals faster. The player starts last. */
  constructor(level: number, best?: Lap) {
    this.karts = DRIVERS.map(({ power }, i) => {
      const slot = (i || DRIVERS.length) - 1;
      return kartAt(-5 - 3 * slot, slot % 2 ? 24 : -24, i === 0 ? power : power + 0.06 * level);
    });
    this.player = this.karts[0];
    this.best = best;
    this.lap = this.#beginLap();
  }

  get standings(): Kart[] {
    const racing = this.karts.filter((kart) => !this.finished.has(kart));
    return [...this.finished.keys(), ...racing.sort((a, b) => b.mark - a.mark)];
  }

  get place(): number {
    return this.standings.indexOf(this.player) + 1;
  }

  /** The race also ends when only the player is left on the road. */
  get isOver(): boolean {
    return this.finished.has(this.player) || this.finished.size >= this.karts.length - 1;
  }

  get isWrongWay(): boolean {
    return Math.abs(turnBetween(this.player.heading, markAt(this.player.mark).heading)) > 2;
  }

  /** With no `controls`, the computer drives the player's kart too. */
  step(controls?: Controls): void {
    if (++this.clock <= 0) return;
    const { karts, player, isOver } = this;
    const moves = karts.map((kart): Move => {
      const hands: Controls = kart === player && controls ? controls : [autopilot(kart, karts), 0, 0];
      return [...hands, ...pushOn(kart, karts)];
    });
    for (const [i, kart] of karts.entries()) drive(kart, moves[i]);
    this.ghost?.update();
    this.isBumped = moves[0][3] !== 0 || moves[0][4] !== 0;
    for (const kart of this.standings) {
      const isRacing = !this.finished.has(kart) && !(isOver && kart === player);
      if (isRacing && kart.mark >= LAPS * LAP) this.finished.set(kart, this.clock);
    }
    if (isOver) return;

    this.lap.moves.push(moves[0]);
    if (player.mark < (this.lapTimes.length + 1) * LAP) return;
    this.lapTimes.push(this.lap.moves.length);
    if (!this.best || this.lap.moves.length < this.best.moves.length) this.best = this.lap;
    this.lap = this.#beginLap();
  }

  #beginLap(): Lap {
    this.ghost = this.best && !this.isOver ? new Ghost(this.best) : undefined;
    return { start: { ...this.player, mark: this.player.mark - this.lapTimes.length * LAP }, moves: [] };
  }
}
