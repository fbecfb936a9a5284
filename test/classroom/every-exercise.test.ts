import { readdirSync, readFileSync } from 'node:fs';
import { exercises } from 'calque/classroom';
import { expect, test } from 'vitest';

const modules = import.meta.glob<object>('../../src/classroom/exercises/**/*.ts', { eager: true });
const defined = Object.values(modules)
  .flatMap((module) => Object.entries(module))
  .filter(([, value]) => value?.id && value.model);

test('every exercise is in the list, once', () => {
  const ids = [...new Set(defined.map(([, exercise]) => exercise))].map(({ id }) => id);
  expect(exercises.map(({ id }) => id).sort()).toEqual(ids.sort());
  expect(new Set(ids).size).toBe(ids.length);
});

test('every listed exercise goes through checkExercise', () => {
  const folder = new URL('.', import.meta.url);
  const checkedNames = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts'))
    .flatMap((file) => [...readFileSync(new URL(file, folder), 'utf8').matchAll(/^checkExercise\(\s*(\w+),/gm)])
    .map(([, name]) => name);
  const checked = defined.filter(([name]) => checkedNames.includes(name)).map(([, exercise]) => exercise);
  expect(exercises.filter((exercise) => !checked.includes(exercise)).map(({ id }) => id)).toEqual([]);
});
