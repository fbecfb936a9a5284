import { type Ending, Sandbox } from '../game/sandbox.ts';
import type { Files } from '../project/project.ts';

export interface Trial {
  /** Why the game stopped, if it did. */
  ending?: Ending;
  /** The sounds that could not be loaded. A game goes on without them, and only its console says so. */
  silentSounds: string[];
}

const SILENT_SOUND = /^loadSound: (.*?): /;

/** Loads a game in a sandbox, as far as its first picture. */
export async function tryGame(files: Files): Promise<Trial> {
  const sandbox = new Sandbox(document.body);
  const silentSounds: string[] = [];
  const ending = await new Promise<Ending | undefined>((resolve) =>
    sandbox.run(
      { files, saves: [] },
      {
        onFrame: () => resolve(undefined),
        onEnd: resolve,
        onLog: ({ text }) => silentSounds.push(...(SILENT_SOUND.exec(text)?.slice(1) ?? [])),
        onSuspect() {},
      },
    ),
  );
  sandbox.destroy();
  return { ending, silentSounds };
}
