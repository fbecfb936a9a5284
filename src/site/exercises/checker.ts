import { BACKSTOP_MS, type FailedCase, type Syntax } from 'calque/classroom';
import { reportMissingFile } from '../shell/missing-files.ts';
import type { Entry } from './catalog.ts';
import type { Jobs, Marking, Report } from './jobs.ts';
import { text } from './text.ts';

/** For fetching the worker and its sandbox, over a network that thirty laptops share. */
const LOADING_MS = 60_000;

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function perform(job: keyof Jobs, input: object, signal?: AbortSignal): Promise<unknown> {
  signal?.throwIfAborted();
  worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const current = worker;
  const listening = new AbortController();
  let timer: ReturnType<typeof setTimeout>;

  return new Promise((resolve, reject) => {
    /** Ends the worker, whatever it is doing. The next job gets a new one. */
    function stop(reason: unknown, result?: unknown): void {
      current.terminate();
      worker = undefined;
      if (result === undefined) reject(reason);
      else resolve(result);
    }

    function failToLoad(): void {
      reportMissingFile();
      stop(new Error(text().noWorker));
    }

    function allow(milliseconds: number, message: string, result?: unknown): void {
      clearTimeout(timer);
      timer = setTimeout(() => stop(new Error(message), result), milliseconds);
    }

    function receive({ data }: MessageEvent<Report>): void {
      if (data.state === 'running') allow(BACKSTOP_MS, text().moduleNeverEnds, data.ifStopped);
      else if (data.state === 'done') resolve(data.result);
      else if (data.state === 'incomplete') failToLoad();
      else stop(new Error(data.message));
    }

    const options = { signal: listening.signal };
    current.addEventListener('message', receive, options);
    current.addEventListener('error', failToLoad, options);
    signal?.addEventListener('abort', () => stop(signal.reason), options);
    allow(LOADING_MS, text().noWorker);
    current.postMessage({ job, input });
  }).finally(() => {
    clearTimeout(timer);
    listening.abort();
  });
}

/** Jobs take turns in one worker, which stays ready between them. Aborting `signal` ends it. */
function enqueue<Job extends keyof Jobs>(job: Job, input: Parameters<Jobs[Job]>[0], signal?: AbortSignal) {
  const result = queue.then(() => perform(job, input, signal));
  queue = result.catch(() => undefined);
  return result as ReturnType<Jobs[Job]>;
}

export interface MarkOptions {
  /** The answer's language. By default, it is the exercise's own. */
  syntax?: Syntax;
  signal?: AbortSignal;
  /** Told the share of Python that has been fetched, from 0 to 1, if this marking has to wait for it. */
  onProgress?: (share: number) => void;
}

/** Marks an answer. Ask for any number at once. It rejects only if `signal` is aborted or the marking could not take place. */
export function mark({ id, module }: Entry, source: string, { syntax, signal }: MarkOptions = {}): Promise<Marking> {
  return enqueue('mark', { id, module, source, syntax }, signal);
}

/** What a right answer does in the exercise's most telling case. Pictures are extras, so a failure gives none. */
export function illustrate({ id, module }: Entry, source: string, syntax?: Syntax): Promise<FailedCase | undefined> {
  return enqueue('illustrate', { id, module, source, syntax }).catch(() => undefined);
}

const goals = new Map<string, FailedCase | undefined>();

/** The model answer's illustration. */
export async function goalOf(entry: Entry): Promise<FailedCase | undefined> {
  const key = entry.module ?? entry.id;
  if (!goals.get(key)) goals.set(key, await illustrate(entry, entry.model));
  return goals.get(key);
}

/** The texts of a teacher's module. */
export function describeModule(module: string): Promise<Omit<Entry, 'group'>> {
  return enqueue('describe', { module });
}
