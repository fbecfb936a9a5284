import * as calque from 'calque';
import { reader } from '#host/reader';
import { decodeText } from '../../../../formats/text.ts';
import { baseName, isCode } from '../../project/paths.ts';
import { type Bytes, ENTRY, type Files, isSameBytes } from '../../project/project.ts';
import { MAX_SCREEN_PIXELS } from '../limits.ts';
import { type ModuleBody, type Program, runProgram } from '../link.ts';
import { type CompiledModule, compileModule } from '../modules.ts';
import { projectReader } from '../project-reader.ts';
import { fileOf } from '../raw.ts';
import { lineAt, type Place, Refusal } from '../refusal.ts';
import { nextScriptName, noteScript } from './faults.ts';
import { dropsCallers, keepCallers } from './keep-callers.ts';
import { noteSought } from './sought.ts';

declare const importScripts: (url: string) => void;
declare const moduleBody: ModuleBody;

const compiled = new Map<string, CompiledModule & { bytes: Bytes }>();

function compile(path: string, bytes: Bytes): CompiledModule {
  const known = compiled.get(path);
  if (known && isSameBytes(known.bytes, bytes)) return known;
  const { imports, code } = compileModule(path, bytes);
  const made = { imports, code: dropsCallers() ? keepCallers(code) : code, bytes };
  compiled.set(path, made);
  return made;
}

/** Compiles code that is likely to be run next, and runs none of it. */
export function compileAhead(code: Files): void {
  for (const [path, bytes] of code) {
    try {
      compile(path, bytes);
    } catch {
      // The mistake is reported if the module is imported.
    }
  }
}

/** Runs a script of Calque's own. */
export function runScript(script: string): void {
  importScripts(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
}

/** Makes a module's function, and runs none of it. */
export function loadModule(path: string, bytes: Bytes): ReturnType<Program['load']> {
  const { imports, code } = compile(path, bytes);
  const name = nextScriptName();
  // A script, not `eval`, whose syntax errors come with no line.
  const script = `globalThis.moduleBody = ${code};\n//# sourceURL=${name}`;
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  noteScript(path, name, address);
  importScripts(address);
  return { imports, body: moduleBody };
}

/** Where the code first names a file. A file that fails to load may leave no line of the project in the stack. */
export function mentionOf(files: Files, file: string): Place | undefined {
  for (const [path, bytes] of files) {
    const source = isCode(path) ? decodeText(bytes) : '';
    const index = source.indexOf(baseName(file));
    if (index >= 0) return { path, line: lineAt(source, index) };
  }
  return undefined;
}

/** Returns a function that runs a project anew at each call, and gives the game that it exports. */
export function gameMaker(files: Files): () => Promise<calque.Game> {
  Object.assign(reader, projectReader(files, reader.read, noteSought));
  const modules = new Map<string, ReturnType<Program['load']>>();
  const load: Program['load'] = (path) => {
    noteSought(fileOf(path));
    const module = modules.get(path) ?? loadModule(path, files.get(fileOf(path)) as Bytes);
    modules.set(path, module);
    return module;
  };
  return async () => {
    const game = await runProgram({ paths: [...files.keys()], packages: { calque }, load }, ENTRY);
    if (!(game instanceof calque.Game)) throw new Refusal('no-game');
    if (game.width * game.height > MAX_SCREEN_PIXELS) throw new Refusal('too-large');
    return game;
  };
}
