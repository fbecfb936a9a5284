// `npm run bench` runs every section; `npm run bench -- erase text` runs those named.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { SIDES, WORKLOADS } from './peers/workloads.ts';

const SECTIONS = {
  peers: 'Calque beside pygame and Canvas 2D, on an opaque screen of 1280 × 720',
  bunnymark: 'Moving sprites at 1280 × 720, in a browser with no GPU',
  'frame-rate': 'Whole pages, in a browser with no GPU',
  studio: "The studio's editors, in a browser with no GPU",
  rewind: 'Rewind, on a minute of the platformer',
  landscape: 'Computing a frame of the landscape',
  erase: 'Erasing, against redrawing everything',
  zoom: 'Zooms and layers that blend, against scrolling',
  games: 'The games',
  shapes: 'Shapes',
  paints: 'Gradients and patterns',
  sampling: 'Smooth and pixel-art sampling, against the nearest pixel',
  text: 'Text',
  tilemaps: 'Drawing tile maps',
  perspective: 'Perspective at 640 × 360 with haze, against a plain loop that draws a floor with none',
  order: 'Drawing order',
  figures: 'Figures made of groups',
  collision: 'Collisions',
  motion: 'Motion',
  pictures: 'Loading pictures',
  tiled: "Loading Tiled's maps",
  grading: 'Marking a class',
  marking: 'Marking a class in Python, in the page',
  python: 'Marking Python',
};

const names = Object.keys(SECTIONS);
const words = process.argv.slice(2);
const peersWords = words.includes('peers') ? [...WORKLOADS.map(({ name }) => name), ...SIDES] : [];
const asked = words.filter((word) => !peersWords.includes(word));
const unknown = asked.find((name) => !names.includes(name));
if (unknown) {
  console.error(`There is no section '${unknown}'. The sections are ${names.join(', ')}.`);
  if (peersWords.length > 0) console.error(`The section peers also takes ${peersWords.join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : names) {
  console.log(`\n${SECTIONS[name]} (${name})`);
  // A process each, or the surfaces of one section would fill the arena and slow the next.
  const section = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const { status } = spawnSync(process.execPath, [...process.execArgv, section, ...words], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
