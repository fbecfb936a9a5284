import type { Child } from '../shell/dom.ts';
import type { Scene } from './preview.ts';

/** The parts of the page that each kind of file fills. */
export interface Display {
  scene(scene: Scene): void;
  /** Draws the scene afresh from the same view, which clears an error. */
  redraw(): void;
  /** One line on what the file holds. */
  facts(line: string): void;
  /** Beside the preview. */
  settings(...children: Child[]): void;
  /** Under the preview. */
  frames(...children: Child[]): void;
  code(source: string): void;
}
