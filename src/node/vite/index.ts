import { readFile } from 'node:fs/promises';
import { basename, relative, resolve } from 'node:path';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { BROUGHT_FILES, BROUGHT_MARK } from '../../formats/brought-files.ts';
import { filesMeant, fileUrlsIn } from './file-urls.ts';
import { withoutPixiExtras } from './lean-pixi.ts';
import { namesFiles, withNamedFiles } from './named-files.ts';
import { serveSourceLines } from './source-lines.ts';
import { START_ERRORS, startErrorsCode, startErrorsTag } from './start-errors.ts';

/** One module for each file, so that maps share a tile set. Its path is in hex, or Vite would compile a .tsx. */
const FILE_MODULE = 'calque-file:';

/** Takes the place of `new URL`. `choices` gives, for each path that may come, its key and its list of files. */
const BRING = `
function __calqueUrl(path, choices) {
  if (!Object.hasOwn(choices, path)) return new URL(path, import.meta.url);
  const [key, urls] = choices[path];
  (globalThis[Symbol.for('${BROUGHT_FILES}')] ??= {})[key] = urls;
  return new URL(urls[key] + '${BROUGHT_MARK}' + encodeURIComponent(key));
}`;

const quote = JSON.stringify;

function isInlined(config: ResolvedConfig, file: string, content: Buffer): boolean {
  if (config.command === 'serve' || config.build.lib) return true;
  const limit = config.build.assetsInlineLimit;
  return typeof limit === 'function' ? (limit(file, content) ?? content.length < 4096) : content.length < limit;
}

/**
 * The Vite plug-in. Where a module says `new URL('./level.tmx', import.meta.url)` of a map or an atlas, it brings
 * along the tile sets, templates and pictures that the file names. It also keeps the parts of Pixi that Calque never
 * runs out of a build, unless your package.json names Pixi.
 */
export function calque(): Plugin {
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  const brought = new Set<string>();
  const users = new Set<string>();

  return {
    name: 'calque',
    // Tests run in Node, which reads the disk.
    applyToEnvironment: (environment) => environment.config.consumer === 'client',
    configResolved(resolved) {
      config = resolved;
    },
    resolveId: (id) => (id.startsWith(FILE_MODULE) || id === START_ERRORS ? `\0${id}` : undefined),
    transformIndexHtml: () => (server ? [startErrorsTag(config.base)] : []),

    async load(id) {
      if (id === `\0${START_ERRORS}`) return startErrorsCode(config.base);
      if (!id.startsWith(`\0${FILE_MODULE}`)) return undefined;
      const file = Buffer.from(id.slice(FILE_MODULE.length + 1), 'hex').toString();
      // Only what a module of the game led to: the development server must not hand out any file on request.
      if (!brought.has(file)) return undefined;
      const source = await readFile(file);
      users.add(id);
      // Vite only watches its root, and art may be kept beside it.
      if (server) server.watcher.add(file);
      else this.addWatchFile(file);
      if (isInlined(config, file, source)) {
        return `export default 'data:application/octet-stream;base64,${source.toString('base64')}';`;
      }
      const name = basename(file).replace(/[^\w.-]/g, '_');
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name, source })};`;
    },

    async transform(code, id) {
      const lean = config.command === 'build' && (await withoutPixiExtras(code, id, config.root));
      if (lean) return { code: lean, map: null };
      if (!/new\s+URL\b/.test(code) || !code.includes('import.meta.url')) return undefined;
      if (id.startsWith('\0') || id.includes('/node_modules/') || !/\.([cm]?[jt]sx?|vue|svelte)(\?|$)/.test(id)) {
        return undefined;
      }
      const imports = new Map<string, string>();
      const edits: [start: number, end: number, text: string][] = [];
      const importOf = (file: string): string => {
        brought.add(resolve(file));
        if (!imports.has(file)) imports.set(file, `__calqueFile${imports.size}`);
        return imports.get(file) as string;
      };
      for (const url of fileUrlsIn(this.parse(code), code)) {
        const meant = await filesMeant(url, id.replace(/\?.*/, ''));
        const needed = await Promise.all([...meant.values()].map(namesFiles));
        if (!needed.includes(true)) continue;
        const choices: string[] = [];
        for (const [path, file] of meant) {
          const key = relative(config.root, file).replaceAll('\\', '/');
          const urls = [...(await withNamedFiles(file, key))].map(([name, each]) => `${quote(name)}:${importOf(each)}`);
          choices.push(`${quote(path)}:[${quote(key)},{${urls}}]`);
        }
        edits.push([url.start, code.indexOf('URL', url.start) + 'URL'.length, '__calqueUrl']);
        edits.push([...url.base, `{${choices}}`]);
      }
      if (edits.length === 0) return undefined;
      users.add(id);
      // Lines keep their numbers: edits stay within a line, and imports work just as well from the end.
      let edited = code;
      for (const [start, end, text] of edits.sort(([a], [b]) => b - a)) {
        edited = edited.slice(0, start) + text + edited.slice(end);
      }
      const lines = [...imports].map(
        ([file, name]) => `import ${name} from '${FILE_MODULE}${Buffer.from(resolve(file)).toString('hex')}';`,
      );
      return { code: `${edited}\n${lines.join('\n')}${BRING}`, map: null };
    },

    // A saved map may name other files than before, and a new file may be one that was missing.
    hotUpdate({ file, type }) {
      const isNewArt = type === 'create' && /\.(tm[xj]|ts[xj]|t[xj]|json|png|gif|jpe?g|bmp)$/i.test(file);
      if (users.size === 0 || !(brought.has(resolve(file)) || isNewArt)) return undefined;
      const { moduleGraph, hot } = this.environment;
      for (const id of users) {
        const module = moduleGraph.getModuleById(id);
        if (module) moduleGraph.invalidateModule(module);
      }
      hot.send({ type: 'full-reload' });
      return [];
    },

    configureServer(started) {
      server = started;
      serveSourceLines(started);
    },
  };
}
