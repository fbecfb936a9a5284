import { readFile, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { XmlElement } from '@rgrove/parse-xml';
import { parseJson } from '../../formats/json.ts';
import { namedPaths } from '../../formats/named-paths.ts';
import { baseName, isAbsolute, pathBeside, placesFor } from '../../formats/paths.ts';
import { BITMAP_FONT, identify, sniff } from '../../formats/sniff.ts';
import { decodeText } from '../../formats/text.ts';
import { xmlRoot } from '../../formats/xml.ts';
import { findOnDisk } from '../host/reader.ts';

const DOCUMENT = /\.(tm[xj]|ts[xj]|t[xj]|ldtkl?|fnt|atlas(\.txt)?|json|xml)$/i;
const PICTURE = /\.(png|gif|jpe?g|bmp|p[pgbn]m|ase|aseprite)$/i;
const NAMING_KEYS = ['image', 'source', 'template', 'related_multi_packs'];

function namesInXml({ attributes, children }: XmlElement): string[] {
  const inner = children.flatMap((child) => (child instanceof XmlElement ? namesInXml(child) : []));
  return [attributes.source, attributes.template, ...inner].filter(Boolean);
}

function namesInJson(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    NAMING_KEYS.includes(key) ? [inner].flat().filter((name) => typeof name === 'string') : namesInJson(inner),
  );
}

const isAtlas = (text: string): boolean => /"(frames|textures)"\s*:|<TextureAtlas\b/.test(text);

/** The paths that a document names. A damaged one names nothing here: its loader will say what is wrong. */
function namesIn(bytes: Uint8Array, name: string): string[] {
  try {
    const text = decodeText(bytes);
    const named = namedPaths(bytes) ?? (/^\s*</.test(text) ? namesInXml(xmlRoot(text)) : namesInJson(parseJson(bytes)));
    // The loader falls back on these when the picture of an atlas or a font has been moved or renamed.
    const twins = ['.png', '.gif', '.jpg', '.jpeg', '.bmp'].map((ending) => name.replace(/(\.atlas)?\.\w+$/, ending));
    const hasTwin = isAtlas(text) || sniff(bytes) === 'gdxAtlas' || identify(bytes)[0] === BITMAP_FONT;
    return hasTwin ? [...named, ...twins] : named;
  } catch {
    return [];
  }
}

async function findBeside(path: string, from: string): Promise<string | undefined> {
  for (const place of placesFor(path, pathToFileURL(from))) {
    const found = await findOnDisk(fileURLToPath(place));
    if (found && (await stat(found)).isFile()) return found;
  }
  return undefined;
}

/** Whether a file is a map, an atlas or a BMFont font, and so may name others. Any other JSON is the game's own business. */
export async function namesFiles(file: string): Promise<boolean> {
  if (/\.(tm[xj]|ldtk|fnt|atlas(\.txt)?)$/i.test(file)) return true;
  if (!/^\.(json|xml)$/i.test(extname(file))) return false;
  const text = await readFile(file)
    .then(decodeText)
    .catch(() => '');
  return isAtlas(text) || /"tilesets"\s*:|<map\s|<font[\s>]/.test(text);
}

/** A file and all that it names, directly or not: the place on disk of each, by the path that the loader will ask for. */
export async function withNamedFiles(file: string, path: string): Promise<Map<string, string>> {
  const files = new Map([[path, file]]);
  const searched = new Set<string>();
  // The loop also visits what it adds.
  for (const [from, onDisk] of files) {
    if (!DOCUMENT.test(onDisk) || searched.has(onDisk)) continue;
    searched.add(onDisk);
    for (const name of namesIn(await readFile(onDisk), baseName(from))) {
      // Nothing but what a loader reads may end up in a published game.
      if (name.startsWith('data:') || !(DOCUMENT.test(name) || PICTURE.test(name))) continue;
      // As the loaders do, look for a file that was moved beside the one that names it, then beside the first.
      const places = [
        [name, from, onDisk],
        [baseName(name), from, onDisk],
        [baseName(name), path, file],
      ];
      for (const [sought, beside, besideOnDisk] of places) {
        const found = await findBeside(sought, besideOnDisk);
        if (!found) continue;
        files.set(pathBeside(beside, isAbsolute(sought) ? baseName(sought) : sought), found);
        break;
      }
    }
  }
  return files;
}
