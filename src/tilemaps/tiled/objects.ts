import { clamp } from '../../basics/scalar.ts';
import { flipsOf } from '../flips.ts';
import { makeObject } from '../make-object.ts';
import type { MapObject, MapText } from '../tileset.ts';
import type { Budget } from './budget.ts';
import { MAX_CODE } from './cells.ts';
import { type TiledDocument, within } from './document.ts';
import type { Fields } from './fields.ts';
import { checkTrail, type LinkedFiles } from './linked-files.ts';
import { readProperties } from './properties.ts';
import { type Tilesets, unknownTile } from './tilesets.ts';

type Draft = Partial<MapObject>;

/** Reads objects, and the templates behind them. Without `tilesets` it reads collision shapes, which show no tile. */
export class ObjectReader {
  readonly #files: LinkedFiles;
  readonly #budget: Budget;
  readonly #tilesets: Tilesets | undefined;
  readonly #templates = new Map<TiledDocument, Draft>();

  constructor(files: LinkedFiles, budget: Budget, tilesets?: Tilesets) {
    this.#files = files;
    this.#budget = budget;
    this.#tilesets = tilesets;
  }

  read(object: Fields, from: TiledDocument): MapObject {
    const draft = this.#draft(object, from, []);
    const { points = [], properties, tile, text } = draft;
    const propertyCount = Object.keys({ ...tile?.properties, ...properties }).length;
    this.#budget.spend('objects, corners and properties', 1 + points.length + propertyCount);
    // Copies, so that a game may change one object without changing its template's other objects.
    return makeObject({ ...draft, points: points.map((point) => ({ ...point })), ...(text && { text: { ...text } }) });
  }

  /** `trail` holds the templates that led here. */
  #draft(object: Fields, from: TiledDocument, trail: TiledDocument[]): Draft {
    const source = object.text('template', '');
    const base = source === '' ? {} : this.#template(this.#files.document(from, source, 'template'), trail);
    return {
      ...base,
      id: object.whole('id', 0, MAX_CODE, 0),
      name: object.text('name', base.name ?? ''),
      type: object.text('type', '') || object.text('class', '') || base.type,
      x: object.number('x', 0),
      y: object.number('y', 0),
      width: object.number('width', base.width ?? 0),
      height: object.number('height', base.height ?? 0),
      rotation: object.has('rotation') ? (object.number('rotation') / 180) * Math.PI : base.rotation,
      visible: object.flag('visible', base.visible ?? true),
      opacity: readOpacity(object, base.opacity),
      properties: { ...base.properties, ...readProperties(object, from.path) },
      ...readShape(object),
      ...this.#tile(object, trail.at(-1)),
    };
  }

  #template(template: TiledDocument, trail: TiledDocument[]): Draft {
    checkTrail(trail, template);
    const draft =
      this.#templates.get(template) ??
      within(template.file, () => {
        if (!template.root.has('object')) throw template.root.error('holds no object.');
        return this.#draft(template.root.child('object', 'object'), template, [...trail, template]);
      });
    this.#templates.set(template, draft);
    return draft;
  }

  #tile(object: Fields, template: TiledDocument | undefined): Draft | undefined {
    const code = object.whole('gid', 0, MAX_CODE, 0);
    if (code === 0 || !this.#tilesets) return undefined;
    const tile = template ? this.#tilesets.findInTemplate(template, code) : this.#tilesets.find(code);
    if (!tile) throw object.error(unknownTile(code));
    const { transpose, flipX, flipY } = flipsOf(code, false);
    return { tile, transpose, flipX, flipY };
  }
}

/** Tiled itself brings it back within 0 to 1. */
export function readOpacity(part: Fields, fallback = 1): number {
  return clamp(part.number('opacity', fallback), 0, 1);
}

function readShape(object: Fields): Draft | undefined {
  for (const shape of ['ellipse', 'capsule', 'point'] as const) {
    if (object.flag(shape)) return { shape, points: [] };
  }
  for (const shape of ['polygon', 'polyline'] as const) {
    if (!object.has(shape)) continue;
    const points = object.children(shape, 'corner').map((point) => ({ x: point.number('x'), y: point.number('y') }));
    return { shape, points };
  }
  return object.has('text') ? { shape: 'text', text: readText(object.child('text', 'text')) } : undefined;
}

function readText(text: Fields): MapText {
  const valign = text.choice('valign', ['top', 'center', 'bottom']);
  return {
    text: text.text('text', ''),
    color: text.color('color') ?? 0x000000,
    font: text.text('fontfamily', 'sans-serif'),
    size: text.number('pixelsize', 16),
    wrap: text.flag('wrap'),
    align: text.choice('halign', ['left', 'center', 'right', 'justify']),
    verticalAlign: valign === 'center' ? 'middle' : valign,
  };
}
