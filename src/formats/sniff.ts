import { decodeText, utf16Of } from './text.ts';

const SAVE_AS_PNG = ' Save it as a PNG.';
const LOAD_IMAGE = ' Open it with loadImage.';
const LOAD_SHEET = ' Open it with loadSheet.';
const OPEN_THE_MAP = ' Open the map that uses it with loadTilemap.';
const LOAD_BITMAP_FONT = ' Open it with loadBitmapFont.';
export const BITMAP_FONT = 'a BMFont font';

/** How a message names each kind of content, and the call that reads it, or else what to do. */
const KINDS = {
  png: ['a PNG picture', LOAD_IMAGE],
  gif: ['a GIF picture', LOAD_IMAGE],
  jpeg: ['a JPEG picture', LOAD_IMAGE],
  bmp: ['a BMP picture', LOAD_IMAGE],
  netpbm: ['a Netpbm picture', LOAD_IMAGE],
  aseprite: ['an Aseprite file', LOAD_SHEET],
  gdxAtlas: ['a libGDX atlas', LOAD_SHEET],
  json: ['JSON text'],
  xml: ['XML text'],
  html: ['an HTML page', ' A server often sends one in place of a file that it cannot find: check the path.'],
  svg: ['an SVG drawing', SAVE_AS_PNG],
  webp: ['a WebP picture', SAVE_AS_PNG],
  avif: ['an AVIF or HEIC picture, or a video', SAVE_AS_PNG],
  tiff: ['a TIFF picture', SAVE_AS_PNG],
  layered: ['a Photoshop or GIMP document', SAVE_AS_PNG],
  otherPicture: ['an icon, a texture or a picture in a rare format', SAVE_AS_PNG],
  font: ['a font', ' Open it with loadFont.'],
  otherFont: ['a font in a rare format', ' Save it as TTF, OTF or BMFont.'],
  bitmapFont: [BITMAP_FONT, LOAD_BITMAP_FONT],
  sound: ['a sound', ' Open it with loadSound.'],
  otherSound: ['MIDI or a sound in a rare format', ' Save it as Ogg, MP3 or WAV.'],
  video: ['a video or a WebM sound', ' loadSound opens a sound. Save a video as a GIF for loadSheet.'],
  archive: ['a compressed archive', ' Unpack it first.'],
  utf32: ['UTF-32 text', ' Save it as UTF-8.'],
  pdf: ['a PDF document'],
  rtf: ['rich text (RTF)', ' Save it as plain text.'],
  zip: ['a ZIP archive or an office document'],
  lfs: ['a Git LFS pointer', " Run 'git lfs pull' to fetch the real file."],
  empty: ['empty'],
  text: ['plain text'],
  unknown: ['of an unknown format'],
} satisfies Record<string, [name: string, advice?: string]>;

export type FileKind = keyof typeof KINDS;

