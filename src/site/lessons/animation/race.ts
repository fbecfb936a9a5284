import type { Surface } from 'calque';
import { balloon, INK } from '../art.ts';
import { BLUE, blankSheet, GREY, RED } from './sheet.ts';

export const RACE_SECONDS = 3;
const START = 28;
const COURSE = 180;

/** How far each balloon has gone: one gains 2 pixels a frame, the other 60 pixels a second. */
export const distances = (frame: number, rate: number): number[] => [2 * frame, (60 * frame) / rate];

/** Each balloon leaves a mark where it was in every frame. */
export function raceFrame(frame: number, rate: number): Surface {
  const sheet = blankSheet();
  const sprite = balloon();
  for (const [lane, rule] of ['x = x + 2', 'x = x + 60 * dt'].entries()) {
    const ground = 66 + 76 * lane;
    sheet.text(rule, START - 14, ground - 59, INK);
    sheet.horizontalLine(START, START + 2 * COURSE, ground, GREY);
    sheet.verticalLine(START + COURSE, ground - 44, ground, INK);
    sheet.fillTriangle(
      START + COURSE + 1,
      ground - 44,
      START + COURSE + 17,
      ground - 38,
      START + COURSE + 1,
      ground - 32,
      RED,
    );
    for (let past = 0; past <= frame; past++) {
      sheet.verticalLine(START + distances(past, rate)[lane], ground + 2, ground + 7, BLUE);
    }
    sheet.blit(sprite, START + distances(frame, rate)[lane] - 13, ground - 40, { scale: 2 });
  }
  return sheet;
}
