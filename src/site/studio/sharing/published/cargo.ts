import type { CompiledModule } from '../../game/modules.ts';

/** The id of the element that holds the project, as JSON. */
export const CARGO_ID = 'calque-project';

/** What a published page carries. It is read only by the script in the same page, so it needs no version. */
export interface Cargo {
  modules: [path: string, module: CompiledModule][];
  files: [path: string, base64: string][];
}
