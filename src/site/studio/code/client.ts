import workerAddress from 'virtual:language-worker';
import { decodeText } from '../../../formats/text.ts';
import { type Language, language } from '../../shell/language.ts';
import { isCode } from '../project/paths.ts';
import type { Bytes, Project } from '../project/project.ts';
import type { Questions, Request } from './service/protocol.ts';

/** Long enough for a slow download on a slow machine. A worker that is silent for longer is replaced. */
const SILENCE_MS = 90_000;
/** The wait before a worker that failed is tried again. */
const RETRY_MS = 10_000;
/** The worker outlives its last editor a little, since another often opens at once. */
const LINGER_MS = 5000;
/** A larger module is data, and would keep the worker busy for seconds. */
const MAX_CHECKED_LENGTH = 500_000;

type AfterPath<Question extends keyof Questions> = Questions[Question] extends (
  path: string,
  ...rest: infer R
) => unknown
  ? R
  : never;

/** Asks about one module, given its present text. The answer is `undefined` if the worker cannot give one. */
export type Ask = <Question extends keyof Questions>(
  code: string,
  question: Question,
  ...values: AfterPath<Question>
) => Promise<ReturnType<Questions[Question]> | undefined>;

class Connection {
  readonly language: Language = language();
  /** When it failed or was closed. */
  endedAt: number | undefined;
  readonly #worker = new Worker(workerAddress);
  readonly #waiting: ((answer?: unknown) => void)[] = [];
  /** What the worker has of each module: the project's bytes, or an editor's text. */
  #sent = new Map<string, Bytes | string | undefined>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }) => {
      this.#waiting.shift()?.(data);
      this.#watch();
    };
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.close();
    };
  }

  ask(project: Project, path: string, code: string, question: keyof Questions, values: unknown[]): Promise<unknown> {
    if (this.endedAt !== undefined) return Promise.resolve(undefined);
    const { paths } = project;
    const present = new Map(paths.filter(isCode).map((each) => [each, each === path ? code : project.read(each)]));
    const changed: Request['changed'] = [];
    for (const [each, content = ''] of present) {
      if (content === this.#sent.get(each)) continue;
      changed.push([each, typeof content === 'string' ? content : decodeText(content)]);
    }
    this.#sent = present;
    const request: Request = { language: this.language, paths, changed, question, values: [path, ...values] };
    this.#worker.postMessage(request);
    return new Promise((resolve) => {
      if (this.#waiting.push(resolve) === 1) this.#watch();
    });
  }

  close(): void {
    this.endedAt = performance.now();
    clearTimeout(this.#timer);
    this.#worker.terminate();
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #watch(): void {
    clearTimeout(this.#timer);
    if (this.#waiting.length > 0) this.#timer = setTimeout(() => this.close(), SILENCE_MS);
  }
}

let shared: Connection | undefined;
let editorCount = 0;

function connection(): Connection {
  const isSpent = shared?.endedAt !== undefined && performance.now() - shared.endedAt > RETRY_MS;
  if (!shared || isSpent || shared.language !== language()) {
    shared?.close();
    shared = new Connection();
  }
  return shared;
}

function closeIfUnused(): void {
  if (editorCount > 0) return;
  shared?.close();
  shared = undefined;
}

/** All editors share one worker, which starts at the first question. */
export function askAbout(project: Project, path: string, signal: AbortSignal): Ask {
  editorCount++;
  signal.addEventListener('abort', () => {
    editorCount--;
    setTimeout(closeIfUnused, LINGER_MS);
  });
  return (async (code, question, ...values) => {
    if (signal.aborted || code.length > MAX_CHECKED_LENGTH) return undefined;
    try {
      return await connection().ask(project, path, code, question, values);
    } catch {
      // The browser refuses workers. The editor does without.
      return undefined;
    }
  }) as Ask;
}
