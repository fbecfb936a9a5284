// The script of a published game. It is bundled apart from the site, with all of Calque.
import * as calque from 'calque';
import { run } from 'calque/browser';
import { reader } from '#host/reader';
import { fromBase64 } from '../../../shell/base64.ts';
import { type Program, runProgram } from '../../game/link.ts';
import type { CompiledModule } from '../../game/modules.ts';
import { projectReader } from '../../game/project-reader.ts';
import { ENTRY } from '../../project/project.ts';
import { CARGO_ID, type Cargo } from './cargo.ts';

export async function play(): Promise<void> {
  const cargo: Cargo = JSON.parse(document.getElementById(CARGO_ID)?.textContent as string);
  const modules = new Map(cargo.modules);
  const files = new Map(cargo.files.map(([path, base64]) => [path, fromBase64(base64)]));
  Object.assign(reader, projectReader(files, reader.read));

  const load: Program['load'] = (path) => {
    const { imports, code } = modules.get(path) as CompiledModule;
    // biome-ignore lint/security/noGlobalEval: this is the game itself, and an error then names its file and its line
    return { imports, body: globalThis.eval(`${code}\n//# sourceURL=${encodeURI(path)}`) };
  };

  const game = await runProgram({ paths: [...modules.keys()], packages: { calque }, load }, ENTRY);
  run(game as calque.Game, document.body);
}
