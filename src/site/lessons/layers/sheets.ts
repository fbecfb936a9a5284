import { hazed, lerp, linearGradient, Noise, Random, round, Surface, toRgba, wrap } from 'calque';

export const [WIDTH, HEIGHT] = [416, 234];

export interface Sheet {
  name: 'sky' | 'mountains' | 'hills' | 'forest' | 'meadow';
  /** From 0 (near) to 1 (the horizon). */
  depth: number;
  picture: Surface;
}

/** Every ridge has the same green and the same outline, so that only haze and movement say which is further. */
const GREEN = '#14503c';
const OUTLINE = '#4f9a62';

function sky(): Surface {
  const picture = new Surface(WIDTH, HEIGHT);
  picture.clear(linearGradient(0, 0, 0, 150, ['#5f9fe0', '#fdf0d8']));
  picture.fillCircle(320, 42, 17, '#fffbe8');
  return picture;
}

/** Lights the pixels that touch the air. Without that, a ridge would not show against the next. */
function outline(picture: Surface): void {
  const isAir = (x: number, y: number): boolean => toRgba(picture.getPixel(wrap(x, WIDTH), y)).a === 0;
  for (let x = 0; x < WIDTH; x++) {
    for (let y = 1; y < HEIGHT - 1; y++) {
      if (isAir(x, y)) continue;
      if (isAir(x, y - 1) || isAir(x, y + 1) || isAir(x - 1, y) || isAir(x + 1, y)) picture.setPixel(x, y, OUTLINE);
    }
  }
}

function ridge(seed: number, level: number, relief: number, treeSize: number, treeCount: number): Surface {
  const [noise, random] = [new Noise(seed), new Random(seed)];
  const picture = new Surface(WIDTH, HEIGHT);
  const top = (x: number): number => level + relief * noise.fractal((4 * x) / WIDTH, 0, { period: 4 });
  for (let x = 0; x < WIDTH; x++) picture.verticalLine(x, top(x), HEIGHT - 1, GREEN);
  for (let tree = 0; tree < treeCount; tree++) {
    const size = treeSize * random.between(0.7, 1.2);
    const x = lerp(size, WIDTH - size, (tree + random.between(0, 1)) / treeCount);
    picture.fillRect(x - size / 8, top(x) - size, Math.max(1, size / 4), 2 * size, GREEN);
    for (let tier = 0; tier < 4; tier++) {
      const [foot, half] = [top(x) - size * (0.3 + 0.7 * tier), size * (1 - 0.2 * tier)];
      picture.fillTriangle(x, foot - 1.4 * size, x - half, foot, x + half, foot, GREEN);
    }
  }
  outline(picture);
  return picture;
}

/** The landscape's sheets, from back to front. */
export function paintSheets(): Sheet[] {
  return [
    { name: 'sky', depth: 1, picture: sky() },
    { name: 'mountains', depth: 0.9, picture: ridge(2, 95, 70, 0, 0) },
    { name: 'hills', depth: 0.7, picture: ridge(5, 142, 34, 2.5, 30) },
    { name: 'forest', depth: 0.4, picture: ridge(7, 184, 18, 8, 22) },
    { name: 'meadow', depth: 0, picture: ridge(4, 220, 10, 22, 3) },
  ];
}

/** The sheets seen through air of this strength. The sky is the air itself, and stays as it is. */
export function throughHaze(sheets: Sheet[], strength: number): Sheet[] {
  return sheets.map((sheet) =>
    sheet.name === 'sky' ? sheet : { ...sheet, picture: hazed(sheet.picture, sheet.depth, { strength }) },
  );
}

/** How far left a sheet has slid, in pixels. */
export function shiftOf({ depth }: Sheet, camera: number, parallax: boolean): number {
  return round(parallax ? camera * (1 - depth) : camera);
}

/** Stacks the sheets on the screen. As `spread` goes from 0 to 1, they shrink and fan out. */
export function stack(screen: Surface, sheets: Sheet[], shift: (sheet: Sheet) => number, spread: number): void {
  const scale = 1 - 0.55 * spread;
  const [width, height] = [round(WIDTH * scale), round(HEIGHT * scale)];
  screen.clear('#f8f6f1');
  for (const sheet of sheets) {
    const place = sheet.name === 'sky' ? 0 : 1 - 0.8 * sheet.depth;
    const x = round(lerp(8 * spread, WIDTH - width - 8 * spread, place));
    const y = round(lerp(8 * spread, HEIGHT - height - 8 * spread, place));
    const left = x - round(wrap(shift(sheet), WIDTH) * scale);
    screen.withClip(x, y, width, height, () => {
      if (spread > 0) screen.fillRect(x, y, width, height, `rgba(255, 255, 255, ${0.3 * spread})`);
      for (const start of [left, left + width]) {
        screen.blit(sheet.picture, start, y, { scale: { x: width / WIDTH, y: height / HEIGHT } });
      }
    });
    if (spread > 0) screen.rect(x, y, width, height, '#5b6275');
  }
}
