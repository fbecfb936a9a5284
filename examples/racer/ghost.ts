// A ghost stores no path. It is a replay: a kart as it began a lap, and every move that it then made.
import { drive, type Kart, kartAt, type Move } from './kart.ts';
import { LAP } from './track.ts';

export interface Lap {
  start: Kart;
  moves: Move[];
}

export class Ghost {
  readonly kart: Kart;
  readonly #moves: Move[];
  #step = 0;

  constructor({ start, moves }: Lap) {
    this.kart = { ...start };
    this.#moves = moves;
  }

  get isDriving(): boolean {
    return this.#step < this.#moves.length;
  }

  update(): void {
    if (this.isDriving) drive(this.kart, this.#moves[this.#step++]);
  }
}

/** Whether a saved lap still ends on the line. It does not if the circuit or the karts have changed since. */
export function stillHolds(lap: Lap | null): lap is Lap {
  const isMove = (move: Move) => Array.isArray(move) && move.length === 5 && move.every(Number.isFinite);
  if (!Array.isArray(lap?.moves) || !lap.moves.every(isMove)) return false;
  if (!Object.keys(kartAt(0, 0)).every((field) => Number.isFinite(lap.start?.[field as keyof Kart]))) return false;
  const ghost = new Ghost(lap);
  while (ghost.isDriving) ghost.update();
  return lap.start.mark < 1 && Math.floor(ghost.kart.mark) === LAP;
}
