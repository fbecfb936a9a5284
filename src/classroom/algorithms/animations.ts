import { coordinateOf, type PointList } from '../../checks/geometry.ts';
import { knownOptions, refuse, wholeInRange } from '../../checks/values.ts';
import { toRgba } from '../../color/color.ts';
import { Surface } from '../../surface/surface.ts';
import { checkSmallSurface } from './small-surface.ts';
import { coordinate, type Step, type StepPixel, type Trace } from './step.ts';

/** Options of the two animations. */
export interface EraseOptions {
  /** `false` skips the erase, which leaves a trail. */
  erase?: boolean;
}

const MOST_POSITIONS = 256;

function erases(call: string, { erase = true }: EraseOptions): boolean {
  if (typeof erase !== 'boolean') refuse(call, 'erase', 'true or false', erase);
  return erase;
}

/**
 * Moves a dot along a row of `length` cells (10 by default). It shows the dot at p, erases it, adds 1 to p, and shows
 * it again. In each step, `cells` says which cells are lit. The candidate is the cell that is about to be lit, or was
 * just erased.
 */
export function* rowAnimation(
  options: EraseOptions & { length?: number } = {},
): Trace<'show' | 'erase' | 'move', { cells: boolean[] }> {
  knownOptions('rowAnimation', options, ['erase', 'length']);
  const erase = erases('rowAnimation', options);
  const length = wholeInRange('rowAnimation', 'length', options.length ?? 10, 1, MOST_POSITIONS);
  const cells: boolean[] = new Array(length).fill(false);
  let p = 0;
  const step = <Line extends string>(line: Line): Step<Line> & { cells: boolean[] } => {
    const here = [{ x: p, y: 0 }];
    const [plotted, candidates] = line === 'show' ? [here, []] : [[], here];
    return { line, variables: { p }, plotted, candidates, cells: [...cells] };
  };
  while (true) {
    cells[p] = true;
    yield step('show');
    if (p === length - 1) break;
    if (erase) {
      cells[p] = false;
      yield step('erase');
    }
    p++;
    yield step('move');
  }
}

/**
 * Copies the background, then at each position blits the sprite and copies the background's rectangle back over it.
 * Each step has its own `screen`. Its candidates are the sprite's rectangle, and a blit plots the sprite's visible pixels.
 */
export function* spriteAnimation(
  background: Surface,
  sprite: Surface,
  positions: PointList,
  options: EraseOptions = {},
): Trace<'copy' | 'blit' | 'erase' | 'move', { screen: Surface }> {
  const call = 'spriteAnimation';
  checkSmallSurface(call, 'background', background);
  checkSmallSurface(call, 'sprite', sprite);
  knownOptions(call, options, ['erase']);
  const erase = erases(call, options);
  if (!Array.isArray(positions) || positions.length < 1 || positions.length > MOST_POSITIONS) {
    refuse(call, 'positions', `an array of 1 to ${MOST_POSITIONS} points`, positions);
  }
  const path = Array.from(positions, (position, index) => [
    coordinate(call, `the x of positions[${index}]`, coordinateOf(position, 0)),
    coordinate(call, `the y of positions[${index}]`, coordinateOf(position, 1)),
  ]);
  const { width, height } = sprite;
  const screen = new Surface(background.width, background.height);
  let frame = 0;
  let [x, y] = path[0];
  const step = <Line extends string>(line: Line): Step<Line> & { screen: Surface } => {
    const candidates = line === 'copy' ? [] : rectangleOn(screen, x, y, width, height);
    const shows = (pixel: StepPixel): boolean => toRgba(sprite.getPixel(pixel.x - x, pixel.y - y)).a > 0;
    const plotted = line === 'blit' ? candidates.filter(shows) : [];
    const copy = new Surface(screen.width, screen.height);
    copy.blit(screen, 0, 0, { blend: 'replace' });
    return { line, variables: { frame, x, y }, plotted, candidates, screen: copy };
  };

  screen.blit(background, 0, 0, { blend: 'replace' });
  yield step('copy');
  while (true) {
    screen.blit(sprite, x, y);
    yield step('blit');
    if (frame === path.length - 1) break;
    if (erase) {
      screen.blit(background, x, y, { from: { x, y, width, height }, blend: 'replace' });
      yield step('erase');
    }
    [x, y] = path[++frame];
    yield step('move');
  }
}

/** The pixels of a rectangle that are on the screen. */
function rectangleOn(screen: Surface, left: number, top: number, width: number, height: number): StepPixel[] {
  const pixels: StepPixel[] = [];
  for (let y = Math.max(top, 0); y < Math.min(top + height, screen.height); y++) {
    for (let x = Math.max(left, 0); x < Math.min(left + width, screen.width); x++) pixels.push({ x, y });
  }
  return pixels;
}
