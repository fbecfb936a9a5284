import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, isAbsolute, relative, resolve } from 'node:path';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { knownOptions, refuse } from '../../checks/values.ts';
import { BROUGHT_FILES, BROUGHT_MARK } from '../../formats/brought-files.ts';
import { filesMeant, fileUrlsIn, type Lookup, SUFFIX } from './file-urls.ts';
import { withoutPixiExtras } from './lean-pixi.ts';
import { serveModuleFunctions } from './module-functions.ts';
import { namesFiles, withNamedFiles } from './named-files.ts';
import { loadRewind, resolveRewind, rewindConfig, rewindTag } from './rewind.ts';
import { serveSourceLines } from './source-lines.ts';
import { START_ERRORS, startErrorsCode, startErrorsTag } from './start-errors.ts';

/** One module for each file, so that maps share a tile set. */
const FILE_MODULE = 'calque-file';
/** The module for `import address from './level.tmx?url'`. */
const ADDRESS_MODULE = 'calque-address';

/** A module's path is in hex, or Vite would compile a .tsx or a .json. It ends with the address's wish for inlining. */
function moduleId(kind: string, file: string, address: string): string {
  const wish = /[?&]((?:no-)?inline)\b/.exec(address)?.[1] ?? '';
  return `${kind}:${Buffer.from(resolve(file)).toString('hex')}:${wish}`;
}

/** Takes the place of `new URL`. `choices` gives, for each path that may come, its key and its list of files. */
const BRING = `
function __calqueUrl(path, choices) {
  const bare = path.replace(${SUFFIX}, '');
  if (!Object.hasOwn(choices, bare)) return new URL(path, import.meta.url);
  const [key, urls] = choices[bare];
  (globalThis[Symbol.for('${BROUGHT_FILES}')] ??= {})[key] = urls;
  return new URL(urls[key] + '${BROUGHT_MARK}' + encodeURIComponent(key));
}`;

const quote = JSON.stringify;

function withImports(code: string, imports: Map<string, string>): string {
  return `${code}\n${[...imports].map(([id, name]) => `import ${name} from '${id}';`).join('\n')}${BRING}`;
}

function isInlined(config: ResolvedConfig, file: string, content: Buffer, wish: string): boolean {
  if (config.command === 'serve' || config.build.lib || config.isWorker) return true;
  if (wish) return wish === 'inline';
  const limit = config.build.assetsInlineLimit;
  return typeof limit === 'function' ? (limit(file, content) ?? content.length < 4096) : content.length < limit;
}

/** What the Vite plug-in adds. */
export interface CalquePluginOptions {
  /**
   * Under the development server, keeps your place in the game after an edit, and adds the rewind bar. A build never
   * contains any of it. The default is `false`.
   */
  rewind?: boolean;
}

/**
 * The Vite plug-in. Where a module says `new URL('./level.tmx', import.meta.url)` of a map, an atlas or a BMFont font, or imports
 * its address with `?url`, it brings along the tile sets, templates and pictures that the file names. It also keeps the parts of Pixi that Calque never
 * runs out of a build, unless your package.json names Pixi.
 */
