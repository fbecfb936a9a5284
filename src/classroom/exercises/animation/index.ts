import type { Exercise } from '../../grading/exercise.ts';
import { arm } from './arm.ts';
import { blit } from './blit.ts';
import { bounce } from './bounce.ts';
import { easing } from './easing.ts';
import { erase } from './erase.ts';
import { frameRate } from './frame-rate.ts';
import { haze } from './haze.ts';
import { isometricOrder } from './isometric-order.ts';
import { move } from './move.ts';
import { onionSkin } from './onion-skin.ts';
import { parallax } from './parallax.ts';
import { scene } from './scene.ts';
import { walkCycle } from './walk-cycle.ts';

/** @internal The exercises on animation, in teaching order. */
export const animationExercises: readonly Exercise[] = [
  move,
  blit,
  erase,
  bounce,
  walkCycle,
  frameRate,
  easing,
  onionSkin,
  arm,
  parallax,
  haze,
  scene,
  isometricOrder,
];
