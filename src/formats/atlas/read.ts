import * as hidden from '../../basics/hidden.ts';
import { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { cutFrame, Frame } from '../../sprites/frame.ts';
import { Sheet, withoutExtension } from '../../sprites/sheet.ts';
import { blaming } from '../file-error.ts';
import type { InputFile } from '../input-file.ts';
import { checkFrames, checkPictureSize } from '../limits.ts';
import { baseName } from '../paths.ts';
import { decodePicture } from '../picture.ts';
import { sniff } from '../sniff.ts';
import { clipsOf, slicesOf } from './clips.ts';
import { type Atlas, type AtlasFrame, type Page, parseAtlas } from './parse.ts';
import { timelineOf } from './timeline.ts';

/** The most JSON files in a multi-pack. */
const MAX_PACKS = 256;

/** Exporters record the path on the artist's machine, and files get renamed, so the picture is also sought beside the JSON. */
async function findPicture(
  file: InputFile,
  named: string,
  alone: boolean,
): Promise<{ image: InputFile; guessed: boolean }> {
  const stem = baseName(file.name).replace(/\.json([?#].*)?$/i, '');
  const beside = alone ? [`${withoutExtension(stem)}.png`, `${stem}.png`] : [];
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

function turnedBack(source: PixelBuffer, { x, y, w, h }: AtlasFrame['frame']): PixelBuffer {
  const upright = new PixelBuffer(w, h);
  source.willRead();
  upright.willWrite();
  for (let row = 0; row < h; row++) {
    for (let column = 0; column < w; column++) {
      upright.words[row * w + column] = source.words[(y + column) * source.width + x + h - 1 - row];
    }
  }
  return upright;
}

function frameOf(source: PixelBuffer, entry: AtlasFrame, index: number, imageName: string): Frame {
  const { x, y, w, h } = entry.frame;
  const label = `its frame ${entry.filename ? `"${entry.filename}"` : index}`;
  const [across, down] = entry.rotated ? [h, w] : [w, h];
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
  if (keptWidth <= 0 || keptHeight <= 0) throw new Error(`${label} lies outside its own "sourceSize".`);
  const [upright, fromX, fromY] = entry.rotated ? [turnedBack(source, entry.frame), 0, 0] : [source, x, y];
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
  return page.frames.map((entry, index) => frameOf(buffer, entry, index, image.name));
}

/** The file and the other packs of its multi-pack, each once: they all name one another. */
async function gatherPacks(first: InputFile): Promise<{ file: InputFile; atlas: Atlas }[]> {
  const packs = [{ file: first, atlas: parseAtlas(first.bytes) }];
  const asked = new Set<string>();
  for (const { file, atlas } of packs) {
    for (const path of atlas.meta.related_multi_packs) {
      if (asked.has(path)) continue;
      if (asked.add(path).size > MAX_PACKS) throw new Error(`it names more than the limit of ${MAX_PACKS} packs.`);
      const other = await file.open(path);
      if (packs.some((pack) => pack.file.identity === other.identity)) continue;
      packs.push({ file: other, atlas: await blaming(other, () => parseAtlas(other.bytes)) });
    }
  }
  return packs;
}

/** A sheet from a JSON atlas and its pictures. */
export async function readAtlas(first: InputFile): Promise<Sheet> {
  const packs = await gatherPacks(first);
  const atlases = packs.map(({ atlas }) => atlas);
  const entries = atlases.flatMap(({ pages }) => pages.flatMap((page) => page.frames));
  if (entries.length === 0) throw new Error('it lists no frame.');
  checkFrames(
    entries.length,
    entries.reduce((sum, { frame }) => sum + frame.w * frame.h, 0),
  );
  const pages: Frame[][] = [];
  for (const { file, atlas } of packs) {
    for (const page of atlas.pages) {
      if (page.frames.length > 0) pages.push(await blaming(file, () => readPage(file, page, atlas.pages.length === 1)));
    }
  }
  const frames = pages.flat();
  const timelines = atlases.map(timelineOf);
  return new Sheet(frames, clipsOf(atlases, timelines, frames), slicesOf(atlases[0], timelines[0]));
}
