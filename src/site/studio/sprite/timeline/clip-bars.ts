import { element } from '../../../shell/dom.ts';
import type { SpriteClip } from '../file/document.ts';
import { clipCommands } from './clip-commands.ts';
import { type PanelContext, setRowCount, setText } from './panel-context.ts';
import { text } from './text.ts';

const ARROWS = { forward: '', reverse: ' ←', pingpong: ' ⇄', 'pingpong-reverse': ' ⇆' };

/** For each clip, the first line on which it meets no earlier clip. */
function lanesOf(clips: readonly SpriteClip[]): number[] {
  const lanes: SpriteClip[][] = [];
  return clips.map((clip) => {
    const free = lanes.findIndex((lane) => lane.every(({ from, to }) => to < clip.from || from > clip.to));
    if (free < 0) return lanes.push([clip]) - 1;
    lanes[free].push(clip);
    return free;
  });
}

/** Aseprite's tags are black unless someone gave them a colour, and black would not show. */
const barColor = ({ color }: SpriteClip): string => (Math.max(...color) < 64 ? 'var(--muted)' : `rgb(${color.join()})`);

/** A named bar over the frames of each clip. */
export function clipBars(context: PanelContext): HTMLElement {
  const { editing, currentClip } = context;
  const { edit } = clipCommands(context);
  const bars: { element: HTMLElement }[] = [];
  const all = element('div', { class: 'clip-bars' });
  const makeBar = (position: number) => ({
    element: element(
      'button',
      {
        type: 'button',
        // The focus stays with the frames, so that Enter plays the clip.
        onmousedown(event) {
          event.preventDefault();
          all.parentElement?.querySelector<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
        },
        onclick: () => currentClip.choose(position),
        ondblclick: () => edit.run(),
      },
      element('span'),
    ),
  });
  currentClip.watch(() => {
    const { clips } = editing.sprite;
    const [lanes, current] = [lanesOf(clips), currentClip.clip];
    setRowCount(all, bars, clips.length, makeBar);
    for (const [position, clip] of clips.entries()) {
      const bar = bars[position].element;
      setText(bar.firstElementChild as HTMLElement, clip.name + ARROWS[clip.direction]);
      bar.title = text().clipTip(clip.name, clip.from + 1, clip.to + 1);
      bar.style.gridArea = `${lanes[position] + 1} / ${clip.from + 1} / auto / ${clip.to + 2}`;
      bar.style.setProperty('--clip-color', barColor(clip));
      bar.ariaCurrent = String(clip === current);
    }
  });
  return all;
}
