import { wrap } from 'calque';
import { element } from '../shell/dom.ts';
import { prefersReducedMotion } from '../shell/motion.ts';
import { button } from '../shell/widgets.ts';
import { text } from './text.ts';

/** Slow enough to follow a single pixel. */
const FRAME_MS = 160;

export interface FramePlayerOptions {
  count: number;
  first?: number;
  /** Starts by itself, unless the visitor has asked for less motion. */
  autoplay?: boolean;
  onFrame(index: number): void;
}

/** Shows the first frame, and returns the controls for the others, if any. It stops once it has left the page. */
export function framePlayer({ count, first = 0, autoplay, onFrame }: FramePlayerOptions): HTMLElement | undefined {
  if (count < 2) {
    onFrame(0);
    return undefined;
  }
  let index = first;
  let timer: ReturnType<typeof setInterval> | undefined;
  const readout = element('span', { class: 'readout' });
  const slider = element('input', { type: 'range', min: 0, max: count - 1, 'aria-label': text().frame });
  const toggle = button('', () => setPlaying(timer === undefined), { class: 'button play' });

  function go(to: number): void {
    index = wrap(to, count);
    slider.valueAsNumber = index;
    readout.textContent = text().frameOf(index + 1, count);
    slider.setAttribute('aria-valuetext', readout.textContent);
    onFrame(index);
  }

  function setPlaying(playing: boolean): void {
    clearInterval(timer);
    timer = playing ? setInterval(() => (toggle.isConnected ? go(index + 1) : setPlaying(false)), FRAME_MS) : undefined;
    toggle.textContent = playing ? text().pause : text().play;
  }

  function seek(to: number): void {
    setPlaying(false);
    go(to);
  }

  slider.addEventListener('input', () => seek(slider.valueAsNumber));
  go(first);
  setPlaying(autoplay === true && !prefersReducedMotion());
  return element(
    'div',
    { class: 'frame-player' },
    toggle,
    button('‹', () => seek(index - 1), { 'aria-label': text().previousFrame }),
    button('›', () => seek(index + 1), { 'aria-label': text().nextFrame }),
    slider,
    readout,
  );
}
