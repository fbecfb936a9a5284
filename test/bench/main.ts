// `npm run bench` runs every section; `npm run bench -- erase` runs those named.
import { cpus } from 'node:os';

const SECTIONS = [
  'erase',
  'games',
  'shapes',
  'paints',
  'pictures',
  'text',
  'tiled',
  'tilemaps',
  'collision',
  'motion',
  'order',
  'grading',
];

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !SECTIONS.includes(name));
if (unknown) {
  console.error(`There is no section '${unknown}'. The sections are ${SECTIONS.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : SECTIONS) {
  console.log(`\n${name}`);
  await import(`./${name}.ts`);
}
