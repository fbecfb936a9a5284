import { clamp } from 'calque';
import type { Player } from './player.ts';
import { RANGES } from './settings.ts';

const SPEED_STEP = 10;
/** In CSS pixels a millisecond. */
const KEY_TRAVEL = 0.7;
/** In milliseconds: a stalled tab must not jump when it wakes. */
const LONGEST_FRAME = 100;

// Keys go by position, so W A S D are Z Q S D on a French keyboard.
const DIRECTIONS: Record<string, number> = { ArrowLeft: -1, KeyA: -1, ArrowRight: 1, KeyD: 1 };
const ACCELERATIONS: Record<string, number> = { ArrowDown: -1, KeyS: -1, ArrowUp: 1, KeyW: 1 };

/** Browser shortcuts, and the keys that work the focused control, are not ours. */
function isTaken({ altKey, ctrlKey, metaKey, code, target }: KeyboardEvent): boolean {
  if (altKey || ctrlKey || metaKey) return true;
  if (!(target instanceof Element)) return false;
  if (code === 'Space') return target.matches('button, [type=checkbox]');
  return code.startsWith('Arrow') && target.matches('[type=range]');
}

/** Lets the keyboard steer until `signal` aborts. `onChange` follows a change of speed or of pause. */
export function steerByKeys(player: Player, signal: AbortSignal, onChange: () => void): void {
  const held = new Set<string>();

  function press(event: KeyboardEvent): void {
    if (isTaken(event)) return;
    const { code } = event;
    if (code in DIRECTIONS) held.add(code);
    else if (code in ACCELERATIONS) {
      const { landscape } = player;
      landscape.speed = clamp(landscape.speed + SPEED_STEP * ACCELERATIONS[code], RANGES.speed.min, RANGES.speed.max);
    } else if (code !== 'Space') return;
    else if (!event.repeat) player.togglePause();
    event.preventDefault();
    onChange();
  }

  function travel(now: number, before: number): void {
    if (signal.aborted) return;
    const direction = Math.sign([...held].reduce((sum, code) => sum + DIRECTIONS[code], 0));
    if (direction !== 0) player.travel(direction * KEY_TRAVEL * Math.min(now - before, LONGEST_FRAME));
    requestAnimationFrame((next) => travel(next, now));
  }

  addEventListener('keydown', press, { signal });
  addEventListener('keyup', (event) => held.delete(event.code), { signal });
  addEventListener('blur', () => held.clear(), { signal });
  requestAnimationFrame((now) => travel(now, now));
}

/** Makes the landscape follow a mouse or a finger that drags it. */
export function steerByDragging(player: Player): void {
  const { view } = player;
  let drag: { pointerId: number; x: number } | undefined;
  view.addEventListener('pointerdown', ({ button, pointerId, clientX }) => {
    if (button !== 0) return;
    view.setPointerCapture(pointerId);
    drag = { pointerId, x: clientX };
  });
  view.addEventListener('pointermove', ({ pointerId, clientX }) => {
    if (drag?.pointerId !== pointerId) return;
    player.travel(drag.x - clientX);
    drag.x = clientX;
  });
  view.addEventListener('lostpointercapture', ({ pointerId }) => {
    if (drag?.pointerId === pointerId) drag = undefined;
  });
}
