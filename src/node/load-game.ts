import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe } from '../checks/values.ts';
import { Game } from '../game/game.ts';
import { requireFile } from './files.ts';
import { alsoLookIn } from './host/reader.ts';
import { isScript } from './user-code.ts';

/** Runs a TypeScript or JavaScript module, and returns the game that is its default export. */
export async function loadGame(path: string): Promise<Game> {
  await requireFile(path);
  if (!isScript(path)) throw new Error(`${path} is not a game: its name must end in .ts or .js.`);
  alsoLookIn(dirname(path));
  await import('./register.ts');
  const { default: game } = await import(pathToFileURL(path).href);
  if (game instanceof Game) return game;
  throw new Error(`${path} must end with 'export default game', a Game. Its default export is ${describe(game)}.`);
}
