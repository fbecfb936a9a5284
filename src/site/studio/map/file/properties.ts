import { isValues } from '../../../../tilemaps/tiled/fields.ts';
import { type Part, partsIn } from './document.ts';

/** Before Tiled 1.2, JSON kept values by name, with their types apart. */
export function propertiesOf({ properties, propertytypes }: Part): readonly Part[] {
  if (!isValues(properties)) return partsIn(properties);
  const types = isValues(propertytypes) ? propertytypes : {};
  return Object.entries(properties).map(([name, value]) => ({ name, type: types[name] ?? 'string', value }));
}

export const propertyOf = (part: Part, name: string): unknown =>
  propertiesOf(part).find((property) => property.name === name)?.value;

/** `undefined` removes the property. */
export function withProperty<T extends Part>(part: T, name: string, value: boolean | number | undefined): T {
  if (propertyOf(part, name) === value) return part;
  const properties = propertiesOf(part).filter((property) => property.name !== name);
  if (value !== undefined) properties.push({ name, type: typeof value === 'boolean' ? 'bool' : 'float', value });
  return { ...part, properties: properties.length > 0 ? properties : undefined, propertytypes: undefined };
}
