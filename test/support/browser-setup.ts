// Runs once before the browser tests: starts their server, or explains why they cannot run.
import { relative } from 'node:path';
import { startBuiltServer } from './built-server.ts';
import { findBrowser, HOW_TO_GET_A_BROWSER } from './find-browser.ts';
import { root } from './launch.ts';

export default async function setup(project) {
  if (findBrowser()) {
    const server = await startBuiltServer();
    project.provide('serverUrl', server.url);
    project.provide('siteFolder', server.folder);
    return server.close;
  }
  if (process.env.CI) throw new Error(`No browser was found, and CI must run every test. ${HOW_TO_GET_A_BROWSER}`);
  const { testFiles } = await project.globTestFiles();
  const list = testFiles.map((file) => `  ${relative(root, file)}\n`).join('');
  return () => console.warn(`No browser was found, so these tests were skipped:\n${list}${HOW_TO_GET_A_BROWSER}`);
}
