// `readXml` gives XML the shape of JSON, which is enough for Calque. Tiled asks more of a JSON file: numbers and
// booleans that are not text, and the values that XML may leave out.
import { isValues } from '../../../../tilemaps/tiled/fields.ts';
import { isSet, type Part, partsIn } from './document.ts';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const NUMBERS = words(`x y width height id gid firstgid tilewidth tileheight tilecount columns margin spacing imagewidth
  imageheight offsetx offsety opacity parallaxx parallaxy parallaxoriginx parallaxoriginy rotation hexsidelength
  nextlayerid nextobjectid compressionlevel tileid duration probability pixelsize`);
const FLAGS = words('visible locked infinite repeatx repeaty wrap bold italic underline strikeout kerning');

const LAYER_DEFAULTS = { name: '', x: 0, y: 0, opacity: 1, visible: true };
const OBJECT_DEFAULTS = { name: '', type: '', x: 0, y: 0, width: 0, height: 0, rotation: 0, visible: true };

function typedValue({ type, value, properties }: Part): unknown {
  if (type === 'int' || type === 'float' || type === 'object') return Number(value ?? 0);
  if (type === 'bool') return isSet(value);
  if (type === 'list') return partsIn(value).map(property);
  if (type !== 'class') return value ?? '';
  return Object.fromEntries(partsIn(properties).map((member) => [member.name, typedValue(member)]));
}

function property(part: Part): Part {
  return { name: part.name, type: part.type ?? 'string', propertytype: part.propertytype, value: typedValue(part) };
}

function layer(part: Part): Part {
  const made: Part = { ...LAYER_DEFAULTS, ...fromXml(part) };
  if (made.type === 'group') return { layers: [], ...made };
  if (made.type === 'objectgroup') return { draworder: 'topdown', objects: [], ...made };
  // Before Tiled 0.15, x and y were an image layer's offset.
  const isOld = made.type === 'imagelayer' && made.offsetx === undefined && (made.x !== 0 || made.y !== 0);
  return isOld ? { ...made, x: 0, y: 0, offsetx: made.x, offsety: made.offsety || made.y } : made;
}

/** An object takes from its template whatever it does not say. */
const object = (part: Part): Part => ({ ...(part.template ? {} : OBJECT_DEFAULTS), ...fromXml(part) });

function field(name: string, value: unknown): unknown {
  if (name === 'data') return value;
  if (name === 'properties') return partsIn(value).map(property);
  if (name === 'layers') return partsIn(value).map(layer);
  if (name === 'objects') return partsIn(value).map(object);
  if (name === 'objectgroup') return layer({ ...(value as Part), type: 'objectgroup' });
  if (Array.isArray(value)) return value.map(fromXml);
  if (isValues(value)) return fromXml(value);
  if (name === 'transparentcolor') return String(value).replace(/^#?/, '#');
  return NUMBERS.has(name) ? Number(value) : FLAGS.has(name) ? isSet(value) : value;
}

/** A map or a tile set, or any part of one. The cells stay as they were written. */
export function fromXml({ imagedata, terrain: _, ...part }: Part): Part {
  const fields = Object.entries(part).filter(([, value]) => value !== undefined);
  const made = Object.fromEntries(fields.map(([name, value]) => [name, field(name, value)]));
  return imagedata ? { ...made, image: `data:image/png;base64,${String(imagedata).replace(/\s/g, '')}` } : made;
}
