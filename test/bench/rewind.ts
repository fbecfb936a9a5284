// Rewind on a minute of the platformer: its cost when it is not used, in Node, and its speed in the studio's own worker.
import { Input, loadReplay } from 'calque';
import { createGame } from '../../examples/platformer/game.ts';
import { MAX_PICTURE_BYTES } from '../../src/rewind/limits.ts';
import { gameLoader } from '../../src/rewind/load.ts';
import { Rewinder } from '../../src/rewind/rewinder.ts';
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';
import { launchBrowser, startServer } from '../support/launch.ts';
import { reportFigure, reportRatio } from './timing.ts';

const MINUTE = 3600;
const playthrough = await loadReplay('examples/platformer/playthrough.json');
const run = { ...playthrough, steps: MINUTE, events: playthrough.events.filter(([step]) => step < MINUTE) };

async function newRewinder(isOpen) {
  const onError = (error) => Promise.reject(error);
  const rewinder = new Rewinder({ load: gameLoader(() => createGame().game), start: { saves: {} }, onError });
  await rewinder.loaded;
  rewinder.command({ type: 'open', isOpen });
  return rewinder;
}

function reportMemory(name, bytes) {
  const verdict = bytes <= MAX_PICTURE_BYTES ? 'met' : 'MISSED';
  reportFigure(name, bytes / 2 ** 20, `MB (cap ${MAX_PICTURE_BYTES / 2 ** 20}: ${verdict})`);
}

const [bare, closed, open] = [createGame().game, await newRewinder(false), await newRewinder(true)];
const through = (rewinder) => (events) => {
  for (const event of events) rewinder.send(event);
  rewinder.advance(1);
  return [rewinder.picture(), rewinder.state, rewinder.log.takeChange()];
};
const sides = [
  (events) => {
    for (const event of events) Input.of(bare).send(event);
    bare.step();
    return bare.stage.render();
  },
  through(closed),
  through(open),
];
const times = sides.map(() => []);
let mostBytes = 0;
for (let step = 0; step < MINUTE; step++) {
  const events = run.events.filter(([due]) => due === step).map(([, ...event]) => event);
  // Each side goes first in turn, since the later ones find the caches warm.
  for (const side of sides.map((_, index) => (index + step) % sides.length)) {
    const start = performance.now();
    sides[side](events);
    times[side].push(performance.now() - start);
  }
  mostBytes = Math.max(mostBytes, open.pictures.bytes);
}
const [bareMs, closedMs, openMs] = times.map((each) => each.sort((a, b) => a - b)[MINUTE / 2]);
reportRatio('the median frame, with the bar closed / a bare game', closedMs, bareMs, 1.05);
reportRatio('the median frame, with the bar open / a bare game', openMs, bareMs);
reportMemory('pictures kept with the bar closed', closed.pictures.bytes);
reportMemory('the most pictures kept in a minute with the bar open', mostBytes);
const kept = Array.from({ length: MINUTE }, (_, step) => open.pictures.nearest(step + 1, 0)).filter(Boolean);
reportFigure('the run that those pictures cover', kept.length / 60, 'seconds', 10);

/** Runs in the page. It drives the studio's player as the game's pane does. */
async function inStudio(run) {
  const { Player } = await import('/src/site/studio/game/player.ts');
  const { files } = await (await import('/src/site/studio/templates/content.ts')).exampleContent('platformer');
  const view = document.body.appendChild(document.createElement('div'));
  view.style.cssText = 'position: fixed; top: 0; width: 380px; height: 285px';
  let onFrame;
  let onEnd;
  const listener = { onChange() {}, onLog() {}, onSuspect() {}, onFrame: () => onFrame(), onEnd: (end) => onEnd(end) };
  const player = new Player(view, listener);
  const shown = (step) =>
    new Promise((resolve, reject) => {
      onFrame = () => player.rewindState.progress === undefined && player.rewindState.step === step && resolve();
      onEnd = (ending) => reject(new Error(JSON.stringify(ending)));
    });
  const timeTo = async (step, action) => {
    const start = performance.now();
    action();
    await shown(step);
    return performance.now() - start;
  };
  const edits = [];
  for (let edit = 0; edit < 3; edit++) {
    // As in the studio, a spare worker starts while the author types.
    player.prepare(new Map([...files].filter(([path]) => path.endsWith('.ts'))));
    await new Promise((resolve) => setTimeout(resolve, 2000));
    const main = new Uint8Array([...files.get('main.ts'), ...new TextEncoder().encode(`// ${edit}`)]);
    const options = { paused: true, bookmark: { run, step: run.steps } };
    edits.push(await timeTo(run.steps, () => player.start(new Map(files).set('main.ts', main), options)));
  }
  const seek = (step) => timeTo(step, () => player.command({ type: 'seek', step }));
  const firstMs = await seek(run.steps - 1);
  const start = performance.now();
  for (let back = 2; back <= 600; back += 2) await Promise.all([seek(run.steps - back), new Promise(requestAnimationFrame)]);
  return { editMs: edits.sort((a, b) => a - b)[1], firstMs, fps: 300_000 / (performance.now() - start) };
}

if (findBrowser()) {
  const [server, browser] = [await startServer(), await launchBrowser()];
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}#studio`, { timeout: 120_000 });
    const { editMs, firstMs, fps } = await page.evaluate(inStudio, run);
    reportRatio('studio: an edit is back at its step after a minute / 2 s', editMs, 2000, 1);
    reportFigure('studio: the first step back, with no pictures kept yet', firstMs, 'ms');
    reportFigure('studio: scrubbing the last ten seconds', fps, 'frames a second', 30);
  } finally {
    await browser.close();
    await server.close();
  }
} else console.log(`  MISSING: Chromium. ${HOW_TO_GET_A_BROWSER}`);
