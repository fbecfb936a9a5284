import { clamp, toRgba } from 'calque';
import type { FailedCase, Grid, GridFrame, Outcome, Syntax } from 'calque/classroom';
import { ARROWS } from '../shell/arrows.ts';
import { type Child, element } from '../shell/dom.ts';
import { framePlayer } from './frame-player.ts';
import { CLEAR, colorAt, type Fault, faultSign, gridView, isTurnedUp, type Pixel } from './grid-view.ts';
import { showValue } from './show-value.ts';
import { text } from './text.ts';

function sizeOf(frames: GridFrame[]): { width: number; height: number } {
  return {
    width: Math.max(...frames.map(({ width }) => width)),
    height: Math.max(...frames.map(({ height }) => height)),
  };
}

function figure(caption: string, ...content: Child[]): HTMLElement {
  return element('figure', {}, element('figcaption', {}, caption), ...content);
}

function valueBox(value: unknown, syntax?: Syntax): HTMLElement {
  return element('pre', { tabindex: 0, translate: 'no' }, showValue(value, syntax));
}

/** The call, and the arguments that it only names. */
function callLine(introduction: string, { call, input }: FailedCase, syntax?: Syntax): HTMLElement {
  const line = [`${introduction} `, element('code', { translate: 'no' }, call)];
  const fields = Object.entries(input).map(([name, value]) => [name, showValue(value, syntax)]);
  if (fields.every(([, value]) => call.includes(value))) return element('p', { class: 'case-call' }, ...line);
  const listing = fields.map(([name, value]) => `${name} = ${value}`).join('\n');
  return element(
    'details',
    { class: 'case-call' },
    element('summary', {}, ...line),
    element('pre', { tabindex: 0, translate: 'no' }, listing),
  );
}

/** One outcome: a picture, an animation that plays, or a value. */
export function outcomeView(
  introduction: string,
  example: FailedCase,
  { frames, value }: Outcome,
  syntax?: Syntax,
): HTMLElement {
  const root = element('div', { class: 'case-view outcome' }, callLine(introduction, example, syntax));
  if (frames.length === 0) {
    root.append(valueBox(value, syntax));
    return root;
  }
  const grid = gridView({ size: sizeOf(frames), room: { width: 400, height: 200 }, label: example.call });
  const player = framePlayer({ count: frames.length, autoplay: true, onFrame: (index) => grid.show(frames[index]) });
  root.append(grid.element, player ?? '');
  return root;
}

function colorName(color: number | undefined, paint: Grid['paint'] = 'ink', start = CLEAR): string {
  if (color === undefined) return text().noPixel;
  const { r, g, b, a } = toRgba(color);
  if (a === 0) return text().emptyPixel;
  if (paint === 'color' || color === start) return `rgb(${r}, ${g}, ${b})`;
  return paint === 'ink' ? text().inkedPixel : text().coverage(Math.round((100 * a) / 255));
}

function startColor(grid: Grid | undefined, [x, y]: Pixel): number {
  return (typeof grid?.background === 'object' ? grid.background[y * grid.width + x] : grid?.background) ?? CLEAR;
}

function sortFaults(failure: FailedCase, index: number, setting: Grid | undefined): Record<Fault, Pixel[]> {
  const [expected, yours] = [failure.expected.frames[index], failure.yours.frames[index]];
  const faults: Record<Fault, Pixel[]> = { missing: [], extra: [], miscolored: [] };
  for (const pixel of failure.differences[index] ?? []) {
    const start = startColor(setting, pixel);
    if ((colorAt(yours, pixel) ?? start) === start) faults.missing.push(pixel);
    else if ((colorAt(expected, pixel) ?? start) === start) faults.extra.push(pixel);
    else faults.miscolored.push(pixel);
  }
  return faults;
}

function legendItems(faults: Record<Fault, Pixel[]>): Child[] {
  const present = (Object.keys(faults) as Fault[]).filter((fault) => faults[fault].length > 0);
  if (present.length === 0) return [text().noDifference];
  return present.map((fault) => element('span', {}, faultSign(fault), text().faults[fault](faults[fault].length)));
}

function gridComparison(failure: FailedCase, setting: Grid | undefined): Child[] {
  const { expected, yours, differences } = failure;
  const size = sizeOf([...expected.frames, ...yours.frames]);
  const captions = [text().expected, text().yours, text().difference];
  const grids = captions.map((label) => gridView({ size, room: { width: 284, height: 170 }, label, onPoint: inspect }));
  const legend = element('span', { class: 'legend' });
  const readout = element('span', { class: 'pixel-readout', 'aria-live': 'off' });
  let index = failure.frame;
  let cursor: Pixel = [0, 0];

  function inspect(pixel: Pixel): void {
    cursor = pixel;
    for (const grid of grids) grid.point(pixel);
    const [wanted, got] = [expected, yours].map(({ frames }) =>
      colorName(colorAt(frames[index], pixel), setting ? setting.paint : 'color', startColor(setting, pixel)),
    );
    readout.textContent = text().pixel(pixel[0], pixel[1], wanted, got);
  }

  function onFrame(shown: number): void {
    index = shown;
    const faults = sortFaults(failure, index, setting);
    grids[0].show(expected.frames[index]);
    grids[1].show(yours.frames[index]);
    grids[2].show(expected.frames[index], faults);
    const absent = expected.frames[index] ? !yours.frames[index] && text().frameMissing : text().frameExtra;
    legend.replaceChildren(element('span', {}, ...(absent ? [absent] : legendItems(faults))));
    inspect(differences[index]?.[0] ?? cursor);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    // Not from the start, or a playing animation would be read out.
    readout.setAttribute('aria-live', 'polite');
    const down = isTurnedUp(readout) ? -step[1] : step[1];
    inspect([clamp(cursor[0] + step[0], 0, size.width - 1), clamp(cursor[1] + down, 0, size.height - 1)]);
  }

  const player = framePlayer({ count: Math.max(expected.frames.length, yours.frames.length), first: index, onFrame });
  return [
    element(
      'div',
      { class: 'comparison', tabindex: 0, role: 'group', 'aria-label': text().inspect, onkeydown },
      ...grids.map((grid, at) => figure(captions[at], grid.element)),
    ),
    element('p', { class: 'case-facts' }, readout, legend),
    player,
  ];
}

/** A failed case: expected, yours and the difference, frame by frame if there are several. */
export function failureView(failure: FailedCase, setting: Grid | undefined, syntax?: Syntax): HTMLElement {
  const { expected, yours } = failure;
  const hasGrid = expected.frames.length + yours.frames.length > 0;
  const values = element(
    'div',
    { class: 'comparison values' },
    figure(text().expectedValue, valueBox(expected.value, syntax)),
    figure(text().yourValue, valueBox(yours.value, syntax)),
  );
  return element(
    'div',
    { class: 'case-view' },
    callLine(text().simplestCase, failure, syntax),
    ...(hasGrid ? gridComparison(failure, setting) : []),
    (!hasGrid || expected.value !== undefined) && values,
  );
}
