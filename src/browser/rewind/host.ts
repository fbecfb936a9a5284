import type { RewindCommand, RewindState } from '../../rewind/messages.ts';
import type { RewindQuestion } from '../../rewind/questions.ts';

export type RewindLanguage = 'en' | 'fr';

/** What the bar needs from the studio, or from the page of `npm start`. */
export interface RewindHost {
  language: RewindLanguage;
  /** The element that holds the game's canvas. The canvas may come later, or be replaced. */
  view: HTMLElement;
  /** Passes it to `Rewinder.command`. */
  send(command: RewindCommand): void;
  /** Passes it to `answer`. The game's code can forge the reply, so check it, and show its text as text. */
  ask(question: RewindQuestion): Promise<unknown>;
  isPaused(): boolean;
  /** The pause is the host's: it stops calling `advance`. When the pause ends, the host sends `play`. */
  setPaused(isPaused: boolean): void;
  /** Forgets the run, and starts the game again. */
  startAfresh(): void;
  /** The key that does so, as its tooltip names it. The host listens for it. */
  afreshKey: string;
  keepsPlace(): boolean;
  setKeepsPlace(keepsPlace: boolean): void;
  /** Opens a line of the game's source, where the host can. */
  openSource?(path: string, line: number): void;
}

/** A part of the open bar, such as the ghosts. */
export interface RewindTool {
  /** Its buttons, from `barButton`, which join the bar's own. */
  buttons: HTMLElement[];
  /** Shown under the bar. The tool hides it when it has nothing to say. */
  panel?: HTMLElement;
  /** Called at each frame. There is no state while the game is stopped. */
  show?(state: RewindState | undefined, isOpen: boolean): void;
  destroy?(): void;
}
