import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadReplay, playReplay } from 'calque';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { calque, folderWith } from '../support/command.ts';
import { createSketch } from '../support/games/sketch.ts';

const FIXTURE = 'test/game/fixtures/replay-version-1.json';

test('render follows a replay, to its end unless told otherwise, and says when it is damaged', async () => {
  const folder = folderWith({
    'game.ts': `${readFileSync('test/support/games/sketch.ts', 'utf8')}export default createSketch().game;`,
    'run.json': readFileSync(FIXTURE),
    'cut.json': readFileSync(FIXTURE).subarray(0, 150),
  });
  const render = (...args) => calque(['render', 'game.ts', '-o', 'out.png', '--replay', ...args], folder);
  const game = await playReplay(await loadReplay(FIXTURE), () => createSketch().game);
  for (const [steps, args] of [
    [15, ['--steps', '15']],
    [40, []],
  ]) {
    expect(render('run.json', ...args)).toMatchObject({ status: 0, stderr: '' });
    game.step(steps - game.steps);
    const saved = PNG.sync.read(readFileSync(join(folder, 'out.png'))).data;
    expect(saved.equals(Buffer.from(game.stage.render().copyBytes()))).toBe(true);
  }
  expect(render('cut.json')).toMatchObject({ status: 1, stderr: expect.stringMatching(/cut.json: .*damaged/) });
});
