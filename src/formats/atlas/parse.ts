import * as v from 'valibot';
import { keysInOrder, parseJson } from '../json.ts';
import { checkFrames } from '../limits.ts';
import { checkShape } from './check-shape.ts';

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
    spriteSourceSize: v.optional(v.object({ x: whole, y: whole })),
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
export type AtlasFrame = v.InferOutput<Schemas['frame']>;
type Meta = v.InferOutput<Schemas['root']>['meta'];

/** One picture of an atlas, and the frames on it. */
export interface Page extends Pick<Meta, 'image' | 'size'> {
  readonly frames: AtlasFrame[];
}

/** The content of one JSON file of Aseprite, TexturePacker or a packer that writes the same. */
export interface Atlas {
  readonly pages: Page[];
  readonly meta: Meta;
  /** Each animation's name, and its frames' names. */
  readonly animations: [string, string[]][];
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Tags count frames, so a tool that sorted the keys ("hero 10" before "hero 2") must not change their order. */
function inAsepriteOrder(keys: string[]): string[] {
  const parts = keys.map((key) => /^(.* )(\d+)\.ase(?:prite)?$/.exec(key));
  if (!parts.every((part): part is RegExpExecArray => part !== null && part[1] === parts[0]?.[1])) return keys;
  return parts.sort((a, b) => Number(a[2]) - Number(b[2])).map(([key]) => key);
}

function framesOf(schemas: Schemas, frames: unknown, path: string): AtlasFrame[] {
  if (!isObject(frames)) throw new Error(`its field "${path}" must list the frames.`);
  const keys = keysInOrder(frames);
  checkFrames(keys.length, 0);
  return inAsepriteOrder(keys).map((key) => {
    const frame = checkShape(schemas.frame, frames[key], `${path}.${key}`);
    return Array.isArray(frames) ? frame : { ...frame, filename: key };
  });
}

export function parseAtlas(bytes: Uint8Array): Atlas {
  const json = parseJson(bytes);
  if (!isObject(json) || !(json.frames || json.textures)) {
    const advice = isObject(json) && json.tilesets ? ' It looks like a Tiled map: open it with loadTilemap.' : '';
    throw new Error(`it is JSON with no "frames", so not a sheet of Aseprite or TexturePacker.${advice}`);
  }
  const schemas = buildSchemas();
  const { frames, textures, animations, meta } = checkShape(schemas.root, json);
  return {
    meta,
    // TexturePacker's export for Phaser puts all the pages of a multi-pack in one file.
    pages: textures
      ? textures.map((page, index) => ({ ...page, frames: framesOf(schemas, page.frames, `textures.${index}.frames`) }))
      : [{ image: meta.image, size: meta.size, frames: framesOf(schemas, frames, 'frames') }],
    animations: isObject(animations)
      ? keysInOrder(animations).map((name) => [name, checkShape(schemas.names, animations[name], `animations.${name}`)])
      : [],
  };
}
