import * as hidden from '../../basics/hidden.ts';
import { readAseprite } from '../../formats/aseprite/read.ts';
import { FileError } from '../../formats/file-error.ts';
import { decodePicture, PICTURE_FILE } from '../../formats/picture.ts';
import { type FileKind, sniff, wrongKind } from '../../formats/sniff.ts';
import type { PixelBuffer } from '../../pixels/pixel-buffer.ts';
import { wordOf } from '../../pixels/word.ts';
import { cutFrame, Frame } from '../../sprites/frame.ts';
import type { Picture } from '../../surface/picture.ts';
import { MissingPicture } from '../missing-picture.ts';
import { fromBase64 } from './base64.ts';
import type { Budget } from './budget.ts';
import { type TiledDocument, within } from './document.ts';
import type { Fields } from './fields.ts';
import type { LinkedFiles } from './linked-files.ts';

/** Tiled may show these, and Calque cannot. Like a missing picture, one only stops a map that shows it. */
const UNREADABLE: readonly FileKind[] = ['svg', 'webp', 'avif', 'tiff', 'layered', 'otherPicture'];

/** The pictures of a map. Each file is decoded once, however many tiles share it. */
export class Pictures {
  readonly #files: LinkedFiles;
  readonly #budget: Budget;
  readonly #decoded = new Map<string, Picture>();
  readonly #cut = new Set<Picture>();

  constructor(files: LinkedFiles, budget: Budget) {
    this.#files = files;
    this.#budget = budget;
  }

  /** The picture that a tile set, a tile or a layer names or embeds, without its transparent colour. */
  of(part: Fields, from: TiledDocument): Picture | undefined {
    const source = part.text('image', '');
    const embedded = source.startsWith('data:') ? source.slice(source.indexOf(',') + 1) : part.text('imagedata', '');
    const key = part.color('transparentcolor');
    if (source === '' || source.startsWith('data:')) {
      return embedded === '' ? undefined : this.#embedded(part, embedded, key);
    }
    const found = this.#files.find(from, source);
    const [width, height] = ['imagewidth', 'imageheight'].map((side) => Number(part.values[side]) || 0);
    if (found instanceof FileError) return new MissingPicture(found, width, height);
    const { file, insteadOf } = found;
    const name = `${key} ${file.identity}`;
    if (!this.#decoded.has(name) && UNREADABLE.includes(sniff(file.bytes))) {
      const error = new FileError(file.name, wrongKind(file.bytes, PICTURE_FILE).message);
      this.#files.reject(from, source, error);
      return new MissingPicture(error, width, height);
    }
    const picture = this.#decoded.get(name) ?? within(file, () => this.#decode(file.bytes, key));
    this.#decoded.set(name, picture);
    const fits = (width || picture.width) === picture.width && (height || picture.height) === picture.height;
    if (fits || !insteadOf) return picture;
    const reason = `it names ${source}, which was not found, and ${file.name} is not of the size that it gives.`;
    const absence = new FileError(insteadOf.file, reason, { missing: source });
    this.#files.reject(from, source, absence);
    return new MissingPicture(absence, width, height);
  }

  /** The picture of a tile in a collection, which may be a rectangle of a larger one. */
  ofTile(tile: Fields, from: TiledDocument): Picture | undefined {
    const whole = this.of(tile, from);
    if (!whole) return undefined;
    if (whole instanceof MissingPicture) {
      const [width, height] = (['width', 'height'] as const).map(
        (side) => tile.whole(side, 0, 1 << 20, 0) || whole[side],
      );
      return new MissingPicture(whole.error, width, height);
    }
    const [x, y] = ['x', 'y'].map((key) => tile.whole(key, 0, 1 << 20, 0));
    const width = tile.whole('width', 0, 1 << 20, 0) || whole.width - x;
    const height = tile.whole('height', 0, 1 << 20, 0) || whole.height - y;
    if (width < 1 || height < 1 || x + width > whole.width || y + height > whole.height) {
      throw tile.error(`reaches outside its picture, which is ${whole.width} × ${whole.height}.`);
    }
    if (width === whole.width && height === whole.height) return whole;
    this.#budget.spend('pixels', width * height);
    return cutFrame(whole[hidden.buffer], x, y, width, height);
  }

  /** Sets that share a picture each cut their own tiles from it, so it counts again for each. */
  willCut(picture: Picture): void {
    if (this.#cut.has(picture)) this.#budget.spend('pixels', picture.width * picture.height);
    this.#cut.add(picture);
  }

  #embedded(part: Fields, base64: string, key: number | undefined): Picture {
    try {
      return this.#decode(fromBase64(base64), key);
    } catch (cause) {
      throw new Error(`the picture embedded in ${part.place} cannot be read: ${(cause as Error).message}`, { cause });
    }
  }

  #decode(bytes: Uint8Array, key: number | undefined): Picture {
    const { [hidden.buffer]: buffer } =
      sniff(bytes) === 'aseprite' ? readAseprite(bytes).frames[0].toSurface() : decodePicture(bytes);
    this.#budget.spend('pixels', buffer.width * buffer.height);
    if (key !== undefined) clearColor(buffer, key);
    return new Frame(buffer);
  }
}

function clearColor(buffer: PixelBuffer, color: number): void {
  const word = wordOf(color & 0xffffff) >>> 0;
  buffer.willWrite();
  const { words } = buffer;
  for (let at = 0; at < words.length; at++) if (words[at] === word) words[at] = 0;
}
