import { clamp } from 'calque';
import { ARROWS } from '../shell/arrows.ts';
import { type Child, element } from '../shell/dom.ts';
import { prefersReducedMotion } from '../shell/motion.ts';
import { figure, typeset } from '../shell/typography.ts';
import { button, type Slider, slider } from '../shell/widgets.ts';
import { text } from './text.ts';
import './workbench.css';

/** Pictures side by side, with their controls in a panel next to them. */
export function workbench(pictures: Child[], ...controls: Child[]): HTMLElement {
  return element(
    'div',
    { class: 'workbench' },
    element('div', { class: 'workbench-pictures' }, ...pictures),
    element('div', { class: 'panel stack' }, ...controls),
  );
}

export function captioned(picture: HTMLElement, caption: Child): HTMLElement {
  const words = typeof caption === 'string' ? typeset(caption) : caption;
  return element('figure', {}, picture, element('figcaption', { class: 'note' }, words));
}

export function percent(fraction: number): string {
  return typeset(text().percent(figure(100 * fraction)));
}

/** Returns a function that makes sliders, each of which sets one number of `state` and then calls `onChange`. */
export function dials<State>(state: State, onChange: () => void) {
  return <Key extends keyof State>(
    key: State[Key] extends number ? Key : never,
    label: string,
    [min, max, step]: [min: number, max: number, step: number],
    format: (value: number) => string = String,
  ): Slider => {
    const numbers = state as Record<Key, number>;
    const onInput = (value: number): void => {
      numbers[key] = value;
      onChange();
    };
    return slider({ label, min, max, step, value: numbers[key], format, onInput });
  };
}

/** Radio buttons, one for each key of `labels`. */
export function choice<Key extends string>(
  legend: string,
  labels: Record<Key, string>,
  chosen: NoInfer<Key>,
  onChange: (key: Key) => void,
): HTMLElement {
  const options = (Object.keys(labels) as Key[]).map((key) => {
    const input = element('input', { type: 'radio', name: legend, checked: key === chosen });
    input.addEventListener('change', () => onChange(key));
    return element('label', { class: 'checkbox' }, input, typeset(labels[key]));
  });
  return element('fieldset', {}, element('legend', {}, legend), ...options);
}

/** A list of named values, and the function that fills it. */
export function facts(): [HTMLElement, (...rows: [name: string, value: string][]) => void] {
  const list = element('dl', { class: 'workbench-facts' });
  const row = ([name, value]: [string, string]): HTMLElement =>
    element('div', {}, element('dt', {}, typeset(name)), element('dd', {}, typeset(value)));
  return [list, (...rows) => list.replaceChildren(...rows.map(row))];
}

export interface Steering {
  /** The pixel under the pointer, while it is held down. */
  onPoint(x: number, y: number, isFirst: boolean): void;
  /** An arrow key, as −1, 0 or 1 along each axis. */
  onArrow(dx: number, dy: number): void;
  /** Also follows a mouse that is not held down. */
  hover?: boolean;
}

/** Lets a mouse, a finger and the arrow keys act on a picture. */
export function steer(canvas: HTMLCanvasElement, { onPoint, onArrow, hover }: Steering): void {
  const point = (event: PointerEvent, isFirst: boolean): void => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const within = (fraction: number, size: number): number => clamp(Math.floor(fraction * size), 0, size - 1);
    const x = within((event.clientX - left) / width, canvas.width);
    onPoint(x, within((event.clientY - top) / height, canvas.height), isFirst);
  };
  canvas.tabIndex = 0;
  canvas.role = 'application';
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    point(event, true);
  });
  canvas.addEventListener('pointermove', (event) => {
    if (hover || canvas.hasPointerCapture(event.pointerId)) point(event, false);
  });
  canvas.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    onArrow(...arrow);
  });
}

export interface Player {
  button: HTMLButtonElement;
  pause(): void;
}

/** The longest time that one frame may stand for, so that a tab that was hidden does not leap ahead. */
const LONGEST_FRAME = 0.1;

/**
 * Calls `advance` with the seconds since the last frame, while `picture` is in sight and until the page closes. It
 * starts by itself, unless the visitor asked for less motion.
 */
export function player(picture: HTMLElement, signal: AbortSignal, advance: (seconds: number) => void): Player {
  let isPlaying = !prefersReducedMotion();
  let isInSight = false;
  let request = 0;
  let last: number | undefined;
  const toggle = button('', () => play(!isPlaying), { class: 'button primary workbench-play' });

  function frame(now: number): void {
    request = requestAnimationFrame(frame);
    advance(Math.min((now - (last ?? now)) / 1000, LONGEST_FRAME));
    last = now;
  }

  function play(wanted: boolean): void {
    isPlaying = wanted;
    toggle.textContent = wanted ? text().pause : text().play;
    cancelAnimationFrame(request);
    last = undefined;
    if (wanted && isInSight && !signal.aborted) request = requestAnimationFrame(frame);
  }

  const observer = new IntersectionObserver((entries) => {
    isInSight = entries[entries.length - 1].isIntersecting;
    play(isPlaying);
  });
  observer.observe(picture);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    play(false);
  });
  play(isPlaying);
  return { button: toggle, pause: () => play(false) };
}
