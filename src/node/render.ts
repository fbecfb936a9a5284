import { GifRecorder, MAX_SCALE } from '../formats/gif/encode.ts';
import type { Game } from '../game/game.ts';
import { playReplay } from '../game/replay/play.ts';
import { loadReplay } from '../game/replay/read.ts';
import { STEPS_PER_SECOND } from '../game/step-clock.ts';
import { type Command, UsageError } from './command.ts';
import { loadGame } from './load-game.ts';
import { encodeStill, outputFormat, PLAIN_OPTION } from './output.ts';
import { ProgressBar } from './progress.ts';
import { checkOutput, saveFile } from './save-file.ts';

/** Over 46 hours of play: a larger count is a slip of the finger. */
const MAX_STEPS = 10_000_000;
/** Ten minutes. */
const MAX_RECORDED_STEPS = 36_000;
/** Browsers slow down a GIF that is any faster. */
const MAX_FPS = 50;

export const render: Command = {
  name: 'render',
  summary: 'Play a game with no window, and save its screen or record a GIF.',
  operands: ['GAME'],
  options: {
    steps: { value: 'N', summary: 'Steps to play, 60 to a second. The default is 0, or 180 for a GIF.' },
    output: { short: 'o', value: 'FILE', summary: 'The PNG, PPM or GIF file to write. Required.' },
    replay: { value: 'FILE', summary: 'A replay to follow. The steps are then its length, by default.' },
    plain: PLAIN_OPTION,
    'draw-all': { summary: 'Draw every step on the way, as a page does, to find an error in draw.' },
    skip: { value: 'N', summary: 'Steps to play before a GIF starts. The default is 0.' },
    fps: { value: 'N', summary: `A GIF's pictures to a second, up to ${MAX_FPS}. The default is 30.` },
    scale: { value: 'N', summary: 'How many times to enlarge a GIF. The default is 1.' },
  },
  examples: [
    'calque render game.ts --steps 60 -o out.png',
    'calque render game.js -o first-frame.png',
    'calque render game.ts --replay playthrough.json -o end.png',
    'calque render game.ts --steps 300 --scale 2 -o five-seconds.gif',
  ],

  async run([path], options): Promise<void> {
    const { output } = options;
    const isGif = /\.gif$/i.test(output ?? '');
    const whole = (name: string, usual: number, min: number, max: number): number => {
      const text = options[name] ?? `${usual}`;
      if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
      throw new UsageError(`--${name} must be a whole number from ${min} to ${max}, not '${text}'.`);
    };
    let steps = isGif ? whole('steps', 180, 0, MAX_RECORDED_STEPS) : whole('steps', 0, 0, MAX_STEPS);
    if (output === undefined) throw new UsageError('render needs a file to write: add -o out.png.');
    const format = outputFormat(output, options.plain !== undefined);
    const misplaced = !isGif && ['skip', 'fps', 'scale'].find((name) => name in options);
    if (misplaced) throw new UsageError(`--${misplaced} needs an output that ends in .gif, not '${output}'.`);
    const skip = whole('skip', 0, 0, MAX_STEPS);
    const [fps, scale] = [whole('fps', 30, 1, MAX_FPS), whole('scale', 1, 1, MAX_SCALE)];

    if (options.replay === '') throw new UsageError('--replay needs the name of a file.');
    const replay = options.replay === undefined ? undefined : await loadReplay(options.replay);
    if (replay && options.steps === undefined) {
      steps = Math.max(0, replay.steps - skip);
      if (isGif && steps > MAX_RECORDED_STEPS) {
        throw new UsageError(`a GIF holds at most ${MAX_RECORDED_STEPS} steps, not ${steps}: add --skip or --steps.`);
      }
    }

    await checkOutput(output);
    const game = await (replay ? playReplay(replay, () => loadGame(path)) : loadGame(path));
    const advance = (count: number): void => ('draw-all' in options ? stepAndDraw(game, count) : game.step(count));
    advance(isGif ? skip : steps);
    await saveFile(output, isGif ? record(game, advance, steps, fps, scale) : encodeStill(game.stage.render(), format));
  },
};

function stepAndDraw(game: Game, count: number): void {
  for (let done = 0; done < count; done++) {
    game.stage.render();
    game.step();
  }
  game.stage.render();
}

/** The GIF starts with the screen as it is, and lasts as long as the steps do. */
function record(game: Game, advance: (count: number) => void, steps: number, fps: number, scale: number): Uint8Array {
  const recorder = new GifRecorder({ scale });
  const progress = new ProgressBar('Recording');
  try {
    let [pictures, played] = [0, 0];
    do {
      progress.show(played && played / steps);
      const due = Math.min(steps, Math.round((++pictures * STEPS_PER_SECOND) / fps));
      recorder.add(game.stage.render(), (due - played) / STEPS_PER_SECOND);
      advance(due - played);
      played = due;
    } while (played < steps);
    return recorder.finish();
  } finally {
    progress.clear();
  }
}
