import { parseJson } from '../../../formats/json.ts';
import { baseName, relativePath, withoutExtension } from '../project/paths.ts';
import { type Bytes, ENTRY, type Project } from '../project/project.ts';
import { KINDS, kindOf } from './kinds.ts';
import { quoted, type Snippet, variableName } from './snippet.ts';

/** Most pixel fonts are sharp at this size. */
export const FIRST_FONT_SIZE = 16;

/** How `main.ts` names a file. A URL gives %, # and ? meanings of their own. */
export const urlOf = (path: string): string =>
  `new URL(${quoted(relativePath(ENTRY, path).replace(/[%#?]/g, encodeURIComponent))}, import.meta.url)`;

export const variableOf = (path: string, noun: string): string => variableName(withoutExtension(baseName(path)), noun);

/** The targets and events that a timeline's file names. */
function timelineNames(bytes: Bytes): string[] {
  try {
    const { parts } = parseJson(bytes) as { parts: { target?: string; event?: string }[] };
    return [...new Set(parts.map((part) => String(part.target ?? part.event)))];
  } catch {
    // Its preview says what is wrong with it.
    return [];
  }
}

const asProperty = (name: string): string =>
  /^[\p{L}_$][\p{L}\d_$]*$/u.test(name) ? name : `${quoted(name)}: ${variableName(name, 'target')}`;

/** The line of `main.ts` that loads a file. There is none for a file that only a map reads, or that nothing reads. */
export function loadingLine(project: Pick<Project, 'read'>, path: string): Snippet | undefined {
  const kind = kindOf(project, path);
  const { loader } = KINDS[kind];
  if (!loader) return undefined;
  const [call, noun] = loader;
  const names = kind === 'timeline' && timelineNames(project.read(path) ?? new Uint8Array());
  const size = kind === 'font' ? `, { size: ${FIRST_FONT_SIZE} }` : '';
  return {
    imports: [call],
    variable: variableOf(path, noun),
    value: `await ${call}(${urlOf(path)}${names ? `, { ${names.map(asProperty).join(', ')} }` : size})`,
    stagedBy: call === 'loadTilemap' ? 'addTilemap' : undefined,
    comesLast: kind === 'timeline',
  };
}
