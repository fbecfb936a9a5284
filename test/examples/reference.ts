import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { encodePng, Surface } from 'calque';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { surfaceOf } from '../support/pictures.ts';

const GAP = 4;

export function readPicture(path) {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  const picture = new Surface(width, height);
  picture.bytes.set(data);
  return picture;
}

function save(path, picture) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, encodePng(picture));
}

/** Expected, actual, and their differing pixels in magenta. */
function sideBySide(expected, actual) {
  const [width, height] = [Math.max(expected.width, actual.width), Math.max(expected.height, actual.height)];
  const wordAt = (picture, x, y) =>
    x < picture.width && y < picture.height ? picture.words[y * picture.width + x] : undefined;
  let differing = 0;
  const difference = surfaceOf(width, height, (x, y) => {
    if (wordAt(expected, x, y) === wordAt(actual, x, y)) return [0, 0, 0, 255];
    differing++;
    return [255, 0, 255, 255];
  });
  const sheet = new Surface(3 * width + 2 * GAP, height);
  for (const [i, picture] of [expected, actual, difference].entries()) sheet.blit(picture, i * (width + GAP), 0);
  return { sheet, differing };
}

/** CALQUE_UPDATE lists the pictures to rewrite, with commas: a file's name, or a folder's for all that it holds. */
function shouldRewrite(path) {
  const names = (process.env.CALQUE_UPDATE ?? '').split(',').map((name) => name.trim());
  return names.includes(basename(path, '.png')) || names.includes(basename(dirname(path)));
}

/** Checks that a surface has exactly the pixels of the PNG at `path`. A failure leaves a picture in test/output. */
export function expectReference(actual, path) {
  const name = basename(path, '.png');
  const output = `test/output/${basename(dirname(path))}-${name}.png`;
  const advice = `Look at ${output}. If it is right, run again with CALQUE_UPDATE=${name}.`;
  rmSync(output, { force: true });
  if (shouldRewrite(path)) save(path, actual);
  if (!existsSync(path)) {
    save(output, actual);
    expect.fail(`${path} is missing. ${advice}`);
  }
  const expected = readPicture(path);
  if (expected.width === actual.width && Buffer.from(expected.bytes).equals(Buffer.from(actual.copyBytes()))) return;
  const { sheet, differing } = sideBySide(expected, actual);
  save(output, sheet);
  expect.fail(`${differing} pixels differ from ${path} (expected, actual, difference). ${advice}`);
}
