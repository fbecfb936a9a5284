// For the tools that must bring a file's companions along without loading it: the Vite plug-in and the studio.
import { parseLibgdx } from './atlas/libgdx-parse.ts';
import { pagesNamedBy } from './fonts/bmfont-tags.ts';
import { parseJson } from './json.ts';
import { BITMAP_FONT, identify, LDTK_PROJECT, sniff, XML_ATLAS } from './sniff.ts';
import { decodeText } from './text.ts';
import { xmlRoot } from './xml.ts';

interface NamingWorld {
  levels?: { externalRelPath?: unknown; bgRelPath?: unknown }[];
}

interface NamingProject extends NamingWorld {
  defs?: { tilesets?: { relPath?: unknown }[] };
  worlds?: NamingWorld[];
}

function namedByLdtk(project: NamingProject): unknown[] | undefined {
  if (!project.defs) return undefined;
  const levels = [project, ...(project.worlds ?? [])].flatMap((world) => world.levels ?? []);
  return [
    ...(project.defs.tilesets ?? []).map(({ relPath }) => relPath),
    ...levels.flatMap(({ externalRelPath, bgRelPath }) => [externalRelPath, bgRelPath]),
  ];
}

/** The paths in an XML atlas, a libGDX atlas, a BMFont font or an LDtk project; `undefined` for any other file. It throws on a damaged one. */
export function namedPaths(bytes: Uint8Array): string[] | undefined {
  const [name] = identify(bytes);
  let paths: unknown[] | undefined;
  if (sniff(bytes) === 'gdxAtlas') paths = parseLibgdx(bytes).map((page) => page.name);
  else if (name === XML_ATLAS) paths = [xmlRoot(decodeText(bytes)).attributes.imagePath];
  else if (name === BITMAP_FONT) paths = pagesNamedBy(bytes);
  else if (name === LDTK_PROJECT) paths = namedByLdtk(parseJson(bytes) as NamingProject);
  return paths && [...new Set(paths)].filter((path): path is string => typeof path === 'string' && path !== '');
}
