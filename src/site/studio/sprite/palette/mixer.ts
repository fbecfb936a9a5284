import { clamp, hsv, toHsv, toRgba, withAlpha } from 'calque';
import { element } from '../../../shell/dom.ts';
import { hexOf, typedColor } from './colors.ts';
import { text } from './text.ts';

export interface Mixer {
  /** The square of shades, and the sliders of hue and opacity. */
  element: HTMLElement;
  hexField: HTMLInputElement;
  show(color: number): void;
}

const KEY_STEP = 0.02;
const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Makes any colour. */
export function mixer(onMix: (color: number) => void): Mixer {
  // Kept apart from the colour, because a grey has no hue and black has no saturation.
  let shade = { h: 0, s: 0, v: 0 };
  let alpha = 255;
  const mixed = (): number => withAlpha(hsv(shade.h, shade.s, shade.v), alpha);

  const setShade = (s: number, v: number): void => {
    shade = { ...shade, s: clamp(s, 0, 1), v: clamp(v, 0, 1) };
    onMix(mixed());
  };
  const pointAt = ({ clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = square.getBoundingClientRect();
    setShade((clientX - left) / width, 1 - (clientY - top) / height);
  };
  const square = element('div', {
    class: 'mixer-square',
    tabindex: 0,
    role: 'group',
    'aria-label': text().shade,
    onpointerdown: (event) => {
      square.setPointerCapture(event.pointerId);
      pointAt(event);
    },
    onpointermove: (event) => square.hasPointerCapture(event.pointerId) && pointAt(event),
    onkeydown: (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      event.stopPropagation();
      setShade(shade.s + arrow[0] * KEY_STEP, shade.v + arrow[1] * KEY_STEP);
    },
  });

  const range = (className: string, label: string, max: number): HTMLInputElement =>
    element('input', { type: 'range', class: className, min: 0, max, title: label, 'aria-label': label, oninput });
  function oninput(): void {
    shade = { ...shade, h: hue.valueAsNumber / 360 };
    alpha = opacity.valueAsNumber;
    onMix(mixed());
  }
  const hue = range('mixer-hue', text().hue, 359);
  const opacity = range('mixer-opacity', text().opacity, 255);

  const hexField = element('input', {
    class: 'field mixer-hex',
    title: text().hexHint,
    'aria-label': text().hex,
    spellcheck: 'false',
    autocapitalize: 'off',
    autocomplete: 'off',
    onfocus: () => hexField.select(),
    oninput: () => hexField.setCustomValidity(''),
    onchange: () => {
      const color = typedColor(hexField.value);
      if (color !== undefined) return onMix(color);
      hexField.setCustomValidity(text().hexHint);
      hexField.reportValidity();
    },
  });

  const root = element('div', { class: 'mixer' }, square, hue, opacity);
  function show(color: number): void {
    if (color !== mixed()) {
      const { h, s, v } = toHsv(color);
      shade = { h: s > 0 ? h : shade.h, s, v };
      alpha = toRgba(color).a;
    }
    hue.valueAsNumber = 360 * shade.h;
    opacity.valueAsNumber = alpha;
    hexField.value = hexOf(color);
    hexField.setCustomValidity('');
    root.style.setProperty('--hue', hexOf(hsv(shade.h, 1, 1)));
    root.style.setProperty('--solid', hexOf(withAlpha(color, 255)));
    root.style.setProperty('--across', `${100 * shade.s}%`);
    root.style.setProperty('--down', `${100 * (1 - shade.v)}%`);
  }
  return { element: root, hexField, show };
}
