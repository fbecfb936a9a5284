import { MAX_LINE_LENGTH, MAX_LINES } from '../limits.ts';
import type { Log } from '../protocol.ts';
import { placeOf } from './faults.ts';
import { inspect } from './inspect.ts';

/** How many more lines each frame allows, once the first `MAX_LINES` are spent. */
const LINES_PER_FRAME = 5;
const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  trace: 'log',
  warn: 'warn',
  error: 'error',
} as const;

/**
 * Sends each line at once, so that those before an endless loop are seen, unless it `isRepeat`. Returns what to call at
 * each frame.
 */
export function captureConsole(send: (log: Log) => void, isRepeat: () => boolean): () => void {
  let allowance = MAX_LINES;
  const print = (level: Log['level'], values: unknown[]): void => {
    if (allowance < 0 || isRepeat()) return;
    if (allowance-- === 0) {
      send({ type: 'log', level: 'skipped', text: '' });
      return;
    }
    const whole = values.map((value) => inspect(value)).join(' ');
    const text = whole.length > MAX_LINE_LENGTH ? `${whole.slice(0, MAX_LINE_LENGTH - 1)}…` : whole;
    send({ type: 'log', level, text, place: placeOf(new Error()) });
  };
  for (const [name, level] of Object.entries(LEVELS)) {
    console[name as keyof typeof LEVELS] = (...values: unknown[]) => print(level, values);
  }
  console.clear = () => print('clear', []);
  console.assert = (holds, ...values) => {
    if (!holds) print('error', ['Assertion failed', ...values]);
  };
  return () => {
    allowance = Math.min(MAX_LINES, Math.max(allowance, 0) + LINES_PER_FRAME);
  };
}
