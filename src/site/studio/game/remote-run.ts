import type { SharedRun } from '../../../rewind/astray/shared-run.ts';
import type { Bookmark, RewindCommand, RewindState } from '../../../rewind/messages.ts';
import type { RewindQuestion } from '../../../rewind/questions.ts';
import { RunLog } from '../../../rewind/run-log.ts';
import type { Frame, RewindOrders, Start } from './protocol.ts';

/** The page's side of a worker's `Rewinder`. It keeps a copy of the run, since an error or an endless loop ends the worker. */
export class RemoteRun {
  state: RewindState;
  readonly #log: RunLog;
  readonly #orders: RewindOrders = { commands: [], questions: [] };
  readonly #asked = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  #questions = 0;

  constructor({ saves, bookmark }: Start) {
    this.#log = new RunLog(bookmark?.run ?? { saves: Object.fromEntries(saves) });
    this.state = { step: bookmark?.step ?? 0, steps: this.#log.steps, isLive: !bookmark, loop: bookmark?.loop };
    if (bookmark) this.state.progress = 0;
  }

  get hasOrders(): boolean {
    return this.#orders.commands.length + this.#orders.questions.length > 0;
  }

  /** Whether the worker is at something, and must be asked how far it has got. */
  get isAwaited(): boolean {
    return this.state.progress !== undefined || this.#asked.size > 0;
  }

  bookmark(): Bookmark {
    const { step, loop } = this.state;
    return { run: this.#log.toReplay(), step, loop };
  }

  /** The run for someone else to open. If its game failed as it was played, it has the step that was being taken. */
  shared(hasFailed: boolean): SharedRun {
    const { step, steps, isLive } = this.state;
    return { replay: this.#log.toReplay(hasFailed && isLive ? steps + 1 : steps), step };
  }

  command(command: RewindCommand): void {
    const { commands } = this.#orders;
    // Of the places that a drag has passed, only the last matters.
    if (command.type === 'seek' && commands.at(-1)?.type === 'seek') commands.pop();
    commands.push(command);
  }

  ask(question: RewindQuestion): Promise<unknown> {
    const id = this.#questions++;
    this.#orders.questions.push({ id, question });
    return new Promise((resolve, reject) => this.#asked.set(id, { resolve, reject }));
  }

  takeOrders(): RewindOrders {
    return { commands: this.#orders.commands.splice(0), questions: this.#orders.questions.splice(0) };
  }

  receive({ rewind, run, answers = [] }: Frame): void {
    this.state = rewind;
    if (run) this.#log.follow(run);
    this.#log.growTo(rewind.steps);
    for (const { id, value, error } of answers) {
      if (error === undefined) this.#asked.get(id)?.resolve(value);
      else this.#asked.get(id)?.reject(new Error(error));
      this.#asked.delete(id);
    }
  }

  /** The worker has gone. The bookmark stays. */
  end(): void {
    for (const { reject } of this.#asked.values()) reject(new Error('The game has stopped.'));
    this.#asked.clear();
  }
}
