import { Sheet } from '../../sprites/sheet.ts';
import { blaming } from '../file-error.ts';
import type { InputFile } from '../input-file.ts';
import { isJson, sniff } from '../sniff.ts';
import { clipsOf, slicesOf } from './clips.ts';
import { readLibgdx } from './libgdx.ts';
import { readPages } from './pages.ts';
import { type Atlas, parseAtlas } from './parse.ts';
import { readSparrow } from './sparrow.ts';
import { timelineOf } from './timeline.ts';

/** The most JSON files in a multi-pack. */
const MAX_PACKS = 256;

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

async function readJsonAtlas(first: InputFile): Promise<Sheet> {
  const packs = await gatherPacks(first);
  const atlases = packs.map(({ atlas }) => atlas);
  const frames = await readPages(packs.map(({ file, atlas }) => ({ file, pages: atlas.pages })));
  const timelines = atlases.map(timelineOf);
  return new Sheet(frames, clipsOf(atlases, timelines, frames), slicesOf(atlases[0], timelines[0]));
}

/** Whether a file has the syntax of an atlas. `readAtlas` says so if it is something else. */
export const mayBeAtlas = (bytes: Uint8Array): boolean => isJson(bytes) || ['xml', 'gdxAtlas'].includes(sniff(bytes));

/** A sheet from an atlas of any kind, and its pictures. */
export function readAtlas(file: InputFile): Promise<Sheet> {
  const kind = sniff(file.bytes);
  return kind === 'xml' ? readSparrow(file) : kind === 'gdxAtlas' ? readLibgdx(file) : readJsonAtlas(file);
}
