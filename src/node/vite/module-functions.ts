// A browser runs a module once, and then holds all that it made for ever. So the rewind tools get each of the game's
// modules as a function, which they can call many times and whose games can be collected.
import type { EnvironmentModuleNode, TransformResult, ViteDevServer } from 'vite';
import { isUsersFile } from './places.ts';

/** Ends the address of a module, to ask for it as a function. */
export const AS_FUNCTION = 'calque-function';

const ASKED = new RegExp(`[?&]${AS_FUNCTION}$`);
const PARAMETERS = ['exports', 'import', 'dynamic_import', 'exportAll', 'exportName', 'import_meta'];
const HEADING = `export default async function (${PARAMETERS.map((name) => `__vite_ssr_${name}__`)}) {\n`;

type Compiled = Pick<TransformResult, 'code' | 'map'>;

/** By the module's own compiled form, which an edit replaces. */
const functions = new WeakMap<TransformResult, Compiled>();

async function moduleAt(server: ViteDevServer, url: string): Promise<EnvironmentModuleNode | undefined> {
  const path = decodeURI(url.replace(ASKED, '').slice(server.config.base.length - 1));
  return server.environments.client.moduleGraph.getModuleByUrl(path);
}

/** The code that the page gets at an address, if it has asked for it. */
export async function compiledAt(server: ViteDevServer, url: string): Promise<Compiled | undefined> {
  const compiled = (await moduleAt(server, url))?.transformResult ?? undefined;
  return compiled && ASKED.test(url) ? functions.get(compiled) : compiled;
}

/** Only a module that has been served already is given, so Vite's rules on what a page may read still hold. */
async function functionAt(server: ViteDevServer, url: string): Promise<string> {
  const module = await moduleAt(server, url);
  const compiled = module?.transformResult;
  const isShared = !module?.id || !isUsersFile(module.id) || /\.(css|less|s[ac]ss|styl)(\?|$)/.test(module.id);
  if (!compiled || isShared) return 'export default undefined;';
  const made = await server.ssrTransform(compiled.code, compiled.map, module.url);
  const map = made?.map && { ...made.map, mappings: `;${made.map.mappings}` };
  const code = `${HEADING}${made?.code}\n}`;
  functions.set(compiled, { code, map: map as Compiled['map'] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map ?? {})).toString('base64')}`;
}

/** Answers with a function for a module of the user's, and with `undefined` for one that all evaluations share. */
export function serveModuleFunctions(server: ViteDevServer): void {
  server.middlewares.use(({ url = '' }, response, next) => {
    if (!ASKED.test(url)) return next();
    functionAt(server, url).then((code) => {
      response.setHeader('content-type', 'text/javascript').setHeader('cache-control', 'no-store').end(code);
    }, next);
  });
}
