// Strips whose right edge matches their left edge. They have full colours, because the stage adds the haze.
import { Noise, Random, Surface, wrap } from 'calque';

const WIDTH = 768;

export function drawMountains(): Surface {
  const strip = new Surface(WIDTH, 62);
  const [random, noise] = [new Random('peaks'), new Noise('rock')];
  const rough = (x: number, y: number, size: number) =>
    noise.fractal(x / size, y / size, { period: WIDTH / size, octaves: 3 });
  const peaks = Array.from({ length: 17 }, (_, i) => ({
    x: i * 45 + random.between(-14, 14),
    top: [3, 30, 18, 36, 26][i % 5] + random.between(0, 9),
  }));
  for (const peak of peaks.sort((a, b) => a.top - b.top)) {
    for (let across = -90; across <= 90; across++) {
      const x = wrap(Math.round(peak.x) + across, WIDTH);
      const top = Math.round(peak.top + 0.72 * Math.abs(across) + 4 * rough(x, peak.top * 9, 16));
      for (let y = top; y < strip.height; y++) {
        const isLit = across + 0.5 * (y - peak.top) * (rough(x + y, y / 2, 12) * 2.4 - 0.3) < 0;
        const isSnow = y < 27 + 13 * rough(x, y / 3, 6);
        strip.setPixel(x, y, isSnow ? (isLit ? 0xffffff : 0x98a8e8) : isLit ? 0x7c74b8 : 0x404488);
      }
    }
  }
  return strip;
}

export function drawHills(): Surface {
  const strip = new Surface(WIDTH, 30);
  const [random, noise] = [new Random('hills'), new Noise('hills')];
  for (const [row, [crest, field]] of [
    [0x58a868, 0x38885c],
    [0x98d060, 0x60ac50],
  ].entries()) {
    for (let x = 0; x < WIDTH; x++) {
      const top = Math.round(13 + 7 * row + 11 * noise.at(x / 64, 7.3 * row + 0.4, { period: WIDTH / 64 }));
      strip.verticalLine(x, top, 30, field);
      strip.verticalLine(x, top, top + 1, crest);
      if (x > 3 && random.chance(0.1)) strip.fillEllipse(x - 2, top + random.integer(0, 6), 1, 2, 0x206048);
    }
  }
  return strip;
}

export function drawForest(): Surface {
  const strip = new Surface(WIDTH, 18);
  const random = new Random('forest');
  for (let i = 0; i < 330; i++) {
    const [middle, top, isFir] = [
      random.integer(0, WIDTH),
      random.integer(4, 9) + Math.floor(i / 70),
      random.chance(0.5),
    ];
    for (const x of [middle - WIDTH, middle, middle + WIDTH]) {
      if (isFir) {
        strip.fillTriangle(x - 4, 18, x, top - 4, x + 5, 18, 0x185048);
        strip.fillTriangle(x - 4, 18, x, top - 4, x, 18, 0x287450);
      } else {
        strip.fillCircle(x, top + 5, 5, 0x287450);
        strip.fillCircle(x - 1, top + 3, 3, i % 9 ? 0x50a048 : 0xe89838);
      }
    }
  }
  strip.fillRect(0, 16, WIDTH, 2, 0x287450);
  return strip;
}

export function drawClouds(): Surface {
  const strip = new Surface(WIDTH, 56);
  const random = new Random('clouds');
  for (const [middle, base, half] of [
    [70, 34, 46],
    [200, 16, 22],
    [320, 44, 56],
    [450, 22, 30],
    [570, 38, 40],
    [700, 20, 28],
  ]) {
    const puffs = Array.from({ length: Math.round(half / 3) }, (_, i) => {
      const across = (6 * i) / half - 1;
      const radius = 3 + (1 - across * across) * half * random.between(0.08, 0.24);
      return [middle + across * half, base - radius * random.between(0.3, 1.1), radius];
    });
    strip.withClip(0, 0, WIDTH, base, () => {
      for (const [x, y, radius] of puffs) strip.fillEllipse(x, y + 2, 1.4 * radius, radius, 0xc4d4f8);
      for (const [x, y, radius] of puffs) strip.fillEllipse(x - 1, y, 1.3 * radius - 1, radius - 1, 0xe8f0ff);
      for (const [x, y, radius] of puffs) strip.fillEllipse(x - 2, y - 2, 1.1 * radius - 1, radius - 2.5, 0xffffff);
    });
  }
  return strip;
}
