import { clamp } from 'calque';
import { element } from '../../../shell/dom.ts';
import type { Editing } from '../editing.ts';
import { moveFrame } from '../file/frames.ts';
import { clipBars } from './clip-bars.ts';
import { type PanelContext, setRowCount, setText } from './panel-context.ts';
import { text } from './text.ts';
import { Thumbnails } from './thumbnails.ts';

const ARROW_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

/** A frame can be dragged to another place. A finger scrolls the strip instead, and uses the menu to move a frame. */
function allowDragging(list: HTMLElement, editing: Editing): void {
  let drag: { from: number; to: number } | undefined;
  const frameUnder = ({ clientX }: PointerEvent): number => {
    const { left, width } = list.getBoundingClientRect();
    const count = list.children.length;
    return clamp(Math.floor(((clientX - left) / width) * count), 0, count - 1);
  };
  const markTarget = (): void => {
    list.querySelector('[data-drop]')?.removeAttribute('data-drop');
    if (drag && drag.to !== drag.from)
      list.children[drag.to]?.setAttribute('data-drop', drag.to < drag.from ? 'before' : 'after');
  };
  list.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    const frame = frameUnder(event);
    drag = { from: frame, to: frame };
    if (event.pointerType !== 'touch') list.setPointerCapture(event.pointerId);
  });
  list.addEventListener('pointermove', (event) => {
    if (!drag || event.pointerType === 'touch') return;
    drag.to = frameUnder(event);
    list.children[drag.to].scrollIntoView({ block: 'nearest', inline: 'nearest' });
    markTarget();
  });
  list.addEventListener('pointerup', () => {
    if (!drag || !(drag.from in editing.sprite.frames)) return;
    editing.goTo({ frame: drag.from });
    if (drag.to === drag.from) return;
    editing.finish();
    editing.edit(moveFrame(editing.sprite, drag.from, drag.to), { frame: drag.to });
  });
  for (const type of ['pointerup', 'pointercancel']) {
    list.addEventListener(type, () => {
      drag = undefined;
      markTarget();
    });
  }
}

/** The frames from left to right, under the bars of their clips. */
export function frameStrip(context: PanelContext): HTMLElement {
  const { editing, currentClip, workspace } = context;
  const list = element('div', {
    class: 'frame-list',
    role: 'listbox',
    tabindex: 0,
    'aria-label': text().frames,
    'aria-orientation': 'horizontal',
    onkeydown(event) {
      const step = ARROW_STEPS[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      editing.goTo({ frame: editing.frame + step });
    },
  });
  const strip = element('div', { class: 'frame-strip' }, clipBars(context), list);
  strip.addEventListener(
    'wheel',
    (event) => {
      if (strip.scrollHeight <= strip.clientHeight) strip.scrollLeft += event.deltaY;
    },
    { passive: true },
  );
  allowDragging(list, editing);

  const thumbnails = new Thumbnails(editing, strip, workspace.signal);
  const makeCell = (frame: number) => {
    const canvas = element('canvas', { class: 'checkered', width: 1, height: 1 });
    const duration = element('span');
    const caption = element('div', { class: 'frame-caption' }, element('b', {}, String(frame + 1)), duration);
    thumbnails.add(canvas, frame);
    return {
      duration,
      element: element('div', { role: 'option', 'aria-label': text().frame(frame + 1) }, canvas, caption),
    };
  };
  const cells: ReturnType<typeof makeCell>[] = [];
  let shownFrame = 0;
  currentClip.watch(() => {
    const { frames } = editing.sprite;
    const inOnionSkin = new Set(editing.onionFrames.map(({ frame }) => frame));
    setRowCount(list, cells, frames.length, makeCell);
    for (const [frame, cell] of cells.entries()) {
      setText(cell.duration, String(frames[frame].milliseconds));
      const isSelected = String(frame === editing.frame);
      if (cell.element.ariaSelected !== isSelected) cell.element.ariaSelected = isSelected;
      cell.element.classList.toggle('in-onion-skin', inOnionSkin.has(frame));
    }
    if (shownFrame !== editing.frame)
      cells[editing.frame].element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    shownFrame = editing.frame;
  });
  return strip;
}
