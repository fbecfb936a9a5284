import { isJson, sniff } from '../../../formats/sniff.ts';
import { decodeText } from '../../../formats/text.ts';
import { extensionOf, isCode } from '../project/paths.ts';
import type { Bytes, Project } from '../project/project.ts';
import { type Icon, icons } from '../ui/icon.ts';

export interface KindRow {
  icon: Icon;
  /** The function that reads it, and the word that ends the name of its variable. */
  loader?: [call: string, noun: string];
  /** Endings that settle the matter, even for a damaged file. */
  extensions?: string[];
  /** What `sniff` calls its content. */
  formats?: string[];
  /** What only its JSON or its XML holds. */
  mark?: RegExp;
}

const FILM: Icon = 'M3 4h14v12H3zM6.5 4v12M13.5 4v12M3 8h3.5M3 12h3.5M13.5 8H17M13.5 12H17';
const LETTER: Icon = 'M4.5 16.5L10 3.5l5.5 13M6.5 12h7';
const KEYS: Icon = 'M2.5 6h3M10.5 6h7M8 3.5L10.5 6 8 8.5 5.5 6zM2.5 14h8M15.5 14h2M13 11.5l2.5 2.5-2.5 2.5-2.5-2.5z';

const ROWS = {
  code: { icon: icons.code },
  sprite: {
    icon: icons.sprite,
    loader: ['loadSheet', 'sheet'],
    extensions: ['aseprite', 'ase'],
    formats: ['aseprite'],
  },
  gif: { icon: FILM, loader: ['loadSheet', 'sheet'], extensions: ['gif'], formats: ['gif'] },
  picture: {
    icon: icons.picture,
    loader: ['loadImage', 'picture'],
    extensions: ['png', 'apng', 'jpg', 'jpeg', 'bmp', 'ppm', 'pgm', 'pbm', 'pnm', 'pam'],
    formats: ['png', 'jpeg', 'bmp'],
  },
  sound: {
    icon: icons.sound,
    loader: ['loadSound', 'sound'],
    extensions: ['wav', 'mp3', 'ogg', 'oga', 'opus', 'flac', 'm4a', 'aac', 'webm'],
    formats: ['sound'],
  },
  replay: { icon: icons.history, loader: ['loadReplay', 'replay'], mark: /"calque-replay"/ },
  timeline: { icon: KEYS, loader: ['loadTimeline', 'timeline'], mark: /"calque-timeline"/ },
  /** A project of the LDtk editor. The studio shows it, and cannot edit it. */
  ldtk: { icon: icons.map, loader: ['loadTilemap', 'map'], extensions: ['ldtk'], mark: /"jsonVersion"\s*:/ },
  map: {
    icon: icons.map,
    loader: ['loadTilemap', 'map'],
    extensions: ['tmj', 'tmx'],
    mark: /<map\s|"type"\s*:\s*"map"|^(?=.*"tilewidth"\s*:)(?=.*"layers"\s*:)/s,
  },
  /** One of Tiled's ready-made objects. */
  template: { icon: icons.file, extensions: ['tx', 'tj'], mark: /<template[\s>]|"type"\s*:\s*"template"/ },
  tileset: {
    icon: icons.grid,
    extensions: ['tsx', 'tsj'],
    mark: /<tileset\s|"tilecount"\s*:|"type"\s*:\s*"tileset"/,
  },
  atlas: {
    icon: FILM,
    loader: ['loadSheet', 'sheet'],
    extensions: ['atlas'],
    formats: ['gdxAtlas'],
    mark: /"frame"\s*:\s*\{|<TextureAtlas\b/,
  },
  font: { icon: LETTER, loader: ['loadFont', 'font'], extensions: ['ttf', 'otf', 'woff', 'woff2'], formats: ['font'] },
  bitmapFont: {
    icon: LETTER,
    loader: ['loadBitmapFont', 'font'],
    extensions: ['fnt'],
    formats: ['bitmapFont'],
    mark: /<font[\s>].*<common\s/s,
  },
  /** Any other text, JSON included. */
  text: { icon: icons.file },
  /** Nothing reads it. */
  unknown: { icon: icons.file },
} satisfies Record<string, KindRow>;

export type Kind = keyof typeof ROWS;

/** Each kind of file that a project may hold. The first row that fits a file names it. */
export const KINDS: Record<Kind, KindRow> = ROWS;

const firstKind = (fits: (row: KindRow) => boolean | undefined): Kind | undefined =>
  (Object.keys(KINDS) as Kind[]).find((kind) => fits(KINDS[kind]));

const TEXT_FORMATS = ['text', 'json', 'xml', 'html', 'svg', 'netpbm', 'empty'];
const byContent = new WeakMap<Bytes, Kind>();

function kindOfContent(bytes: Bytes): Kind {
  const format = sniff(bytes);
  const document = format === 'xml' || isJson(bytes) ? decodeText(bytes) : '';
  const kind = firstKind(({ formats, mark }) => formats?.includes(format) || mark?.test(document));
  return kind ?? (TEXT_FORMATS.includes(format) ? 'text' : 'unknown');
}

function kindOfName(path: string): Kind | undefined {
  return isCode(path) ? 'code' : firstKind(({ extensions }) => extensions?.includes(extensionOf(path)));
}

export function kindOfFile(path: string, bytes: Bytes): Kind {
  const kind = kindOfName(path) ?? byContent.get(bytes);
  if (kind) return kind;
  byContent.set(bytes, kindOfContent(bytes));
  return byContent.get(bytes) as Kind;
}

/** What a file is: from its name, or else from its content, since a `.json` may be many things. */
export function kindOf(project: Pick<Project, 'read'>, path: string): Kind {
  // Reading would make an editor encode its waiting edit.
  return kindOfName(path) ?? kindOfFile(path, project.read(path) ?? new Uint8Array());
}
