/** Enough to get past Calque's own calls and reach the game's. */
const CALLS_SHOWN = 10;

/** An error as it shows over the picture: its message, then the first few calls, with short file names. */
export function errorText(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const heading = String(error);
  // Chromium starts a stack with the message; Firefox and Safari do not.
  const calls = (error.stack ?? '').replace(heading, '').split('\n').filter(Boolean).slice(0, CALLS_SHOWN);
  const shorten = (call: string): string => call.replaceAll(`${location.origin}/`, '').replace(/\?[^:]*/, '');
  return [heading, ...calls.map((call) => `  ${shorten(call).trim()}`)].join('\n');
}
