import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { HtmlTagDescriptor } from 'vite';

export const START_ERRORS = '/@calque/start-errors';

/** A script apart from the game's, so that it runs even when one of the game's imports is wrong. */
export const startErrorsTag = (base: string): HtmlTagDescriptor => ({
  tag: 'script',
  attrs: { type: 'module', src: base + START_ERRORS.slice(1) },
});

export function startErrorsCode(): string {
  // TypeScript in a checkout, and JavaScript in the package.
  const file = fileURLToPath(new URL(`../../browser/start-errors${extname(import.meta.url)}`, import.meta.url));
  return `import { showStartErrors } from ${JSON.stringify(file.replaceAll('\\', '/'))}; showStartErrors();`;
}
