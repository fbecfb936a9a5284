// Rewrites Tiled's XML in the shape of its JSON, so that what either one means is written once.
import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_NESTING } from '../../formats/limits.ts';
import { elementsOf, nestedTooDeep, xmlRoot } from '../../formats/xml.ts';
import type { Values } from './fields.ts';

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

/** Children that JSON gathers in a list, and the list's name. */
const LISTS = new Map([
  ['tileset', 'tilesets'],
  ['tile', 'tiles'],
  ['object', 'objects'],
]);

/** A map, tile set or template. `type` says which. */
export function readXml(text: string): Values {
  const root = xmlRoot(text);
  const values = convert(root, 0);
  if (root.name !== 'template') return { ...values, type: root.name };
  const first = (list: unknown): unknown => (Array.isArray(list) ? list[0] : undefined);
  return { type: 'template', tileset: first(values.tilesets), object: first(values.objects) };
}

function convert(element: XmlElement, depth: number): Record<string, unknown> {
  // Groups and classes have their own exact limits. This one only protects the stack.
  if (depth > 3 * MAX_NESTING) throw nestedTooDeep();
  const values: Record<string, unknown> = { ...element.attributes };
  const append = (key: string, item: unknown): void => {
    const list = values[key];
    if (Array.isArray(list)) list.push(item);
    else values[key] = [item];
  };
  for (const child of elementsOf(element)) {
    const { name } = child;
    const list = LISTS.get(name);
    if (list) append(list, convert(child, depth + 1));
    else if (name === 'objectgroup' && element.name === 'tile') values.objectgroup = convert(child, depth + 1);
    else if (LAYER_TYPES.has(name)) append('layers', { ...convert(child, depth + 1), type: LAYER_TYPES.get(name) });
    else Object.assign(values, detail(child, depth + 1));
  }
  return values;
}

/** What a child adds to its parent's own values. */
function detail(element: XmlElement, depth: number): Values | undefined {
  const { name, attributes } = element;
  switch (name) {
    case 'properties':
      return { properties: elementsOf(element, 'property').map((child) => property(child, depth)) };
    case 'data': {
      const chunks = elementsOf(element, 'chunk').map((chunk) => ({ ...chunk.attributes, data: cells(chunk) }));
      const content = chunks.length > 0 ? { chunks } : { data: cells(element) };
      return { encoding: attributes.encoding, compression: attributes.compression, ...content };
    }
    case 'image':
      return {
        image: attributes.source,
        imagedata: elementsOf(element, 'data')[0]?.text,
        imagewidth: attributes.width,
        imageheight: attributes.height,
        transparentcolor: attributes.trans,
      };
    case 'animation':
      return { animation: elementsOf(element, 'frame').map((frame) => frame.attributes) };
    case 'tileoffset':
    case 'grid':
      return { [name]: attributes };
    case 'text':
      return { text: { ...attributes, text: element.text } };
    case 'ellipse':
    case 'capsule':
    case 'point':
      return { [name]: true };
    case 'polygon':
    case 'polyline':
      return { [name]: points(attributes.points ?? '') };
    default:
      return undefined;
  }
}

function property(element: XmlElement, depth: number): Values {
  const values = convert(element, depth + 1);
  const items = elementsOf(element, 'item').map((item) => property(item, depth + 1));
  // A value of several lines is the element's text.
  return { ...values, value: values.type === 'list' ? items : (values.value ?? (element.text || undefined)) };
}

function cells(element: XmlElement): string | string[] {
  const tiles = elementsOf(element, 'tile');
  return tiles.length > 0 ? tiles.map((tile) => tile.attributes.gid ?? '0') : element.text;
}

function points(text: string): Values[] {
  return (text.match(/\S+/g) ?? []).map((pair) => {
    const [x, ...rest] = pair.split(',');
    return { x, y: rest.join(',') };
  });
}
