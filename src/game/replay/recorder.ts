import * as hidden from '../../basics/hidden.ts';
import type { Game } from '../game.ts';
import type { RawInput } from '../input/events.ts';
import type { SaveTexts, Session } from '../session.ts';
import type { Replay } from './replay.ts';
import { Tape } from './tape.ts';

/** Decides which events each step takes, the player's or a replay's, and remembers them. */
export class Recorder {
  readonly #session: Session;
  readonly #game: Game;
  readonly #tape = new Tape();
  readonly #saves: SaveTexts = new Map();
  #next = 0;
  #begun = 0;

  constructor(game: Game) {
    this.#game = game;
    this.#session = game[hidden.session];
  }

  get isPlaying(): boolean {
    return this.#game.steps < (this.#session.replay?.steps ?? 0);
  }

  /** Hands the events of the step that is starting to `apply`, and returns those that it says changed something. */
  step(live: readonly RawInput[], apply: (event: RawInput) => boolean): RawInput[] {
    const { steps } = this.#game;
    this.#begun = steps + 1;
    this.noteSaves();
    let events = live;
    if (this.isPlaying) events = this.#played(steps);
    // The player takes over, and is not holding what the recording was.
    else if (steps === this.#session.replay?.steps) events = [['reset'], ...live];
    // A bot says what it holds at every step, and only the changes are worth keeping.
    const changes = events.filter(apply);
    this.#tape.add(steps, changes);
    return changes;
  }

  replay(): Replay {
    const { [hidden.seed]: seed, steps } = this.#game;
    this.noteSaves();
    const { replay, claimedSaves } = this.#session;
    const found = replay ? Object.entries(replay.saves) : new Map([...claimedSaves, ...this.#saves]);
    const saves = [...found].filter(([, text]) => text !== undefined);
    return {
      format: 'calque-replay',
      version: 1,
      ...(seed === undefined ? {} : { seed }),
      // From inside a step, or after one that threw, that step counts: it may be the one to show.
      steps: this.#tape.fullAt ?? Math.max(steps, this.#begun),
      saves: Object.fromEntries(saves) as Record<string, string>,
      events: this.#tape.events(),
    };
  }

  #played(step: number): RawInput[] {
    const all = this.#session.replay?.events ?? [];
    const events: RawInput[] = [];
    while (this.#next < all.length && all[this.#next][0] <= step) {
      const [, ...event] = all[this.#next++];
      events.push(event);
    }
    return events;
  }

  /** A save may be opened at any step. What counts is the text that this run first found in it. */
  noteSaves(): void {
    const { unclaimedSaves, claimedSaves } = this.#session;
    for (const [name, text] of unclaimedSaves) {
      if (!this.#saves.has(name)) this.#saves.set(name, text);
      claimedSaves.set(name, text);
    }
    if (unclaimedSaves.size > 0) unclaimedSaves.clear();
  }
}
