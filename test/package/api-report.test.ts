// After a deliberate change to the API: CALQUE_UPDATE=api npx vitest run test/package/api-report.test.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { describeApi } from '../../.config/api/describe.ts';

const REPORT = new URL('api-report.md', import.meta.url);
const UPDATE = 'CALQUE_UPDATE=api npx vitest run test/package/api-report.test.ts';

let reference = [];
beforeAll(async () => {
  ({ reference } = await describeApi());
});

const entryPoints = () => [...new Set(reference.map(({ from }) => from))].sort();

function declaration({ signatures, members }) {
  const lines = members.flatMap((member) => member.signatures).map((line) => `  ${line}\n`);
  return signatures.join('\n') + (lines.length > 0 ? ` {\n${lines.join('')}}` : '');
}

function report() {
  const sections = entryPoints().map((from) => {
    const declarations = reference.filter((each) => each.from === from).map(declaration);
    return `## ${from}\n\n\`\`\`ts\n${declarations.join('\n\n')}\n\`\`\`\n`;
  });
  return [`# The public API\n\nGenerated from the source by \`${UPDATE}\`.\n`, ...sections].join('\n');
}

test('the API is the one in the committed report', () => {
  if (process.env.CALQUE_UPDATE === 'api') writeFileSync(REPORT, report());
  const committed = readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n');
  expect(report(), `The API has changed. If that is meant, run ${UPDATE}`).toBe(committed);
});

test('the report covers every module that the package exports', () => {
  const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  const modules = Object.keys(exports).filter((path) => exports[path].types);
  expect(entryPoints()).toEqual(modules.map((path) => path.replace('.', 'calque')).sort());
});

test('every export and member has a doc comment', () => {
  const undocumented = reference.flatMap(({ name, doc, members }) => [
    ...(doc ? [] : [name]),
    // A class's own comment says how to make one.
    ...members
      .filter((member) => !member.doc && member.name !== 'constructor')
      .map((member) => `${name}.${member.name}`),
  ]);
  expect(undocumented).toEqual([]);
});

test('every type that the API names can be imported', () => {
  expect(reference.flatMap(({ name, unexported }) => unexported.map((type) => `${name} uses ${type}`))).toEqual([]);
});

test('no name means two things', () => {
  expect(reference.map(({ name }) => name).filter((name, index, names) => names.indexOf(name) !== index)).toEqual([]);
});
