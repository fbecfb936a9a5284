import workerScript from 'virtual:game-worker';
import { closedFrame } from '../../shell/closed-frame.ts';
import type { Files } from '../project/project.ts';
import { fontScript, needsFontScript } from './font-script.ts';
import { MAX_LINES } from './limits.ts';
import { type Fault, type Frame, type Log, type Order, readReport, type Start } from './protocol.ts';

/** The longest that one frame may take. */
const FRAME_LIMIT_MS = 4000;
/** A large game decodes all its pictures as it loads, which takes a slow laptop some seconds. */
const LOAD_LIMIT_MS = 8000;
/** After this long without an answer, the game may be stuck. */
const SLOW_MS = 500;
/** The worker's own start is not the game's time, and a busy machine may be slow at it. */
const START_LIMIT_MS = 30_000;

/** Why a game stopped by itself. */
export type Ending = Partial<Pick<Fault, 'detail' | 'within' | 'place'>> & {
  cause: Fault['cause'] | 'timeout' | 'garbled' | 'no-worker';
};

export interface SandboxListener {
  onFrame(frame: Frame): void;
  onLog(log: Log): void;
  /** The game is loading, or late with a frame; or it has answered since. */
  onSuspect(isSuspect: boolean): void;
  onEnd(ending: Ending): void;
}

/** One run of one project, in a worker that has no origin and no network. It may be made well before it is needed. */
export class Sandbox {
  readonly #frame: HTMLElement;
  readonly #port: MessagePort;
  #start: Start | undefined;
  #listener: SandboxListener | undefined;
  #state: 'starting' | 'spare' | 'working' | 'idle' | 'ended' = 'starting';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isSuspect = false;
  #isLate = false;
  #linesSinceFrame = 0;

  constructor(parent: HTMLElement) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }) => this.#receive(data);
    this.#frame = closedFrame(workerScript, port2);
    addEventListener('pagehide', this.#onLeave);
    parent.append(this.#frame);
  }

  /** Has it compile code while it waits. */
  prepare(code: Files): void {
    this.#port.postMessage({ type: 'prepare', code } satisfies Order);
  }

  run(start: Start, listener: SandboxListener): void {
    this.#start = start;
    this.#listener = listener;
    if (this.#state === 'spare') this.#load(start);
    else this.#timer = setTimeout(() => this.#end({ cause: 'no-worker' }), START_LIMIT_MS);
  }

  /** Whether it can take an order. One at a time, so that a slow game builds up no backlog. */
  get isIdle(): boolean {
    return this.#state === 'idle';
  }

  /** `mayLoad` says that the worker may be loading the game, as it also does to go back in a run. */
  send(order: Order, mayLoad: boolean): void {
    const limit = mayLoad ? LOAD_LIMIT_MS : FRAME_LIMIT_MS;
    this.#state = 'working';
    clearTimeout(this.#timer);
    // Two timers, so that an answer which came while the page itself was held up is read before the verdict.
    this.#timer = setTimeout(() => {
      this.#isLate = true;
      this.#suspect(true);
      this.#timer = setTimeout(() => this.#end({ cause: 'timeout', detail: String(limit / 1000) }), limit - SLOW_MS);
    }, SLOW_MS);
    this.#port.postMessage(order);
  }

  /** Removing the frame ends its worker, whatever that is doing. */
  destroy(): void {
    this.#onLeave();
    this.#state = 'ended';
    clearTimeout(this.#timer);
    removeEventListener('pagehide', this.#onLeave);
    this.#port.close();
    this.#frame.remove();
  }

  /** Leaving just as a game loads is no sign that it is stuck. */
  readonly #onLeave = (): void => this.#suspect(this.#isLate);

  #load(start: Start): void {
    const send = (script?: string): void => {
      if (this.#state === 'ended') return;
      this.#suspect(true);
      this.send({ type: 'load', ...start, fontScript: script }, true);
    };
    if (needsFontScript(start.files)) void fontScript().then(send);
    else send();
  }

  #suspect(isSuspect: boolean): void {
    if (isSuspect !== this.#isSuspect) this.#listener?.onSuspect(isSuspect);
    this.#isSuspect = isSuspect;
  }

  #end(ending: Ending): void {
    this.destroy();
    this.#suspect(ending.cause === 'timeout');
    this.#listener?.onEnd(ending);
  }

  #receive(data: unknown): void {
    if (this.#state === 'ended') return;
    const report = readReport(data);
    if (report?.type === 'ready' && this.#state === 'starting') {
      this.#state = 'spare';
      if (this.#start) this.#load(this.#start);
    } else if (report?.type === 'frame' && this.#state === 'working') {
      clearTimeout(this.#timer);
      this.#state = 'idle';
      this.#linesSinceFrame = 0;
      this.#isLate = false;
      this.#suspect(false);
      this.#listener?.onFrame(report);
    } else if (report?.type === 'log' && this.#linesSinceFrame++ <= MAX_LINES) this.#listener?.onLog(report);
    else this.#end(report?.type === 'fault' ? report : { cause: 'garbled' });
  }
}
