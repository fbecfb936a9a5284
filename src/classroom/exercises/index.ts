import type { Exercise } from '../grading/exercise.ts';
import { animationExercises } from './animation/index.ts';
import { bresenham } from './bresenham.ts';
import { bresenhamOctants } from './bresenham-octants.ts';
import { circle } from './circle.ts';
import { disk } from './disk.ts';
import { floodFill } from './flood-fill.ts';
import { grey } from './grey.ts';
import { lights } from './lights.ts';
import { line } from './line.ts';
import { linearGradient } from './linear-gradient.ts';
import { mix } from './mix.ts';
import { mixDisk } from './mix-disk.ts';
import { negative } from './negative.ts';
import { polygon } from './polygon.ts';
import { ppm } from './ppm.ts';
import { radialGradient } from './radial-gradient.ts';
import { rectangles } from './rectangles.ts';
import { scanFill } from './scan-fill.ts';
import { smoothLine } from './smooth-line.ts';
import { spokes } from './spokes.ts';
import { straightLines } from './straight-lines.ts';
import { triangle } from './triangle.ts';

/** Calque's own exercises, in teaching order. */
export const exercises: readonly Exercise[] = [
  straightLines,
  rectangles,
  negative,
  grey,
  mix,
  linearGradient,
  lights,
  ppm,
  disk,
  mixDisk,
  radialGradient,
  line,
  spokes,
  bresenham,
  bresenhamOctants,
  smoothLine,
  circle,
  floodFill,
  scanFill,
  triangle,
  polygon,
  ...animationExercises,
];
