import { MAX_COORDINATE, MAX_POINTERS } from '../../game/input/events.ts';
import type { InputPort } from '../../game/input/host.ts';
import { clamp } from '../../math/scalar.ts';
import type { View } from './view.ts';

/** Hundredths of a notch in each of a wheel event's units: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 100 / 3, 100];

const whole = (value: number): number => clamp(Math.floor(value) || 0, -MAX_COORDINATE, MAX_COORDINATE);

/** Sends the mouse, pens, fingers and the wheel, in the game's pixels. */
export function listenToPointers(port: InputPort, view: View, signal: AbortSignal, isActive: () => boolean): void {
  const { frame, canvas } = view;
  /** The game's number for each pointer that went down on the picture. */
  const ids = new Map<number, number>();
  const places: [x: number, y: number][] = [];
  const freeId = (): number => {
    let id = 0;
    while ([...ids.values()].includes(id)) id++;
    return id;
  };
  const send = (id: number, event: PointerEvent, buttons: number): void => {
    const box = canvas.getBoundingClientRect();
    const x = whole(((event.clientX - box.left) * port.width) / box.width);
    const y = whole(((event.clientY - box.top) * port.height) / box.height);
    places[id] = [x, y];
    port.send(['pointer', id, x, y, buttons & 7]);
  };

  const onDown = (event: PointerEvent): void => {
    const id = ids.get(event.pointerId) ?? freeId();
    if (id >= MAX_POINTERS) return;
    ids.set(event.pointerId, id);
    // A drag goes on beyond the picture's edge. An event made by a script has no pointer to capture.
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    send(id, event, event.buttons);
  };
  const onMove = (event: PointerEvent): void => {
    const id = ids.get(event.pointerId);
    if (id !== undefined) send(id, event, event.buttons);
    else if (event.pointerType !== 'touch' && freeId() === 0) send(0, event, 0);
  };
  const onEnd = (event: PointerEvent): void => {
    const id = ids.get(event.pointerId);
    if (id === undefined) return;
    ids.delete(event.pointerId);
    // A cancelled pointer has no position.
    if (event.type === 'pointerup') send(id, event, 0);
    else port.send(['pointer', id, ...places[id], 0]);
  };
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey || !port.uses('wheel') || !isActive()) return;
    event.preventDefault();
    const amount = whole(event.deltaY * WHEEL_UNITS[event.deltaMode] + 0.5);
    if (amount !== 0) port.send(['wheel', amount]);
  };
  const onMenu = (event: Event): void => {
    // A long press asks for the menu too.
    if (port.uses('MouseRight') || (event as PointerEvent).pointerType === 'touch') event.preventDefault();
  };
  const onMouseDown = (event: MouseEvent): void => {
    if (event.button === 1 && port.uses('MouseMiddle')) event.preventDefault();
  };

  canvas.addEventListener('pointerdown', onDown, { signal });
  canvas.addEventListener('pointermove', onMove, { signal });
  canvas.addEventListener('pointerup', onEnd, { signal });
  canvas.addEventListener('pointercancel', onEnd, { signal });
  canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  canvas.addEventListener('mousedown', onMouseDown, { signal });
  frame.addEventListener('contextmenu', onMenu, { signal });
  addEventListener('blur', () => ids.clear(), { signal });
}
