// The playground of version 0.1 kept each sketch in localStorage. One stays there until its project is erased.
import * as v from 'valibot';
import { forget, keysUnder, recall } from '../../shell/storage.ts';
import { ENTRY, type ProjectContent, toBytes } from '../project/project.ts';

const PREFIX = 'playground.sketch.';
const ID_PREFIX = 'sketch-';
const stored = v.object({ version: v.literal(1), name: v.string(), code: v.string(), editedAt: v.number() });

export const projectIdOfSketch = (sketchId: string): string => ID_PREFIX + sketchId;

const keyOfProject = (id: string): string | undefined =>
  id.startsWith(ID_PREFIX) ? PREFIX + id.slice(ID_PREFIX.length) : undefined;

/** One that is damaged, or of a later version, is left as it is. */
export function openSketch(id: string): (ProjectContent & { id: string; at: number }) | undefined {
  const key = keyOfProject(id);
  try {
    const { name, code, editedAt } = v.parse(stored, JSON.parse((key && recall(key)) ?? ''));
    return { id, name, at: editedAt, files: new Map([[ENTRY, toBytes(code)]]) };
  } catch {
    return undefined;
  }
}

export const listSketches = () =>
  keysUnder(PREFIX).flatMap((key) => openSketch(projectIdOfSketch(key.slice(PREFIX.length))) ?? []);

export function eraseSketch(id: string): void {
  const key = keyOfProject(id);
  if (key) forget(key);
}
