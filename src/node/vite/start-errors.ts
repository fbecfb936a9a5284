import type { HtmlTagDescriptor } from 'vite';
import { browserFile } from './places.ts';
import { SOURCE_LINES } from './source-lines.ts';

export const START_ERRORS = '/@calque/start-errors';

/** A script apart from the game's, so that it runs even when one of the game's imports is wrong. */
export const startErrorsTag = (base: string): HtmlTagDescriptor => ({
  tag: 'script',
  attrs: { type: 'module', src: base + START_ERRORS.slice(1) },
});

const browserModule = (name: string): string => JSON.stringify(browserFile(name));

export const startErrorsCode = (base: string): string => `
import { showSourceLines } from ${browserModule('source-lines')};
import { showStartErrors } from ${browserModule('start-errors')};
showSourceLines(${JSON.stringify(base + SOURCE_LINES)});
showStartErrors();`;
