import { encodePng } from '../formats/png/encode.ts';
import { type Command, UsageError } from './command.ts';
import { saveFile } from './files.ts';
import { loadGame } from './load-game.ts';

/** Over 46 hours of play: a larger count is a slip of the finger. */
const MAX_STEPS = 10_000_000;

export const render: Command = {
  name: 'render',
  summary: 'Play a game with no window, and save its screen as a PNG.',
  operand: 'GAME',
  options: {
    steps: { value: 'N', summary: 'Steps to play first, 60 to a second. The default is 0.' },
    output: { short: 'o', value: 'FILE', summary: 'The PNG file to write. Required.' },
  },
  examples: ['calque render game.ts --steps 60 -o out.png', 'calque render game.js -o first-frame.png'],

  async run(path, { steps = '0', output }): Promise<void> {
    if (!/^\d+$/.test(steps) || Number(steps) > MAX_STEPS) {
      throw new UsageError(`--steps must be a whole number from 0 to ${MAX_STEPS}, not '${steps}'.`);
    }
    if (output === undefined) throw new UsageError('render needs a file to write: add -o out.png.');
    if (!/\.png$/i.test(output)) throw new UsageError(`the output's name must end in .png, not '${output}'.`);
    const game = await loadGame(path);
    game.step(Number(steps));
    await saveFile(output, encodePng(game.stage.render()));
  },
};
