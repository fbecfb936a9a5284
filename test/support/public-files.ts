import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { it } from 'vitest';

const FOLDER = process.env.CALQUE_PUBLIC_FILES || fileURLToPath(new URL('../../../shared/files', import.meta.url));

/** Whether the folder of files that other programs made is there. docs/contributing.md says what it holds. */
export const hasPublicFiles = existsSync(join(FOLDER, 'index.json'));

/** Where a path of index.json is on this machine. */
export const publicPath = (path) => join(FOLDER, path);

export const readPublic = (path) => new Uint8Array(readFileSync(publicPath(path)));

/** An expected picture as `{ width, height, bytes }`, read by another decoder than ours. */
export function expectedPicture(path) {
  const { width, height, data } = PNG.sync.read(readFileSync(publicPath(path)));
  return { width, height, bytes: new Uint8Array(data) };
}

/** Declares one test for each entry of index.json in these formats, or a skipped one that says why there are none. */
export function eachPublicFile(formats, check) {
  const wanted = [formats].flat();
  if (!hasPublicFiles) return void it.skip(`public ${wanted} files: skipped, see CALQUE_PUBLIC_FILES`, () => {});
  for (const entry of JSON.parse(readFileSync(publicPath('index.json'), 'utf8'))) {
    if (wanted.includes(entry.format)) it(entry.path, () => check(entry));
  }
}

/**
 * Throws unless `share` of the pixels are within `tolerance` on every channel. Fully transparent pixels are all equal.
 * A picture is a surface, a frame or `{ width, height, bytes }`.
 */
export function expectSamePicture(actual, expected, { tolerance = 0, share = 1 } = {}) {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) {
    throw new Error(`The picture is ${actual.width} × ${actual.height}, not ${width} × ${height}.`);
  }
  const [got, wanted] = [actual, expected].map(
    (each) => each.toSurface?.().copyBytes() ?? each.copyBytes?.() ?? each.bytes,
  );
  let [wrong, first] = [0, -1];
  for (let at = 0; at < wanted.length; at += 4) {
    if (got[at + 3] === 0 && wanted[at + 3] === 0) continue;
    let gap = 0;
    for (let i = at; i < at + 4; i++) gap = Math.max(gap, Math.abs(got[i] - wanted[i]));
    if (gap > tolerance && wrong++ === 0) first = at;
  }
  if (wrong > (1 - share) * width * height) {
    const place = `(${(first / 4) % width}, ${Math.floor(first / 4 / width)})`;
    const [is, not] = [got, wanted].map((bytes) => bytes.slice(first, first + 4).join());
    throw new Error(`${wrong} of ${width * height} pixels differ. The first, ${place}, is [${is}], not [${not}].`);
  }
}