const BINARY_MARKS: readonly [FileKind, RegExp][] = [
  ['png', /^.PNG/s],
  ['gif', /^GIF8/],
  ['jpeg', /^\xff\xd8\xff/],
  ['aseprite', /^.{4}\xe0\xa5/s],
  // Its first block is that of its name, or of its measures.
  ['bitmapFont', /^BMF[\cA-\cD][\cA\cB].{2}\0\0(?<!\0{4})/s],
  ['bmp', /^BM.{13}\0{3}/s],
  ['webp', /^RIFF.{4}WEBP/s],
  ['sound', /^(RIFF.{4}WAVE|OggS|fLaC|ID3[^ -~]|.{4}ftypM4[AB]|\xff[\xe2\xe3\xf0-\xf3\xf8-\xfb])/s],
  ['otherSound', /^(MThd\0|FORM.{4}AIF|caff\0|Extended Module:|IMPM)/s],
  ['video', /^(\cZE\xdf\xa3|RIFF.{4}AVI |.{4}ftyp(isom|mp4|qt|M4V))/s],
  ['font', /^(\0\cA\0\0\0|(true|OTTO|ttcf)\0|wOF[F2])/],
  ['otherFont', /^(STARTFONT |\cAfcp|(\x80\cA.{4})?%!PS-AdobeFont)/s],
  ['otherPicture', /^(\0\0[\cA\cB]\0[^\0]\0|icns\0|qoif\0|DDS \||\xabKTX|\xff\n|.{4}(JXL|jP ) |v\/1\cA)/s],
  ['archive', /^(.\x8b\cH|7z\xbc\xaf|Rar!\cZ|\xfd7zXZ|\(\xb5\/\xfd)/s],
  ['utf32', /^(\xff\xfe\0\0|\0\0\xfe\xff)/],
  ['avif', /^.{4}ftyp/s],
  ['tiff', /^(II\*\0|MM\0\*)/],
  ['layered', /^(8BPS|gimp xcf)/],
  ['pdf', /^%PDF/],
  ['zip', /^PK..[^ -~]/s],
];

const TEXT_MARKS: readonly [FileKind, RegExp][] = [
  // It starts with the name of a picture, which may be "p1.png".
  ['gdxAtlas', /^(?![<{[/]).*?[\r\n][ \t]*(bounds|xy)[ \t]*:[ \t]*\d+[ \t]*,/s],
  ['netpbm', /^P[1-7](?![a-z])/i],
  ['bitmapFont', /^(info|common)[ \t]+\w+=/],
  ['rtf', /^\{\\rtf/],
  ['json', /^[{[]/],
  ['html', /^<(!doctype\s+html|html|head|body|script|meta|title|h1|pre)\b/i],
  ['svg', /^<(!doctype\s+)?svg\b/i],
  ['xml', /^</],
  ['lfs', /^version https:\/\/git-lfs/],
];

export const XML_ATLAS = 'an XML atlas';
export const LDTK_PROJECT = 'an LDtk project';

/** What JSON or XML may turn out to hold. The first that matches names it. */
const DOCUMENTS: readonly [mark: RegExp, name: string, advice: string][] = [
  [/"calque-replay"/, 'a replay', ' Open it with loadReplay.'],
  [/"calque-timeline"/, 'a timeline', ' Open it with loadTimeline.'],
  [/"defs"\s*:\s*\{/, LDTK_PROJECT, ' Open it with loadTilemap.'],
  [/"layerInstances"\s*:/, 'an LDtk level', ' Open its project with loadTilemap.'],
  [/<map\s|"tilesets"\s*:/, 'a Tiled map', ' Open it with loadTilemap.'],
  [/<template[\s>]|"type"\s*:\s*"template"/, 'a Tiled template', OPEN_THE_MAP],
  [/<tileset\s|"tilecount"\s*:|"type"\s*:\s*"tileset"/, 'a Tiled tile set', OPEN_THE_MAP],
  [/"frame"\s*:\s*\{/, 'a JSON atlas', LOAD_SHEET],
  [/<TextureAtlas\b/, XML_ATLAS, LOAD_SHEET],
  [/<font[\s>]/, BITMAP_FONT, LOAD_BITMAP_FONT],
  [/"chars"\s*:/, 'a BMFont font in JSON', ' Export it as text or XML, and open that with loadBitmapFont.'],
];

/** Blanks, comments and declarations, which may come before what tells a text's kind. */
const PREAMBLE = /^(?:\s|#.*|<\?.*?\?>|<!--[\s\S]*?-->)*/;

/** The kind of a file, from its content alone. */
export function sniff(bytes: Uint8Array): FileKind {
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

/** What a file is, such as 'a sound', and what to do with it, if there is advice to give. */
export function identify(bytes: Uint8Array): [name: string, advice?: string] {
  const kind = sniff(bytes);
  const text = kind === 'xml' || isJson(bytes) ? new TextDecoder(utf16Of(bytes) ?? 'utf-8').decode(bytes) : '';
  const found = DOCUMENTS.find(([mark]) => mark.test(text));
  return found ? [found[1], found[2]] : KINDS[kind];
}

/** The error for a file that is not what was `wanted`, which reads like 'a picture'. */
export function wrongKind(bytes: Uint8Array, wanted: string): Error {
  const guess = identify(bytes);
  // The caller has read all of it, and knows better than a guess that says it is what was wanted.
  const [name, advice = ''] = wanted.startsWith(guess[0]) ? KINDS[sniff(bytes)] : guess;
  return new Error(
    name === 'empty' ? `it is empty, where ${wanted} was expected.` : `it is ${name}, not ${wanted}.${advice}`,
  );
}
