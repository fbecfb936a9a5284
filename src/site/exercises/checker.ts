// The one way for a page to run an answer or a teacher's module. Tasks wait their turn for one of a few workers.
import type { FailedCase, Syntax } from 'calque/classroom';
import type { Entry } from './catalog.ts';
import type { Jobs, Marking, Task } from './jobs.ts';
import { Lane, type TaskOptions } from './lane.ts';
import type { ProgressListener } from './python-download.ts';

/** More workers than cores would make right answers late. Each also takes about 100 MB with Python. */
const MOST_AT_ONCE = Math.min(navigator.hardwareConcurrency || 1, 4);

export interface MarkOptions extends TaskOptions {
  /** The answer's language. By default, it is the exercise's own. */
  syntax?: Syntax;
}

const lanes: Lane[] = [];
const waiting: (() => void)[] = [];
let running = 0;

function freeLane({ input: { module, syntax } }: Task): Lane {
  const isForModules = module !== undefined;
  const free = lanes.filter((lane) => !lane.isBusy && lane.isForModules === isForModules);
  if (free.length === 0) lanes.push(new Lane(isForModules));
  return free.find((lane) => lane.hasPython === (syntax === 'python')) ?? free[0] ?? lanes[lanes.length - 1];
}

async function enqueue<Job extends keyof Jobs>(
  job: Job,
  input: Parameters<Jobs[Job]>[0],
  options: TaskOptions = {},
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  if (running < MOST_AT_ONCE) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  const task = { job, input };
  const lane = freeLane(task);
  lane.isBusy = true;
  try {
    options.signal?.throwIfAborted();
    return (await lane.perform(task, options)) as Awaited<ReturnType<Jobs[Job]>>;
  } finally {
    lane.isBusy = false;
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}

/** Marks an answer. Ask for any number at once. It rejects only if `signal` is aborted or the marking could not take place. */
export function mark({ id, module }: Entry, source: string, options: MarkOptions = {}): Promise<Marking> {
  return enqueue('mark', { id, module, source, syntax: options.syntax }, options);
}

/** Fetches and starts Python, so that the first check need not wait. It rejects if Python cannot be fetched. */
export function preparePython(onProgress?: ProgressListener): Promise<void> {
  return enqueue('startPython', { syntax: 'python' }, { onProgress });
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

/** The texts of a teacher's module, whose model must pass. With `syntax: 'python'`, so must the model of its Python version. */
export async function describeModule(module: string, options: MarkOptions = {}): Promise<Omit<Entry, 'group'>> {
  return { ...(await enqueue('describe', { module, syntax: options.syntax }, options)), module };
}