export function calque(options: CalquePluginOptions = {}): Plugin {
  knownOptions('calque', options, ['rewind']);
  const { rewind = false } = options;
  if (typeof rewind !== 'boolean') refuse('calque', 'rewind', 'true or false', rewind);
  let hasTools = false;
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  const brought = new Set<string>();
  const users = new Set<string>();

  /** The code for the second argument of `__calqueUrl`. It adds what that code needs to `imports`, with their names. */
  async function choicesFor(
    meant: Map<string, string>,
    address: string,
    imports: Map<string, string>,
  ): Promise<string> {
    const importOf = (file: string): string => {
      brought.add(resolve(file));
      const id = moduleId(FILE_MODULE, file, address);
      if (!imports.has(id)) imports.set(id, `__calqueFile${imports.size}`);
      return imports.get(id) as string;
    };
    const choices: string[] = [];
    for (const [path, file] of meant) {
      const key = relative(config.root, file).replaceAll('\\', '/');
      const urls = [...(await withNamedFiles(file, key))].map(([name, each]) => `${quote(name)}:${importOf(each)}`);
      choices.push(`${quote(path)}:[${quote(key)},{${urls}}]`);
    }
    return `{${choices}}`;
  }

  return {
    name: 'calque',
    config(given, { command, mode }) {
      // Vitest is a development server too.
      hasTools = rewind && command === 'serve' && mode !== 'test';
      // A build gives workers plug-ins of their own.
      return { worker: { plugins: () => [calque()] }, ...(hasTools && rewindConfig(given)) };
    },
    // Tests run in Node, which reads the disk.
    applyToEnvironment: (environment) => environment.config.consumer === 'client',
    configResolved(resolved) {
      config = resolved;
    },
    resolveId: {
      // Before Vite, which would answer for `?url` with the one file.
      order: 'pre',
      async handler(id, importer) {
        if (id.startsWith(`${FILE_MODULE}:`) || id === START_ERRORS) return `\0${id}`;
        const tool = hasTools && resolveRewind(id, importer);
        if (tool) return tool;
        const [, path, query] = /^([^?]*\.(?:tm[xj]|ldtk|fnt|atlas(?:\.txt)?|json|xml))(\?.*)?$/i.exec(id) ?? [];
        const wants = new URLSearchParams(query);
        // The development server also asks, for whatever a browser requests. Only a module of the game counts.
        if (!path || wants.has('raw') || !importer || importer.endsWith('.html')) return undefined;
        const file = (await this.resolve(path, importer))?.id.replace(/\?.*/, '');
        if (!file || !(wants.has('url') || config.assetsInclude(file))) return undefined;
        if (!isAbsolute(file) || !existsSync(file) || !(await namesFiles(file))) return undefined;
        brought.add(resolve(file));
        return `\0${moduleId(ADDRESS_MODULE, file, id)}`;
      },
    },
    transformIndexHtml: () =>
      server ? [startErrorsTag(config.base), ...(hasTools ? [rewindTag(config.base)] : [])] : [],

    async load(id) {
      if (id === `\0${START_ERRORS}`) return startErrorsCode(config.base);
      const tool = hasTools && loadRewind(id, config.base);
      if (tool) return tool;
      const [kind, hex = '', wish] = id.split(':');
      if (kind !== `\0${FILE_MODULE}` && kind !== `\0${ADDRESS_MODULE}`) return undefined;
      const file = Buffer.from(hex, 'hex').toString();
      // Only what a module of the game led to: the development server must not hand out any file on request.
      if (!brought.has(file)) return undefined;
      users.add(id);
      if (kind === `\0${ADDRESS_MODULE}`) {
        const imports = new Map<string, string>();
        const choices = await choicesFor(new Map([['file', file]]), `?${wish}`, imports);
        return withImports(`export default __calqueUrl('file', ${choices}).href;`, imports);
      }
      const source = await readFile(file);
      // Vite only watches its root, and art may be kept beside it.
      if (server) server.watcher.add(file);
      else this.addWatchFile(file);
      if (isInlined(config, file, source, wish)) {
        return `export default 'data:application/octet-stream;base64,${source.toString('base64')}';`;
      }
      const name = basename(file).replace(/[^\w.-]/g, '_');
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name, source })};`;
    },

    async transform(code, id) {
      const lean = config.command === 'build' && (await withoutPixiExtras(code, id, config.root));
      if (lean) return { code: lean, map: null };
      if (!/new\s+URL\b/.test(code) || !code.includes('import.meta.url')) return undefined;
      if (
        id.startsWith('\0') ||
        (server && id.includes('/node_modules/')) ||
        !/\.([cm]?[jt]sx?|vue|svelte)(\?|$)/.test(id)
      ) {
        return undefined;
      }
      const imports = new Map<string, string>();
      const edits: [start: number, end: number, text: string][] = [];
      const lookup: Lookup = {
        root: config.root,
        aliases: config.resolve.alias,
        resolve: async (path) => (await this.resolve(path, id).catch(() => undefined))?.id,
      };
      for (const url of fileUrlsIn(this.parse(code), code)) {
        const meant = await filesMeant(url, id.replace(/\?.*/, ''), lookup);
        const needed = await Promise.all([...meant.values()].map(namesFiles));
        if (!needed.includes(true)) continue;
        edits.push([url.start, code.indexOf('URL', url.start) + 'URL'.length, '__calqueUrl']);
        edits.push([...url.base, await choicesFor(meant, url.parts.join(''), imports)]);
      }
      if (edits.length === 0) return undefined;
      users.add(id);
      // Lines keep their numbers: edits stay within a line, and imports work just as well from the end.
      let edited = code;
      for (const [start, end, text] of edits.sort(([a], [b]) => b - a)) {
        edited = edited.slice(0, start) + text + edited.slice(end);
      }
      return { code: withImports(edited, imports), map: null };
    },

    // A saved map may name other files than before, and a new file may be one that was missing.
    hotUpdate({ file, type }) {
      const isNewArt =
        type === 'create' && /\.(tm[xj]|ts[xj]|t[xj]|ldtkl?|fnt|atlas|xml|json|png|gif|jpe?g|bmp)$/i.test(file);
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
      if (hasTools) serveModuleFunctions(started);
    },
  };
}
