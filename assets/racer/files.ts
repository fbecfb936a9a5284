// Draws every file of this folder. To write them again: CALQUE_UPDATE=racer npm test -- test/examples/racer
import { Surface } from 'calque';
import { drawClouds, drawForest, drawHills, drawMountains } from './horizon.ts';
import { drawKarts } from './karts.ts';
import { drawBirch, drawBush, drawFir, drawOak, LEAVES } from './plants.ts';
import { drawArrow, drawBalloon, drawCup, drawFans, drawGantry, drawTyres, drawWindmill } from './props.ts';

function grid(rows: Surface[][]): Surface {
  const { width, height } = rows[0][0];
  const picture = new Surface(width * rows[0].length, height * rows.length);
  for (const [y, row] of rows.entries())
    for (const [x, frame] of row.entries()) picture.blit(frame, x * width, y * height);
  return picture;
}

/** The picture of each file, by name. */
export function drawFiles(): Record<string, Surface> {
  const { green, amber, blossom, lime } = LEAVES;
  return {
    'karts.png': grid(drawKarts()),
    'oaks.png': grid([
      [drawOak('oak', green), drawOak('elm', green), drawOak('maple', amber), drawOak('cherry', blossom)],
    ]),
    'birch.png': drawBirch(),
    'fir.png': drawFir(),
    'bushes.png': grid([[drawBush('box', green), drawBush('rose', green, 0xff90b8), drawBush('may', lime, 0xffffff)]]),
    'tyres.png': grid([[drawTyres(0xf03848), drawTyres(0x3880f0)]]),
    'arrow.png': drawArrow(),
    'gantry.png': drawGantry(),
    'fans.png': grid([0, 3].map((first) => [drawFans(first, 0), drawFans(first, 1)])),
    'windmill.png': grid([Array.from({ length: 6 }, (_, i) => drawWindmill((i * Math.PI) / 12))]),
    'balloons.png': grid([[0xf03848, 0x3880f0, 0xffa020].map(drawBalloon)]),
    'cup.png': drawCup(),
    'mountains.png': drawMountains(),
    'hills.png': drawHills(),
    'forest.png': drawForest(),
    'clouds.png': drawClouds(),
  };
}
