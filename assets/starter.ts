// The files of the game that `calque new` makes: a fox, and the chime of a star.
// To write them again: CALQUE_UPDATE=starter npm test -- test/examples/starter
import { encodePng, outlined, Sound, Surface, spriteFromText } from 'calque';

const COLORS = { f: '#f5833a', s: '#c9552b', w: '#fff3df', k: '#4a2b3a', p: '#ffb3a0', e: '#2b1b30' };
const [WIDTH, HEIGHT] = [32, 24];

const HEAD = `
  .k....k.....
  .kk...kk....
  .fpf..fpf...
  .fpffffpf...
  .ffffffff...
  fffffffeff..
  fffffffefffk
  wfffffwwwww.
  .wwwwwwww...
  ...wwww.....`;

const BODY = `
  ..fffffffff...
  .ffffffffffww.
  ffffffffffwww.
  ffffffffffwww.
  sfffffffffww..
  .ssswwwwssw...`;

const TAIL = `
  ww........
  wwwff.....
  wwwffff...
  .wffffff..
  .sfffffff.
  ..ssffffff
  ....ssssff`;

/** How far the body and the tail are raised, and how far forward each paw is: hind ones, then front ones. */
type Pose = [body: number, tail: number, farHind: number, hind: number, farFront: number, front: number];

const POSES: Pose[] = [
  [0, 0, 0, 0, 0, 0],
  [0, 1, 0, 0, 0, 0],
  [1, -1, -3, -4, 3, 4],
  [0, 0, -1, -2, 0, 1],
  [0, 1, 2, 3, -3, -3],
  [1, 0, 0, 0, 1, -1],
  [2, -2, -4, -5, 5, 5],
];

function drawFox([lift, tail, ...paws]: Pose): Surface {
  const fox = new Surface(WIDTH, HEIGHT);
  const leg = (x: number, reach: number, color: string): void => {
    const bottom = HEIGHT - 2 - lift - (Math.abs(reach) >> 2);
    for (const side of [0, 1]) fox.line(x + side, 17 - lift, x + reach + side, bottom, color);
    fox.fillRect(x + reach, bottom - 1, 2, 2, COLORS.k);
  };
  leg(13, paws[0], COLORS.s);
  leg(20, paws[2], COLORS.s);
  fox.blit(spriteFromText(TAIL, COLORS), 1, 9 - lift - tail);
  fox.blit(spriteFromText(BODY, COLORS), 9, 13 - lift);
  leg(10, paws[1], COLORS.f);
  leg(17, paws[3], COLORS.f);
  fox.blit(spriteFromText(HEAD, COLORS), 18, 5 - lift);
  return outlined(fox, COLORS.e);
}

/** The content of each file, by its name in `examples/starter/src`. */
export function starterFiles(): Record<string, Uint8Array> {
  const sheet = new Surface(WIDTH * POSES.length, HEIGHT);
  for (const [index, pose] of POSES.entries()) {
    const fox = drawFox(pose);
    sheet.blit(fox, index * WIDTH - (fox.width - WIDTH) / 2, (HEIGHT - fox.height) / 2);
  }
  return { 'fox.png': encodePng(sheet), 'chime.wav': Sound.effect('coin').toWav() };
}
