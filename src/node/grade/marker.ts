import { Worker } from 'node:worker_threads';
import type { Exercise } from '../../classroom/grading/exercise.ts';
import type { Grade } from '../../classroom/grading/grade.ts';
import { stoppedGrade } from '../../classroom/grading/grade-answer.ts';
import { BACKSTOP_MS } from '../../classroom/grading/limits.ts';
import type { Syntax } from '../../classroom/grading/wording.ts';

/** For a thread to start and run the model answer, even on a busy machine. */
const PREPARATION_MS = 60_000;

export interface Answer {
  id: string;
  source: string;
  syntax: Syntax;
}

/** Marks answers, one at a time, in a thread that it replaces when an answer will not stop. */
export class Marker {
  readonly #modules: string[];
  #worker: Worker | undefined;

  /** `modules` are the sources of the teacher's own exercises. */
  constructor(modules: string[]) {
    this.#modules = modules;
  }

  mark(exercise: Exercise, source: string, syntax: Syntax): Promise<Grade> {
    this.#worker ??= new Worker(new URL('./worker.js', import.meta.url), { workerData: this.#modules });
    const worker = this.#worker;
    let timer: NodeJS.Timeout;
    return new Promise<Grade>((resolve, reject) => {
      const giveUp = () => {
        this.close();
        resolve(stoppedGrade(exercise));
      };
      let hasStarted = false;
      timer = setTimeout(() => reject(new Error(`the exercise '${exercise.id}' never gets ready.`)), PREPARATION_MS);
      worker.on('error', (error) => (hasStarted ? giveUp() : reject(error)));
      worker.on('message', (message: Grade | 'started') => {
        if (message !== 'started') return resolve(message);
        hasStarted = true;
        clearTimeout(timer);
        timer = setTimeout(giveUp, BACKSTOP_MS);
      });
      worker.postMessage({ id: exercise.id, source, syntax } satisfies Answer);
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
