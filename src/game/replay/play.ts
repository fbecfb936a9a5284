import * as hidden from '../../basics/hidden.ts';
import { refuse } from '../../checks/values.ts';
import { blaming } from '../../formats/file-error.ts';
import { whileLoading } from '../ambient.ts';
import { Game } from '../game.ts';
import { Input } from '../input/input.ts';
import { Session } from '../session.ts';
import { checkReplay } from './read.ts';
import type { Replay } from './replay.ts';

/** There is one place for a replay to wait, so games load in turn. */
let turn: Promise<unknown> | undefined;

/**
 * Makes a game that follows a replay as it steps, from the same seed and saves. `make` creates the game, or imports
 * its module for the first time: `await playReplay(replay, () => import('./main.ts'))`.
 */
export async function playReplay(
  replay: Replay,
  make: () => Game | { readonly default: Game } | Promise<Game | { readonly default: Game }>,
): Promise<Game> {
  if (typeof replay !== 'object' || replay instanceof Promise) {
    refuse('playReplay', 'replay', 'a replay, from loadReplay or input.toReplay', replay);
  }
  if (typeof make !== 'function') refuse('playReplay', 'make', "a function such as () => import('./main.ts')", make);
  const session = new Session(await blaming({ name: 'playReplay' }, () => checkReplay(replay)));
  const loading = Promise.resolve(turn).then(() => whileLoading(session, make));
  turn = loading.catch(() => {});
  const made = await loading;
  const game = made instanceof Game ? made : made?.default;
  if (!(game instanceof Game)) refuse('playReplay', 'what make returns', 'a Game, or a module that exports one', made);
  if (!(game[hidden.input] instanceof Input)) throw new Error('this game has no Input, so it cannot follow a replay.');
  if (game[hidden.session] !== session) {
    throw new Error(
      'playReplay: this game was made before the replay was ready. A module runs only once: call a function that ' +
        "makes a new game, or import it under a new name, such as './main.ts?2'.",
    );
  }
  return game;
}
