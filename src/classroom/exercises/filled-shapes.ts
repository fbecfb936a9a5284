import type { Attempt, Grid } from '../grading/exercise.ts';
import type { Outcome } from '../grading/grade.ts';
import { early, everyPixel, isDrawn } from './mistakes.ts';

/** @internal A shape's `[x, y]`, in order round it. */
export type Vertices = number[][];

/** How a pixel that may be lit or not is shown: a half-transparent grey. */
const EITHER_WAY = 0x80909090;

/** @internal Each edge as `[xa, ya, xb, yb]`, the closing one last. */
export function edgesOf(points: Vertices): number[][] {
  return points.map((point, index) => [...point, ...points[(index + 1) % points.length]]);
}

/** @internal Positive on one side of the edge, negative on the other, and 0 in line with it. */
export function side([xa, ya, xb, yb]: number[], x: number, y: number): number {
  return (xb - xa) * (y - ya) - (yb - ya) * (x - xa);
}

function isOnEdge(edges: number[][], x: number, y: number): boolean {
  return edges.some(
    (edge) => side(edge, x, y) === 0 && (x - edge[0]) * (x - edge[2]) <= 0 && (y - edge[1]) * (y - edge[3]) <= 0,
  );
}

/** @internal */
export function gridAround(points: Vertices): Grid {
  const reach = (axis: number) => Math.max(...points.map((point) => point[axis])) + 2;
  return { width: reach(0), height: reach(1), outside: 'ignore' };
}

/** @internal Courses differ on pixels exactly on an edge. Greyed in both pictures, they never count as a difference. */
export function withEdgesGrayed(outcome: Outcome, points: Vertices): Outcome {
  const edges = edgesOf(points);
  const frames = outcome.frames.map(({ width, height, pixels }) => ({
    width,
    height,
    pixels: pixels.map((color, at) => (isOnEdge(edges, at % width, Math.floor(at / width)) ? EITHER_WAY : color)),
  }));
  return { ...outcome, frames };
}

/** @internal Whether the answer lit exactly this shape, the edges aside. */
export function fills({ yours }: Attempt<object>, points: Vertices, shape: (x: number, y: number) => boolean): boolean {
  const edges = edgesOf(points);
  return everyPixel(yours, (x, y) => isOnEdge(edges, x, y) || isDrawn(yours, x, y) === shape(x, y));
}

/** @internal The only faults are pixels less than one column from where their row crosses an edge. */
export function roundedCrossings<Input>(pointsOf: (input: Input) => Vertices) {
  return {
    when: early<Input>(({ input, missing, extra, yours }) => {
      const edges = edgesOf(pointsOf(input));
      const isNear = ([x, y]: number[]) =>
        edges.some(
          (edge) => (y - edge[1]) * (y - edge[3]) <= 0 && Math.abs(side(edge, x, y)) < Math.abs(edge[3] - edge[1]),
        );
      return yours.plots > 0 && [...missing, ...extra].every(isNear);
    }),
    en: 'Rows start or stop one pixel off. Only centres inside count: go from `Math.ceil` of the left crossing to `Math.floor` of the right one, included.',
    fr: 'Des lignes commencent ou finissent à un pixel près. Seuls comptent les centres intérieurs : allez de `Math.ceil` de l’intersection gauche à `Math.floor` de celle de droite, inclus.',
    python: {
      en: 'Rows start or stop one pixel off. Only centres inside count: between the crossings left and right, x goes through `range(ceil(left), floor(right) + 1)`.',
      fr: 'Des lignes commencent ou finissent à un pixel près. Seuls comptent les centres intérieurs : entre les intersections left et right, x parcourt `range(ceil(left), floor(right) + 1)`.',
    },
  };
}

/** @internal The answer lights the whole bounding box. */
export function filledBox<Input extends object>(pointsOf: (input: Input) => Vertices) {
  return {
    when: early<Input>((attempt) => {
      const points = pointsOf(attempt.input);
      const spans = (axis: number, value: number) =>
        points.some((point) => point[axis] <= value) && points.some((point) => point[axis] >= value);
      return fills(attempt, points, (x, y) => spans(0, x) && spans(1, y));
    }),
    en: 'The whole rectangle round the shape is filled. Plot a pixel only if it is inside the shape.',
    fr: 'Tout le rectangle qui entoure la figure est rempli. N’allumez un pixel que s’il est à l’intérieur de la figure.',
  };
}
