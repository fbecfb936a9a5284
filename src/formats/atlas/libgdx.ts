import { wrap } from '../../basics/scalar.ts';
import { Sheet, type SliceKey } from '../../sprites/sheet.ts';
import type { InputFile } from '../input-file.ts';
import { type Numbering, numberedClips, numberInName } from './clips.ts';
import { type GdxBlock, parseLibgdx } from './libgdx-parse.ts';
import { readPages } from './pages.ts';
import type { AtlasFrame, Page } from './parse.ts';

const faultOf = ({ name, line }: GdxBlock, fault: string): Error =>
  new Error(`at line ${line}, its frame "${name}" ${fault}.`);

/** The packer takes the number off "walk_3.png", and keeps it as the index. */
function numberingOf(region: GdxBlock): Numbering | undefined {
  const [number] = region.numbers('index', 1) ?? [-1];
  return number < 0 ? undefined : { series: region.name, number };
}

function nameOf(region: GdxBlock): string {
  const numbering = numberingOf(region);
  return numbering ? `${region.name}_${numbering.number}` : region.name;
}

/** The new syntax has one field of four numbers where the old one has two of two. */
function boxOf(region: GdxBlock, both: string, place: string, size: string): (number | undefined)[] {
  const [x, y] = region.numbers(place, 2) ?? [];
  return region.numbers(both, 4) ?? [x, y, ...(region.numbers(size, 2) ?? [])];
}

function entryOf(region: GdxBlock): AtlasFrame {
  const [x, y, w, h] = boxOf(region, 'bounds', 'xy', 'size');
  if (x === undefined || y === undefined || w === undefined || h === undefined) {
    throw faultOf(region, 'needs "bounds", or else "xy" and "size"');
  }
  if (w < 0 || h < 0) throw faultOf(region, 'has a size below 0');
  const [left = 0, bottom = 0, width, height] = boxOf(region, 'offsets', 'offset', 'orig');
  const whole = { w: width || w, h: height || h };
  const rotate = region.word('rotate') ?? 'false';
  const degrees = rotate === 'true' ? 90 : rotate === 'false' ? 0 : Number(rotate);
  if (degrees % 90 !== 0) throw faultOf(region, 'needs true, false, 90, 180 or 270 for "rotate"');
  return {
    filename: nameOf(region),
    frame: { x, y, w, h },
    rotated: false,
    // Here angles go anticlockwise, and offsets go up from the bottom.
    quarterTurns: wrap(-degrees / 90, 4),
    spriteSourceSize: { x: left, y: whole.h - h - bottom },
    sourceSize: whole,
  };
}

function pageOf(page: GdxBlock): Page {
  const [w, h] = page.numbers('size', 2) ?? [];
  return {
    image: page.name,
    size: w ? { w, h } : undefined,
    premultiplied: page.word('pma') === 'true',
    frames: page.regions.map(entryOf),
  };
}

/** A sheet from a libGDX atlas and its pictures. A nine-patch gives a slice of the same name. */
export async function readLibgdx(file: InputFile): Promise<Sheet> {
  const pages = parseLibgdx(file.bytes);
  const frames = await readPages([{ file, pages: pages.map(pageOf) }]);
  const regions = pages.flatMap((page) => page.regions);
  const slices = new Map<string, SliceKey[]>();
  for (const [index, region] of regions.entries()) {
    const split = region.numbers('split', 4);
    if (!split) continue;
    const [left, right, top, bottom] = split.map((side) => Math.max(0, side));
    const { name, width, height } = frames[index];
    if (left + right > width || top + bottom > height) throw faultOf(region, 'is smaller than its "split"');
    const center = { x: left, y: top, width: width - left - right, height: height - top - bottom };
    slices.set(name, [{ frame: 0, x: 0, y: 0, width, height, center }]);
  }
  const clips = numberedClips(frames, (name, index) => numberingOf(regions[index]) ?? numberInName(name));
  return new Sheet(frames, clips, slices);
}
