import { Worker } from 'node:worker_threads';
import type { AnswerError } from '../../classroom/grading/grade.ts';
import { BACKSTOP_MS } from '../../classroom/grading/limits.ts';

/** For a thread to start and run the model answer, even on a busy machine. */
const PREPARATION_MS = 60_000;

export interface Answer {
  id: string;
  source: string;
}

export interface Mark {
  /** The share of the cases that pass: 1 is a pass. */
  share: number;
  error?: AnswerError['kind'];
}

/** Marks answers, one at a time, in a thread that it replaces when an answer will not stop. */
export class Marker {
  readonly #modules: string[];
  #worker: Worker | undefined;

  /** `modules` are the sources of the teacher's own exercises. */
  constructor(modules: string[]) {
    this.#modules = modules;
  }

  mark(answer: Answer): Promise<Mark> {
    this.#worker ??= new Worker(new URL('./worker.js', import.meta.url), { workerData: this.#modules });
    const worker = this.#worker;
    let timer: NodeJS.Timeout;
    return new Promise<Mark>((resolve, reject) => {
      const giveUp = (error: AnswerError['kind']) => {
        this.close();
        resolve({ share: 0, error });
      };
      let hasStarted = false;
      timer = setTimeout(() => reject(new Error(`the exercise '${answer.id}' never gets ready.`)), PREPARATION_MS);
      worker.on('error', (error) => (hasStarted ? giveUp('limit') : reject(error)));
      worker.on('message', (message: Mark | 'started') => {
        if (message !== 'started') return resolve(message);
        hasStarted = true;
        clearTimeout(timer);
        timer = setTimeout(() => giveUp('timeout'), BACKSTOP_MS);
      });
      worker.postMessage(answer);
    }).finally(() => {
      clearTimeout(timer);
      worker.removeAllListeners('message').removeAllListeners('error');
    });
  }

  close(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
  }
}
