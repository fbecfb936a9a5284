import { availableParallelism } from 'node:os';
import type { Exercise } from '../../classroom/grading/exercise.ts';
import { bilingual } from '../../classroom/grading/wording.ts';
import type { Work } from '../../classroom/grading/work-file.ts';
import { type Mark, Marker } from './marker.ts';

/** Each thread runs every model answer once, so more would gain little. */
const MOST_THREADS = 6;

export interface Student {
  file: string;
  work: Work;
  /** By exercise id. An exercise that was not attempted has none. */
  marks: Map<string, Mark>;
  notes: string[];
}

export interface Progress {
  /** `share` goes from 0 to 1. */
  onAnswer(share: number): void;
  onStudent(student: Student): void;
}

function isAttempt(source: string, { starter }: Exercise): boolean {
  const tidy = (code: string) => code.replaceAll('\r', '').trim();
  return !['', ...Object.values(bilingual(starter)).map(tidy)].includes(tidy(source));
}

/** Fills in each student's `marks`. `modules` are the sources of the teacher's own exercises. */
export async function markClass(
  students: Student[],
  exercises: Exercise[],
  modules: string[],
  progress: Progress,
): Promise<void> {
  const jobs = students.flatMap((student) => {
    const { answers } = student.work;
    const attempted = exercises.filter((each) => Object.hasOwn(answers, each.id) && isAttempt(answers[each.id], each));
    if (attempted.length === 0) progress.onStudent(student);
    return attempted.map(({ id }) => ({ student, id, count: attempted.length }));
  });
  const queue = jobs.values();
  let done = 0;
  const markers = Array.from({ length: Math.min(availableParallelism(), MOST_THREADS) }, () => new Marker(modules));
  const drain = async (marker: Marker) => {
    for (const { student, id, count } of queue) {
      student.marks.set(id, await marker.mark({ id, source: student.work.answers[id] }));
      if (student.marks.size === count) progress.onStudent(student);
      progress.onAnswer(++done / jobs.length);
    }
  };
  try {
    await Promise.all(markers.map(drain));
  } finally {
    for (const marker of markers) marker.close();
  }
}
