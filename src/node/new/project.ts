import { gameFolder, tarballPath } from '../../formats/game-folder.ts';
import { Sound } from '../../game/sound/sound.ts';
import { readManifest } from '../package.ts';
import { ownFiles, packSelf } from './own-files.ts';

const STARTER = 'examples/starter';

/** The content of each file of a new game, by its path. It holds its own Calque, so it needs nothing outside it. */
export async function projectFiles(title: string): Promise<Map<string, string | Uint8Array>> {
  const manifest = await readManifest();
  const starter = (await ownFiles(STARTER)).map(([path, content]): [string, Buffer] => [
    path.slice(STARTER.length + 1),
    content,
  ]);
  // The sound is made again here, because its file would weigh on the package.
  return gameFolder(title, starter, manifest)
    .set('src/chime.wav', Sound.effect('coin').toWav())
    .set(tarballPath(manifest), await packSelf(manifest));
}
