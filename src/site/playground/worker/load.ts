import * as calque from 'calque';
import { transform } from 'sucrase';
import { Refusal, SKETCH_FILE, setSketchAddress } from './faults.ts';
import { dropsCallers, keepCallers } from './keep-callers.ts';

type Body = (require: (name: string) => unknown, exports: { default?: unknown }) => Promise<void>;

declare const importScripts: (url: string) => void;
declare const sketchBody: Body;

const NAMESPACE = /^[ \t]*(?:export[ \t]+)?(?:namespace|module)[ \t]+[\w$.]+\s*\{/gm;

/** Sucrase drops a namespace without a word. One within a comment or a string is still there afterwards. */
function refuseNamespaces(code: string, compiled: string): void {
  for (const { 0: opening, index } of code.matchAll(NAMESPACE)) {
    if (!compiled.includes(opening)) throw new Refusal('namespace', '', code.slice(0, index).split('\n').length);
  }
}

function withoutTypes(code: string): string {
  try {
    return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new Refusal('thrown', `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`, loc?.line);
  }
}

/** Turns a module into a function, on the same lines. It runs none of it. */
export function compile(code: string): Body {
  const compiled = withoutTypes(code);
  refuseNamespaces(code, compiled);
  const body = dropsCallers() ? keepCallers(compiled) : compiled;
  // A script, not `eval`, whose syntax errors come with no line.
  const script = `globalThis.sketchBody = async (require, exports) => {${body}\n};\n//# sourceURL=${SKETCH_FILE}`;
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  setSketchAddress(address);
  importScripts(address);
  return sketchBody;
}

/** Calque's exports. Only a name that is missing reaches the proxy, so the others cost nothing. */
function library(): object {
  const missing = new Proxy(
    {},
    {
      get(_, name) {
        if (typeof name === 'symbol' || name === 'then') return undefined;
        throw new Refusal('unknown-name', name);
      },
    },
  );
  return Object.setPrototypeOf({ ...calque, __esModule: true }, missing);
}

/** Runs a compiled sketch, and returns the game that it exports. */
export async function gameOf(body: Body): Promise<calque.Game> {
  const exports: { default?: unknown } = {};
  await body((name) => {
    if (name !== 'calque') throw new Refusal('import', name);
    return library();
  }, exports);
  if (!(exports.default instanceof calque.Game)) throw new Refusal('no-game');
  return exports.default;
}
