import { decodeText, utf16Of } from './text.ts';

const SAVE_AS_PNG = ' Save it as a PNG.';

/** How a message names each kind of content, and what to do about those that Calque never reads. */
const KINDS = {
  png: ['a PNG picture'],
  gif: ['a GIF picture'],
  jpeg: ['a JPEG picture'],
  bmp: ['a BMP picture'],
  netpbm: ['a Netpbm picture'],
  aseprite: ['an Aseprite file', ' Open it with loadSheet.'],
  json: ['JSON text'],
  xml: ['XML text'],
  html: ['an HTML page', ' A server often sends one in place of a file that it cannot find: check the path.'],
  svg: ['an SVG drawing', SAVE_AS_PNG],
  webp: ['a WebP picture', SAVE_AS_PNG],
  avif: ['an AVIF or HEIC picture, or a video', SAVE_AS_PNG],
  tiff: ['a TIFF picture', SAVE_AS_PNG],
  layered: ['a Photoshop or GIMP document', SAVE_AS_PNG],
  pdf: ['a PDF document'],
  rtf: ['rich text (RTF)', ' Save it as plain text.'],
  zip: ['a ZIP archive or an office document'],
  lfs: ['a Git LFS pointer', " Run 'git lfs pull' to fetch the real file."],
  empty: ['empty'],
  text: ['plain text'],
  unknown: ['of an unknown format'],
} satisfies Record<string, [name: string, advice?: string]>;

export type Kind = keyof typeof KINDS;

const BINARY_MARKS: readonly [Kind, RegExp][] = [
  ['png', /^.PNG/s],
  ['gif', /^GIF8/],
  ['jpeg', /^\xff\xd8\xff/],
  ['aseprite', /^.{4}\xe0\xa5/s],
  ['bmp', /^BM.{13}\0{3}/s],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftyp/s],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['layered', /^(8BPS|gimp xcf)/],
  ['pdf', /^%PDF/],
  ['zip', /^PK..[^ -~]/s],
];

const TEXT_MARKS: readonly [Kind, RegExp][] = [
  ['netpbm', /^P[1-7](?![a-z])/i],
  ['rtf', /^\{\\rtf/],
  ['json', /^[{[]/],
  ['html', /^<(!doctype\s+html|html|head|body|script|meta|title|h1|pre)\b/i],
  ['svg', /^<(!doctype\s+)?svg\b/i],
  ['xml', /^</],
  ['lfs', /^version https:\/\/git-lfs/],
];

/** Blanks, comments and declarations, which may come before what tells a text's kind. */
const PREAMBLE = /^(?:\s|#.*|<\?.*?\?>|<!--[\s\S]*?-->)*/;

/** The kind of a file, from its content alone. */
export function sniff(bytes: Uint8Array): Kind {
  const head = String.fromCharCode(...bytes.subarray(0, 32));
  for (const [kind, mark] of BINARY_MARKS) if (mark.test(head)) return kind;
  const start = bytes.subarray(0, 1 << 14);
  const text = new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(start);
  if (start.length === bytes.length && text.trim() === '') return 'empty';
  const content = text.replace(PREAMBLE, '');
  for (const [kind, mark] of TEXT_MARKS) if (mark.test(content)) return kind;
  if (content === '' && text.includes('<')) return 'xml';
  return /[^\s -\uffff]/.test(text) ? 'unknown' : 'text';
}

/** Whether a file is JSON. One edited by hand may open with a comment, which `sniff` takes for plain text. */
export function isJson(bytes: Uint8Array): boolean {
  const kind = sniff(bytes);
  return kind === 'json' || (kind === 'text' && /^\s*\/[/*]/.test(decodeText(bytes)));
}

/** The error for a file that is not what was `wanted`, which reads like 'a picture'. */
export function wrongKind(bytes: Uint8Array, wanted: string): Error {
  const kind = sniff(bytes);
  const [name, advice = ''] = KINDS[kind] as [string, string?];
  return new Error(
    kind === 'empty' ? `it is empty, where ${wanted} was expected.` : `it is ${name}, not ${wanted}.${advice}`,
  );
}
