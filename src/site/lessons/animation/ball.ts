import { type Easing, ease, lerp, type Surface } from 'calque';
import { INK } from '../art.ts';
import { BLUE, blankSheet, GREY, PALE, RED, WIDTH, withOnionSkin } from './sheet.ts';

const RADIUS = 12;
const GROUND = 148;

/** The frames from the first key to the second. */
export const SLIDE_FRAMES = 20;
export const KEYS = [170, 370];
const HOP_FRAMES = 14;
export const BOUNCE_FRAMES = 3 * HOP_FRAMES;

function drawBall(sheet: Surface, x: number, y: number, radiusX = RADIUS, radiusY = RADIUS): void {
  sheet.fillEllipse(x, y, radiusX, radiusY, RED);
  sheet.ellipse(x, y, radiusX, radiusY, '#7d1f1a');
  sheet.fillEllipse(x - radiusX / 3, y - radiusY / 3, radiusX / 5, radiusY / 5, '#ffd9d0');
}

export const slideAt = (easing: Easing, frame: number): number =>
  lerp(KEYS[0], KEYS[1], ease(easing, frame / SLIDE_FRAMES));

/** The easing's curve, beside a ball that it moves from key A to key B. */
export function slideFrame(easing: Easing, frame: number, onionSkin: number): Surface {
  const sheet = blankSheet();
  const onGraph = (t: number): [number, number] => [26 + 100 * t, 132 - 100 * ease(easing, t)];
  sheet.fillRect(26, 32, 101, 101, PALE);
  sheet.polyline(
    [
      [26, 20],
      [26, 132],
      [134, 132],
    ],
    INK,
  );
  sheet.polyline(
    Array.from({ length: 51 }, (_, index) => onGraph(index / 50)),
    BLUE,
    { width: 2 },
  );
  sheet.fillCircle(...onGraph(frame / SLIDE_FRAMES), 3, RED);
  sheet.text('ease(t)', 8, 8, INK);
  sheet.text('t', 138, 128, INK);
  for (const [digit, x, y] of [
    [0, 17, 136],
    [1, 17, 29],
    [1, 124, 136],
  ])
    sheet.text(digit, x, y, GREY);

  sheet.horizontalLine(KEYS[0], KEYS[1], 104, GREY);
  for (let mark = 0; mark <= SLIDE_FRAMES; mark++) sheet.verticalLine(slideAt(easing, mark), 100, 108, BLUE);
  for (const [index, x] of KEYS.entries()) {
    sheet.verticalLine(x, 96, 112, INK);
    sheet.text('AB'[index], x - 2, 117, INK);
  }
  withOnionSkin(sheet, frame, onionSkin, (cel, at) => drawBall(cel, slideAt(easing, at), 78));
  return sheet;
}

/** How many times its usual height the ball is: flat when it lands, and long where it is fast. */
export function stretchAt(frame: number, amount: number): number {
  const speed = Math.abs((2 * (frame % HOP_FRAMES)) / HOP_FRAMES - 1);
  return frame % HOP_FRAMES === 0 ? 1 / (1 + amount) : 1 + 0.7 * amount * speed * speed;
}

export function bounceFrame(frame: number, amount: number, onionSkin: number): Surface {
  const sheet = blankSheet();
  sheet.fillRect(0, GROUND + 1, WIDTH, 12, '#7abf63');
  withOnionSkin(sheet, frame, onionSkin, (cel, at) => {
    const [t, stretch] = [(at % HOP_FRAMES) / HOP_FRAMES, stretchAt(at, amount)];
    const y = GROUND - (t === 0 ? RADIUS * stretch : RADIUS + 4 * t * (1 - t) * 112);
    drawBall(cel, lerp(34, WIDTH - 34, at / BOUNCE_FRAMES), y, RADIUS / stretch, RADIUS * stretch);
  });
  return sheet;
}
