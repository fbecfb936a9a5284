import { clamp } from '../../basics/scalar.ts';
import { MAX_COORDINATE, MAX_POINTERS } from '../../game/input/events.ts';
import type { InputPort } from '../../game/input/host.ts';
import { picturePoint } from './picture-point.ts';
import type { InputTarget } from './view.ts';

/** Hundredths of a notch in each of a wheel event's units: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 100 / 3, 100];

const whole = (value: number): number => clamp(Math.floor(value) || 0, -MAX_COORDINATE, MAX_COORDINATE);

/** Sends the mouse, pens, fingers and the wheel, in the game's pixels. Returns the way to lift them all. */
export function listenToPointers(
  port: InputPort,
  view: InputTarget,
  signal: AbortSignal,
  isActive: () => boolean,
): () => void {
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
    const [x, y] = picturePoint(canvas, event, port.width, port.height).map(whole);
    places[id] = [x, y];
    port.send(['pointer', id, x, y, buttons & 7]);
  };
  const lift = (pointerId: number): void => {
    const id = ids.get(pointerId);
    ids.delete(pointerId);
    if (id !== undefined) port.send(['pointer', id, ...places[id], 0]);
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
    // A cancelled pointer has no position, and that of one which ends elsewhere is not in the canvas's terms.
    if (event.type === 'pointerup' && event.target === canvas) {
      ids.delete(event.pointerId);
      send(id, event, 0);
    } else lift(event.pointerId);
  };
  /** A pointer with no button down has come up, even if that was never reported. */
  const onAnyMove = (event: PointerEvent): void => {
    if (event.buttons === 0) lift(event.pointerId);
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
  // The page may take the pointer from the canvas, or stop its events on their way.
  const anywhere = { signal, capture: true };
  for (const type of ['pointerup', 'pointercancel'] as const) addEventListener(type, onEnd, anywhere);
  for (const type of ['pointermove', 'lostpointercapture'] as const) addEventListener(type, onAnyMove, anywhere);
  canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  canvas.addEventListener('mousedown', onMouseDown, { signal });
  frame.addEventListener('contextmenu', onMenu, { signal });
  return () => {
    for (const pointerId of ids.keys()) lift(pointerId);
  };
}
