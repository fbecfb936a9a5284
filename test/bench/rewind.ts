// Rewind on a minute of the platformer: what it adds to a frame, its memory, and its speed in the studio's own worker.
import { loadReplay } from 'calque';
import { MAX_PICTURE_BYTES } from '../../src/rewind/limits.ts';
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';
import { launchBrowser, startServer } from '../support/launch.ts';
import { reportFigure, reportRatio } from './timing.ts';

const MINUTE = 3600;
const MB = 1024 * 1024;
const playthrough = await loadReplay('examples/platformer/playthrough.json');
const run = { ...playthrough, steps: MINUTE, events: playthrough.events.filter(([step]) => step < MINUTE) };

async function measure(page) {
  const call = (name) =>
    page.evaluate(`import('/test/bench/rewind-page.ts').then((bench) => bench.${name}(${JSON.stringify(run)}))`);
  const { bareMs, closedMs, openMs, mostBytes, keptSteps } = await call('frameCosts');
  reportRatio('a step and a frame, with the bar closed / a bare game', closedMs, bareMs, 1.05);
  reportRatio('a step and a frame, with the bar open / a bare game', openMs, bareMs);
  const verdict = mostBytes <= MAX_PICTURE_BYTES ? 'met' : 'MISSED';
  reportFigure('the most memory that pictures took', mostBytes / MB, `MB (cap ${MAX_PICTURE_BYTES / MB}: ${verdict})`);
  reportFigure('how much of the run they hold', keptSteps / 60, 'seconds', 10);
  const { editMs, firstMs, fps } = await call('inStudio');
  reportRatio('studio: an edit is back at its step after a minute / 2 s', editMs, 2000, 1);
  reportFigure('studio: the first step back, with no pictures kept yet', firstMs, 'ms');
  reportFigure('studio: scrubbing the last ten seconds', fps, 'frames a second', 30);
}

if (findBrowser()) {
  const [server, browser] = [await startServer(), await launchBrowser()];
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}#studio`, { timeout: 120_000 });
    await measure(page);
  } finally {
    await browser.close();
    await server.close();
  }
} else console.log(`  MISSING: Chromium. ${HOW_TO_GET_A_BROWSER}`);
