import type { Surface } from 'calque';
import type { Translated } from '../shell/language.ts';
import type { Page } from '../shell/page.ts';

/** Something to try, and the answer that a student may reveal. Both take the marks of `paragraph`. */
export type Question = [question: string, answer: string];

/** The default export of `NAME/lesson.ts`, which is found by its place and opens at `#lesson/NAME`. */
export interface Lesson {
  title: Translated<string>;
  /** One sentence, for the index. */
  summary: Translated<string>;
  /** For the index, in the proportions 16:9. It is enlarged to about 320 × 180. */
  picture(): Surface;
  questions: Translated<Question[]>;
  /** The ids of the exercises that follow from it. */
  exercises: string[];
  /** Fills what lies between the title and the questions. The index does not load it. */
  load: () => Promise<{ default: Page }>;
}
