import engineUrl from '@jitl/quickjs-wasmfile-release-sync/wasm?url';
import { BACKSTOP_MS } from 'calque/classroom';
import { closedFrame } from '../shell/closed-frame.ts';
import { reportMissingFile } from '../shell/missing-files.ts';
import type { Order, Report, Task } from './jobs.ts';
import { type ProgressListener, pythonFiles } from './python-download.ts';
import { text } from './text.ts';

/** For fetching and starting the worker, over a network that thirty laptops share. */
const LOADING_MS = 60_000;
/** For Python to get ready, once it has started: it may have modules to compile. */
const PREPARING_MS = 20_000;
/** A result that came while the page itself was held up is read before the worker is ended. */
const GRACE_MS = 50;

export interface TaskOptions {
  signal?: AbortSignal;
  /** Told the share of Python that has been fetched, from 0 to 1, if the task has to wait for that. */
  onProgress?: ProgressListener;
}

let parts: Promise<{ script: string; engine: ArrayBuffer }> | undefined;

/** The worker can fetch nothing, so the page does it. */
async function fetchParts(): Promise<{ script: string; engine: ArrayBuffer }> {
  const [{ default: script }, response] = await Promise.all([import('virtual:marker-worker'), fetch(engineUrl)]);
  const engine = await response.arrayBuffer();
  if (!WebAssembly.validate(engine)) throw new Error(`${engineUrl} is missing.`);
  return { script, engine };
}

/** One worker with no origin, which does one task at a time and stays ready between them. */
export class Lane {
  /** A teacher's module can change its worker, so Calque's own exercises never share one with it. */
  readonly isForModules: boolean;
  isBusy = false;
  hasPython = false;
  #worker?: { frame: HTMLElement; port: MessagePort };

  constructor(isForModules: boolean) {
    this.isForModules = isForModules;
  }

  /** The worker is ended if the task fails, overruns or is aborted. The next task gets a new one. */
  perform(task: Task, { signal, onProgress }: TaskOptions): Promise<unknown> {
    const finished = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    return new Promise((resolve, reject) => {
      const stop = (reason: unknown, result?: unknown): void => {
        if (finished.signal.aborted) return;
        this.#end();
        if (result === undefined) reject(reason);
        else resolve(result);
      };

      function failToLoad(): void {
        if (!finished.signal.aborted) reportMissingFile();
        stop(new Error(text().noWorker));
      }

      function allow(milliseconds: number, message: string, result?: unknown): void {
        clearTimeout(timer);
        timer = setTimeout(() => {
          timer = setTimeout(() => stop(new Error(message), result), GRACE_MS);
        }, milliseconds);
      }

      const send = (order: Order): void => {
        if (finished.signal.aborted) return;
        allow(LOADING_MS, text().noWorker);
        this.#worker?.port.postMessage(order);
      };

      const receive = ({ data }: MessageEvent<Report>): void => {
        if (data?.state === 'running') allow(BACKSTOP_MS, text().moduleNeverEnds, data.ifStopped);
        else if (data?.state === 'preparing') allow(PREPARING_MS, text().moduleNeverEnds);
        else if (data?.state === 'done') resolve(data.result);
        else if (data?.state === 'needs-python') {
          clearTimeout(timer);
          this.hasPython = true;
          pythonFiles((share) => finished.signal.aborted || onProgress?.(share)).then(
            (python) => send({ python }),
            failToLoad,
          );
        } else stop(new Error(String(data?.message)));
      };

      signal?.addEventListener('abort', () => stop(signal.reason), { signal: finished.signal });
      allow(LOADING_MS, text().noWorker);
      parts ??= fetchParts();
      parts.then(
        ({ script, engine }) => {
          if (finished.signal.aborted) return;
          this.#start(script, engine).addEventListener('message', receive, { signal: finished.signal });
          send({ task });
        },
        () => {
          parts = undefined;
          failToLoad();
        },
      );
    }).finally(() => {
      clearTimeout(timer);
      finished.abort();
    });
  }

  #start(script: string, engine: ArrayBuffer): MessagePort {
    if (!this.#worker) {
      const { port1: port, port2 } = new MessageChannel();
      // Each page of the site replaces the whole body.
      this.#worker = { frame: document.head.appendChild(closedFrame(script, port2)), port };
      port.start();
      port.postMessage({ engine } satisfies Order);
    }
    return this.#worker.port;
  }

  #end(): void {
    this.#worker?.port.close();
    this.#worker?.frame.remove();
    this.#worker = undefined;
    this.hasPython = false;
  }
}
