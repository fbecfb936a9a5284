import { Console } from 'node:console';
import { expect, test } from 'vitest';
import { defineExercise, gradeAnswer } from '../../src/classroom/index.ts';

const words = { id: 'test', title: 'Test', statement: 'Do it.', starter: '' };
const one = defineExercise({ ...words, call: 'one()', model: 'export const one = () => 1;', cases: [{}] });
const gradeAfter = (code: string) => gradeAnswer(one, `export function one() { ${code}; return 1; }`);

test('an answer may call every method of the console, with anything', async () => {
  const methods = [...Object.keys(new Console(process.stdout)), 'profile', 'profileEnd', 'timeStamp'];
  const things = '[undefined, null, "a", 1n, Symbol(), new DataView(new ArrayBuffer(1)), Object.create(null), console]';
  const calls = methods.map((name) => `console.${name}(); for (const thing of ${things}) console.${name}("a", thing);`);
  const { verdict, error } = await gradeAfter(calls.join(''));
  expect(methods).toContain('groupCollapsed');
  expect([verdict, error]).toEqual(['pass', undefined]);
});

test('the console prints what a student expects', async () => {
  const { output } = await gradeAfter(`const { assert, count, group, groupEnd, time, timeEnd } = console;
    assert(true, 'no'); assert(false, 'x is', 2); group('loop'); count(); count(); groupEnd();
    console.dir(new Map([[1, new Set([2])]])); time('all'); timeEnd('all')`);
  const timed = expect.stringMatching(/^all: \d+ ms$/);
  expect(output).toEqual(['Assertion failed: x is 2', 'loop', 'default: 1', 'default: 2', '[[1, [2]]]', timed]);
});

test.each([
  'const a = { list: [1, { b: null }] }, b = structuredClone(a); b.list[1].b = 2; return [a, b];',
  'const a = []; a.push(a); const b = structuredClone(a); return [b[0] === b, b === a];',
  'const b = structuredClone([new Map([[1, [2]]]), new Set([3]), new Date(5), /a/g]); return [[...b[0]], [...b[1]], +b[2], String(b[3])];',
  'const a = Uint16Array.of(1, 2, 3).subarray(1), b = structuredClone(a); a[0] = 9; return [...b];',
  'try { structuredClone(() => 1); } catch { return "refused"; }',
  'return ["", "a", "ab", "abc", "é\\0"].flatMap((text) => [btoa(text), atob(btoa(text))]);',
  'const bytes = new TextEncoder().encode("é€😀"); return [[...bytes], new TextDecoder().decode(bytes.subarray(2))];',
  'const start = performance.now(); queueMicrotask(() => {}); return performance.now() >= start;',
])('%s gives what it does in Node', async (body) => {
  const { output } = await gradeAfter(`console.log(JSON.stringify((() => { ${body} })()))`);
  expect(output).toEqual([JSON.stringify(new Function(body)())]);
});
