import { packColor } from '../../color/channels.ts';
import { MAX_NESTING } from '../../formats/limits.ts';
import type { Properties, PropertyValue } from '../properties.ts';
import { pathFromMap } from './document.ts';
import { type Fields, isValues } from './fields.ts';

/** A part's custom properties. `path` is that of its file, from the map's folder. */
export function readProperties(owner: Fields, path: string, depth = 0): Properties {
  const entries = listed(owner).map((property) => [property.text('name'), readValue(property, path, depth)]);
  // Unlike assignment, this makes `__proto__` a name like any other.
  return Object.fromEntries(entries);
}

/** Before Tiled 1.2, JSON kept values by name, with their types apart. */
function listed(owner: Fields): Fields[] {
  const { properties } = owner.values;
  if (!isValues(properties)) return owner.children('properties', 'property');
  const types = new Map(Object.entries(owner.child('propertytypes', 'types').values));
  const list = Object.entries(properties).map(([name, value]) => ({ name, value, type: types.get(name) }));
  return owner.with({ ...owner.values, properties: list }).children('properties', 'property');
}

function readValue(property: Fields, path: string, depth: number): PropertyValue {
  checkDepth(depth);
  const { value } = property.values;
  const unset = value === '' || !property.has('value');
  switch (property.text('type', '')) {
    case 'int':
    case 'float':
    case 'object':
      return unset ? 0 : property.number('value');
    case 'bool':
      return !unset && property.flag('value');
    case 'color':
      return property.color('value') ?? packColor(0, 0, 0, 0);
    case 'file':
      return unset ? '' : pathFromMap(path, property.text('value'));
    case 'class':
      return isValues(value) ? readBare(value, property, path, depth) : readProperties(property, path, depth + 1);
    case 'list':
      return property.children('value', 'item').map((item) => readValue(item, path, depth + 1));
    case 'string':
      return property.text('value', '');
    default:
      return (value ?? '') as PropertyValue;
  }
}

/** JSON gives a class's members bare, without their types. The items of a list among them still have theirs. */
function readBare(value: unknown, property: Fields, path: string, depth: number): PropertyValue {
  checkDepth(depth);
  const inner = (member: unknown): PropertyValue => readBare(member, property, path, depth + 1);
  if (isValues(value)) return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, inner(member)]));
  if (!Array.isArray(value)) return value as PropertyValue;
  return value.map((item) =>
    isValues(item) && 'value' in item
      ? readValue(property.with({ name: property.values.name, ...item }), path, depth + 1)
      : inner(item),
  );
}

function checkDepth(depth: number): void {
  if (depth > MAX_NESTING) throw new Error(`its properties nest past the limit of ${MAX_NESTING} levels.`);
}
