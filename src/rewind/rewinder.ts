import * as hidden from '../basics/hidden.ts';
import { clamp } from '../basics/scalar.ts';
import type { Game } from '../game/game.ts';
import type { RawInput } from '../game/input/events.ts';
import { Input } from '../game/input/input.ts';
import type { Replay } from '../game/replay/replay.ts';
import type { Surface } from '../surface/surface.ts';
import { Lookout } from './astray/lookout.ts';
import type { FindLine } from './astray/witness.ts';
import { HeldControls } from './held.ts';
import { type LoadGame, makeReal } from './load.ts';
import type { Bookmark, RewindCommand, RewindState, RunStretch } from './messages.ts';
import { StepPictures } from './pictures.ts';
import { RunLog } from './run-log.ts';

/** How long catching up may keep the thread at one go. */
const SLICE_MS = 30;
/** On the way back to a step, the ten seconds before it are drawn, so that scrubbing further needs no wait. */
const STEPS_DRAWN = 600;
/** A slow game is not drawn at every step, so a drag makes do with a picture this near. */
const ROUGH_STEPS = 4;

export interface RewinderOptions {
  load: LoadGame;
  /** The place to go on from, or for a new run, the text of every real save. */
  start: Bookmark | { saves: Replay['saves'] };
  /** The player is about to get this game. A host that shows games itself does so now, before the music starts. */
  onLive?(game: Game): void;
  /** The game threw while it loaded or caught up. `bookmark()` still gives the whole run. */
  onError(error: unknown): void;
  /** Without it, a run that does not repeat is noticed, but no call is blamed. */
  findLine?: FindLine;
}

/**
 * One version of a game's code, and its run. A game only steps forwards, so to go back it is loaded again, and catches
 * up by following the run. After an edit, the host destroys this, and gives its bookmark to a new one.
 */
export class Rewinder {
  readonly load: LoadGame;
  readonly log: RunLog;
  readonly lookout: Lookout;
  readonly pictures = new StepPictures();
  /** Resolves once the game has first loaded, and may still be catching up; or once it has failed to. */
  readonly loaded: Promise<void>;
  /** A tool's picture, shown in place of the game's until the step changes. */
  cover: Surface | undefined;
  readonly #options: RewinderOptions;
  readonly #held = new HeldControls();
  #game: Game | undefined;
  /** Whether the player has had `#game`, which then follows the run no more. */
  #isReal = false;
  #step = 0;
  #loop: RunStretch | undefined;
  #mode: 'live' | 'going-live' | 'back' | 'ended' = 'going-live';
  #reach = 0;
  #drawsFrom = Infinity;
  #isOpen = false;
  #isBusy = false;
  /** Whether the run is from before an edit, and has not yet been caught up with. */
  #isInherited: boolean;
  #work: Promise<void>;
  /** How many tools wait for the game itself to be at the step, and not just its picture. */
  #waiting = 0;

