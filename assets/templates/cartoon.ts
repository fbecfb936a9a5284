import { Random, type Surface } from 'calque';
import { type Clips, drawn, INK, inked, still, typed } from './parts.ts';

const CAT_HEAD = `
  oo.......oo opo.....opo oppoOoOoppo ooooOoOoooo ooooooooooo oookoookooo oookoookooo opowwpwwopo .oowkwkwoo. ..owwwwwo..`;

function cat(stride: number, tail: number, isBlinking = false): Surface {
  return inked(28, 24, (picture) => {
    for (const [x, reach, color] of [
      [9, -stride, INK.O],
      [18, stride, INK.O],
      [6, stride, INK.o],
      [15, -stride, INK.o],
    ] as const) {
      for (const side of [0, 1]) picture.line(x + side, 17, x + side + reach, 22, color);
      picture.fillRect(x + reach, 22, 2, 1, INK.w);
    }
    for (const side of [0, 1]) {
      picture.line(5 + side, 15, 2 + side, 11, INK.o);
      picture.line(2 + side, 11, 2 + side + tail, 6, INK.o);
    }
    picture.fillRect(2 + tail, 5, 2, 2, INK.w);
    picture.fillEllipse(12, 15, 8, 4, INK.o);
    for (const x of [8, 11]) picture.fillRect(x, 11, 1, 4, INK.O);
    picture.blit(typed(CAT_HEAD), 14, 4);
    if (isBlinking) picture.fillRect(16, 9, 7, 1, INK.o);
  });
}

function bird(wing: string, wingY: number): Surface {
  return inked(16, 16, (picture) => {
    picture.blit(
      typed(
        '...bbbb...... ..bbbbbb..... .ybkbbbb..... yybkbbbbb...B ..bbbbbbbbbBB ..wwbbbbbbBB. ..wwwbbbbbb.. ...wwwwbbb... ....o..o.....',
      ),
      1,
      6,
    );
    picture.blit(typed(wing), 7, wingY);
  });
}

const garden = (): Surface =>
  drawn(192, 108, (picture) => {
    const random = new Random(4);
    for (const [band, color] of ['#7cc6f2', '#93d1f4', '#aedcf2', '#cbe7ec', '#f0efd8'].entries()) {
      picture.fillRect(0, [0, 20, 36, 50, 60][band], 192, 108, color);
    }
    picture.fillCircle(26, 20, 12, '#fff8c880');
    picture.fillCircle(26, 20, 9, INK.Y);
    for (const [x, y] of [
      [84, 16],
      [164, 24],
    ]) {
      picture.fillEllipse(x, y, 17, 3, INK.w);
      picture.fillEllipse(x - 3, y - 3, 8, 5, INK.w);
    }
    picture.fillEllipse(40, 90, 80, 26, '#9bd3ae');
    picture.fillEllipse(160, 92, 76, 22, '#7fc595');
    picture.fillRect(0, 88, 192, 20, INK.g);
    picture.fillRect(0, 88, 192, 1, INK.l);
    const fence = inked(
      84,
      26,
      (boards) => {
        for (const y of [8, 17]) boards.fillRect(1, y, 83, 3, INK.d);
        for (let x = 4; x < 84; x += 12) boards.fillRect(x, 1, 6, 24, INK.t);
      },
      INK.D,
    );
    picture.blit(fence, 110, 67);
    for (let count = 0; count < 36; count++) {
      const sprig = count % 4 ? 'G.G .G.' : count % 8 ? '.w. wyw .w.' : '.r. rYr .r.';
      picture.blit(typed(sprig), random.integer(0, 189), random.integer(94, 105));
    }
  });

export function cartoonFiles(): Record<string, Clips> {
  return {
    'cat.aseprite': {
      idle: { milliseconds: 300, frames: [cat(0, 0), cat(0, 1), cat(0, 2), cat(0, 1, true)] },
      walk: { milliseconds: 120, frames: [cat(2, 0), cat(0, 1), cat(-1, 2), cat(0, 1)] },
    },
    'bird.aseprite': {
      idle: { milliseconds: 400, frames: [bird('BBBB .BBB', 10), bird('BBBBB .BB..', 10)] },
      fly: { milliseconds: 90, frames: [bird('...BB ..BBB .BBBB .BBB. BBB..', 5), bird('BBBB .BBB ..BB ...B', 11)] },
    },
    'garden.aseprite': still(garden()),
  };
}
