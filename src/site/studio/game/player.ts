import { allowTextFields, encodePng, Game, Input, type RawInput } from 'calque';
import { type Runner, run } from 'calque/browser';
import { folded } from '../../../formats/paths.ts';
import type { SharedRun } from '../../../rewind/astray/shared-run.ts';
import type { Bookmark, RewindCommand, RewindState } from '../../../rewind/messages.ts';
import type { RewindQuestion } from '../../../rewind/questions.ts';
import type { Files } from '../project/project.ts';
import type { Frame, Saves } from './protocol.ts';
import { RemoteRun } from './remote-run.ts';
import { type Ending, Sandbox, type SandboxListener } from './sandbox.ts';
import { Speakers } from './speakers.ts';
import { Video } from './video.ts';

/** A game too slow for 60 steps a second slows down, rather than fall ever further behind. */
const MAX_STEPS_AT_ONCE = 4;
const MAX_FILM_STEPS = 20 * 60;
const MAX_WAITING_EVENTS = 2000;
/** How often a paused game is asked whether it has caught up. */
const ASK_AGAIN_MS = 15;

export type FilmKind = 'gif' | 'video';
export type PlayerState = 'stopped' | 'loading' | 'running' | 'paused';

export interface PlayerListener extends Omit<SandboxListener, 'onFrame'> {
  /** The state has changed, or filming has begun or ended. */
  onChange(): void;
  /** A frame has come, so `rewindState` may have changed. */
  onFrame(): void;
  onFilm(kind: FilmKind, file: BlobPart): void;
  onVideoFailure(): void;
}

/** What lasts for one run of a project. */
interface Session {
  sandbox: Sandbox;
  speakers: Speakers;
  run: RemoteRun;
  events: RawInput[];
  stepsOwed: number;
  /** The steps filmed so far; then `'ending'` until the GIF is asked for, and `'asked'` until it comes. */
  film?: number | 'ending' | 'asked';
  video?: Video;
  isLoaded?: boolean;
  sought?: string[];
}

/** Shows a project's game through a stand-in: a game whose picture comes from the worker, and whose steps and input go there. */
export class Player {
  /** What the game has kept with `Save`. Each run starts with what the last one left. */
  saves: Saves = [];
  readonly #view: HTMLElement;
  readonly #listener: PlayerListener;
  #runner: Runner | undefined;
  #session: Session | undefined;
  /** Started ahead of the next run, which then does not wait for a worker. It has run none of the project's code. */
  #spare: Sandbox | undefined;
  /** The latest run. It stays when its game stops. */
  #run: RemoteRun | undefined;
  #isPaused = false;

  constructor(view: HTMLElement, listener: PlayerListener) {
    this.#view = view;
    this.#listener = listener;
  }

