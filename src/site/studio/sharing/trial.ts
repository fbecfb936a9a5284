import { type Ending, Sandbox } from '../game/sandbox.ts';
import type { Files } from '../project/project.ts';

/** Loads a game in a sandbox as far as its first picture. Gives why it stopped, if it did. */
export async function tryGame(files: Files): Promise<Ending | undefined> {
  const sandbox = new Sandbox(document.body);
  const ending = await new Promise<Ending | undefined>((resolve) =>
    sandbox.run(
      { files, saves: [] },
      { onFrame: () => resolve(undefined), onEnd: resolve, onLog() {}, onSuspect() {} },
    ),
  );
  sandbox.destroy();
  return ending;
}
