import * as v from 'valibot';
import { entriesAsWritten, parseJson } from '../json.ts';
import { checkFrames } from '../limits.ts';
import { wrongKind } from '../sniff.ts';
import { checkShape } from './check-shape.ts';
import { isUsualName } from './frame-names.ts';

// Built on demand, so that a game that loads no atlas ships no schema.
function buildSchemas() {
  const whole = v.pipe(v.number(), v.integer());
  const count = v.pipe(whole, v.minValue(0));
  const point = v.object({ x: v.pipe(v.number(), v.finite()), y: v.pipe(v.number(), v.finite()) });
  const box = v.object({ x: whole, y: whole, w: count, h: count });
  const size = v.object({ w: count, h: count });
  const name = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
  const frame = v.object({
    filename: v.optional(name, ''),
    frame: box,
    rotated: v.optional(v.boolean(), false),
    spriteSourceSize: v.optional(
      v.object({ x: whole, y: whole, w: v.optional(v.unknown()), h: v.optional(v.unknown()) }),
    ),
    sourceSize: v.optional(size),
    duration: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0))),
    pivot: v.optional(point),
    anchor: v.optional(point),
  });
  const tag = v.object({
    name,
    from: count,
    to: count,
    direction: v.optional(v.picklist(['forward', 'reverse', 'pingpong', 'pingpong_reverse']), 'forward'),
    repeat: v.optional(v.pipe(name, v.digits(), v.transform(Number)), 0),
  });
  const sliceKey = v.object({ frame: count, bounds: box, center: v.optional(box), pivot: v.optional(point) });
  const picture = { image: v.optional(v.string(), ''), size: v.optional(v.object({ w: v.unknown(), h: v.unknown() })) };
  const meta = v.object({
    ...picture,
    app: v.optional(v.unknown()),
    version: v.optional(v.unknown()),
    layers: v.fallback(v.optional(v.array(v.object({ name })), []), []),
    frameTags: v.optional(v.array(tag), []),
    slices: v.optional(v.array(v.object({ name, keys: v.array(sliceKey) })), []),
    related_multi_packs: v.optional(v.array(v.string()), []),
  });
  const root = v.object({
    frames: v.optional(v.unknown()),
    textures: v.optional(v.array(v.object({ ...picture, frames: v.unknown() }))),
    animations: v.optional(v.unknown()),
    meta: v.optional(meta, {}),
  });
  return { root, frame, names: v.array(name) };
}

type Schemas = ReturnType<typeof buildSchemas>;
export type AtlasFrame = v.InferOutput<Schemas['frame']> & {
  /** Set if Aseprite cut the frame from a grid, and says where. */
  cell?: string;
  /** How far clockwise it was turned to be packed, if `rotated` cannot say. */
  quarterTurns?: number;
};
type Meta = v.InferOutput<Schemas['root']>['meta'];
export type Tag = Meta['frameTags'][number];

/** One picture of an atlas, and the frames on it. */
export interface Page extends Pick<Meta, 'image' | 'size'> {
  readonly frames: AtlasFrame[];
  /** Whether its colours were multiplied by their alpha. */
  readonly premultiplied?: boolean;
}

/** The content of one JSON file of Aseprite, TexturePacker or a packer that writes the same. */
export interface Atlas {
  readonly pages: Page[];
  readonly meta: Meta;
  /** Whether Aseprite wrote it, or its fork LibreSprite. */
  readonly isAseprite: boolean;
  /** Each animation's name, and its frames' names. */
  readonly animations: [string, string[]][];
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** A tool that sorted the keys ("hero 10" before "hero 2") must not change the frames' order. */
function inAsepriteOrder(frames: AtlasFrame[]): AtlasFrame[] {
  const parts = frames.map(({ filename }) => /^(.* )(\d+)\.ase(?:prite)?$/.exec(filename));
  const numbers = new Map(frames.map((frame, at) => [frame, Number(parts[at]?.[2])]));
  const isOneSeries =
    parts.every((part) => part && part[1] === parts[0]?.[1]) && new Set(numbers.values()).size === frames.length;
  return isOneSeries ? frames.sort((a, b) => Number(numbers.get(a)) - Number(numbers.get(b))) : frames;
}

function framesOf(schemas: Schemas, frames: unknown, path: string): AtlasFrame[] {
  if (!isObject(frames)) throw new Error(`its field "${path}" must list the frames.`);
  const entries = entriesAsWritten(frames);
  checkFrames(entries.length, 0);
  const checked = entries.map(([key, frame]) => checkShape(schemas.frame, frame, `${path}.${key}`));
  if (Array.isArray(frames)) return checked;
  return inAsepriteOrder(checked.map((frame, at) => ({ ...frame, filename: entries[at][0] })));
}

/** Aseprite counts its inner padding in a frame's box, and gives the place of a grid's cell as if it were a trim. */
function asOtherPackersWrite(entry: AtlasFrame): AtlasFrame {
  const { frame, spriteSourceSize: kept, sourceSize: whole } = entry;
  if (!kept) return entry;
  const [w, h] = [Number(kept.w), Number(kept.h)];
  const padding = (frame.w - w) / 2;
  const isPadded = Number.isInteger(padding) && padding > 0 && w >= 0 && h >= 0 && frame.h - h === 2 * padding;
  const isCell = w === whole?.w && h === whole?.h && Math.min(kept.x, kept.y) >= 0 && kept.x + kept.y > 0;
  return {
    ...entry,
    ...(isPadded && { frame: { x: frame.x + padding, y: frame.y + padding, w, h } }),
    ...(isCell && { spriteSourceSize: undefined, cell: `${kept.x}, ${kept.y}` }),
  };
}

export function parseAtlas(bytes: Uint8Array): Atlas {
  const json = parseJson(bytes);
  if (!isObject(json) || !(json.frames || json.textures)) {
    throw wrongKind(bytes, 'a JSON atlas of Aseprite or TexturePacker, which has "frames"');
  }
  const schemas = buildSchemas();
  const { frames, textures, animations, meta } = checkShape(schemas.root, json);
  // TexturePacker's export for Phaser puts all the pages of a multi-pack in one file.
  const pages = textures
    ? textures.map((page, index) => ({ ...page, frames: framesOf(schemas, page.frames, `textures.${index}.frames`) }))
    : [{ image: meta.image, size: meta.size, frames: framesOf(schemas, frames, 'frames') }];
  const isAseprite = meta.app
    ? /aseprite|libresprite/i.test(String(meta.app))
    : pages.some((page) => page.frames.some(isUsualName));
  return {
    meta,
    isAseprite,
    pages: isAseprite ? pages.map((page) => ({ ...page, frames: page.frames.map(asOtherPackersWrite) })) : pages,
    animations: isObject(animations)
      ? [...new Map(entriesAsWritten(animations))].map(([name, members]) => [
          name,
          checkShape(schemas.names, members, `animations.${name}`),
        ])
      : [],
  };
}