  get state(): PlayerState {
    if (!this.#session) return 'stopped';
    if (!this.#session.isLoaded) return 'loading';
    return this.#isPaused ? 'paused' : 'running';
  }

  /** It holds while a run is loading too. */
  get isPaused(): boolean {
    return this.#session !== undefined && this.#isPaused;
  }

  /** Whether the latest run was paused, even if its game has stopped since. */
  get wasPaused(): boolean {
    return this.#isPaused;
  }

  get rewindState(): RewindState | undefined {
    return this.#session?.run.state;
  }

  get filming(): FilmKind | undefined {
    if (this.#session?.video) return 'video';
    return this.#session?.film === undefined ? undefined : 'gif';
  }

  get usesInput(): boolean {
    return this.#runner !== undefined && Input.of(this.#runner.game) !== undefined;
  }

  /** The last picture stays when a game stops. */
  get hasPicture(): boolean {
    return this.#runner !== undefined;
  }

  /** Whether this run has asked for a file so far, found or missing. */
  hasSought(path: string): boolean {
    return this.#session?.sought?.includes(folded(path)) ?? false;
  }

  /** Ends any run, and begins another. The last picture stays until the new one comes. */
  start(files: Files, { paused = false, bookmark }: { paused?: boolean; bookmark?: Bookmark } = {}): void {
    this.#endSession();
    const { onLog, onSuspect, onEnd } = this.#listener;
    const sandbox = this.#spare ?? new Sandbox(document.body);
    const start = { files, saves: this.saves, bookmark };
    this.#run = new RemoteRun(start);
    const session: Session = { sandbox, speakers: new Speakers(), run: this.#run, events: [], stepsOwed: 0 };
    this.#spare = undefined;
    this.#session = session;
    this.#isPaused = paused;
    sandbox.run(start, {
      onLog,
      onSuspect,
      onFrame: (frame) => {
        if (!session.isLoaded) this.#showStandIn(session, frame);
        this.#receive(session, frame);
      },
      onEnd: (ending: Ending) => {
        // A game that takes all the memory takes the spare worker down with it.
        if (ending.cause === 'timeout') this.#dropSpare();
        this.stop();
        onEnd(ending);
      },
    });
    this.#listener.onChange();
  }

  /** The latest run and the place in it, unless it never took a step. */
  bookmark(): Bookmark | undefined {
    return this.#run?.state.steps ? this.#run.bookmark() : undefined;
  }

  /** The latest run, for a link or a file. A game that has stopped is taken to have failed. */
  sharedRun(): SharedRun | undefined {
    return this.#run?.state.steps ? this.#run.shared(!this.#session) : undefined;
  }

  command(command: RewindCommand): void {
    const session = this.#session;
    if (!session) return;
    // Steps that were due before a move must not be taken after it.
    if (command.type !== 'open') session.stepsOwed = 0;
    session.run.command(command);
    this.#orderSoon(session);
  }

  async ask(question: RewindQuestion): Promise<unknown> {
    if (!this.#session) throw new Error('The game has stopped.');
    this.#orderSoon(this.#session);
    return this.#session.run.ask(question);
  }

  /** Gets ready for a run of this code. */
  prepare(code: Files): void {
    if (this.#spare) return;
    this.#spare = new Sandbox(document.body);
    this.#spare.prepare(code);
  }

  stop(): void {
    this.#endSession();
    this.#listener.onChange();
  }

  setPaused(paused: boolean): void {
    this.#isPaused = paused;
    if (paused) this.#runner?.pause();
    else if (this.#session?.isLoaded) this.#runner?.resume();
    if (!paused) this.command({ type: 'play' });
    this.#session?.speakers.silence(paused || !this.rewindState?.isLive);
    this.#listener.onChange();
  }

  step(): void {
    this.setPaused(true);
    if (this.#session?.isLoaded) this.#runner?.step();
  }

  startFilm(kind: FilmKind): void {
    const session = this.#session;
    if (!session?.isLoaded || this.filming) return;
    if (kind === 'gif') this.#setFilm(session, 0);
    else session.video = new Video((this.#runner as Runner).game, () => this.endFilm());
    this.#listener.onChange();
  }

  endFilm(): void {
    const session = this.#session;
    if (typeof session?.film === 'number') this.#setFilm(session, 'ending');
    this.#endVideo();
    this.#listener.onChange();
  }

  toggleFullScreen(): void {
    this.#runner?.toggleFullScreen();
  }

  toPng(): Uint8Array<ArrayBuffer> | undefined {
    return this.#runner && encodePng(this.#runner.game.stage.render());
  }

  destroy(): void {
    this.#endSession();
    this.#dropSpare();
    this.#runner?.destroy();
  }

  #dropSpare(): void {
    this.#spare?.destroy();
    this.#spare = undefined;
  }

  #endSession(): void {
    this.#endVideo();
    this.#session?.sandbox.destroy();
    this.#session?.speakers.stop();
    this.#session?.run.end();
    this.#session = undefined;
    this.#runner?.pause();
  }

  #endVideo(): void {
    const { onFilm, onVideoFailure } = this.#listener;
    this.#session?.video?.finish().then((file) => onFilm('video', file), onVideoFailure);
    if (this.#session) this.#session.video = undefined;
  }

  #setFilm(session: Session, film: Session['film']): void {
    session.film = film;
    // At once, so that the film has a picture even if the game is paused.
    if (session.sandbox.isIdle) this.#order(session);
  }

  #showStandIn(session: Session, { width, height, pixels }: Frame): void {
    const game = new Game({ width, height });
    const last = this.#runner?.game;
    // The last picture stays while the game catches up.
    if (last && !pixels) game.stage.background.surface.blit(last.stage.render(), 0, 0);
    game.onStep(() => {
      session.stepsOwed = Math.min(session.stepsOwed + 1, MAX_STEPS_AT_ONCE);
      // After all the steps of this frame, so that they go as one order.
      queueMicrotask(() => session.sandbox.isIdle && session.stepsOwed > 0 && this.#order(session));
    });
    if (this.#runner) this.#runner.game = game;
    else this.#runner = run(game, this.#view, { fit: 'contain', keys: 'focus' });
    session.isLoaded = true;
    this.setPaused(this.#isPaused);
  }

  /** After whatever else is asked for at this moment, so that it all goes as one order. */
  #orderSoon(session: Session): void {
    queueMicrotask(() => session.sandbox.isIdle && session.run.hasOrders && this.#order(session));
  }

  #order(session: Session): void {
    const { run } = session;
    const mayLoad = !run.state.isLive || run.hasOrders || run.isAwaited;
    const steps = session.stepsOwed;
    session.stepsOwed = 0;
    if (typeof session.film === 'number')
      session.film = session.film < MAX_FILM_STEPS ? session.film + steps : 'ending';
    session.sandbox.send(
      {
        type: 'play',
        steps,
        events: session.events.splice(0),
        film: typeof session.film === 'number',
        ...run.takeOrders(),
      },
      mayLoad,
    );
    if (session.film === 'ending') session.film = 'asked';
  }

  #receive(session: Session, frame: Frame): void {
    const { game } = this.#runner as Runner;
    const { run, sandbox } = session;
    if (frame.rewind.isLive !== run.state.isLive) session.speakers.silence(this.#isPaused || !frame.rewind.isLive);
    run.receive(frame);
    if (frame.pixels && frame.width === game.width && frame.height === game.height) {
      game.stage.background.surface.setBytes(new Uint8Array(frame.pixels));
    }
    if (frame.usage) {
      (Input.of(game) ?? listen(game, session.events)).mirror(frame.usage);
      this.#listener.onChange();
    }
    if (frame.sought) {
      session.sought = frame.sought;
      this.#listener.onChange();
    }
    this.saves = frame.saves ?? this.saves;
    session.speakers.play(frame.sounds);
    session.video?.capture();
    if (session.video?.isFull) this.endFilm();
    if (session.film === 'asked') {
      session.film = undefined;
      if (frame.gif) this.#listener.onFilm('gif', frame.gif);
      this.#listener.onChange();
    }
    if (session.stepsOwed > 0 || session.film === 'ending' || run.hasOrders) this.#order(session);
    else if (run.isAwaited) setTimeout(() => sandbox.isIdle && run.isAwaited && this.#order(session), ASK_AGAIN_MS);
    this.#listener.onFrame();
  }
}

function listen(game: Game, events: RawInput[]): Input {
  const input = new Input(game);
  allowTextFields(input);
  input.onSend((event) => {
    // Only a long pause gathers so many, and then the latest are those that matter.
    if (events.push(event) > MAX_WAITING_EVENTS) events.splice(0, MAX_WAITING_EVENTS / 2, ['reset']);
  });
  return input;
}
