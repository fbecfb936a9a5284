// Aseprite's tags and slices count the frames of the sprite. An export may drop some, repeat some, or add those of
// other layers and sprites, so only the frames' names tell where each one stood.
import { span } from '../../sprites/clip.ts';
import { checkClipFrames } from '../sheet-names.ts';
import {
  anyOf,
  haveUsualNumbers,
  isUsualName,
  type NamedFrame,
  type NamedSprite,
  spritesOf,
  takeLast,
  wordsOf,
} from './frame-names.ts';
import type { Atlas, AtlasFrame, Tag } from './parse.ts';
import { ownersOf } from './tag-owners.ts';

/** How the frames of a sheet stood in their sprites. */
export interface AtlasTimeline {
  /** Each tag that has frames in the sheet, with their positions there. Of split layers, there is one for each. */
  readonly tags: (Tag & { frames: number[] })[];
  /** For each position in the sheet, that frame's position in its sprite. Absent if they are the same. */
  readonly moments?: number[];
}

/** A frame, its position in its sprite, and the tag that its name gives. */
interface Placed {
  readonly index: number;
  readonly moment: number;
  readonly tag?: Tag;
}

/** The most tags times frames. Each tag is compared with each frame. */
const MAX_PAIRS = 1 << 25;
const EXPORT_AGAIN = 'Export every frame, empty ones too, or use Split Tags.';

const lengthOf = ({ from, to }: Tag): number => Math.abs(to - from) + 1;
const lastOf = ({ from, to }: Tag): number => Math.max(from, to);
const covers = (tag: Tag, moment: number): boolean => moment >= Math.min(tag.from, tag.to) && moment <= lastOf(tag);
const framesIn = ({ layers }: NamedSprite): NamedFrame[] => [...layers.values()].flat();
const most = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.max(a, b), -1);

export function timelineOf(atlas: Atlas): AtlasTimeline {
  const frames = atlas.pages.flatMap((page) => page.frames);
  const { frameTags: tags, layers } = atlas.meta;
  if (!atlas.isAseprite || frames.length === 1 || (tags.length === 0 && !haveUsualNumbers(frames))) {
    return byPosition(tags, frames.length, atlas.isAseprite ? frames[0] : undefined);
  }
  if (tags.length * frames.length > MAX_PAIRS)
    throw new Error(`its tags times its frames pass the limit of ${MAX_PAIRS}.`);
  const layerNames = layers.map(({ name }) => name);
  const plain = spritesOf(frames, anyOf([]), layerNames);
  const tagged = spritesOf(frames, tagPattern(frames, tags), layerNames);
  const named = tagged.flatMap(framesIn);
  const fits = tags.every((tag) => lastOf(tag) < frames.length);
  if (fits && (standAsTagged(named, tags) || someAreRenamed(named))) return byPosition(tags, frames.length);
  const hasMarks = frames.some(({ filename }) => filename.includes(' #'));
  if (fits && !hasMarks && renumbersTags(atlas) && plain.length === 1 && plain[0].layers.has('')) {
    return byPosition(
      tags.filter(({ from, to }) => to >= from),
      frames.length,
    );
  }
  // "run 3.aseprite" is more likely from a sprite called run than from a tag.
  const titlesFirst = !hasMarks && frames.every(({ filename }) => /^\S+ \d+\.ase/.test(filename));
  const readings = !named.some(({ tag }) => tag) ? [plain] : titlesFirst ? [plain, tagged] : [tagged, plain];
  for (const sprites of readings) {
    const timeline = byNames(sprites, tags, haveUsualNumbers(frames));
    if (timeline) return timeline;
  }
  return byCheckedPosition(tags, plain.flatMap(framesIn));
}

/** For names that say nothing: those typed by hand, or numbers that start again at each tag. */
function byCheckedPosition(tags: readonly Tag[], frames: readonly NamedFrame[]): AtlasTimeline {
  const timeline = byPosition(tags, frames.length);
  const numbers: number[] = [];
  for (const { index, number = Number.NaN } of frames) numbers[index] = number;
  const skips = ({ frames }: { frames: number[] }): boolean =>
    frames.some((index) => Math.abs(numbers[index] - numbers[frames[0]] - (index - frames[0])) > 0);
  // Split tags that overlap each have their own copy of a frame, which pushes the later ones along.
  const total = tags.reduce((sum, tag) => sum + lengthOf(tag), 0);
  const isPushed = total === frames.length && most(tags.map(lastOf)) < total - 1;
  if (!isPushed && !timeline.tags.some(skips)) return timeline;
  throw new Error("its frames' names do not say which tag each is in. Export it with Aseprite's own names for them.");
}

