import workerScript from 'virtual:playground-worker';
import { closedFrame } from '../shell/closed-frame.ts';
import { MAX_LINES } from './limits.ts';
import { type Fault, type Frame, type Log, type Order, readReport } from './protocol.ts';

/** The longest that loading, or one frame, may take. */
const TIME_LIMIT_MS = 4000;
/** After this long without an answer, the sketch may be stuck. */
const SLOW_MS = 500;
/** The worker's own start is not the sketch's time, and a busy machine may be slow at it. */
const START_LIMIT_MS = 30_000;

/** Why a sketch stopped by itself. */
export type Ending = Fault | { cause: 'timeout' | 'garbled' | 'no-worker'; detail?: undefined; line?: undefined };

export interface SandboxListener {
  onFrame(frame: Frame): void;
  onLog(log: Log): void;
  /** The sketch is loading, or late with a frame; or it has answered since. */
  onSuspect(isSuspect: boolean): void;
  onEnd(ending: Ending): void;
}

/** One run of one sketch, in a worker that has no origin and no network. */
export class Sandbox {
  readonly #code: string;
  readonly #listener: SandboxListener;
  readonly #frame: HTMLElement;
  readonly #port: MessagePort;
  #state: 'starting' | 'working' | 'idle' | 'ended' = 'starting';
  #timer: ReturnType<typeof setTimeout>;
  #isSuspect = false;
  #isLate = false;
  #linesSinceFrame = 0;

  constructor(code: string, parent: HTMLElement, listener: SandboxListener) {
    const { port1, port2 } = new MessageChannel();
    this.#code = code;
    this.#listener = listener;
    this.#port = port1;
    port1.onmessage = ({ data }) => this.#receive(data);
    this.#timer = setTimeout(() => this.#end({ cause: 'no-worker' }), START_LIMIT_MS);
    this.#frame = closedFrame(workerScript, port2);
    addEventListener('pagehide', this.#onLeave);
    parent.append(this.#frame);
  }

  /** Whether it can take an order. One at a time, so that a slow sketch builds up no backlog. */
  get isIdle(): boolean {
    return this.#state === 'idle';
  }

  send(order: Order): void {
    this.#state = 'working';
    clearTimeout(this.#timer);
    // Two timers, so that an answer which came while the page itself was held up is read before the verdict.
    this.#timer = setTimeout(() => {
      this.#isLate = true;
      this.#suspect(true);
      this.#timer = setTimeout(() => this.#end({ cause: 'timeout' }), TIME_LIMIT_MS - SLOW_MS);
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

  /** Leaving just as a sketch loads is no sign that it is stuck. */
  readonly #onLeave = (): void => this.#suspect(this.#isLate);

  #suspect(isSuspect: boolean): void {
    if (isSuspect !== this.#isSuspect) this.#listener.onSuspect(isSuspect);
    this.#isSuspect = isSuspect;
  }

  #end(ending: Ending): void {
    this.destroy();
    this.#suspect(ending.cause === 'timeout');
    this.#listener.onEnd(ending);
  }

  #receive(data: unknown): void {
    if (this.#state === 'ended') return;
    const report = readReport(data);
    if (report?.type === 'ready' && this.#state === 'starting') {
      this.#suspect(true);
      this.send({ type: 'load', code: this.#code });
    } else if (report?.type === 'frame' && this.#state === 'working') {
      clearTimeout(this.#timer);
      this.#state = 'idle';
      this.#linesSinceFrame = 0;
      this.#isLate = false;
      this.#suspect(false);
      this.#listener.onFrame(report);
    } else if (report?.type === 'log' && this.#linesSinceFrame++ <= MAX_LINES) this.#listener.onLog(report);
    else this.#end(report?.type === 'fault' ? report : { cause: 'garbled' });
  }
}
