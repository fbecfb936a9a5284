import type { Point } from '../basics/box.ts';
import { inRange } from '../checks/values.ts';
import type { Color } from '../color/color.ts';
import { parseColor } from '../color/parse.ts';
import { multiply } from '../pixels/plain/wash.ts';
import { colorOf, wordOf } from '../pixels/word.ts';
import type { LayerBlend } from '../stage/layer.ts';
import type { Picture } from '../surface/picture.ts';
import type { Properties } from './properties.ts';
import type { MapObject } from './tileset.ts';

/** @internal A layer's own settings, without those of its groups. */
export interface MapLayerData {
  id?: number;
  name?: string;
  type?: string;
  /** Its offset, in pixels. */
  x?: number;
  y?: number;
  opacity?: number;
  visible?: boolean;
  tint?: Color;
  blend?: LayerBlend;
  parallax?: Point;
  properties?: Properties;
  group?: LayerGroup;
}

/** What every layer of a map has. A group's settings add to those of the layers in it. */
export class LayerGroup {
  /** Its number in Tiled. */
  readonly id: number;
  /** Its name, which may be empty. */
  readonly name: string;
  /** Its class in Tiled, which may be empty. */
  readonly type: string;
  /** The group that holds it, if any. */
  readonly group: LayerGroup | undefined;
  /** Its custom properties. */
  readonly properties: Properties;
  /** Shifts it to the right, in pixels. */
  x: number;
  /** Shifts it down, in pixels. */
  y: number;
  /** From 0 to 1. */
  opacity: number;
  /** A hidden layer is not drawn, but can still be read. */
  visible: boolean;
  /** Multiplies its colours. White changes nothing. */
  tint: Color;
  /** Its blend mode in Tiled, unless that is the normal one. A layer with none takes its group's. */
  blend: LayerBlend | undefined;
  /** How far it shifts for each pixel that the camera moves. */
  parallax: Point;

  /** @internal */
  constructor(data: MapLayerData) {
    this.id = data.id ?? 0;
    this.name = data.name ?? '';
    this.type = data.type ?? '';
    this.group = data.group;
    this.properties = data.properties ?? {};
    this.x = data.x ?? 0;
    this.y = data.y ?? 0;
    this.opacity = data.opacity ?? 1;
    this.visible = data.visible ?? true;
    this.tint = data.tint ?? 0xffffff;
    this.blend = data.blend;
    this.parallax = data.parallax ?? { x: 1, y: 1 };
  }
}

/** A layer of objects. */
export class ObjectLayer extends LayerGroup {
  /** Tells the kinds of layer apart. */
  readonly kind = 'objects';
  /** In the file's order. Add, remove or change them at any time. */
  objects: MapObject[];
  /** `'topdown'` draws lower objects in front, and `'index'` later ones. */
  drawOrder: 'topdown' | 'index';

  /** @internal Make the objects with `makeObject`. */
  constructor(data: MapLayerData & { objects?: MapObject[]; drawOrder?: 'topdown' | 'index' }) {
    super(data);
    this.objects = data.objects ?? [];
    this.drawOrder = data.drawOrder ?? 'topdown';
  }
}

/** A layer that is one picture. */
export class ImageLayer extends LayerGroup {
  /** Tells the kinds of layer apart. */
  readonly kind = 'image';
  /** Its picture, if it has one. */
  readonly picture: Picture | undefined;
  /** Whether the picture repeats across, without end. */
  readonly repeatX: boolean;
  /** Whether the picture repeats down, without end. */
  readonly repeatY: boolean;

  /** @internal */
  constructor(data: MapLayerData & { picture?: Picture; repeatX?: boolean; repeatY?: boolean }) {
    super(data);
    this.picture = data.picture;
    this.repeatX = data.repeatX ?? false;
    this.repeatY = data.repeatY ?? false;
  }
}

/** @internal A layer's offset with those of its groups, in pixels. */
export function offsetOf(layer: LayerGroup): Point {
  const outer = layer.group ? offsetOf(layer.group) : { x: 0, y: 0 };
  return { x: outer.x + layer.x, y: outer.y + layer.y };
}

/** @internal */
export interface Appearance {
  opacity: number;
  visible: boolean;
  tint: number;
  blend: LayerBlend | undefined;
  parallax: Point;
}

/** @internal A layer's other settings, multiplied by those of its groups. */
export function appearanceOf({ group, opacity, visible, tint: color, blend, parallax }: LayerGroup): Appearance {
  const tint = parseColor(color, 'map layer', 'tint');
  if (!group) return { opacity, visible, tint, blend, parallax };
  const outer = appearanceOf(group);
  return {
    opacity: opacity * outer.opacity,
    visible: visible && outer.visible,
    tint: colorOf(multiply(wordOf(tint), wordOf(outer.tint))),
    blend: blend ?? outer.blend,
    parallax: { x: parallax.x * outer.parallax.x, y: parallax.y * outer.parallax.y },
  };
}

/** @internal The depth that the map gives a layer, or its nearest group. The studio's map editor writes it. */
export function ownDepth(call: string, { name, properties: { stageDepth }, group }: LayerGroup): number {
  if (stageDepth === undefined) return group ? ownDepth(call, group) : 0;
  return inRange(call, `the stageDepth of layer '${name}'`, stageDepth as number, 0, 1);
}
