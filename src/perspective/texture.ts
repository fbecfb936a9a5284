import * as hidden from '../basics/hidden.ts';
import { type Allocation, allocate } from '../pixels/memory.ts';
import { PATCH_SIZE, PatchVersions } from '../pixels/patch-versions.ts';
import type { PixelBuffer } from '../pixels/pixel-buffer.ts';
import { OPAQUE_WORD } from '../pixels/word.ts';
import type { Picture } from '../surface/picture.ts';
import { Surface } from '../surface/surface.ts';

/** A picture with more colours than this has no palette, and is hazed pixel by pixel. */
export const MAX_COLORS = 4096;

/**
 * A picture, with a list of its colours and each pixel's number in that list. To haze the list is then to haze the
 * whole picture.
 */
export class Texture {
  readonly buffer: PixelBuffer;
  readonly width: number;
  readonly height: number;
  /** For each pixel, four times its number, in two bytes. There are none if the picture has no palette. */
  indices: Allocation | undefined = undefined;
  readonly palette: number[] = [];
  /** Grows whenever the palette changes. */
  edition = 0;
  /** True only if every pixel is known to be opaque. */
  opaque = false;
  readonly #numbers = new Map<number, number>();
  #version = -1;
  #tooColorful = false;
  /** The record of patches may have begun after the first change, so that one is read in full. */
  #followsPatches = false;

  constructor(buffer: PixelBuffer) {
    this.buffer = buffer;
    this.width = buffer.width;
    this.height = buffer.height;
  }

  /** Catches up with what was drawn on the picture. */
  refresh(): this {
    const { buffer } = this;
    buffer.willRead();
    // Whoever holds the words may change them unannounced, so such a picture is read afresh in each frame.
    if (buffer.exposed || this.#tooColorful) {
      this.indices = undefined;
      this.opaque = false;
    } else if (buffer.version !== this.#version) {
      // Colours that were painted over stay in the palette, so a full one gets a second chance.
      this.#tooColorful = !((this.indices && this.#readChanges(this.indices)) || this.#readAll());
      this.#version = buffer.version;
      if (this.#tooColorful) this.refresh();
    }
    return this;
  }

  #readAll(): boolean {
    this.indices ??= allocate(Math.ceil((this.width * this.height) / 2), 'ordinary');
    this.#numbers.clear();
    this.palette.length = 0;
    this.opaque = true;
    return this.#read(halvesOf(this.indices), 0, 0, this.width, this.height);
  }

  #readChanges(indices: Allocation): boolean {
    const { buffer, width, height } = this;
    buffer.patchVersions ??= new PatchVersions(width, height);
    const { versions, columns } = buffer.patchVersions;
    if (!this.#followsPatches) {
      this.#followsPatches = true;
      return false;
    }
    const halves = halvesOf(indices);
    for (let patch = 0; patch < versions.length; patch++) {
      if (versions[patch] <= this.#version) continue;
      const left = (patch % columns) * PATCH_SIZE;
      const top = Math.floor(patch / columns) * PATCH_SIZE;
      if (!this.#read(halves, left, top, Math.min(left + PATCH_SIZE, width), Math.min(top + PATCH_SIZE, height))) {
        return false;
      }
    }
    return true;
  }

  #read(indices: Uint16Array, left: number, top: number, right: number, bottom: number): boolean {
    const { words } = this.buffer;
    let previous = -1;
    let index = 0;
    for (let y = top; y < bottom; y++) {
      for (let at = y * this.width + left; at < y * this.width + right; at++) {
        const word = words[at];
        if (word !== previous) index = this.#numbers.get(word | 0) ?? this.#learn(word);
        if (index === MAX_COLORS) return false;
        previous = word;
        indices[at] = index * 4;
      }
    }
    return true;
  }

  #learn(word: number): number {
    this.#numbers.set(word | 0, this.palette.length);
    this.opaque &&= word >= OPAQUE_WORD;
    this.edition++;
    return this.palette.push(word) - 1;
  }
}

const halvesOf = ({ words }: Allocation): Uint16Array =>
  new Uint16Array(words.buffer, words.byteOffset, words.length * 2);

const textures = /* @__PURE__ */ new WeakMap<Picture, Texture>();

/** A picture's texture, up to date. */
export function textureOf(picture: Picture): Texture {
  let texture = textures.get(picture);
  if (!texture) {
    let { [hidden.buffer]: buffer } = picture;
    // Only a frame can be trimmed, and a frame never changes.
    if (buffer.width !== picture.width || buffer.height !== picture.height) {
      const whole = new Surface(picture.width, picture.height);
      whole.blit(picture, 0, 0, { blend: 'replace' });
      buffer = whole[hidden.buffer];
    }
    texture = new Texture(buffer);
    textures.set(picture, texture);
  }
  return texture.refresh();
}
