import { describe, expect, test } from 'vitest';
import { defineExercise, exercises, gradeAnswer } from '../../src/classroom/index.ts';
import { edited } from '../support/edited.ts';

const named = (id: string) => exercises.find((exercise) => exercise.id === id);
const gradeEdited = (id: string, ...edits: string[]) => gradeAnswer(named(id), edited(named(id).model, ...edits));

describe('the failed call is shown with its values', () => {
  test.each([
    ['haze', ['230', '255'], /^haze\(\[\d+, \d+, \d+\], 0\.6\)$/],
    ['walk-cycle', ['Math.floor', ''], /^drawWalker\(sheet, 1, 8, 3, plot\)$/],
    ['blit', ['column >= 0 && ', ''], /^blit\(screen, sprite, -1, 2\)$/],
    ['erase', ['from.', 'to.'], /\{ x: 4, y: 5 \}, \{ x: 7, y: 5 \}/],
    ['parallax', ['x + shift', 'x - shift'], /^parallax\(layers, 4, 24, 16, plot\)$/],
    ['scene', ['poses[pose]', 'poses[0]'], /^scene\(0\.25, /],
  ])('%s', async (id, edits, call) => {
    expect((await gradeEdited(id, ...edits)).failure.call).toMatch(call);
  });
});

describe('a call that the driver made is never quoted', () => {
  test.each([
    ['haze', ['lit + depth', '300 + depth'], 'The value `['],
    ['haze', ['if (value === 0) return [light, light, light];', ''], 'The value `[NaN, NaN, NaN]`'],
    ['blit', ['= color;', '= "red";'], 'The value `"red"`'],
    ['bounce', ['ball.x += ball.vx', 'ball.x += ball.vx / 2'], 'The position `(12.5, 5)`'],
    ['frame-rate', ['car.speed', 'car.sped'], 'The position `(NaN, '],
    ['spokes', ['Math.cos(angle)', 'Math.cos()'], 'The position `(NaN, 5)`'],
    ['erase', ['to.x, to.y', 'to'], 'The position `('],
    ['erase', ['blit(sprite, to.x', 'blit(to.x'], '`blit` cannot use what you give it'],
    ['isometric-order', ['draw(block)', 'draw(block.x, block.y, block.z)'], '`draw` cannot use what you give it'],
  ])('%s: %j', async (id, edits, message) => {
    const { error } = await gradeEdited(id, ...edits);
    expect(error.message.en).toContain(message);
    expect(error.message.en + error.message.fr).not.toMatch(/(plot|read)\(/);
  });

  test('nor that of a teacher’s driver', async () => {
    const model = 'export const middle = (n) => Math.floor(n / 2);';
    const [call, driver, grid] = ['middle(n)', 'plot(middle(n), 0);', { width: 4, height: 1 }];
    const words = { id: 'middle', title: 'Middle', statement: 'Halve it.', starter: '' };
    const exercise = defineExercise({ ...words, model, call, driver, grid, cases: [{ n: 5 }] });
    const { error } = await gradeAnswer(exercise, edited(model, 'Math.floor', ''));
    expect(error.message.en).toMatch(/^The position `\(2\.5, 0\)` that comes from your code:/);
  });

  test.each([
    ['walk-cycle', ['left + x', 'left + x + 0.5'], /^`plot\(9\.5, 3\)`/],
    ['parallax', ['plot(x, y, color)', 'plot(x, y)'], /^`plot\(0, 0, undefined\)`/],
    ['flood-fill', ['inside && ', ''], /^`read\(/],
  ])('but the student’s own is, in %s', async (id, edits, message) => {
    expect((await gradeEdited(id, ...edits)).error.message.en).toMatch(message);
  });
});
