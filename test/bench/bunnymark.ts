// How many sprites each engine moves at 1280 × 720 and 55 frames a second, in a browser with no GPU.
import { PNG } from 'pngjs';
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';
import { openBundledPage } from './bundled-page.ts';
import { reportFigure } from './timing.ts';

const ENGINES = [
  { name: 'calque', title: 'Calque, stage entities', target: 10_000 },
  { name: 'canvas', title: 'Canvas 2D, drawImage' },
  { name: 'pixiCanvas', title: "Pixi's sprites, canvas renderer" },
  { name: 'pixiWebGl', title: "Pixi's sprites, emulated WebGL" },
];
const SHOWN = 200;

/** A bunny's outline, of some 150 pixels, is the only dark thing in the meadow. */
async function showsBunnies(page) {
  const { data } = PNG.sync.read(await page.screenshot());
  let dark = 0;
  for (let at = 0; at < data.length; at += 4) if (data[at + 1] < 60) dark++;
  return dark > 75 * SHOWN && dark < 300 * SHOWN;
}

if (findBrowser()) {
  const { page, reload, close } = await openBundledPage('test/bench/bunnymark/page.ts');
  try {
    for (const { name, title, target } of ENGINES) {
      const { count, emptyRate } = await page.evaluate(`bench.measure('${name}', ${SHOWN})`);
      const unit = count > 0 ? 'bunnies at 55 frames/s' : `bunnies: ${emptyRate.toFixed(0)} frames/s with none`;
      if (await showsBunnies(page)) reportFigure(title, count, unit, target);
      else {
        console.log(`  WRONG PICTURE: ${title}.`);
        process.exitCode = 1;
      }
      await reload();
    }
  } finally {
    await close();
  }
} else console.log(`  MISSING: Chromium. ${HOW_TO_GET_A_BROWSER}`);
