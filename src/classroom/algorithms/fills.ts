import type { Surface } from '../../surface/surface.ts';
import { checkSmallSurface } from './small-surface.ts';
import { coordinate, type Step, type StepPixel, type Trace } from './step.ts';

/** What a fill adds to each step. Its variables include the queue's `length`, and its `peak` length so far. */
export interface FillState {
  /** The pixels that are waiting, the next one first. */
  queue: StepPixel[];
}

/** The state that both fills share. The surface is only read: what is painted is remembered here. */
function beginFill(call: string, surface: Surface, seedX: number, seedY: number) {
  checkSmallSurface(call, 'surface', surface);
  const seed = { x: coordinate(call, 'x', seedX), y: coordinate(call, 'y', seedY) };
  const { width, height } = surface;
  const inside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < width && y < height;
  const oldColor = inside(seed.x, seed.y) ? surface.getPixel(seed.x, seed.y) : undefined;
  const painted = new Set<number>();
  const queue: StepPixel[] = oldColor === undefined ? [] : [seed];
  const hasOldColor = (x: number, y: number): boolean =>
    inside(x, y) && !painted.has(y * width + x) && surface.getPixel(x, y) === oldColor;
  let peak = 0;
  const step = <Line extends string>(
    line: Line,
    { x, y }: StepPixel,
    plotted: StepPixel[] = [],
    candidates: StepPixel[] = [],
  ): Step<Line> & FillState => {
    for (const pixel of plotted) painted.add(pixel.y * width + pixel.x);
    peak = Math.max(peak, queue.length);
    const variables = { x, y, length: queue.length, peak, painted: painted.size };
    return { line, variables, plotted, candidates, queue: [...queue] };
  };
  return { seed, queue, hasOldColor, step };
}

/** Flood fill: takes a pixel and, if it has the old color, paints it and queues its four neighbors. The surface is only read. */
export function* queueFill(
  surface: Surface,
  x: number,
  y: number,
): Trace<'start' | 'take' | 'skip' | 'paint' | 'queue', FillState> {
  const { seed, queue, hasOldColor, step } = beginFill('queueFill', surface, x, y);
  yield step('start', seed);
  for (let pixel = queue.shift(); pixel; pixel = queue.shift()) {
    const { x, y } = pixel;
    yield step('take', pixel, [], [pixel]);
    if (!hasOldColor(x, y)) {
      yield step('skip', pixel, [], [pixel]);
      continue;
    }
    yield step('paint', pixel, [pixel]);
    const neighbors = [
      { x: x + 1, y },
      { x: x - 1, y },
      { x, y: y + 1 },
      { x, y: y - 1 },
    ];
    queue.push(...neighbors);
    yield step('queue', pixel, [], neighbors);
  }
}

/** Scan fill: paints a whole run, then queues one pixel of each run that touches it above or below. The surface is only read. */
export function* scanFill(
  surface: Surface,
  x: number,
  y: number,
): Trace<'start' | 'take' | 'skip' | 'paint' | 'queue', FillState> {
  const { seed, queue, hasOldColor, step } = beginFill('scanFill', surface, x, y);
  yield step('start', seed);
  for (let pixel = queue.shift(); pixel; pixel = queue.shift()) {
    const { x, y } = pixel;
    yield step('take', pixel, [], [pixel]);
    if (!hasOldColor(x, y)) {
      yield step('skip', pixel, [], [pixel]);
      continue;
    }
    let [left, right] = [x, x];
    while (hasOldColor(left - 1, y)) left--;
    while (hasOldColor(right + 1, y)) right++;
    const run = Array.from({ length: right - left + 1 }, (_, offset) => ({ x: left + offset, y }));
    yield step('paint', pixel, run);
    const starts = [y - 1, y + 1].flatMap((row) =>
      run
        .filter(({ x }) => hasOldColor(x, row) && (x === left || !hasOldColor(x - 1, row)))
        .map(({ x }) => ({ x, y: row })),
    );
    queue.push(...starts);
    yield step('queue', pixel, [], starts);
  }
}
