// What the bar's tools ask about a run. A tool adds its question here, and its button in browser/rewind/tools.ts.
import { showGhosts } from './ghosts/show-ghosts.ts';
import type { SourceFinder } from './pixel/describe.ts';
import { advanceTwin, askPixel, type PixelToolQuestion } from './pixel/questions.ts';
import type { Rewinder } from './rewinder.ts';

export type RewindQuestion =
  PixelToolQuestion | { type: 'bookmark' } | { type: 'ghosts'; areShown: boolean } | { type: 'astray' };

/** Answers with plain data, which can be posted from a worker. */
export async function answer(rewinder: Rewinder, question: RewindQuestion, sources?: SourceFinder): Promise<unknown> {
  switch (question.type) {
    case 'ghosts':
      return showGhosts(rewinder, question.areShown);
    case 'astray':
      return rewinder.lookout.explain();
    case 'pixel':
      return askPixel(rewinder, question, sources);
    case 'origins':
      return advanceTwin(rewinder);
    case 'bookmark':
      return rewinder.bookmark();
  }
}