/** Until spring 2022, Aseprite moved the tags up when it dropped empty frames. */
function renumbersTags({ meta }: Atlas): boolean {
  const [, patch, beta] = /^1\.(?:2\.(\d+)|3-beta(\d+))/.exec(String(meta.version)) ?? [];
  return (
    Number(patch) < 34 || Number(beta) < 15 || /^1\.(1\.([89]|1\d)|2(-beta([2-9]|1\d)|$))/.test(String(meta.version))
  );
}

function byPosition(tags: readonly Tag[], count: number, alone?: AtlasFrame): AtlasTimeline {
  const own = alone && tags.find(({ name }) => withMark(alone, name));
  if (own)
    return {
      tags: tags.filter((tag) => tag === own || lastOf(tag) === 0).map((tag) => ({ ...tag, frames: [0] })),
      moments: [own.from],
    };
  let total = 0;
  return {
    tags: tags.map((tag) => {
      if (lastOf(tag) >= count) {
        throw new Error(
          `its tag "${tag.name}" goes to frame ${lastOf(tag)}, but the last is ${count - 1}. ${EXPORT_AGAIN}`,
        );
      }
      total += lengthOf(tag);
      checkClipFrames(total);
      return { ...tag, frames: span(tag.from, tag.to) };
    }),
  };
}

const withMark = ({ filename }: AtlasFrame, tag: string): boolean =>
  filename.includes(` #${tag}.`) || filename.includes(` #${tag} `);

