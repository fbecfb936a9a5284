// The assignment whose link was last opened in this browser. Its rules hold for its exercises until someone leaves it.
import * as v from 'valibot';
import { forget, recall, remember } from '../shell/storage.ts';
import { type Assignment, assignmentSchema } from './link.ts';

const KEY = 'assignment.1';
const stored = v.pipe(v.string(), v.parseJson(), v.object({ packed: v.string(), assignment: assignmentSchema }));

/** `packed` is what follows `#assignment/` in its link. */
export type OpenAssignment = Assignment & { packed: string };

export function openAssignment(): OpenAssignment | undefined {
  const { success, output } = v.safeParse(stored, recall(KEY));
  return success ? { ...output.assignment, packed: output.packed } : undefined;
}

/** The open assignment, if this exercise is in it. */
export function assignmentWith(id: string): OpenAssignment | undefined {
  const assignment = openAssignment();
  return assignment?.exercises.includes(id) ? assignment : undefined;
}

export function enterAssignment(packed: string, assignment: Assignment): void {
  remember(KEY, JSON.stringify({ packed, assignment }));
}

export const leaveAssignment = (): void => forget(KEY);
