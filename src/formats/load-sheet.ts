import * as hidden from '../basics/hidden.ts';
import { knownOptions, wholeInRange } from '../checks/values.ts';
import { Frame, MAX_FRAMES } from '../sprites/frame.ts';
import { cutGrid, GRID_OPTIONS, type GridOptions } from '../sprites/grid.ts';
import { customized, SHEET_OPTIONS, Sheet, type SheetOptions } from '../sprites/sheet.ts';
import { readAseprite } from './aseprite/read.ts';
import { numberedClips } from './atlas/clips.ts';
import { mayBeAtlas, readAtlas } from './atlas/read.ts';
import { blaming } from './file-error.ts';
import type { InputFile } from './input-file.ts';
import { checkFrames } from './limits.ts';
import { baseName } from './paths.ts';
import { decodeAnimation } from './picture.ts';
import { sniff, wrongKind } from './sniff.ts';
import { isFileGroup, openSource, type Source } from './source.ts';

const CALL = 'loadSheet';
const PICTURES = ['png', 'gif', 'jpeg', 'bmp', 'netpbm'];

/** Reads a sheet of any kind. Rejects with a `FileError`. */
function readSheet(file: InputFile): Promise<Sheet> {
  return blaming(file, () => {
    const kind = sniff(file.bytes);
    if (kind === 'aseprite') return readAseprite(file.bytes);
    if (mayBeAtlas(file.bytes)) return readAtlas(file);
    if (PICTURES.includes(kind)) return new Sheet(decodeAnimation(file.bytes));
    throw wrongKind(file.bytes, 'a picture, an Aseprite file or an atlas');
  });
}

async function readOne(source: Source, grid: GridOptions | undefined): Promise<[InputFile, Sheet]> {
  const file = await openSource(source, CALL);
  const sheet = await readSheet(file);
  if (!grid) return [file, sheet];
  const call = `${CALL}('${file.name}')`;
  if (sheet.frames.length > 1) {
    throw new RangeError(`${call}: a grid cuts one picture, and this file already has ${sheet.frames.length} frames.`);
  }
  return [file, new Sheet(cutGrid(call, sheet.frames[0], grid))];
}

/** The frames of several files, named after them. */
async function readList(sources: readonly Source[], grid: GridOptions | undefined): Promise<Sheet> {
  wholeInRange(CALL, 'the number of pictures', sources.length, 1, MAX_FRAMES);
  const frames: Frame[] = [];
  let pixels = 0;
  // A few at a time: enough to hide the network's delay, too few to run out of file handles.
  for (let start = 0; start < sources.length; start += 16) {
    for (const [file, sheet] of await Promise.all(sources.slice(start, start + 16).map((one) => readOne(one, grid)))) {
      for (const frame of sheet.frames) {
        frames.push(new Frame(frame[hidden.buffer], { ...frame, name: frame.name || baseName(file.name) }));
        pixels += frame[hidden.buffer].words.length;
      }
      await blaming(file, () => checkFrames(frames.length, pixels));
    }
  }
  return new Sheet(frames, numberedClips(frames));
}

function isList(source: Source | readonly Source[]): boolean {
  return Array.isArray(source)
    ? !isFileGroup(source)
    : (source as ArrayLike<unknown>)?.[1] instanceof Blob && !isFileGroup(source);
}

/**
 * Loads the frames and clips of a sprite. The source can be an Aseprite file, an atlas (JSON, XML or libGDX), an
 * animated GIF, or an array of pictures. It can also be one picture, which is cut by the grid in
 * `options`. The file's content decides the format, not its name.
 * @example
 * const sheet = await loadSheet('hero.png', { frameWidth: 16, frameHeight: 24 });
 * stage.add(new Sprite(sheet, { x: 40, y: 60 }));
 */
export async function loadSheet(
  source: Source | readonly Source[],
  options: GridOptions & SheetOptions = {},
): Promise<Sheet> {
  knownOptions(CALL, options, [...GRID_OPTIONS, ...SHEET_OPTIONS]);
  const hasGrid = GRID_OPTIONS.some((name) => options[name as keyof GridOptions] !== undefined);
  const grid = hasGrid ? options : undefined;
  const sheet = isList(source)
    ? await readList(Array.from(source as ArrayLike<Source>), grid)
    : (await readOne(source as Source, grid))[1];
  return customized(CALL, sheet, options);
}
