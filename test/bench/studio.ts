// The studio's editors under a real pointer, in a browser with no GPU. Each editor has a file of its own.
import { findBrowser, HOW_TO_GET_A_BROWSER } from '../support/find-browser.ts';

if (findBrowser()) {
  await import('./studio-sprite.ts');
  await import('./studio-map.ts');
} else console.log(`  MISSING: Chromium. ${HOW_TO_GET_A_BROWSER}`);
