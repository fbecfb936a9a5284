import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import {
  buildGame,
  copyOfCheckout,
  expectPlayable,
  INSTALL_TIMEOUT_MS,
  newGameFrom,
  playTest,
  shell,
} from '../support/package.ts';

let game: string;
let built: string;

beforeAll(async () => {
  const repository = await copyOfCheckout();
  const identity = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await shell(`git init -q && git add -A && git ${identity} commit -qm Snapshot`, repository);
  game = await newGameFrom(`git+${pathToFileURL(repository)}`);
  built = await buildGame(game);
}, INSTALL_TIMEOUT_MS);

test('a game made by an install from a git URL passes its test', async () => {
  expect(await shell('npm test', game)).toMatch(/Tests +1 passed/);
});

playTest('its one file plays offline', () => expectPlayable(built));
