/** A line of a project's code, counted from 1. */
export interface Place {
  path: string;
  line: number;
}

/** All but `thrown` are explained by the page, in its language. */
export const CAUSES = [
  'thrown',
  'no-entry',
  'no-game',
  'package',
  'needs-page',
  'missing-module',
  'missing-file',
  'not-code',
  'unknown-name',
  'too-early',
  'namespace',
  'too-large',
] as const;

export type Cause = (typeof CAUSES)[number];

/** A mistake in a project that is explained in the reader's language. `detail` is what the mistake is about. */
export class Refusal extends Error {
  override readonly cause: Cause;
  readonly detail: string;
  readonly place: Place | undefined;
  /** The module or the file that `detail` was sought in. */
  readonly within: string | undefined;

  constructor(cause: Cause, detail = '', { place, within }: { place?: Place; within?: string } = {}) {
    super(cause === 'thrown' ? detail : `${cause}: ${detail}`);
    this.cause = cause;
    this.detail = detail;
    this.place = place;
    this.within = within;
  }
}

export const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;
