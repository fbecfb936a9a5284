import { encodePng, Game, Input, type RawInput } from 'calque';
import { type Runner, run } from 'calque/browser';
import type { Frame } from './protocol.ts';
import { type Ending, Sandbox, type SandboxListener } from './sandbox.ts';
import { Speakers } from './speakers.ts';

/** A sketch too slow for 60 steps a second slows down, rather than fall ever further behind. */
const MAX_STEPS_AT_ONCE = 4;
const MAX_FILM_STEPS = 20 * 60;
const MAX_WAITING_EVENTS = 2000;

export type PlayerState = 'stopped' | 'loading' | 'running' | 'paused';

export interface PlayerListener extends Omit<SandboxListener, 'onFrame'> {
  /** The state has changed, or filming has begun or ended. */
  onChange(): void;
  onGif(bytes: ArrayBuffer): void;
}

/** What lasts for one run of a sketch. */
interface Session {
  sandbox: Sandbox;
  speakers: Speakers;
  events: RawInput[];
  stepsOwed: number;
  /** The steps filmed so far; then `'ending'` until the GIF is asked for, and `'asked'` until it comes. */
  film?: number | 'ending' | 'asked';
  isLoaded?: boolean;
}

/** Shows a sketch through a stand-in: a game whose picture comes from the worker, and whose steps and input go there. */
export class Player {
  readonly #view: HTMLElement;
  readonly #listener: PlayerListener;
  #runner: Runner | undefined;
  #session: Session | undefined;

  constructor(view: HTMLElement, listener: PlayerListener) {
    this.#view = view;
    this.#listener = listener;
  }

  get state(): PlayerState {
    if (!this.#session) return 'stopped';
    if (!this.#session.isLoaded) return 'loading';
    return this.#runner?.paused ? 'paused' : 'running';
  }

  get isFilming(): boolean {
    return this.#session?.film !== undefined;
  }

  get usesInput(): boolean {
    return this.#runner !== undefined && Input.of(this.#runner.game) !== undefined;
  }

  /** The last picture stays when a sketch stops. */
  get hasPicture(): boolean {
    return this.#runner !== undefined;
  }

  start(code: string, { paused = false } = {}): void {
    this.stop();
    const { onLog, onSuspect, onEnd } = this.#listener;
    const sandbox = new Sandbox(code, document.body, {
      onLog,
      onSuspect,
      onFrame: (frame) => {
        if (!session.isLoaded) this.#showStandIn(session, frame, paused);
        this.#receive(session, frame);
      },
      onEnd: (ending: Ending) => {
        this.stop();
        onEnd(ending);
      },
    });
    const session: Session = { sandbox, speakers: new Speakers(), events: [], stepsOwed: 0 };
    this.#session = session;
    this.#listener.onChange();
  }

  stop(): void {
    this.#session?.sandbox.destroy();
    this.#session?.speakers.stop();
    this.#session = undefined;
    this.#runner?.pause();
    this.#listener.onChange();
  }

  setPaused(paused: boolean): void {
    if (paused) this.#runner?.pause();
    else this.#runner?.resume();
    this.#session?.speakers.silence(paused);
    this.#listener.onChange();
  }

  step(): void {
    this.setPaused(true);
    this.#runner?.step();
  }

  toggleFilm(): void {
    const session = this.#session;
    if (!session || session.film === 'asked') return;
    session.film = session.film === undefined ? 0 : 'ending';
    // At once, so that the film has a picture even if the game is paused.
    if (session.sandbox.isIdle) this.#order(session);
    this.#listener.onChange();
  }

  toggleFullScreen(): void {
    this.#runner?.toggleFullScreen();
  }

  toPng(): Uint8Array<ArrayBuffer> | undefined {
    return this.#runner && encodePng(this.#runner.game.stage.render());
  }

  destroy(): void {
    this.stop();
    this.#runner?.destroy();
  }

  #showStandIn(session: Session, { width, height }: Frame, paused: boolean): void {
    const game = new Game({ width, height });
    game.onStep(() => {
      session.stepsOwed = Math.min(session.stepsOwed + 1, MAX_STEPS_AT_ONCE);
      // After all the steps of this frame, so that they go as one order.
      queueMicrotask(() => session.sandbox.isIdle && session.stepsOwed > 0 && this.#order(session));
    });
    if (this.#runner) this.#runner.game = game;
    else this.#runner = run(game, this.#view, { fit: 'contain', keys: 'focus' });
    session.isLoaded = true;
    this.setPaused(paused);
  }

  #order(session: Session): void {
    const steps = session.stepsOwed;
    session.stepsOwed = 0;
    if (typeof session.film === 'number')
      session.film = session.film < MAX_FILM_STEPS ? session.film + steps : 'ending';
    session.sandbox.send({
      type: 'play',
      steps,
      events: session.events.splice(0),
      film: typeof session.film === 'number',
    });
    if (session.film === 'ending') session.film = 'asked';
  }

  #receive(session: Session, frame: Frame): void {
    const { game } = this.#runner as Runner;
    if (frame.width === game.width && frame.height === game.height) {
      game.stage.background.surface.setBytes(new Uint8Array(frame.pixels));
    }
    if (frame.usage) {
      (Input.of(game) ?? listen(game, session.events)).mirror(frame.usage);
      this.#listener.onChange();
    }
    session.speakers.play(frame.sounds);
    if (session.film === 'asked') {
      session.film = undefined;
      if (frame.gif) this.#listener.onGif(frame.gif);
      this.#listener.onChange();
    }
    if (session.stepsOwed > 0 || session.film === 'ending') this.#order(session);
  }
}

function listen(game: Game, events: RawInput[]): Input {
  const input = new Input(game);
  input.onSend((event) => {
    // Only a long pause gathers so many, and then the latest are those that matter.
    if (events.push(event) > MAX_WAITING_EVENTS) events.splice(0, MAX_WAITING_EVENTS / 2, ['reset']);
  });
  return input;
}
