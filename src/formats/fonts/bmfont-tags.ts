// BMFont's three forms hold the same tags: https://angelcode.com/products/bmfont/doc/file_format.html
import { ByteReader, cutOff } from '../byte-reader.ts';
import { sniff, wrongKind } from '../sniff.ts';
import { decodeText } from '../text.ts';

export interface FontTag {
  readonly name: string;
  /** By their names in lower case. */
  readonly values: ReadonlyMap<string, string | number>;
}

const VALUE = /\b(\w+)(?:\s*=\s*"([^"]*)"|\s*=\s*'([^']*)'|=([^\s/>]*(?:\/[^\s/>]+)*))/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function withoutEntities(value: string): string {
  return value.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,6}|x[\da-f]{1,5}));/gi, (_, name, code) =>
    name ? ENTITIES[name.toLowerCase()] : String.fromCodePoint(Number(`0${code}`)),
  );
}

function tagOf(text: string, isXml: boolean): FontTag {
  const values = new Map<string, string>();
  // No real tag is this long.
  for (const [, key, double, single, bare] of text.slice(0, 2000).matchAll(VALUE)) {
    const value = double ?? single ?? bare;
    values.set(key.toLowerCase(), isXml ? withoutEntities(value) : value);
  }
  return { name: /^\s*(\w*)/.exec(text)?.[1].toLowerCase() ?? '', values };
}

/** Tools write `letter="<"` and `letter="&"`, which an XML parser would refuse. */
function xmlTags(text: string): FontTag[] {
  const content = text.replace(/<!--.*?(-->|$)/gs, '');
  if (!/<\/font\s*>/.test(content)) throw cutOff();
  return content.split(/<(?=\w)/).map((part) => tagOf(part, true));
}

function textTags(text: string): FontTag[] {
  const tags = text.split(/[\r\n]+/).map((line) => tagOf(line, false));
  // Tools miscount by one, and people delete lines. So a wrong count is no proof, unless the last line has no end.
  const promised = Number(tags.find(({ name }) => name === 'chars')?.values.get('count'));
  const found = tags.filter(({ name }) => name === 'char').length;
  if (tags[tags.length - 1].name === 'char' && found < promised - 1) throw cutOff();
  return tags;
}

type Field = [name: string, type: 'u8' | 'u16' | 'i16' | 'i32'];
const fields = (type: Field[1], names: string): Field[] => names.split(' ').map((name) => [name, type]);

/** The records of each type of block. */
const RECORDS: Record<number, [name: string, fields: Field[]]> = {
  2: ['common', [...fields('u16', 'lineheight base scalew scaleh pages'), ...fields('u8', 'packed alphachnl r g b')]],
  4: [
    'char',
    [
      ['id', 'i32'],
      ...fields('u16', 'x y width height'),
      ...fields('i16', 'xoffset yoffset xadvance'),
      ...fields('u8', 'page chnl'),
    ],
  ],
  5: ['kerning', [...fields('i32', 'first second'), ['amount', 'i16']]],
};
const PAGES_BLOCK = 3;

function binaryTags(bytes: Uint8Array): FontTag[] {
  if (bytes[3] !== 3) throw new Error(`it is version ${bytes[3]} of BMFont's binary form. Export it as text or XML.`);
  const file = new ByteReader(bytes.subarray(4));
  const tags: FontTag[] = [];
  while (file.remaining > 0) {
    const type = file.u8();
    const content = file.bytes(file.u32());
    const block = new ByteReader(content);
    while (RECORDS[type] && block.remaining > 0) {
      const [name, record] = RECORDS[type];
      tags.push({ name, values: new Map(record.map(([key, read]) => [key, block[read]()])) });
    }
    const paths = type === PAGES_BLOCK ? decodeText(content).split('\0').slice(0, -1) : [];
    for (const [id, path] of paths.entries()) {
      tags.push({ name: 'page', values: new Map(Object.entries({ id, file: path })) });
    }
  }
  return tags;
}

/** The tags of a BMFont file, in text, XML or binary. */
export function readFontTags(bytes: Uint8Array): FontTag[] {
  const kind = sniff(bytes);
  if (kind === 'bitmapFont' && bytes[1] === 0x4d) return binaryTags(bytes);
  const text = ['bitmapFont', 'xml', 'text'].includes(kind) ? decodeText(bytes) : '';
  if (kind === 'xml' && /<font[\s>]/.test(text)) return xmlTags(text);
  if (kind === 'bitmapFont' || /^char +id=/m.test(text)) return textTags(text);
  throw wrongKind(bytes, 'a BMFont font');
}

/** The paths of the pictures that a BMFont file names. */
export function pagesNamedBy(bytes: Uint8Array): string[] {
  return readFontTags(bytes).flatMap(({ name, values }) => (name === 'page' ? String(values.get('file') ?? '') : []));
}
