import { makeObject } from '../make-object.ts';
import type { Properties, PropertyValue } from '../properties.ts';
import type { Budget } from '../tiled/budget.ts';
import type { Fields } from '../tiled/fields.ts';
import type { MapObject } from '../tileset.ts';
import { numbersOf, partsOf } from './levels.ts';

/** What the values of fields refer to. */
export interface FieldContext {
  /** The side of the cells that a point counts. */
  readonly gridSize: number;
  /** By `iid`. */
  readonly levelNames: ReadonlyMap<string, string>;
  readonly budget: Budget;
}

/** An object's id comes from its entity's `iid` alone, so that a level can point into another that is not loaded. */
function idOf(iid: string): number {
  let [low, high] = [0x811c9dc5, 0];
  for (let at = 0; at < iid.length; at++) {
    low = Math.imul(low ^ iid.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (low >>> 11), 0x2c1b3c6d);
  }
  return (high >>> 12) * 0x100000000 + (low >>> 0);
}

function fieldValue(field: Fields, type: string, context: FieldContext): PropertyValue | undefined {
  if (!field.has('__value')) return undefined;
  context.budget.spend('objects, corners and properties', 1);
  const itemType = /^Array<(.*)>$/.exec(type)?.[1];
  if (itemType !== undefined) {
    const items = field.values.__value;
    if (!Array.isArray(items)) throw field.error('must hold a list.');
    return items.flatMap((item) => fieldValue(field.with({ ...field.values, __value: item }), itemType, context) ?? []);
  }
  const inner = (): Fields => field.child('__value', 'value');
  switch (type) {
    case 'Int':
    case 'Float':
      return field.number('__value');
    case 'Bool':
      return field.flag('__value');
    case 'Color':
      return field.color('__value');
    case 'Point': {
      const [column, row] = [inner().number('cx'), inner().number('cy')];
      return { column, row, x: (column + 0.5) * context.gridSize, y: (row + 0.5) * context.gridSize };
    }
    case 'EntityRef':
      return { level: context.levelNames.get(inner().text('levelIid', '')), id: idOf(inner().text('entityIid')) };
    case 'Tile': {
      const [x, y, width, height] = ['x', 'y', 'w', 'h'].map((key) => inner().number(key));
      return { x, y, width, height };
    }
    default:
      return field.values.__value as PropertyValue;
  }
}

/** The fields of an entity or of a level. */
export function readFields(owner: Fields, context: FieldContext): Properties {
  return Object.fromEntries(
    partsOf(owner, 'fieldInstances', 'field').map((field) => [
      field.text('__identifier'),
      fieldValue(field, field.text('__type', ''), context),
    ]),
  );
}

/** The entities of a layer. `definitions` holds their kinds, by `uid`. */
export function readEntities(layer: Fields, definitions: Map<unknown, Fields>, context: FieldContext): MapObject[] {
  return partsOf(layer, 'entityInstances', 'entity').map((entity, index) => {
    context.budget.spend('objects, corners and properties', 1);
    const definition = definitions.get(entity.values.defUid);
    const name = entity.text('__identifier');
    const [x, y] = numbersOf(entity, 'px', 2);
    const [pivotX, pivotY] = numbersOf(entity, '__pivot', 2, [0, 0]);
    const [width, height] = ['width', 'height'].map((side) => entity.number(side, definition?.number(side, 0)));
    const tags = [entity.values.__tags].flat().filter((tag) => typeof tag === 'string');
    return makeObject({
      id: idOf(entity.text('iid', `${layer.values.name} ${index}`)),
      name,
      type: name,
      shape: definition?.values.renderMode === 'Ellipse' ? 'ellipse' : 'rectangle',
      x: x - pivotX * width,
      y: y - pivotY * height,
      width,
      height,
      pivot: { x: pivotX, y: pivotY },
      properties: { ...Object.fromEntries(tags.map((tag) => [tag, true])), ...readFields(entity, context) },
    });
  });
}
