// The same pictures drawn by Calque and by its peers, on an opaque screen of 1280 × 720.
//
// Further words choose workloads (see peers/workloads.ts) and sides (node, chromium, pygame, canvas):
//
//   npm run bench -- peers hard soft node pygame
//
// The file also runs alone, with the same words, from the top of the checkout.
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';
import { fingerprint, unlikeness } from './peers/likeness.ts';
import { openPygame } from './peers/pygame-side.ts';
import { makeScene } from './peers/scene.ts';
import { sideOf, startOf } from './peers/side.ts';
import { calquePainter } from './peers/with-calque.ts';
import { SIDES, WORKLOADS } from './peers/workloads.ts';

const TURNS = 10;
const TURN_MS = 70;
const TRIAL_MS = 60;
const DEFAULT_TOLERANCE = 0.02;
const isPeer = (side) => side === 'pygame' || side === 'canvas';

function chosen(all, nameOf = (name) => name) {
  const named = all.filter((each) => process.argv.includes(nameOf(each)));
  return named.length > 0 ? named : all;
}

const scene = makeScene();
const wanted = chosen(SIDES);
const sides = { node: sideOf(calquePainter(scene)) };
const opened = [];

async function openOtherSides() {
  if (wanted.includes('pygame')) {
    const pygame = await openPygame(scene);
    if (typeof pygame === 'string') console.log(`  MISSING: pygame. ${pygame}`);
    else {
      sides.pygame = pygame;
      opened.push(pygame);
    }
  }
  const inBrowser = wanted.filter((name) => name === 'chromium' || name === 'canvas');
  if (inBrowser.length === 0) return;
  if (!findBrowser()) return console.log(`  MISSING: Chromium, and so Canvas 2D. ${HOW_TO_GET_A_BROWSER}`);
  const { openBundledPage } = await import('./bundled-page.ts');
  const browser = await openBundledPage('test/bench/peers/page.ts');
  opened.push(browser);
  for (const name of inBrowser) {
    const remote =
      (method) =>
      (...values) =>
        browser.page.evaluate(`bench.${name}.${method}(...${JSON.stringify(values)})`);
    sides[name] = { countWays: remote('countWays'), begin: remote('begin'), time: remote('time') };
  }
}

/** Leaves each side ready with its fastest way to draw the right picture. Gives how far each picture is from Node's. */
async function prepare(workload) {
  const start = fingerprint(scene.pictures[startOf(workload)].copyBytes(), workload.block);
  const expected = sides.node.begin(workload, 0);
  const errors = {};
  for (const [name, side] of Object.entries(sides)) {
    const count = await side.countWays(workload);
    const trials = [];
    for (let way = 0; way < count; way++) {
      const actual = await side.begin(workload, way);
      const error = unlikeness(actual, expected, start, workload.ownFont);
      const isRight = isPeer(name)
        ? error <= (workload.tolerance ?? DEFAULT_TOLERANCE)
        : actual.hash === expected.hash && error === 0;
      if (isRight) trials.push({ way, error, time: await side.time(TRIAL_MS) });
      else {
        console.log(
          `  WRONG PICTURE: ${workload.name} by ${name}, way ${way + 1}, is ${(100 * error).toFixed(1)}% off.`,
        );
        process.exitCode = 1;
      }
    }
    const [best] = trials.sort((a, b) => a.time - b.time);
    if (!best) continue;
    if (count > 1) await side.begin(workload, best.way);
    errors[name] = best.error;
  }
  return errors;
}

/** The sides take turns, so that a busy moment costs them all alike. */
async function race(names) {
  const times = {};
  for (let turn = 0; turn < TURNS; turn++) {
    for (const name of names) times[name] = Math.min(times[name] ?? Infinity, await sides[name].time(TURN_MS));
  }
  return times;
}

function printRow(title, cells, verdict = '') {
  console.log(`  ${title.padEnd(39)}${cells.map((cell) => cell.padStart(9)).join('')}  ${verdict}`.trimEnd());
}

function report({ title, target }, times, errors) {
  const figure = (value) => (value > 0 ? value.toFixed(2) : '–');
  const peers = Object.keys(times).filter(isPeer);
  const fastest = Math.min(...peers.map((name) => times[name]));
  const ratios = [times.node / fastest, times.chromium / fastest];
  const missedIn = ['Node', 'Chromium'].filter((_, index) => ratios[index] > target);
  const verdict = missedIn.length > 0 ? `MISSED in ${missedIn.join(' and ')}` : 'met';
  const off = peers.length > 0 ? `${(100 * Math.max(...peers.map((name) => errors[name]))).toFixed(0)}%` : '–';
  const cells = [...SIDES.map((name) => figure(times[name])), off, ...ratios.map(figure), figure(target)];
  printRow(title, cells, target && ratios[0] > 0 ? verdict : '');
}

try {
  await openOtherSides();
  if (opened.length > 0) console.log(`  With ${opened.map(({ version }) => version).join(' and ')}.`);
  console.log(
    "  Best times in ms. 'Unlike' is how far the peers' pictures are from Calque's: drawing nothing is 100%.",
  );
  console.log(`${'Calque in'.padStart(55)}${'Peers'.padStart(18)}${'Over the faster peer'.padStart(40)}`);
  printRow('', ['Node', 'Chromium', 'pygame', 'Canvas', 'Unlike', 'Node', 'Chromium', 'Target']);
  for (const workload of chosen(WORKLOADS, ({ name }) => name)) {
    const errors = await prepare(workload);
    report(workload, await race(Object.keys(errors)), errors);
  }
} finally {
  for (const each of opened) await each.close();
}
