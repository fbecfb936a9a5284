import { MAX_NAME_LENGTH } from '../project/limits.ts';
import { freePath, safePath } from '../project/paths.ts';
import type { Bytes, ProjectContent } from '../project/project.ts';
import { text } from './text.ts';

/** A project from elsewhere, under names that every disk accepts. Two that a disk would confuse are both kept. */
export function received(name: string, given: Iterable<[path: string, bytes: Bytes]>): ProjectContent {
  const files = new Map<string, Bytes>();
  for (const [path, bytes] of given) files.set(freePath(safePath(path) || 'file', [...files.keys()]), bytes);
  return { name: name.normalize('NFC').slice(0, MAX_NAME_LENGTH).trim() || text().untitled, files };
}
