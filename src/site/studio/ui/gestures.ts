import { hypot, type Point } from 'calque';
import { isTyping } from './keys.ts';

/** What a pointer does between its press and its release. */
export interface Stroke {
  /** Called with every point that the pointer passed, even between two frames. */
  move?(point: Point, event: PointerEvent): void;
  end?(point: Point, event: PointerEvent): void;
  /** A second finger came down, or the browser took the pointer: leave no trace of the stroke. */
  cancel?(): void;
}

export interface GestureListener {
  /** With no stroke returned, the pointer drags the view. */
  press(point: Point, event: PointerEvent): Stroke | undefined;
  hover(point: Point | undefined, event: PointerEvent): void;
  pan(dx: number, dy: number): void;
  /** A pinch gives a ratio. A wheel gives a direction, 1 or -1. */
  pinch(ratio: number, about: Point): void;
  turnWheel(direction: number, about: Point): void;
}

/** Whether a press is made with the right button, or with the eraser end of a pen. */
export const isErasing = ({ button }: Pick<PointerEvent, 'button'>): boolean =>
  button === RIGHT_BUTTON || button === PEN_ERASER;

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
const PEN_ERASER = 5;
/** A touchpad sends many small turns, which add up to one notch of a wheel. */
const NOTCH = 50;

/** Tells strokes from the gestures that move the view, for a mouse, a pen and fingers. Points are in CSS pixels of `target`. */
export function watchGestures(target: HTMLElement, listener: GestureListener, signal: AbortSignal): void {
  const draggers = new Map<number, Point>();
  let drawing: { id: number; isFinger: boolean; stroke: Stroke; last: Point } | undefined;
  let isSpaceDown = false;
  let turned = 0;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = target.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function press(event: PointerEvent): void {
    const isFinger = event.pointerType === 'touch';
    // A hand that rests beside the pen draws nothing.
    if (drawing && !drawing.isFinger) return;
    event.preventDefault();
    target.focus({ preventScroll: true });
    if (event.isTrusted) target.setPointerCapture(event.pointerId);
    if (drawing) {
      drawing.stroke.cancel?.();
      draggers.set(drawing.id, drawing.last);
      drawing = undefined;
    }
    if (!isFinger) draggers.clear();
    const last = pointOf(event);
    const drags = isSpaceDown || event.button === MIDDLE_BUTTON || draggers.size > 0;
    const stroke = drags ? undefined : listener.press(last, event);
    if (stroke) drawing = { id: event.pointerId, isFinger, stroke, last };
    else draggers.set(event.pointerId, last);
  }

  function drag(id: number, from: Point, to: Point): void {
    draggers.set(id, to);
    listener.pan((to.x - from.x) / draggers.size, (to.y - from.y) / draggers.size);
    const other = [...draggers].find(([each]) => each !== id)?.[1];
    const gap = other && hypot(from.x - other.x, from.y - other.y);
    if (!other || !gap) return;
    listener.pinch(hypot(to.x - other.x, to.y - other.y) / gap, { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
  }

  function move(event: PointerEvent): void {
    const from = draggers.get(event.pointerId);
    if (from) drag(event.pointerId, from, pointOf(event));
    else if (!drawing || drawing.id === event.pointerId) listener.hover(pointOf(event), event);
    if (drawing?.id !== event.pointerId) return;
    const passed = event.getCoalescedEvents?.() ?? [];
    for (const each of passed.length > 0 ? passed : [event]) {
      drawing.last = pointOf(each);
      drawing.stroke.move?.(drawing.last, event);
    }
  }

  function release(event: PointerEvent): void {
    draggers.delete(event.pointerId);
    if (drawing?.id !== event.pointerId) return;
    const { stroke } = drawing;
    drawing = undefined;
    if (event.type === 'pointerup') stroke.end?.(pointOf(event), event);
    else stroke.cancel?.();
  }

  function turn(event: WheelEvent): void {
    event.preventDefault();
    const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event;
    if (shiftKey || (deltaX !== 0 && !ctrlKey)) {
      listener.pan(-deltaX, -deltaY);
      return;
    }
    // Ctrl is how a touchpad reports a pinch, whose steps are smaller still.
    turned += deltaY * (deltaMode === event.DOM_DELTA_PIXEL ? (ctrlKey ? 3 : 1) : NOTCH);
    if (Math.abs(turned) < NOTCH) return;
    listener.turnWheel(-Math.sign(turned), pointOf(event));
    turned = 0;
  }

  function setSpace(isDown: boolean): void {
    isSpaceDown = isDown;
    target.classList.toggle('panning', isDown);
  }

  target.addEventListener('pointerdown', press);
  target.addEventListener('pointermove', move);
  target.addEventListener('pointerup', release);
  target.addEventListener('pointercancel', release);
  target.addEventListener('pointerleave', (event) => listener.hover(undefined, event));
  target.addEventListener('wheel', turn, { passive: false });
  target.addEventListener('contextmenu', (event) => event.preventDefault());
  addEventListener('keydown', (event) => event.key === ' ' && !isTyping(event) && setSpace(true), { signal });
  addEventListener('keyup', (event) => event.key === ' ' && setSpace(false), { signal });
  addEventListener('blur', () => setSpace(false), { signal });
}
