import type { Surface } from 'calque';
import { INK } from '../art.ts';
import { AMBER, BLUE, blankSheet, GREY, PALE, RED } from './sheet.ts';

/** The hammer's angle in each drawing: at rest, raised, swinging and striking. */
const ANGLES = [-0.3, -1.35, -0.65, 0];
const CELL = 12;

/** The drawing of each frame, which animators call an exposure sheet. */
export const exposures = (holds: number[]): number[] => holds.flatMap((hold, drawing) => Array(hold).fill(drawing));

function drawHammer(sheet: Surface, drawing: number): void {
  const strikes = drawing === 3;
  sheet.fillRect(4, 100, 124, 10, '#a5714b');
  sheet.fillRect(91, strikes ? 92 : 86, 4, strikes ? 8 : 14, GREY);
  sheet.fillRect(87, strikes ? 90 : 84, 12, 2, INK);
  sheet.withTransform({ x: 22, y: 76, rotation: ANGLES[drawing] }, () => {
    sheet.fillRect(-8, -3, 78, 6, '#d9a520');
    sheet.fillRect(-10, -4, 28, 8, RED);
    sheet.fillRect(63, -14, 16, 28, '#3a4052');
  });
  if (drawing === 2) for (const x of [50, 60, 70]) sheet.line(x - 12, 2 + (80 - x) / 2, x - 2, 8 + (80 - x) / 2, GREY);
  if (!strikes) return;
  for (const side of [-1, 1]) {
    sheet.line(93 + 14 * side, 94, 93 + 28 * side, 95, RED, { width: 2 });
    sheet.line(93 + 14 * side, 88, 93 + 26 * side, 83, RED, { width: 2 });
  }
}

/** The film on the left, its four drawings on the right, and its frames in a row below. */
export function hammerFrame(holds: number[], frame: number): Surface {
  const sheet = blankSheet();
  const frames = exposures(holds);
  sheet.withOrigin(10, 14, () => drawHammer(sheet, frames[frame]));
  for (const drawing of ANGLES.keys()) {
    const x = 158 + 63 * drawing;
    const isShown = drawing === frames[frame];
    sheet.withTransform({ x: x + 3, y: 48, scale: 0.4 }, () => drawHammer(sheet, drawing));
    sheet.rect(x, 38, 59, 59, isShown ? BLUE : '#d6d2c7', { width: isShown ? 2 : 1 });
    sheet.text(drawing + 1, x + 27, 101, INK);
  }
  for (const [index, drawing] of frames.entries()) {
    const x = 16 + CELL * index;
    sheet.fillRect(x, 135, CELL - 1, 16, index === frame ? BLUE : drawing % 2 === 0 ? AMBER : PALE);
    sheet.text(drawing + 1, x + 3, 137, index === frame ? 'white' : INK);
  }
  return sheet;
}
