import { linearGradient, Noise, Surface, spriteFromText } from 'calque';

export const INK = '#1d2333';
export const PAPER = '#f8f6f1';

/** A hot-air balloon of 13 × 18 pixels. */
export function balloon(): Surface {
  return spriteFromText(
    `
    ....rwwwr....
    ..rrwwrwwrR..
    .rrwwrrrwwRR.
    .rrwwrrrwwRR.
    rrwwwrrrwwWRR
    rrwwwrrrwwWRR
    yyyyyyyyyyyYY
    rrwwwrrrwwWRR
    .rrwwrrrwWRR.
    .rrwwrrrwWRR.
    ..rrwwrwWRR..
    ...rrwrWRR...
    ....rwrWR....
    ....k.y.k....
    ....k...k....
    ....bbbbB....
    ....bbbbB....
    .....bbB.....`,
    {
      r: '#e8483a',
      R: '#b3302a',
      w: '#ffffff',
      W: '#d9d2cc',
      y: '#ffd83a',
      Y: '#d9a520',
      k: INK,
      b: '#a5714b',
      B: '#744a30',
    },
  );
}

/** Hills and a cottage under the sun, 96 × 54 pixels. */
export function countryside(): Surface {
  const picture = new Surface(96, 54);
  picture.clear(linearGradient(0, 0, 0, 38, ['#3f86d8', '#fde9c8']));
  picture.fillCircle(78, 12, 6, '#fff07a');
  for (const [x, y, width] of [
    [6, 9, 18],
    [11, 6, 9],
    [54, 19, 14],
  ]) {
    picture.fillRect(x, y, width, 4, '#f4f9ff', { radius: 2 });
  }
  for (const [index, color] of ['#8ea6cf', '#5c9c78', '#7abf63'].entries()) {
    const noise = new Noise(index + 3);
    for (let x = 0; x < 96; x++) {
      picture.verticalLine(x, 30 + 8 * index + (11 - 4 * index) * noise.fractal(x / 36, 0), 53, color);
    }
  }
  picture.fillRect(66, 42, 11, 7, '#fff1d6');
  picture.fillTriangle(63, 43, 71, 35, 80, 43, '#c8503c');
  picture.fillRect(68, 45, 2, 4, '#744a30');
  picture.fillRect(73, 44, 2, 2, '#3553a4');
  for (const x of [8, 16, 86]) {
    picture.verticalLine(x, 46, 50, '#744a30');
    picture.fillTriangle(x - 4, 49, x, 36 + (x % 3), x + 4, 49, '#1f5c45');
  }
  return picture;
}

/** The balloon over the countryside. */
export function postcard(): Surface {
  const picture = countryside();
  picture.blit(balloon(), 33, 9);
  return picture;
}
