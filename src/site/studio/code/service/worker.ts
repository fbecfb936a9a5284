import { answersFor } from './answers.ts';
import { Modules } from './modules.ts';
import type { Knowledge, Request } from './protocol.ts';

/** The build writes it above this script. */
declare const KNOWLEDGE: Knowledge;

let modules: Modules | undefined;

/** Each request gets one answer, in order. */
self.onmessage = ({ data }: MessageEvent<Request>) => {
  modules ??= new Modules(KNOWLEDGE, data.language);
  modules.update(data);
  let answer: unknown;
  try {
    answer = Reflect.apply(answersFor(modules)[data.question], undefined, data.values);
  } catch (error) {
    // Half-written code can trip TypeScript. The next question may well succeed.
    console.warn(error);
  }
  postMessage(answer);
};
