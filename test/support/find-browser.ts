import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell comes first because it opens a page in half the time.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
  (name) => `${name}.app/Contents/MacOS/${name}`,
);
const WINDOWS_PROGRAMS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

const within = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));

/** The path of a Chrome, Chromium or Edge, or undefined if there is none. CALQUE_BROWSER comes first. */
export function findBrowser(env = process.env) {
  if (env.CALQUE_BROWSER) {
    if (existsSync(env.CALQUE_BROWSER)) return env.CALQUE_BROWSER;
    throw new Error(`CALQUE_BROWSER is set to ${env.CALQUE_BROWSER}, which does not exist.`);
  }
  return [
    ...within((env.PATH ?? '').split(delimiter), COMMANDS),
    ...within(['/Applications', env.HOME && join(env.HOME, 'Applications')], MAC_APPLICATIONS),
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ].find((path) => existsSync(path));
}

/** The path of a Firefox, or undefined if there is none. */
export function findFirefox(env = process.env) {
  return [
    ...within((env.PATH ?? '').split(delimiter), ['firefox-esr', 'firefox']),
    ...within(['/Applications'], ['Firefox.app/Contents/MacOS/firefox']),
    ...within([env.PROGRAMFILES], ['Mozilla Firefox/firefox.exe']),
  ].find((path) => existsSync(path));
}

export const HOW_TO_GET_A_BROWSER =
  'Install Chrome, Chromium or Edge (on Debian: apt-get install chromium), or set CALQUE_BROWSER to its path.';
