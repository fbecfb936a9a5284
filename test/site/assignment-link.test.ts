import { Random } from 'calque';
import { expect, test } from 'vitest';
import { type Assignment, MAX_LINK_LENGTH, packAssignment, readAssignment } from '../../src/site/assignment/link.ts';
import { packData } from '../../src/site/shell/packing.ts';

const own = { id: 'half', title: 'Moitié', statement: '', starter: '', model: '', call: 'half(n)', module: '// é' };
const assignment: Assignment = {
  title: '<b>Séance 4</b>',
  lessons: ['lines'],
  exercises: ['line', 'half'],
  own: [own],
  syntaxes: ['python'],
  hints: 'attempts',
  solutions: 'never',
};
const packed = packAssignment(assignment);

test.each([
  ['alone', packed],
  ['in its address', `https://school.example/calque/#assignment/${packed}`],
  ['folded by a mail program, with a full stop', `${packed.slice(0, 70)}\r\n ${packed.slice(70)}.`],
])('an assignment reads back %s', async (_, link) => {
  expect(await readAssignment(link)).toEqual(assignment);
});

test('a link that is cut anywhere says so', async () => {
  for (let end = 0; end < packed.length; end++) expect(await readAssignment(packed.slice(0, end))).toBe('cut-off');
});

test.each([
  ['damaged', `${packed.slice(0, 60)}${packed[60] === 'A' ? 'B' : 'A'}${packed.slice(61)}`],
  ['damaged', packData(1, { name: 'A sketch', code: '' })],
  ['damaged', packData(1, { ...assignment, syntaxes: [] })],
  ['newer', packData(2, assignment)],
  ['too-long', packData(1, { ...assignment, padding: ' '.repeat(600_000) })],
  ['too-long', `1.40000.${'A'.repeat(40_000)}`],
])('a link that is %s is refused (%#)', async (problem, link) => {
  expect(await readAssignment(link)).toBe(problem);
});

test('no link is made that could not be read', () => {
  const random = new Random(1);
  const noise = Array.from({ length: MAX_LINK_LENGTH }, () => random.next().toString(36).slice(2, 4)).join('');
  for (const module of [noise, ' '.repeat(600_000)]) {
    expect(packAssignment({ ...assignment, own: [{ ...own, module }] })).toBeUndefined();
  }
});