  constructor(options: RewinderOptions) {
    const { start } = options;
    this.#options = options;
    this.load = options.load;
    this.lookout = new Lookout(() => this.load(this.log.toReplay()), options.findLine);
    this.#isInherited = 'run' in start;
    this.log = new RunLog('run' in start ? start.run : start);
    if ('run' in start) {
      this.#step = Math.min(start.step, start.run.steps);
      this.#loop = start.loop;
      this.#drawsFrom = start.loop?.from ?? Infinity;
      if (start.loop || start.step < start.run.steps) this.#mode = 'back';
    }
    this.#isBusy = true;
    this.#work = this.loaded = this.#reload('run' in start).then(
      () => {
        this.#isBusy = false;
        this.#catchUp();
      },
      (error) => this.#fail(error),
    );
  }

  /** The game that was last loaded. Unless it is live, it may be at any step. */
  get game(): Game | undefined {
    return this.#game;
  }

  /** After an error, or `destroy`. */
  get hasEnded(): boolean {
    return this.#mode === 'ended';
  }

  get state(): RewindState {
    this.#followGame();
    const done = this.#game?.steps ?? 0;
    const progress = this.#isBusy ? Math.min(1, done / Math.max(1, this.#step)) : undefined;
    const { alarm } = this.lookout;
    return {
      step: this.#step,
      steps: this.log.steps,
      isLive: this.#mode === 'live',
      loop: this.#loop,
      progress,
      alarm,
    };
  }

  bookmark(): Bookmark {
    const { step, loop } = this.state;
    return { run: this.log.toReplay(), step, loop };
  }

  /** Takes what the player does, at any time: what is still held counts when the player gets the game. */
  send(event: RawInput): void {
    this.#held.note(event);
    if (this.#game && this.#isReal) Input.of(this.#game)?.send(event);
  }

  /** Lets time pass: in the live game, round the loop, or else along the run. A host may step a live game itself. */
  advance(steps: number): void {
    if (this.#isBusy || steps === 0) return;
    const [loop, next] = [this.#loop, this.#step + steps];
    this.cover = undefined;
    if (this.#mode === 'live') this.#game?.step(steps);
    else if (loop) this.#seek(next > loop.to || next < loop.from ? loop.from : next, 0, loop.from);
    else if (next <= this.log.steps) this.#seek(next);
    else this.command({ type: 'play' });
  }

  /** What to show now. While catching up there is nothing, and the last picture should stay. */
  picture(): Surface | undefined {
    const game = this.#game;
    if (this.#isBusy || !game || this.hasEnded) return undefined;
    if (this.cover) return this.cover;
    if (this.#mode !== 'live' && game.steps !== this.#step) {
      const step = this.pictures.nearest(this.#step, this.#reach) ?? this.#step;
      const kept = this.pictures.show(step);
      return kept && this.lookout.checked(step, kept);
    }
    const screen = game.stage.render();
    if (this.#isOpen) this.pictures.keep(game.steps, screen);
    return this.#isReal ? screen : this.lookout.checked(game.steps, screen);
  }

  /** The game at the step that is shown, for a tool to look at. It must not be stepped. */
  async gameHere(): Promise<Game> {
    this.#waiting++;
    this.#catchUp();
    while (this.#isBusy) await this.#work;
    this.#waiting--;
    if (!this.#game || this.#mode === 'ended') throw new Error('The game has stopped.');
    return this.#game;
  }

  command(command: RewindCommand): void {
    if (this.#mode === 'ended') return;
    this.#followGame();
    if (command.type === 'open') {
      this.#isOpen = command.isOpen;
      if (!this.#isOpen && this.#mode === 'live') this.pictures.dropAfter(-1);
    } else if (command.type === 'seek') this.#seek(command.step, command.isRough ? ROUGH_STEPS : 0);
    else if (command.type === 'loop') this.#setLoop(command.stretch);
    else if (command.type === 'cancel') {
      if (this.#isBusy) this.#seek(Math.min(this.#step, this.#game?.steps ?? 0));
    } else {
      this.cover = undefined;
      if (this.#mode !== 'back' || this.#loop) return;
      this.#mode = 'going-live';
      this.#drawsFrom = Infinity;
      this.#catchUp();
    }
  }

  /** Stops any catching up. The bookmark stays as it is. */
  destroy(): void {
    this.#followGame();
    this.#mode = 'ended';
  }

  #followGame(): void {
    if (this.#mode !== 'live' || !this.#game) return;
    this.log.growTo(this.#game.steps);
    this.#step = this.log.steps;
  }

  #setLoop(stretch: RunStretch | undefined): void {
    const to = Math.min(stretch?.to ?? 0, this.log.steps);
    this.#loop = stretch && to > 0 ? { from: clamp(stretch.from, 0, to - 1), to } : undefined;
    if (this.#loop) this.#seek(this.#loop.from);
  }

  #seek(step: number, reach = 0, drawsFrom = step - STEPS_DRAWN): void {
    if (this.#mode === 'ended') return;
    this.#mode = 'back';
    this.#step = clamp(step, 0, this.log.steps);
    this.#reach = reach;
    this.#drawsFrom = drawsFrom;
    this.cover = undefined;
    this.#catchUp();
  }

  get #hasArrived(): boolean {
    if (this.#mode === 'ended' || this.#mode === 'live' || this.#game?.steps === this.#step) return true;
    const needsGame = !this.#game || this.#mode === 'going-live' || this.#waiting > 0;
    return !needsGame && this.pictures.nearest(this.#step, this.#reach) !== undefined;
  }

  #catchUp(): void {
    if (!this.#isBusy) this.#work = this.#travel();
  }

  /** The step may change on the way, so each slice looks at it anew. A short way is done before this returns. */
  async #travel(): Promise<void> {
    this.#isBusy = true;
    try {
      while (!this.#hasArrived) {
        if (!this.#game || this.#isReal || this.#game.steps > this.#step) await this.#reload(true);
        else this.#stepSlice(this.#game);
        if (!this.#hasArrived) await new Promise((resolve) => setTimeout(resolve));
      }
      this.#isBusy = false;
      if (this.#isInherited && this.#game && this.#mode !== 'ended') this.lookout.doubt(this.#game);
      this.#isInherited = false;
      if (this.#mode === 'going-live') this.#goLive(this.#game as Game);
    } catch (error) {
      this.#fail(error);
    }
  }

  async #reload(followsRun: boolean): Promise<void> {
    this.#game = undefined;
    this.#isReal = false;
    this.#game = await this.lookout.follow(() => this.load(followsRun ? this.log.toReplay() : undefined));
    this.log.seed = this.#game[hidden.seed];
    // A module may take some steps itself, and there is no going back before those.
    this.#step = Math.max(this.#step, this.#game.steps);
  }

  #stepSlice(game: Game): void {
    const until = performance.now() + SLICE_MS;
    const keepPicture = (): void => {
      if (game.steps < this.#drawsFrom || this.pictures.nearest(game.steps, 0) !== undefined) return;
      const screen = game.stage.render();
      // A slow computer does not draw every step, so the step that is sought may have nothing to compare with.
      this.lookout.checked(game.steps, screen);
      this.pictures.keep(game.steps, screen);
    };
    keepPicture();
    do {
      game.step();
      keepPicture();
    } while (game.steps < this.#step && performance.now() < until);
  }

  #goLive(game: Game): void {
    this.#mode = 'live';
    this.#options.onLive?.(game);
    if (this.#isReal) return;
    this.#isReal = true;
    this.lookout.trust(game);
    this.pictures.dropAfter(game.steps);
    const recorded = this.log.cutAt(game.steps);
    makeReal(game);
    const listen = (): boolean => {
      const input = Input.of(game);
      if (!input) return false;
      input[hidden.probe] = (events) => this.log.add(game.steps, events);
      for (const event of recorded.changesTo(this.#held)) input.send(event);
      return true;
    };
    if (listen()) return;
    // A game may make its input late.
    const stopWaiting = game.onStep(() => listen() && stopWaiting());
  }

  #fail(error: unknown): void {
    this.#isBusy = false;
    if (this.#mode === 'ended') return;
    this.#mode = 'ended';
    this.#options.onError(error);
  }
}
