import { expect, it } from 'vitest';
import { entriesAsWritten, parseJson } from '../../src/formats/json.ts';
import { mutate, survivesMutations } from '../support/mutate.ts';
import { forSeeds } from '../support/pictures.ts';

const parse = (text) => parseJson(Buffer.from(text));
const SAMPLE = '{"a": [1, -2.5e+3, true, null, {}], "é\\n\\u00e9\\\\": {"__proto__": "x\\"//y", "b": []}}';

it("agrees with the engine's parser on all that it accepts", () => {
  expect(JSON.stringify(parse(SAMPLE))).toBe(JSON.stringify(JSON.parse(SAMPLE)));
  forSeeds(1500, (random) => {
    const text = Buffer.from(mutate(Buffer.from(SAMPLE), random)).toString();
    let expected: string;
    try {
      expected = JSON.stringify(JSON.parse(text));
    } catch {
      return;
    }
    expect(JSON.stringify(parse(text))).toBe(expected);
  });
});

it('lets comments and last commas through', () => {
  expect(parse('// one\r\n{"a": /* two */ [1,],\t} // three')).toEqual({ a: [1] });
});

it('remembers the order of numeric keys', () => {
  expect(entriesAsWritten(parse('{"10": 0, "b": 0, "2": 0}')).map(([key]) => key)).toEqual(['10', 'b', '2']);
});

it.each([
  ['{\r\n"a": 1\r\n"b": 2}', /damaged at line 3: expected a comma/],
  ['{\n"a": [1,', /cut off at line 2/],
  ['{\n"a": "C:\\Users"}', /line 2: .*should be written/],
  ['{} {}', /expected the end of the file/],
  [' ', /empty/],
  ['['.repeat(1e5), /nests past the limit/],
])('names the fault in bad text %#', (text, message) => expect(() => parse(text)).toThrow(message));

it('survives mutations', async () => {
  expect((await survivesMutations(SAMPLE, parseJson)).refused).toBeGreaterThan(100);
});
