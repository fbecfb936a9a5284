import type { Point, Surface } from 'calque';
import { bresenhamLine, plottedPixels } from 'calque/classroom';
import { ARROWS } from '../shell/arrows.ts';
import { element } from '../shell/dom.ts';
import { type Board, isWall, setWall } from './board.ts';
import type { Scene, Settings } from './scene.ts';
import { pair } from './tables.ts';
import { text } from './text.ts';

const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** Where an arrow key leads: the way it points on the screen, whichever way y runs. */
function nudged(event: KeyboardEvent, { x, y }: Point, { yUp }: Settings): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow || event.altKey || event.metaKey) return undefined;
  event.preventDefault();
  return { x: x + arrow[0], y: y + (yUp ? -arrow[1] : arrow[1]) };
}

/** Calls `moved` for as long as this pointer stays down. */
function drag(target: HTMLElement, down: PointerEvent, moved: (event: PointerEvent) => void): void {
  const ended = new AbortController();
  target.setPointerCapture(down.pointerId);
  target.addEventListener('pointermove', (event) => event.pointerId === down.pointerId && moved(event), {
    signal: ended.signal,
  });
  target.addEventListener('lostpointercapture', () => ended.abort(), { signal: ended.signal });
}

/** Puts a handle on each point. Returns a function that brings them up to date. */
export function addHandles(
  board: Board,
  scene: Pick<Scene, 'letters' | 'firstCarries'>,
  settings: Settings,
  changed: () => void,
): () => void {
  const move = (index: number, wanted: Point | undefined): void => {
    const [from, to] = [settings.points[index], wanted && board.hold(wanted)];
    if (!to || same(from, to)) return;
    const carried = ({ x, y }: Point): Point => board.hold({ x: x + to.x - from.x, y: y + to.y - from.y });
    settings.points =
      scene.firstCarries && index === 0
        ? settings.points.map(carried)
        : settings.points.map((point, at) => (at === index ? to : point));
    changed();
  };
  const handles = [...scene.letters].map((letter, index) => {
    const handle = element('button', { type: 'button', class: 'stepper-handle' }, element('span', {}, letter));
    handle.addEventListener('keydown', (event) => move(index, nudged(event, settings.points[index], settings)));
    handle.addEventListener('pointerdown', (down) => {
      down.stopPropagation();
      if (down.button === 0) drag(handle, down, (event) => move(index, board.pixelUnder(event)));
    });
    return handle;
  });
  board.element.append(...handles);
  return () => {
    for (const [index, handle] of handles.entries()) {
      const point = settings.points[index];
      handle.hidden = !point;
      if (!point) continue;
      board.place(handle, point);
      handle.ariaLabel = text().point(scene.letters[index], pair(point));
    }
  };
}

/** Lets a pointer draw and rub out walls, and gives the keyboard a pencil that does the same. */
export function addPencil(board: Board, settings: Settings, changed: () => void): void {
  const walls = (): Surface => settings.walls as Surface;
  const pencil = element('button', { type: 'button', class: 'stepper-handle pencil' }, element('span', {}, '✎'));
  let at = { x: 0, y: 0 };
  const moveTo = (point: Point | undefined): void => {
    at = board.hold(point ?? at);
    board.place(pencil, at);
    pencil.ariaLabel = text().pencil(pair(at));
  };
  const stroke = (to: Point, present: boolean): void => {
    for (const pixel of plottedPixels(bresenhamLine(at.x, at.y, to.x, to.y))) setWall(walls(), pixel, present);
    moveTo(to);
    changed();
  };
  pencil.addEventListener('focus', () => moveTo(at));
  pencil.addEventListener('keydown', (event) => moveTo(nudged(event, at, settings)));
  pencil.addEventListener('click', () => stroke(at, !isWall(walls(), at)));
  board.element.addEventListener('pointerdown', (down) => {
    if (down.button !== 0) return;
    moveTo(board.pixelUnder(down));
    const present = !isWall(walls(), at);
    stroke(at, present);
    drag(board.element, down, (event) => {
      const to = board.pixelUnder(event);
      if (!same(at, to)) stroke(to, present);
    });
  });
  moveTo(at);
  board.element.classList.add('drawable');
  board.element.append(pencil);
}
