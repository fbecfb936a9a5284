import type { SharedRun } from '../../rewind/astray/shared-run.ts';
import type { Project } from './project/project.ts';

export interface NoticeOptions {
  /** A problem stays until it is closed. Any other notice goes after a few seconds. */
  isProblem?: boolean;
  /** A button beside the message, such as Undo. */
  action?: { label: string; run(): void };
}

/** What each part of the studio may ask of the page around it. */
export interface Workspace {
  project: Project;
  /** Aborted when the part is closed. */
  signal: AbortSignal;
  /** Shows a file in its editor. A line is counted from 1. */
  open(path: string, line?: number): void;
  /** Runs the code as it is now. */
  run(): void;
  /** The latest run and the step that it is at, if there is one. */
  currentRun(): SharedRun | undefined;
  notify(message: string, options?: NoticeOptions): void;
}

/**
 * The editor or the preview of one file. It is kept, with its undo history, while other files are shown. When someone
 * else writes its file, it is closed and opened again.
 */
export interface FileView {
  /** It fills the middle of the studio. Keys are its own while the focus is inside it. */
  element: HTMLElement;
  /** Called each time that the view is shown. It takes the focus. */
  show(): void;
  hide?(): void;
  goToLine?(line: number): void;
  markError?(line: number, message: string): void;
  clearError?(): void;
}

/** The default export of an editor's module. The view writes its file with itself as the author. */
export type OpenView = (workspace: Workspace, path: string) => FileView | Promise<FileView>;
