import * as hidden from '../../basics/hidden.ts';
import type { Surface } from '../../surface/surface.ts';
import type { SourceFinder } from '../pixel/describe.ts';
import type { SourceLine } from '../pixel/report.ts';
import { listenToTraps, type TrapListener, type Unrepeatable } from './traps.ts';

export type FindLine = SourceFinder['lineOf'];

export interface Suspect {
  source: Unrepeatable;
  place: SourceLine;
  /** How many steps were finished when it first took effect. */
  step: number;
}

/** Over four hours, in 4 MB. */
const MAX_NOTED_STEPS = 1 << 20;
const ROWS_APART = 4;
const MAX_STACKS_A_STEP = 2;
const MAX_STACKS_AT_LOAD = 50;

/** A number that changes with the picture. It is never 0. Each step reads a quarter of the rows, to cost little. */
export function fingerprint(screen: Surface, step: number): number {
  const { words, width, height } = screen[hidden.buffer];
  let hash = 1;
  for (let y = step % ROWS_APART; y < height; y += ROWS_APART) {
    for (let at = y * width, end = at + width; at < end; at++)
      hash = Math.imul(hash ^ words[at], 0x2c1b3c6d) ^ (hash >>> 15);
  }
  return hash || 1;
}

/** What was seen of a run as it was played: a fingerprint of each frame, and each call that cannot be repeated. */
export class Witness {
  readonly findLine: FindLine;
  /** Known as soon as it is set. A game that catches up is there before its timers ring. */
  firstTimer: Suspect | undefined;
  /** By the caller's line in a stack. */
  readonly #suspects = new Map<string, Suspect>();
  #prints = new Int32Array(1024);
  #game: { readonly steps: number } | undefined;
  readonly #stacks = { step: -1, random: 0, clock: 0, timer: 0 };
  readonly #listener: TrapListener = {
    wants: (source) => {
      const step = this.#game?.steps ?? -1;
      if (step !== this.#stacks.step) Object.assign(this.#stacks, { step, random: 0, clock: 0, timer: 0 });
      return this.#stacks[source]++ < (this.#game ? MAX_STACKS_A_STEP : MAX_STACKS_AT_LOAD);
    },
    hear: (source, caller) => {
      const place = this.#suspects.has(caller) ? undefined : this.findLine(caller);
      if (!place) return undefined;
      if (source === 'timer') this.firstTimer ??= { source, place, step: 0 };
      return () => {
        if (!this.#suspects.has(caller)) this.#suspects.set(caller, { source, place, step: this.#game?.steps ?? 0 });
      };
    },
  };

  constructor(findLine: FindLine) {
    this.findLine = findLine;
  }

  /** In the order in which they first took effect. */
  get suspects(): Suspect[] {
    return [...this.#suspects.values()];
  }

  get hasSuspects(): boolean {
    return this.#suspects.size > 0 || this.firstTimer !== undefined;
  }

  /** Watches a game's modules as they run. */
  async watchLoading<Made>(load: () => Promise<Made>): Promise<Made> {
    this.#game = undefined;
    listenToTraps(this.#listener);
    try {
      return await load();
    } finally {
      listenToTraps(undefined);
    }
  }

  /** Watches a game as it steps or draws. */
  watch<Result>(game: { readonly steps: number }, work: () => Result): Result {
    this.#game = game;
    const outer = listenToTraps(this.#listener);
    try {
      return work();
    } finally {
      listenToTraps(outer);
    }
  }

  /** Remembers the first frame that is drawn at a step. */
  note(step: number, screen: Surface): void {
    if (step >= MAX_NOTED_STEPS || this.saw(step)) return;
    if (step >= this.#prints.length) {
      const larger = new Int32Array(Math.min(2 * step, MAX_NOTED_STEPS));
      larger.set(this.#prints);
      this.#prints = larger;
    }
    this.#prints[step] = fingerprint(screen, step);
  }

  saw(step: number): boolean {
    return Boolean(this.#prints[step]);
  }

  /** Whether another frame was seen at this step. */
  denies(step: number, screen: Surface): boolean {
    return this.saw(step) && this.#prints[step] !== fingerprint(screen, step);
  }

  /** For when the run goes another way from this step on. */
  forgetAfter(step: number): void {
    this.#prints.fill(0, step + 1);
  }
}
