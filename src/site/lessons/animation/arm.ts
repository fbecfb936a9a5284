import { cos, type Point, type Surface, sin } from 'calque';
import { INK } from '../art.ts';
import { AMBER, BLUE, blankSheet, GREY, RED } from './sheet.ts';

const SHOULDER = { x: 190, y: 80 };

function along({ x, y }: Point, length: number, degrees: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return { x: x + length * cos(angle), y: y + length * sin(angle) };
}

/** An arm with two joints. A thin line carries on from the upper arm, to show where the elbow's angle starts. */
export function armPicture(shoulderAngle: number, elbowAngle: number): Surface {
  const sheet = blankSheet();
  const elbow = along(SHOULDER, 40, shoulderAngle);
  const hand = along(elbow, 32, shoulderAngle + elbowAngle);
  sheet.circle(SHOULDER.x, SHOULDER.y, 40, '#d6d2c7');
  sheet.circle(elbow.x, elbow.y, 32, '#ffd9a0');
  sheet.fillTriangle(SHOULDER.x, SHOULDER.y, SHOULDER.x - 22, 150, SHOULDER.x + 22, 150, '#d6d2c7');
  sheet.fillRect(0, 150, sheet.width, 10, GREY);
  sheet.polyline([SHOULDER, along(SHOULDER, 60, 0)], GREY);
  sheet.polyline([elbow, along(elbow, 32, shoulderAngle)], GREY);
  sheet.polyline([SHOULDER, elbow], BLUE, { width: 9 });
  sheet.polyline([elbow, hand], AMBER, { width: 7 });
  for (const { x, y } of [SHOULDER, elbow]) {
    sheet.fillCircle(x, y, 6, INK);
    sheet.fillCircle(x, y, 2, 'white');
  }
  sheet.fillCircle(hand.x, hand.y, 5, RED);
  return sheet;
}
