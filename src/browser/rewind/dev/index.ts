// The rewind tools under the development server. The Vite plug-in loads this, and a built game never does.
import type { Game } from '../../../game/game.ts';
import { gameLoader } from '../../../rewind/load.ts';
import { Rewinder } from '../../../rewind/rewinder.ts';
import { PREFIX } from '../../host/storage.ts';
import { type Runner, run as runPlainly } from '../../runner.ts';
import { keepAcrossReloads, readKept, type ViteEvents } from './across-reloads.ts';
import { anotherGame } from './another-game.ts';
import { PageTools } from './page-tools.ts';
import { UserLines } from './user-lines.ts';

let onFirstRun: ((runner: Runner) => void) | undefined;

function realSaves(): Record<string, string> {
  try {
    const saves = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return Object.fromEntries(saves.map(([key, text]) => [key.slice(PREFIX.length), text]));
  } catch {
    return {};
  }
}

/** Call it before the page's own modules run. They are the run's first load, so they too write no save twice. */
export function prepareTools(hot: ViteEvents | undefined, base: string, library: object): void {
  const lines = new UserLines(base);
  const kept = readKept();
  const keep = keepAcrossReloads(hot);
  let tools: PageTools | undefined;
  let evaluate = (): Promise<Game> =>
    new Promise((resolve) => {
      onFirstRun = (runner) => {
        const made = new PageTools(runner, rewinder, kept, lines, library);
        tools = made;
        keep(() => made.kept);
        evaluate = () => anotherGame(runner);
        resolve(runner.game);
      };
    });
  const rewinder = new Rewinder({
    load: gameLoader(() => evaluate()),
    start: kept.place?.bookmark ?? { saves: realSaves() },
    findLine: lines.find,
    onLive: (game) => tools?.show(game),
    onError: (error) => tools?.fail(error),
  });
}

/** What the user's modules get as `run`. The first game of the page has the tools. */
export const run: typeof runPlainly = (...args) => {
  const runner = runPlainly(...args);
  const give = onFirstRun;
  onFirstRun = undefined;
  give?.(runner);
  return runner;
};
