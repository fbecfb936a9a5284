import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { loadBitmapFont, loadFont, loadImage, measureText, Surface } from 'calque';
import { expect, test } from 'vitest';
import { eachPublicFile, publicPath } from '../support/public-files.ts';

function levels(text, font, width, height) {
  const surface = new Surface(width, height);
  surface.clear('black');
  surface.text(text, 0, 0, 'white', { font });
  return Array.from(surface.words, (word) => word & 255);
}

eachPublicFile(['bmfont', 'outline-font'], async ({ path, format }) => {
  const font = await (format === 'bmfont'
    ? loadBitmapFont(publicPath(path))
    : loadFont(publicPath(path), { size: 24 }));
  expect(font.height).toBeGreaterThanOrEqual(24);
  const letters = [...'ABgy19?'].map((letter) => levels(letter, font, 40, 40));
  expect(new Set(letters.map(String)).size).toBe(7);
  for (const letter of letters) expect(letter.filter(Boolean).length).toBeGreaterThan(40);
});

const hasImageMagick = /ImageMagick/.test(spawnSync('convert', ['-version']).stdout ?? '');
const OUTLINES = [publicPath('bmfont/melonjs/PressStart2P.ttf'), '/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf'];

for (const path of OUTLINES) {
  test.runIf(hasImageMagick && existsSync(path)).each([12, 24, 40])(
    `${path} at %i agrees with ImageMagick`,
    async (size) => {
      const text = 'AVATAR: To a quick brown fox';
      const label = ['-background', 'black', '-fill', 'white', '-font', path, '-pointsize', `${size}`, `label:${text}`];
      const theirs = await loadImage(spawnSync('convert', [...label, 'png24:-']).stdout);
      const font = await loadFont(path, { size });
      expect(Math.abs(measureText(text, { font }).width - theirs.width)).toBeLessThanOrEqual(2);
      // Its hinting moves rows a little, so compare the ink of each column.
      const ours = levels(text, font, theirs.width, theirs.height);
      const gaps = Array(theirs.width).fill(0);
      for (const [at, word] of theirs.words.entries()) gaps[at % theirs.width] += ours[at] - (word & 255);
      const sum = (values) => values.reduce((total, value) => total + Math.abs(value), 0);
      expect(sum(gaps) / sum(ours)).toBeLessThan(0.15);
    },
  );
}
