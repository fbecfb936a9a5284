// What a new user does, from a copy of Calque to a game that plays. It needs the npm registry, or npm's cache.
import { exec } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from './command.ts';
import { findBrowser } from './find-browser.ts';
import { launchBrowser, root } from './launch.ts';

export const INSTALL_TIMEOUT_MS = 400_000;
export const POLL = { timeout: 30_000 };
/** Vitest's `test`, skipped where there is no browser. */
export const playTest = test.skipIf(!findBrowser());

// Vitest's NODE_ENV would make Vite build for development. The npm settings also reach the install inside a git clone.
const env = {
  ...process.env,
  NODE_ENV: undefined,
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

/** Runs a command, and returns what it prints. */
export async function shell(command, cwd) {
  try {
    return (await promisify(exec)(command, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** What a fresh clone would hold if everything were committed: nothing built and nothing installed. */
export async function copyOfCheckout() {
  const folder = folderWith();
  const paths = (await shell('git ls-files -z --cached --others --exclude-standard', root)).split('\0');
  for (const path of paths.filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, path), join(folder, path));
  }
  return folder;
}

/** Installs Calque in an empty folder and makes a game. It then moves the game, deletes that Calque, and installs. */
export async function newGameFrom(source) {
  const first = folderWith({ 'package.json': '{}' });
  await shell(`npm install "${source}"`, first);
  await shell('npx --no calque new "Forêt Enchantée"', first);
  const game = join(folderWith(), 'chez une amie');
  renameSync(join(first, 'Forêt Enchantée'), game);
  rmSync(first, { recursive: true });
  await shell('npm install', game);
  const { packages } = JSON.parse(readFileSync(join(game, 'package-lock.json'), 'utf8'));
  expect(packages['node_modules/calque'].resolved).toMatch(/^file:vendor\/calque-.*\.tgz$/);
  return game;
}

/** Builds a game, and returns its one file, copied far from the others. */
export async function buildGame(game) {
  await shell('npm run build', game);
  expect(readdirSync(join(game, 'dist'))).toEqual(['index.html']);
  return join(folderWith({ 'index.html': readFileSync(join(game, 'dist/index.html')) }), 'index.html');
}

/** A page of 320 × 180 that fails the test on any error but those expected, and is closed with it. */
export async function newPage(options = {}, expected = undefined) {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 320, height: 180 }, ...options });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await browser.close();
    const unexpected = errors.filter((error) => !expected?.test(error));
    expect(unexpected, 'errors in the page').toEqual([]);
  });
  return page;
}

/** Opens a file as a double click does, with no network. `window.sounds` counts the sounds that start. */
export async function openOffline(file) {
  const page = await newPage({ offline: true });
  await page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.sounds = 0;
    AudioBufferSourceNode.prototype.start = function (...args) {
      // Howler unlocks the speaker with a buffer of one sample.
      if (this.buffer?.length > 1) window.sounds++;
      return start.apply(this, args);
    };
  });
  await page.goto(pathToFileURL(file).href);
  return page;
}

/** The columns of the page where a colour, as 0xRRGGBB, shows. */
export async function columnsWith(page, color) {
  const { data, width } = PNG.sync.read(await page.screenshot());
  const columns = new Set();
  for (let at = 0; at < data.length; at += 4) if (data.readUIntBE(at, 3) === color) columns.add((at / 4) % width);
  return [...columns].sort((a, b) => a - b);
}

export const FOX_FUR = 0xf5833a;
const FLOWER = 0xffd9e8;

/** The fox shows, which needs its picture. An arrow key runs it through the meadow to a star, which chimes. */
export async function expectPlayable(file) {
  const page = await openOffline(file);
  expect(await page.title()).toBe('Forêt Enchantée');
  await expect.poll(() => columnsWith(page, FOX_FUR), POLL).toContain(160);
  const flowers = await columnsWith(page, FLOWER);
  // Sound starts at the first key, and is dropped until the speaker is ready.
  await page.keyboard.press('x');
  await page.waitForFunction(() => window.Howler?.ctx?.state === 'running');
  await page.keyboard.down('ArrowRight');
  await page.waitForFunction(() => window.sounds > 0);
  await page.keyboard.up('ArrowRight');
  expect(await columnsWith(page, FLOWER)).not.toEqual(flowers);
}
