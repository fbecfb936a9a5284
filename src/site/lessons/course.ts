import type { Lesson } from './lesson.ts';

const ORDER =
  'pixels color ppm vector lines anti-aliasing circles filling polygons blit animation layers isometric'.split(' ');

const modules = import.meta.glob<Lesson>('./*/lesson.ts', { eager: true, import: 'default' });
const found = new Map(Object.entries(modules).map(([path, lesson]) => [path.split('/')[1], lesson]));

export type NamedLesson = Lesson & { name: string };

/** Every lesson, in the order of the course. One that has no place in it yet comes last. */
export const course: NamedLesson[] = [...new Set([...ORDER, ...found.keys()])].flatMap((name) => {
  const lesson = found.get(name);
  return lesson ? { ...lesson, name } : [];
});
