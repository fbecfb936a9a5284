import * as hidden from '../../../basics/hidden.ts';
import { currentSession } from '../../../game/ambient.ts';
import type { Game } from '../../../game/game.ts';
import { DebugOverlay } from '../../debug/debug-overlay.ts';
import type { Runner } from '../../runner.ts';
import { evaluateAfresh } from './evaluate.ts';

/** How long the page's code may take to call `run`, once its modules have ended. */
const PATIENCE_MS = 10_000;

/** The page has its overlay already. */
class SpareOverlay extends DebugOverlay {
  override open(): void {}

  constructor(runner: Runner) {
    super(runner);
    this.destroy();
  }
}

/** The page's runner, which only the steps of `game` can command, and only while it is shown. */
function lend(runner: Runner, game: Game): Runner {
  const isPlayed = (): boolean => runner.game === game && currentSession() === game[hidden.session];
  return new Proxy(runner, {
    get(_, key) {
      const value = key === 'game' ? game : Reflect.get(runner, key);
      const isMethod = typeof value === 'function' && key !== 'overlay';
      return isMethod ? (...args: unknown[]) => (isPlayed() ? value.apply(runner, args) : undefined) : value;
    },
    set: (_, key, value) => !isPlayed() || Reflect.set(runner, key, value),
  });
}

/** Runs the page's code again, and takes the game that it gives to `run`. No second canvas is made. */
export async function anotherGame(runner: Runner): Promise<Game> {
  let run: (game: Game) => Runner;
  let giveUp = (): void => {};
  const given = new Promise<Game>((resolve, reject) => {
    giveUp = () => reject(new Error('To rewind, the page must call run by itself as it loads.'));
    run = (game) => {
      resolve(game);
      return lend(runner, game);
    };
  });
  await evaluateAfresh((library) =>
    library.DebugOverlay === DebugOverlay ? { ...library, run, DebugOverlay: SpareOverlay } : library,
  );
  const timer = setTimeout(giveUp, PATIENCE_MS);
  return given.finally(() => clearTimeout(timer));
}
