// The two sides that run in the browser.
import { makeScene } from './scene.ts';
import { sideOf } from './side.ts';
import { calquePainter } from './with-calque.ts';
import { canvasPainter } from './with-canvas.ts';

const scene = makeScene();
export const chromium = sideOf(calquePainter(scene));
export const canvas = sideOf(await canvasPainter(scene));
