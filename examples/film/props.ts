// The star, the moon and the mushroom. Each is drawn round the point that it turns on.
import { cos, type Point, type Surface, sin } from 'calque';
import { bow, cutOut, leaf, type Painter, trace } from './paint.ts';

const BROWN = '#6b3a48';

function smile(paper: Surface, awake: boolean): void {
  for (const x of [-5, 5]) {
    if (awake) paper.fillEllipse(x, -1, 1.5, 2.1, BROWN);
    else bow(paper, x, -1, 2.2, 1.5, BROWN, 0.9);
    paper.fillEllipse(1.6 * x, 2.6, 2.1, 1.3, '#ff9c90');
  }
  if (awake) paper.fillArc(0, 2, 2.4, 0, Math.PI, BROWN);
  else bow(paper, 0, 3, 1.3, 0.9, BROWN, 0.8);
}

export const starPicture = (awake: boolean): Painter =>
  cutOut([-22, -22, 44, 44], (paper) => {
    for (const [size, color] of [
      [17, '#c8502c'],
      [16, '#ffb238'],
      [14, '#ffe867'],
    ] as const) {
      const outline = trace(90, (t) => {
        const far = size * (1 + 0.22 * cos(10 * Math.PI * t) + 0.03 * cos(20 * Math.PI * t));
        return [far * sin(2 * Math.PI * t), -far * cos(2 * Math.PI * t)];
      });
      paper.fillPolygon(outline, color);
    }
    paper.withTransform({ scale: 0.9 }, () => smile(paper, awake));
  });

export const moonPicture = (awake: boolean): Painter =>
  cutOut([-50, -50, 100, 100], (paper) => {
    paper.fillEllipse(0, 0, 48, 48, '#f4d4b0');
    paper.fillEllipse(-3.5, -3.5, 43, 43, '#fff6d6');
    for (const [x, y, size] of [
      [14, -29, 7],
      [29, -14, 4],
      [-25, -24, 4],
      [12, 31, 5],
    ]) {
      paper.fillEllipse(x, y, size, size, '#f7dfb8');
    }
    paper.withTransform({ x: -8, y: 4, scale: 2.8 }, () => smile(paper, awake));
  });

export const thread: Painter = cutOut([-1, -500, 2, 500], (paper) => paper.fillRect(-1, -500, 1, 500, '#e6dcff90'));

export const mushroomPicture = cutOut([-40, -54, 80, 60], (paper) => {
  paper.fillRect(-11, -30, 22, 32, '#c8a8c4', { radius: 9 });
  paper.fillRect(-6, -16, 17, 18, '#fff0dc', { radius: 7 });
  paper.fillEllipse(0, -23, 35, 6, '#8c2c58');
  for (const [x, size, color] of [
    [0, 37, '#d8345c'],
    [3, 33, '#ff5470'],
  ] as const) {
    paper.fillPolygon(
      trace(30, (t) => [x + size * cos(Math.PI * t), -23 - x - 0.72 * size * sin(Math.PI * t)]),
      color,
    );
  }
  for (const [x, y, size] of [
    [-20, -33, 5],
    [1, -42, 6],
    [21, -33, 5],
    [-2, -29, 3],
  ]) {
    paper.fillEllipse(x, y, size, size * 0.7, '#fff0dc');
  }
  for (const x of [-15, -10, 9, 14]) leaf(paper, x, 4, 13, x / 25, '#2b7c80', 0.1);
});

/** A light, in rings as a picture book would paint it. */
export function halo(screen: Surface, { x, y }: Point, radius: number, color: string): void {
  for (const share of [1, 0.84, 0.69, 0.56]) screen.fillCircle(x, y, radius * share, color);
}

/** A ring of strokes that fly outward as it grows, for a pop or a knock. */
export const sparksPicture = cutOut([-32, -32, 64, 64], (paper) => {
  for (let i = 0; i < 10; i++) {
    paper.withTransform({ rotation: (i * Math.PI) / 5 }, () => leaf(paper, 0, -19, i % 2 ? 7 : 12, 0, '#fff3b0', 0.16));
  }
});

export const dustPicture = cutOut([-50, -18, 100, 20], (paper) => {
  for (const [x, size] of [
    [24, 4],
    [32, 7],
    [41, 5],
    [47, 2],
  ]) {
    for (const side of [-1, 1]) paper.fillEllipse(side * x, -size, size, size, '#d8f0e4');
  }
});
