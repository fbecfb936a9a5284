/**
 * One thing that a player did, as plain data that can be posted to a worker. All its numbers are whole.
 *
 * `down` names a control and, for a key, the character on that key. `tilt` is in percent. `buttons` is the sum of 1
 * (left), 2 (right) and 4 (middle). `wheel` is in hundredths of a notch. `reset` releases everything.
 */
export type RawInput =
  | readonly [type: 'down', control: string, character?: string]
  | readonly [type: 'up', control: string]
  | readonly [type: 'tilt', control: string, percent: number]
  | readonly [type: 'text', text: string]
  | readonly [type: 'pointer', id: number, x: number, y: number, buttons: number]
  | readonly [type: 'wheel', amount: number]
  | readonly [type: 'reset'];

/** The number of the step that received an event, counted from 0, followed by that event. */
export type TimedEvent = readonly [step: number, ...event: RawInput];

export const MAX_POINTERS = 10;
export const MAX_COORDINATE = 1_000_000;
export const MAX_TEXT = 1000;

const isWhole = (value: unknown, min: number, max: number): boolean =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
const isText = (value: unknown): boolean => typeof value === 'string' && value !== '' && value.length <= MAX_TEXT;
const isCoordinate = (value: unknown): boolean => isWhole(value, -MAX_COORDINATE, MAX_COORDINATE);

export function isRawInput(event: unknown): event is RawInput {
  if (!Array.isArray(event)) return false;
  const [type, a, b, c, d] = event;
  const count = event.length - 1;
  switch (type) {
    case 'down':
      return isText(a) && (count === 1 || (count === 2 && isText(b)));
    case 'up':
    case 'text':
      return count === 1 && isText(a);
    case 'tilt':
      return count === 2 && isText(a) && isWhole(b, 0, 100);
    case 'pointer':
      return count === 4 && isWhole(a, 0, MAX_POINTERS - 1) && isCoordinate(b) && isCoordinate(c) && isWhole(d, 0, 7);
    case 'wheel':
      return count === 1 && isCoordinate(a);
    default:
      return type === 'reset' && count === 0;
  }
}
