import { clamp, hypot, outlined, Random, Surface, spriteFromText } from 'calque';

export const INK = '#221a33';
export const SHADOW = '#1a1c4048';

// Ramps, from dark to light.
export const LEAF = ['#15323d', '#1d5247', '#2b764b', '#47994d', '#74bd54', '#b5df6b'];
export const BLOSSOM = ['#4a2450', '#83386b', '#bd5585', '#e67fa0', '#f9b0be', '#ffe3df'];
export const AUTUMN = ['#4a2238', '#86343a', '#bf5535', '#e58637', '#f7b647', '#ffe387'];
export const EARTH = ['#3f2738', '#63403f', '#8f5f47', '#b98757', '#dcb074', '#f1d69b'];
export const STONE = ['#221d3a', '#37335a', '#524f79', '#74749b', '#9fa2bf', '#d0d5e4'];
export const WATER = ['#1f3f7c', '#2764ab', '#3289cc', '#52b2e2', '#9be3f2', '#ffffff'];
export const RED = ['#471b3c', '#7d2445', '#b53447', '#e25544', '#f68d5c', '#ffc79a'];
export const GOLD = ['#6b3a2c', '#a9632d', '#dd9631', '#ffc845', '#ffee96', '#ffffff'];
export const JELLY = ['#321d5c', '#55298a', '#8140b8', '#ad62d9', '#dc9bf0', '#fbe6ff'];
export const RAMPS = [LEAF, BLOSSOM, AUTUMN, EARTH, STONE, WATER, RED, GOLD, JELLY];

/** The letters of typed pictures. A capital is the darker shade. */
const LETTERS = {
  ...{ k: INK, w: '#ffffff', W: STONE[5], a: STONE[4], A: STONE[3], s: '#ffd9b0', S: '#eba582', p: BLOSSOM[3] },
  ...{ o: RED[4], r: RED[3], R: RED[2], q: RED[1], l: GOLD[4], y: GOLD[3], Y: GOLD[2], Z: GOLD[1] },
  ...{ c: WATER[4], b: WATER[2], B: WATER[1], t: EARTH[3], d: EARTH[2], D: EARTH[1] },
  ...{ e: LEAF[5], g: LEAF[4], G: LEAF[3], f: LEAF[2], m: JELLY[3], j: JELLY[2], J: JELLY[1] },
};

export const typed = (rows: string): Surface => spriteFromText(rows.trim().split(/\s+/), LETTERS);
export const shade = (ramp: string[], level: number): string => ramp[clamp(Math.round(level), 0, ramp.length - 1)];

export function drawn(width: number, height: number, draw: (picture: Surface) => void): Surface {
  const picture = new Surface(width, height);
  draw(picture);
  return picture;
}

/** As `drawn`, with a line round the result. */
export const inked = (width: number, height: number, draw: (picture: Surface) => void, ink = INK): Surface =>
  drawn(width, height, (picture) => picture.blit(outlined(drawn(width, height, draw), ink), -1, -1));

/** A picture from the colour of each pixel. */
export const shaded = (width: number, height: number, color: (x: number, y: number) => string | undefined): Surface =>
  drawn(width, height, (picture) => picture.clear((x, y) => color(x, y) ?? 'transparent'));

/** Puts a round shadow under a picture. */
export const onShadow = (picture: Surface, y: number, radiusX: number, radiusY = 2): Surface =>
  drawn(picture.width, picture.height, (result) => {
    result.fillRect(picture.width / 2 - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY + 1, SHADOW, { radius: 9 });
    result.blit(picture, 0, 0);
  });

/** Stones lit from above, as a level of a ramp for each pixel. The pattern repeats every 16 pixels. */
export function stones(seed: number, across: number, down: number): (x: number, y: number) => number {
  const random = new Random(seed);
  const middles = Array.from({ length: across * down }, (_, i) => {
    const row = Math.floor(i / across);
    const x = (((i % across) + 0.5 * row + random.between(0, 0.5)) * 16) / across;
    return { x, y: ((row + random.between(0.2, 0.8)) * 16) / down, level: random.pick([2, 3, 3]) };
  });
  const gap = (length: number) => ((length + 72) % 16) - 8;
  const stoneAt = (x: number, y: number) =>
    middles.reduce((a, b) => (hypot(gap(a.x - x), gap(a.y - y)) <= hypot(gap(b.x - x), gap(b.y - y)) ? a : b));
  return (x, y) => {
    const stone = stoneAt(x, y);
    if (stoneAt(x, y + 1) !== stone || stoneAt(x + 1, y) !== stone) return 1;
    if (stoneAt(x, y - 1) !== stone) return stone.level + 1;
    return stoneAt(x + 1, y + 2) === stone ? stone.level : 2;
  };
}

/** A ball of leaves that fills an ellipse, lit from the top left. */
export function leaves(picture: Surface, ramp: string[], [x, y, wide, high]: number[], size: number, seed = 1): void {
  const random = new Random(seed);
  picture.fillEllipse(x, y, wide - 1, high - 1, ramp[1]);
  for (let row = 0, v = high - size; v >= size - high - 1; v -= size, row++) {
    for (let u = wide + (row % 2) * 0.7 * size; u >= -wide; u -= 1.4 * size) {
      if (hypot(u / (wide - size + 1), v / (high - size + 1)) > 1.02) continue;
      const level = 2.7 - (1.6 * v) / high - (0.9 * u) / wide + random.between(-0.3, 0.3);
      const [left, top] = [x + u + random.integer(-1, 1), y + v + random.integer(-1, 0)];
      picture.fillCircle(left, top + 1, size - 1, shade(ramp, Math.max(1, level - 1)));
      picture.fillCircle(left - 1, top - 1, size - 1, shade(ramp, Math.min(4, level)));
      for (const dx of [-2, 0, 2])
        picture.fillRect(left + dx - 1, top + size - 2 - Math.abs(dx) / 2, 1, 2, shade(ramp, Math.min(4, level)));
      picture.fillRect(left - 2, top - 2, 2, 1, shade(ramp, level + 1));
      if (size > 3) picture.fillRect(left - 3, top - 1, 1, 1, shade(ramp, level + 1));
      if (size > 3) picture.fillRect(left, top - 1 + random.integer(0, 1), 2, 1, shade(ramp, level + 0.7));
    }
  }
}
