import type { Surface } from 'calque';
import { show } from '../../shell/canvas.ts';
import { type Child, element } from '../../shell/dom.ts';
import { button, slider } from '../../shell/widgets.ts';
import { text as common } from '../text.ts';
import { view } from '../view.ts';
import { captioned, facts, player, workbench } from '../workbench.ts';
import { text } from './text.ts';

export interface Film {
  caption: string;
  /** The frame to open on, which tells the most on paper and to someone who has asked for less motion. */
  poster: number;
  /** Seconds to wait on the last frame. */
  rest?: number;
  lastFrame(): number;
  framesPerSecond(): number;
  picture(frame: number): Surface;
  facts(frame: number): [name: string, value: string][];
}

/** A film that plays in a loop, or frame by frame. `controls` is given the function that draws it again. */
export function projector(film: Film, signal: AbortSignal, controls: (draw: () => void) => Child[]): HTMLElement {
  const canvas = view(film.caption);
  const [list, tell] = facts();
  /** In frames, with the fraction that has gone by of the one on show. */
  let time = film.poster;
  const frame = (): number => Math.min(Math.floor(time), film.lastFrame());

  function draw(): void {
    scrubber.element.querySelector('input')?.setAttribute('max', String(film.lastFrame()));
    scrubber.show(frame());
    show(canvas, film.picture(frame()));
    tell(...film.facts(frame()));
  }

  function stopAt(wanted: number): void {
    playback.pause();
    time = wanted % (film.lastFrame() + 1);
    draw();
  }

  const playback = player(canvas, signal, (seconds) => {
    const [before, rate] = [frame(), film.framesPerSecond()];
    time = (time + seconds * rate) % (film.lastFrame() + 1 + (film.rest ?? 0) * rate);
    if (frame() !== before) draw();
  });
  const scrubber = slider({ label: text().frame, min: 0, max: 0, step: 1, value: 0, format: String, onInput: stopAt });
  draw();
  return workbench(
    [captioned(canvas, film.caption)],
    element(
      'div',
      { class: 'row' },
      playback.button,
      button(common().step, () => stopAt(frame() + 1)),
    ),
    scrubber.element,
    ...controls(draw),
    list,
  );
}
