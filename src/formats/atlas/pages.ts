// What every kind of atlas shares: finding its pictures, and cutting the frames out of them.
import * as hidden from '../../basics/hidden.ts';
import { round } from '../../basics/scalar.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { cutFrame, Frame } from '../../sprites/frame.ts';
import { withoutExtension } from '../../sprites/sheet.ts';
import { blaming } from '../file-error.ts';
import type { InputFile } from '../input-file.ts';
import { checkFrames, checkPictureSize } from '../limits.ts';
import { baseName } from '../paths.ts';
import { decodePicture } from '../picture.ts';
import { sniff } from '../sniff.ts';
import type { AtlasFrame, Page } from './parse.ts';

const stemOf = (file: InputFile): string =>
  baseName(file.name).replace(/\.(json|xml|atlas(\.txt)?|txt)([?#].*)?$/i, '');

/** The picture that is named like an atlas. */
export const twinOf = (file: InputFile): string => `${withoutExtension(stemOf(file))}.png`;

/** Exporters record the path on the artist's machine, and files get renamed, so the picture is also sought beside the atlas. */
async function findPicture(
  file: InputFile,
  named: string,
  alone: boolean,
): Promise<{ image: InputFile; guessed: boolean }> {
  const beside = alone ? [twinOf(file), `${stemOf(file)}.png`] : [];
  let firstFailure: (() => InputFile) | undefined;
  for (const path of new Set([named, baseName(named), ...beside].filter(Boolean))) {
    try {
      const image = await file.open(path);
      // Development servers answer with their home page when a file is missing.
      if (sniff(image.bytes) !== 'html') return { image, guessed: path !== named };
      firstFailure ??= () => image;
    } catch (error) {
      firstFailure ??= () => {
        throw error;
      };
    }
  }
  if (!firstFailure) throw new Error('it does not name its picture.');
  return { image: firstFailure(), guessed: false };
}

/** A frame that was packed after 1, 2 or 3 quarter turns clockwise. */
function turnedBack(source: PixelBuffer, { x, y, w, h }: AtlasFrame['frame'], turns: number): PixelBuffer {
  const upright = new PixelBuffer(w, h);
  const line = source.width;
  // Where its top left pixel went, and the steps to that pixel's neighbours.
  const [corner, right, down] = [
    [h - 1, line, -1],
    [(h - 1) * line + w - 1, -1, -line],
    [(w - 1) * line, -line, 1],
  ][turns - 1];
  source.willRead();
  upright.willWrite();
  for (let row = 0; row < h; row++) {
    const start = y * line + x + corner + row * down;
    for (let column = 0; column < w; column++) upright.words[row * w + column] = source.words[start + column * right];
  }
  return upright;
}

/** Undoes the multiplying of colours by their alpha. */
function divideByAlpha(buffer: PixelBuffer): void {
  buffer.willWrite();
  const { words } = buffer;
  for (let at = 0; at < words.length; at++) {
    const alpha = words[at] >>> 24;
    if (alpha === 0 || alpha === 255) continue;
    const channel = (shift: number): number =>
      Math.min(255, round((((words[at] >> shift) & 255) * 255) / alpha)) << shift;
    words[at] = (alpha << 24) | channel(16) | channel(8) | channel(0);
  }
}

function frameOf(source: PixelBuffer, entry: AtlasFrame, index: number, imageName: string): Frame {
  const { x, y, w, h } = entry.frame;
  const label = `its frame ${entry.filename ? `"${entry.filename}"` : index}`;
  const turns = entry.quarterTurns ?? Number(entry.rotated);
  const [across, down] = turns % 2 ? [h, w] : [w, h];
  if (x < 0 || y < 0 || x + across > source.width || y + down > source.height) {
    throw new Error(
      `${label} lies outside ${imageName}, which is ${source.width} × ${source.height}. Export both again.`,
    );
  }
  const { x: trimX, y: trimY } = entry.spriteSourceSize ?? { x: 0, y: 0 };
  const { w: width, h: height } = entry.sourceSize ?? { w: trimX + w, h: trimY + h };
  checkPictureSize(width, height);
  const duration = entry.duration ? entry.duration / 1000 : undefined;
  const details = { width, height, name: entry.filename, duration, anchor: entry.anchor ?? entry.pivot };
  // Rounding in a scaled atlas, and trimming to a grid, can reach past the untrimmed size.
  const [left, top] = [Math.max(trimX, 0), Math.max(trimY, 0)];
  const [keptWidth, keptHeight] = [Math.min(trimX + w, width) - left, Math.min(trimY + h, height) - top];
  if (w === 0 || h === 0) return new Frame(new PixelBuffer(1, 1), details);
  if (keptWidth <= 0 || keptHeight <= 0)
    throw new Error(`${label} lies outside its own "sourceSize", which is its size before trimming.`);
  const [upright, fromX, fromY] = turns ? [turnedBack(source, entry.frame, turns), 0, 0] : [source, x, y];
  return cutFrame(upright, fromX + left - trimX, fromY + top - trimY, keptWidth, keptHeight, {
    ...details,
    trimX: left,
    trimY: top,
  });
}

async function readPage(file: InputFile, page: Page, alone: boolean): Promise<Frame[]> {
  const { image, guessed } = await findPicture(file, page.image, alone);
  const { [hidden.buffer]: buffer } = await blaming(image, () => decodePicture(image.bytes));
  const { size } = page;
  if (guessed && size && (Number(size.w) !== buffer.width || Number(size.h) !== buffer.height)) {
    throw new Error(
      `the picture that it names is missing, and ${image.name}, beside it, is not of the size that it gives.`,
    );
  }
  if (page.premultiplied) divideByAlpha(buffer);
  return page.frames.map((entry, index) => frameOf(buffer, entry, index, image.name));
}

/** The frames on the pages of one file or of several, in order. */
export async function readPages(packs: readonly { file: InputFile; pages: readonly Page[] }[]): Promise<Frame[]> {
  const entries = packs.flatMap(({ pages }) => pages.flatMap((page) => page.frames));
  if (entries.length === 0) throw new Error('it lists no frame.');
  checkFrames(
    entries.length,
    entries.reduce((sum, { frame }) => sum + frame.w * frame.h, 0),
  );
  const frames: Frame[][] = [];
  for (const { file, pages } of packs) {
    for (const page of pages) {
      if (page.frames.length > 0) frames.push(await blaming(file, () => readPage(file, page, pages.length === 1)));
    }
  }
  return frames.flat();
}
