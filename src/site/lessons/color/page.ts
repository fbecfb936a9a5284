import { clamp, type Hsv, hsv, mix, rgb, round, toHsv, toRgba } from 'calque';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { figure } from '../../shell/typography.ts';
import { section } from '../prose.ts';
import { view } from '../view.ts';
import { captioned, dials, facts, percent, steer, workbench } from '../workbench.ts';
import { inkSpots, mixture, PICKER, picker, spotlights } from './pictures.ts';
import { text } from './text.ts';

const CHANNELS = ['r', 'g', 'b'] as const;

function models(): HTMLElement {
  const state = { r: 230, g: 170, b: 110, ...toHsv(rgb(230, 170, 110)) };
  const [wall, palette] = [view(text().spotlights), view(text().picker)];
  const [list, tell] = facts();
  const [rgbDial, hsvDial] = [dials(state, followRgb), dials(state, followHsv)];
  const sliders = [
    ...CHANNELS.map((key) => [key, rgbDial(key, text()[key], [0, 255, 1])] as const),
    ['h', hsvDial('h', text().h, [0, 1, 1 / 360], (turns) => `${round(360 * turns)}°`)] as const,
    ...(['s', 'v'] as const).map((key) => [key, hsvDial(key, text()[key], [0, 1, 0.01], percent)] as const),
  ];

  function draw(): void {
    for (const [key, slider] of sliders) slider.show(state[key]);
    show(wall, spotlights(state));
    show(palette, picker(state));
    tell([text().hexadecimal, `#${rgb(state.r, state.g, state.b).toString(16).padStart(6, '0')}`]);
  }

  function followRgb(): void {
    const { h, s, v } = toHsv(rgb(state.r, state.g, state.b));
    // A grey has no hue, so the slider stays where it was.
    Object.assign(state, { h: s > 0 ? h : state.h, s, v });
    draw();
  }

  function followHsv(changes: Partial<Hsv> = {}): void {
    Object.assign(state, changes);
    Object.assign(state, toRgba(hsv(state.h, state.s, state.v)));
    draw();
  }

  let isOnHues = false;
  steer(palette, {
    onPoint(x, y, isFirst) {
      if (isFirst) isOnHues = y >= PICKER.hues;
      const across = x / (PICKER.size - 1);
      followHsv(isOnHues ? { h: across } : { s: across, v: Math.max(0, 1 - y / (PICKER.shades - 1)) });
    },
    onArrow: (dx, dy) => followHsv({ s: clamp(state.s + dx / 50, 0, 1), v: clamp(state.v - dy / 50, 0, 1) }),
  });
  draw();
  return workbench(
    [captioned(wall, text().spotlights), captioned(palette, text().picker)],
    ...sliders.map(([, slider]) => slider.element),
    list,
  );
}

function inks(): HTMLElement {
  const state = { cyan: 0.6, magenta: 0.4, yellow: 0.6 };
  const [paper, wall] = [view(text().paper), view(text().sameInLight)];
  const [list, tell] = facts();

  function draw(): void {
    const amounts = [state.cyan, state.magenta, state.yellow];
    const [r, g, b] = amounts.map((amount) => round((255 * round(100 - 100 * amount)) / 100));
    show(paper, inkSpots({ r, g, b }));
    show(wall, spotlights({ r, g, b }));
    tell(
      ...CHANNELS.map((key, index): [string, string] => [
        text()[key],
        `255 × (1 − ${figure(amounts[index], 2)}) → ${[r, g, b][index]}`,
      ]),
    );
  }

  const dial = dials(state, draw);
  draw();
  return workbench(
    [captioned(paper, text().paper), captioned(wall, text().sameInLight)],
    ...(['cyan', 'magenta', 'yellow'] as const).map((key) => dial(key, text()[key], [0, 1, 0.05], percent).element),
    list,
  );
}

function mixing(): HTMLElement {
  const state = { alpha: 0.5, beta: 0.5 };
  const canvas = view(text().mixture);
  const [first, second] = ['#ff0000', '#00ff00'].map((value) =>
    element('input', { type: 'color', value, oninput: draw }),
  );
  const [list, tell] = facts();
  const share = (value: number): string => figure(value, 2);

  function draw(): void {
    const { alpha, beta } = state;
    const [a, b, mixed] = [first.value, second.value, mix(first.value, second.value, alpha, beta)].map(toRgba);
    show(canvas, mixture(first.value, second.value, alpha, beta));
    tell(
      ...CHANNELS.map((key): [string, string] => [
        text()[key],
        `${share(alpha)} × ${a[key]} + ${share(beta)} × ${b[key]} → ${mixed[key]}`,
      ]),
    );
  }

  const dial = dials(state, draw);
  draw();
  return workbench(
    [captioned(canvas, text().mixture)],
    element('label', { class: 'workbench-field' }, text().first, first),
    dial('alpha', text().alpha, [0, 1, 0.05], share).element,
    element('label', { class: 'workbench-field' }, text().second, second),
    dial('beta', text().beta, [0, 1, 0.05], share).element,
    list,
  );
}

export default function colorLesson({ root }: PageContext): undefined {
  root.append(
    section(text().lights, text().lightsText, models()),
    section(text().inks, text().inksText, text().realInks, inks()),
    section(text().mixing, text().mixingText, mixing()),
  );
}
