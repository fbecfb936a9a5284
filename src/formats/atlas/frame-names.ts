// Aseprite names a frame after its sprite, layer, tag and number: "hero (hat) #walk 2.aseprite", unless the artist
// chose another pattern.
import { withoutExtension } from '../../sprites/sheet.ts';

/** What an atlas calls a frame, and the place of its cell if the sprite was split by a grid. */
interface FrameLabel {
  readonly filename: string;
  readonly cell?: string;
}

/** What a frame's name says. */
export interface NamedFrame {
  /** Its position in the sheet. */
  readonly index: number;
  readonly tag: string | undefined;
  readonly number: number | undefined;
}

/** The frames that came from one sprite. */
export interface NamedSprite {
  readonly title: string;
  /** By the name of their layer, or the place of their cell in a grid. A sprite that was not split has one entry. */
  readonly layers: Map<string, NamedFrame[]>;
}

const USUAL = /\.ase(prite)?$/i;

/** Whether a name may follow Aseprite's own pattern. */
export const isUsualName = ({ filename }: FrameLabel): boolean => USUAL.test(filename);

/** Whether frames are numbered as that pattern does it, from 0. */
export const haveUsualNumbers = (frames: readonly FrameLabel[]): boolean =>
  frames.every(isUsualName) && frames.some(({ filename }) => / (0|[1-9]\d*)\.\w+$/.test(filename));

/** A name without the punctuation round its words. */
export const wordsOf = (name: string): string => name.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();

/** Finds the longest of some names, where it is not part of a longer word. Group 1 holds it. */
export function anyOf(names: readonly string[], before = '(?<!\\p{L})', after = '(?!\\p{L})'): RegExp {
  const sorted = names.filter(Boolean).sort((a, b) => b.length - a.length);
  const escaped = sorted.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return new RegExp(`${before}(${escaped.join('|') || '(?!)'})${after}`, 'gu');
}

/** Takes the last match out of a name, since the sprite's title comes first and may hold the same word. */
export function takeLast(name: string, pattern: RegExp): [rest: string, found?: string] {
  const match = [...name.matchAll(pattern)].at(-1);
  return match ? [name.slice(0, match.index) + name.slice(match.index + match[0].length), match[1]] : [name];
}

/** Sorts frames by sprite and by layer. `tag` finds a tag in a name, and `layers` lists the layers that the file names. */
export function spritesOf(frames: readonly FrameLabel[], tag: RegExp, layers: readonly string[]): NamedSprite[] {
  const usual = frames.every(isUsualName);
  const layer = layers.length > 0 && !usual ? anyOf(layers) : / \((.*)\)/g;
  const lastNumber = haveUsualNumbers(frames) ? /\s(\d+)$/g : /(\d+)/g;
  const hasCells = frames.some(({ cell }) => cell);
  const repeats = new Set(frames.map(({ filename, cell }) => `${filename} ${cell}`)).size < frames.length;
  // A number that never changes is part of the title.
  const areAlike = frames.every(({ filename }) => filename === frames[0].filename);
  const sprites: NamedSprite[] = [];
  const byTitle = new Map<string, NamedSprite>();
  frames.forEach(({ filename, cell = '0, 0' }, index) => {
    // No file's name is longer, and the patterns are slow on very long ones.
    const name = withoutExtension(filename.slice(-255));
    const [untagged, tagName] = takeLast(name, tag);
    const [unlayered, layerName] = takeLast(untagged, layer);
    const isOnlyFrame = usual && (name.endsWith(` #${tagName}`) || name.endsWith(` (${layerName})`));
    const [rest, digits] = isOnlyFrame || areAlike ? [unlayered] : takeLast(unlayered, lastNumber);
    const title = wordsOf(rest);
    const part = [layerName, hasCells && cell].filter(Boolean).join(', ');
    const frame = { index, tag: tagName, number: digits === undefined ? undefined : Number(digits) };
    let sprite = byTitle.get(title);
    const last = sprite?.layers.get(part)?.at(-1);
    // Two sprites may have one title, or the pattern may leave it out. Then the numbers start again.
    const restarts = repeats && last && !last.tag && !frame.tag && Number(frame.number) <= Number(last.number);
    if (!sprite || restarts) {
      sprite = { title, layers: new Map() };
      sprites.push(sprite);
      byTitle.set(title, sprite);
    }
    if (!sprite.layers.has(part)) sprite.layers.set(part, []);
    sprite.layers.get(part)?.push(frame);
  });
  return sprites;
}
