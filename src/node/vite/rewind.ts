// Brings the rewind tools to the pages of the development server.
import type { HtmlTagDescriptor, UserConfig } from 'vite';
import { browserFile, CALQUE_FOLDER, isUsersFile } from './places.ts';

const START = '/@calque/rewind';
/** What a module of the user's gets in place of `calque/browser`. */
const BROWSER_WITH_TOOLS = '\0calque-browser';
const TOOLS = 'calque-rewind-tools';

/** The tools use Calque's hidden members, so they must share one copy of Calque with the game, bundled or not. */
export function rewindConfig({ optimizeDeps }: UserConfig): UserConfig {
  const isBundled = CALQUE_FOLDER.includes('/node_modules/') && !optimizeDeps?.exclude?.includes('calque');
  return {
    resolve: { alias: [{ find: TOOLS, replacement: browserFile('rewind/dev/index') }] },
    optimizeDeps: isBundled ? { include: ['calque', 'calque/browser', TOOLS] } : {},
  };
}

/** It comes before the game's script, because the game must know as it loads that it follows a kept run. */
export const rewindTag = (base: string): HtmlTagDescriptor => ({
  tag: 'script',
  attrs: { type: 'module', src: base + START.slice(1) },
});

export function resolveRewind(id: string, importer: string | undefined): string | undefined {
  if (id === START) return `\0${START}`;
  const isBrowser = id === 'calque/browser' || id === browserFile('index');
  return isBrowser && importer && isUsersFile(importer) ? BROWSER_WITH_TOOLS : undefined;
}

export function loadRewind(id: string, base: string): string | undefined {
  if (id === BROWSER_WITH_TOOLS) return `export * from 'calque/browser';\nexport { run } from '${TOOLS}';`;
  if (id !== `\0${START}`) return undefined;
  return `import * as library from 'calque';
import { prepareTools } from '${TOOLS}';
prepareTools(import.meta.hot, ${JSON.stringify(base)}, library);`;
}
