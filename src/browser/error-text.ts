/** Enough to get past Calque's own calls and reach the game's. */
const CALLS_SHOWN = 10;

export const ERROR_SHOWN = 'calque-error-shown';

export interface ShownError {
  error: unknown;
  /** What holds its `errorText`. */
  element: HTMLElement;
}

/** Lets the development server's script correct the line numbers. It may have its own copy of this module. */
export function announceError(error: unknown, element: HTMLElement): void {
  dispatchEvent(new CustomEvent<ShownError>(ERROR_SHOWN, { detail: { error, element } }));
}

/** An error as it shows over the picture: its message, then the first few calls, with short file names. */
export function errorText(error: unknown, stack?: string): string {
  if (!(error instanceof Error)) return String(error);
  const heading = String(error);
  // Chromium starts a stack with the message; Firefox and Safari do not.
  const calls = (stack ?? error.stack ?? '').replace(heading, '').split('\n').filter(Boolean).slice(0, CALLS_SHOWN);
  const shorten = (call: string): string => call.replaceAll(`${location.origin}/`, '').replace(/\?[^:]*/, '');
  return [heading, ...calls.map((call) => `  ${shorten(call).trim()}`)].join('\n');
}
