import { isTooLarge } from '../formats/enlarge.ts';
import { MAX_SCALE } from '../formats/gif/encode.ts';
import { playReplay } from '../game/replay/play.ts';
import { loadReplay } from '../game/replay/read.ts';
import { STEPS_PER_SECOND } from '../game/step-clock.ts';
import { type Command, UsageError } from './command.ts';
import { outputsOf, renderFormat } from './film/names.ts';
import { saveApng, saveGif, saveNumbered, saveSheet, saveStill } from './film/pictures.ts';
import { Shoot } from './film/shoot.ts';
import { VideoWriter } from './film/video.ts';
import { loadGame } from './load-game.ts';
import { checkPlain, PLAIN_OPTION } from './output.ts';
import { checkOutputs } from './save-file.ts';

/** Over 46 hours of play: a larger count is a slip of the finger. */
const MAX_STEPS = 10_000_000;
/** Ten minutes. Browsers slow down a GIF that is any faster. */
const GIF = { name: 'a GIF', maxSteps: 36_000, maxFps: 50 };
/** An hour. */
const FILM = { name: 'a film', maxSteps: 216_000, maxFps: STEPS_PER_SECOND };

const SILENT_FILMS = { gif: saveGif, apng: saveApng, numbered: saveNumbered, json: saveSheet };

export const render: Command = {
  name: 'render',
  summary: 'Play a game with no window, and save its screen or record a film.',
  operands: ['GAME'],
  options: {
    steps: { value: 'N', summary: 'Steps to play, 60 to a second. The default is 0, or 180 for a film.' },
    output: {
      short: 'o',
      value: 'FILE',
      summary: 'Required. A .png or .ppm, or a film: .gif, .apng, %04d.png, .json (a sheet), .webm or .mp4.',
    },
    replay: { value: 'FILE', summary: 'A replay to follow. The steps are then its length, by default.' },
    plain: PLAIN_OPTION,
    'draw-all': { summary: 'Draw every step on the way, as a page does, to find an error in draw.' },
    skip: { value: 'N', summary: 'Steps to play before a film starts. The default is 0.' },
    fps: {
      value: 'N',
      summary: `A film's pictures to a second, up to ${FILM.maxFps}, or ${GIF.maxFps} for a GIF. The default is 30.`,
    },
    scale: { value: 'N', summary: 'How many times to enlarge the picture. The default is 1.' },
  },
  examples: [
    'calque render game.ts --steps 60 -o out.png',
    'calque render game.js -o first-frame.png',
    'calque render game.ts --replay playthrough.json -o end.png',
    'calque render game.ts --steps 300 --scale 2 -o five-seconds.gif',
    'calque render game.ts --steps 1800 --scale 4 --fps 60 -o with-sound.mp4',
    'calque render game.ts --steps 60 --fps 12 -o frames/%04d.png',
  ],

  async run([path], options): Promise<void> {
    const { output } = options;
    const whole = (name: string, usual: number, min: number, max: number): number => {
      const text = options[name] ?? `${usual}`;
      if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
      throw new UsageError(`--${name} must be a whole number from ${min} to ${max}, not '${text}'.`);
    };
    if (output === undefined) throw new UsageError('render needs a file to write: add -o out.png.');
    const format = renderFormat(output);
    const isStill = format === 'png' || format === 'ppm';
    const { name, maxSteps, maxFps } = format === 'gif' ? GIF : FILM;
    let steps = isStill ? whole('steps', 0, 0, MAX_STEPS) : whole('steps', 180, 0, maxSteps);
    checkPlain(output, 'plain' in options);
    const misplaced = isStill && ['skip', 'fps'].find((option) => option in options);
    if (misplaced) {
      throw new UsageError(`--${misplaced} needs an output that ends in .gif, or another film, not '${output}'.`);
    }
    const skip = whole('skip', 0, 0, MAX_STEPS);
    const [fps, scale] = [whole('fps', 30, 1, maxFps), whole('scale', 1, 1, MAX_SCALE)];

    if (options.replay === '') throw new UsageError('--replay needs the name of a file.');
    const replay = options.replay === undefined ? undefined : await loadReplay(options.replay);
    if (replay && options.steps === undefined) {
      steps = Math.max(0, replay.steps - skip);
      if (!isStill && steps > maxSteps) {
        throw new UsageError(`${name} holds at most ${maxSteps} steps, not ${steps}: add --skip or --steps.`);
      }
    }
    // A still is a film that skips all its steps.
    const span = isStill ? { skip: steps, steps: 0 } : { skip, steps };
    const plan = { output, ...span, fps, scale, drawAll: 'draw-all' in options };

    const outputs = outputsOf(format, plan);
    await checkOutputs(outputs);
    const video = format === 'webm' || format === 'mp4' ? await VideoWriter.open(format) : undefined;
    const stopListening = video?.listen();
    let shoot: Shoot | undefined;
    try {
      const game = await (replay ? playReplay(replay, () => loadGame(path)) : loadGame(path));
      // The files that the game reads are known only now.
      await checkOutputs(outputs);
      if (isTooLarge({ width: game.width * scale, height: game.height * scale })) {
        throw new UsageError(`--scale ${scale} makes ${game.width} × ${game.height} larger than a surface can be.`);
      }
      shoot = new Shoot(game, plan);
      if (isStill) await saveStill(shoot, 'plain' in options ? 'p3' : format);
      else if (format === 'webm' || format === 'mp4') await video?.save(shoot);
      else await SILENT_FILMS[format](shoot);
    } finally {
      shoot?.end();
      stopListening?.();
    }
  },
};