/** Finds a tag in a frame's name. */
function tagPattern(frames: readonly AtlasFrame[], tags: readonly Tag[]): RegExp {
  // The list of tags may have the sprite's title in each name, so what follows a # need not be in it.
  if (frames.every(isUsualName) && frames.some(({ filename }) => / #.*\D\d*\./.test(filename))) {
    const single = tags.filter((tag) => lengthOf(tag) === 1).map(({ name }) => name);
    return new RegExp(` #(${anyOf(single, '', '$').source}|.*?(?= \\d+$)|.*)`, 'gu');
  }
  return anyOf(tags.map(({ name }) => name));
}

/** Whether the names give the very tags that the frames' positions give. */
function standAsTagged(frames: readonly NamedFrame[], tags: readonly Tag[]): boolean {
  return (
    frames.every(({ index, tag: name }) => {
      const here = tags.filter((tag) => covers(tag, index));
      return name === undefined ? here.length === 0 : here.some((tag) => tag.name === name);
    }) && tags.length > 0
  );
}

/** Whether the numbers are the frames' positions, with names typed by hand between them. */
function someAreRenamed(frames: readonly NamedFrame[]): boolean {
  const numbered = frames.filter(({ number }) => number !== undefined);
  const inPlace = numbered.every(({ index, number, tag }) => index === number && tag === undefined);
  return inPlace && most(numbered.map(({ index }) => index)) >= numbered.length;
}

/** Nothing if the names and the tags do not agree. */
function byNames(sprites: readonly NamedSprite[], tags: readonly Tag[], usual: boolean): AtlasTimeline | undefined {
  const titles = anyOf(
    sprites.map(({ title }) => title),
    '(?<=^| )',
    '(?=$| )',
  );
  const parts = new Map(tags.map((tag) => [tag, takeLast(wordsOf(tag.name), titles)]));
  const titled = [...parts.values()].every(([rest, title]) => title && rest);
  const facts = sprites.map((sprite) => {
    const frames = framesIn(sprite);
    const numbers = new Set(frames.map(({ number }) => number ?? 0));
    const marks = new Set(frames.flatMap(({ tag }) => tag ?? []));
    const markOf = (tag: Tag): string | undefined =>
      marks.has(tag.name)
        ? tag.name
        : titled
          ? [...marks].find((mark) => wordsOf(mark) === parts.get(tag)?.[0].trim())
          : undefined;
    const first = marks.size > 0 || usual ? 0 : firstNumber(numbers, tags);
    const unnumbered = frames.every(({ number }) => number === undefined);
    const last = unnumbered
      ? most([...sprite.layers.values()].map(({ length }) => length)) - 1
      : most([...numbers]) - first;
    return {
      marks,
      markOf,
      first,
      last,
      hasGaps: !unnumbered && [...sprite.layers.values()].some(({ length }) => length <= last),
    };
  });
  const marked = new Set(tags.filter((tag) => facts.some(({ markOf }) => markOf(tag))));
  if (marked.size === 0 && facts.some(({ marks }) => marks.size > 0)) return undefined;
  const share = (lenient: boolean): number[] | undefined =>
    ownersOf(tags, sprites.length, (tag, sprite) => {
      const { marks, markOf, last, hasGaps } = facts[sprite];
      if (titled && parts.get(tag)?.[1] !== sprites[sprite].title) return false;
      if (marked.has(tag)) return markOf(tag) !== undefined;
      // Where some empty frames were dropped, the last ones may have been too.
      return marks.size > 0 || lastOf(tag) <= last || (lenient && hasGaps);
    });
  const owners = tags.length > 0 ? (share(false) ?? share(true)) : [];
  if (!owners || facts.some(({ first }) => Number.isNaN(first))) return undefined;

  const timeline = { tags: [] as AtlasTimeline['tags'], moments: [] as number[] };
  let total = 0;
  for (const [sprite, { layers }] of sprites.entries()) {
    const own = tags.filter((_, at) => owners[at] === sprite);
    const { marks, markOf, first } = facts[sprite];
    for (const [order, [layer, frames]] of [...layers].entries()) {
      const placed =
        marks.size > 0
          ? placeInTags(frames, own, markOf, usual)
          : frames.map(({ index, number }, at) => ({ index, moment: number === undefined ? at : number - first }));
      if (!placed) return undefined;
      for (const { index, moment } of placed) timeline.moments[index] = moment;
      for (const tag of own) {
        const members = membersOf(tag, placed);
        total += members.length;
        checkClipFrames(total);
        if (members.length === 0) continue;
        if (order === 0) timeline.tags.push({ ...tag, frames: members });
        if (layers.size > 1) timeline.tags.push({ ...tag, name: `${tag.name} (${layer})`, frames: members });
      }
    }
  }
  return timeline;
}

/** The number of a sprite's first frame, which a pattern of the artist's own may set. NaN if it cannot be told. */
function firstNumber(numbers: ReadonlySet<number>, tags: readonly Tag[]): number {
  const [highest, end] = [most([...numbers]), most(tags.map(lastOf))];
  if (numbers.has(0)) return 0;
  const lowest = [...numbers].reduce((a, b) => Math.min(a, b));
  if (highest - lowest + 1 === numbers.size && highest !== end) return lowest;
  return highest === end ? 0 : highest === end + 1 ? 1 : Number.NaN;
}

/** Places frames whose names give their tag. Their numbers count from the tag's start or the sprite's, from 0 or 1. */
function placeInTags(
  frames: readonly NamedFrame[],
  tags: readonly Tag[],
  markOf: (tag: Tag) => string | undefined,
  usual: boolean,
): Placed[] | undefined {
  const runs = new Map<Tag, NamedFrame[]>();
  const waiting = new Map<string | undefined, Tag[]>();
  for (const tag of tags) waiting.set(markOf(tag), [...(waiting.get(markOf(tag)) ?? []), tag]);
  for (const frame of frames) {
    const namesakes = frame.tag === undefined ? undefined : waiting.get(frame.tag);
    if (!namesakes) continue;
    const run = runs.get(namesakes[0]) ?? [];
    const isOver = run.length === lengthOf(namesakes[0]) || Number(frame.number) <= Number(run.at(-1)?.number);
    if (isOver && namesakes.length > 1) namesakes.shift();
    if (!runs.has(namesakes[0])) runs.set(namesakes[0], []);
    runs.get(namesakes[0])?.push(frame);
  }
  const bases = usual || frames.some(({ number }) => number === 0) ? [0, 1] : [1, 0];
  for (const base of bases) {
    for (const fromTag of [true, false]) {
      const placed = [...runs].flatMap(([tag, run]) =>
        run.map(({ index, number }, at) => ({
          index,
          tag,
          moment: number === undefined ? tag.from + at : number - base + (fromTag ? tag.from : 0),
        })),
      );
      const distinct =
        new Set(placed.map(({ tag, moment }) => `${tags.indexOf(tag)} ${moment}`)).size === placed.length;
      if (distinct && placed.every(({ tag, moment }) => covers(tag, moment))) return placed;
    }
  }
  return undefined;
}

/** A tag's frames in order. Where tags overlap, a frame may have been exported under the other's name only. */
function membersOf(tag: Tag, placed: readonly Placed[]): number[] {
  const byMoment = new Map<number, number>();
  for (const { index, moment, tag: named } of placed) {
    if (covers(tag, moment) && (named === tag || !byMoment.has(moment))) byMoment.set(moment, index);
  }
  // Of a tag that was left out of the export, the part that another one shares is no clip.
  const wasLeftOut = placed.some((frame) => frame.tag) && !placed.some((frame) => frame.tag === tag);
  if (wasLeftOut && byMoment.size < lengthOf(tag)) return [];
  return [...byMoment].sort(([a], [b]) => (tag.to < tag.from ? b - a : a - b)).map(([, index]) => index);
}
