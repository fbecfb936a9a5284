import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadImage, loadSheet } from 'calque';
import { describe, expect, test } from 'vitest';
import { calque, commandPath, folderWith } from '../support/command.ts';
import { lacksFfmpeg, picturesOf, probe, soundOf } from '../support/films.ts';

/** A dot that moves one pixel a step, on a screen of an odd size. The sky turns white with a sound in step 40. */
const gameWith = (more = '') => `
import { Game, loadImage, loadSound, Sound } from 'calque';
const game = new Game({ width: 65, height: 33 });
game.stage.background.surface.clear('#20c040');
game.stage.add({ draw: (surface) => surface.fillRect(game.steps % 65, 30, 1, 1, 'red') });
game.onStep(() => {
  if (game.steps !== 39) return;
  game.stage.background.surface.clear('white');
  Sound.effect('hit').play();
});
${more}
export default game;`;

function render(line, files = {}) {
  const folder = folderWith({ 'game.ts': gameWith(), ...files });
  const { status, stderr } = calque(['render', 'game.ts', ...(line.split?.(' ') ?? line)], folder);
  return { folder, status, stderr, path: (name) => join(folder, name) };
}

const dotIn = (bytes, scale) => {
  const row = 30 * scale * 65 * scale;
  return Array.from({ length: 65 }).findIndex((_, x) => bytes[4 * (row + x * scale) + 1] === 0);
};

test('numbered PNGs count from 0, and the first is the still of the same step', async () => {
  const { path, stderr } = render('--skip 5 --steps 12 --fps 20 --scale 3 -o frames/%04d.png', {
    'frames/0004.png': '',
  });
  expect(stderr).toContain('frames/0004.png was there before');
  expect(readdirSync(path('frames'))).toEqual(['0000.png', '0001.png', '0002.png', '0003.png', '0004.png']);
  expect(dotIn((await loadImage(path('frames/0003.png'))).bytes, 3)).toBe(14);
  const still = render('--steps 5 --scale 3 -o 50%done.png').path('50%done.png');
  expect(readFileSync(still)).toEqual(readFileSync(path('frames/0000.png')));
});

test('a sheet opens with its pictures, its clip and its durations', async () => {
  const sheet = await loadSheet(render('--steps 9 --scale 2 -o out/walk.json').path('out/walk.json'));
  expect(sheet.frames.map((frame) => dotIn(frame.toSurface().bytes, 2))).toEqual([0, 2, 4, 6, 8]);
  expect(sheet.frames.map(({ duration }) => duration * 60)).toEqual([2, 2, 2, 2, 1].map((n) => expect.closeTo(n, 9)));
  expect(sheet.clips.get('walk').frames).toEqual([0, 1, 2, 3, 4]);
});

test.each([
  ['-o level.json', "import './level.json';", 'would overwrite the input level.json'],
  ['-o 1.json', "await loadImage(new URL('1.png', import.meta.url));", 'would overwrite the input'],
  ['-o %d.png', "await loadImage(new URL('1.png', import.meta.url));", 'would overwrite the input'],
  ['-o big.json --steps 9000 --scale 8', '', '4500 pictures of 520 × 264 do not fit in one sheet'],
  ['-o level.json/%d.png', "throw new Error('loaded');", 'cannot write level.json/0.png'],
  ['-o new/%d.png', "game.onStep(() => { if (game.steps > 9) throw new Error('oops'); });", 'game.ts:11: oops'],
])('render %s is refused, and changes nothing', (line, more, message) => {
  const files = { '1.png': 'P3 1 1 255 0 0 0\n', 'game.ts': gameWith(more), 'level.json': '{}' };
  const { folder, stderr, path } = render(line, files);
  expect(stderr).toContain(message);
  expect(Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path(name), 'utf8')]))).toEqual(
    files,
  );
});

test('without ffmpeg, it says how to get it before the game loads', () => {
  const cwd = folderWith({ 'game.ts': "throw new Error('loaded');" });
  const args = [commandPath(), 'render', 'game.ts', '-o', 'a.mp4'];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: { PATH: cwd }, encoding: 'utf8' });
  expect([status, readdirSync(cwd)]).toEqual([1, ['game.ts']]);
  expect(stderr).toMatch(/needs the program ffmpeg, which was not found\. Install it with '.* install ffmpeg'/);
});

describe.skipIf(lacksFfmpeg)('read by ffmpeg', () => {
  test('an APNG has every picture at its time', () => {
    const pictures = picturesOf(render('--skip 30 --steps 20 --fps 12 --scale 2 -o a.apng').path('a.apng'));
    expect(pictures.map(({ bytes }) => dotIn(bytes, 2))).toEqual([30, 35, 40, 45]);
    expect(pictures.map(({ time }) => Math.round(time * 12))).toEqual([0, 1, 2, 3]);
    expect([pictures[1].at(0, 0), pictures[2].at(0, 0)].join(' ')).toBe('32,192,64 255,255,255');
  });

  test.each([
    ['mp4', 60, 1, [66, 34]],
    ['webm', 24, 2, [130, 66]],
  ])('%s has the right length and colours, and its sound is within a frame', (format, fps, scale, size) => {
    const name = `./-y it's: 100%d $(x).${format}`;
    const { path, stderr } = render([...`--skip 10 --steps 60 --fps ${fps} --scale ${scale} -o`.split(' '), name]);
    expect(stderr).toBe('');
    const { video, seconds } = probe(path(name));
    expect([video.width, video.height, Number(video.nb_read_frames)]).toEqual([...size, fps]);
    expect(Math.abs(seconds - 1)).toBeLessThan(1 / fps);
    const pictures = picturesOf(path(name));
    const errors = pictures[0].at(size[0] - 1, 5).map((value, channel) => Math.abs(value - [32, 192, 64][channel]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(3);
    const flash = pictures.find(({ at }) => at(5, 5)[0] > 200).time;
    expect(Math.abs(flash - 0.5)).toBeLessThan(1 / 60);
    expect(Math.abs(soundOf(path(name)).onset() - flash)).toBeLessThan(1 / 60);
  });

  test('files are heard, from where the skipped steps left them, and a damaged one is named', () => {
    const more = `
      const load = (name) => loadSound(new URL(name, import.meta.url));
      (await load('a.ogg')).play({ pan: -1 });
      (await load('b.mp3')).playMusic({ pan: 1 });
      (await load('bad.wav')).play();`;
    const { path, stderr } = render('--skip 90 --steps 60 -o a.mp4', {
      'game.ts': gameWith(more),
      'a.ogg': readFileSync('test/support/sounds/two-seconds.ogg'),
      'b.mp3': readFileSync('test/support/sounds/one-second.mp3'),
      'bad.wav': 'RIFF1234WAVE and nothing more',
    });
    expect(stderr).toMatch(/^.*bad\.wav: it cannot be decoded .* The film goes on without this sound\.\n$/);
    const { peak } = soundOf(path('a.mp4'));
    expect([peak(0, 0.4, 0), peak(0.6, 1, 0), peak(0.6, 1, 1)].map((level) => level > 0.02)).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('an error of the game ends a video, and names its line', () => {
    const more = "game.onStep(() => { if (game.steps > 9) throw new Error('oops'); });";
    const { folder, stderr } = render('-o a.webm', { 'game.ts': gameWith(more) });
    expect([stderr, readdirSync(folder)]).toEqual(['calque: game.ts:11: oops\n', ['game.ts']]);
  });

  test('Ctrl+C leaves nothing, even in an endless loop', async () => {
    const more = "game.onStep(() => { if (game.steps > 50) { console.log('stuck'); for (;;); } });";
    const [cwd, TMPDIR] = [folderWith({ 'game.ts': gameWith(more) }), folderWith()];
    const args = [commandPath(), 'render', 'game.ts', '-o', 'new/a.mp4'];
    const child = spawn(process.execPath, args, { cwd, env: { ...process.env, TMPDIR } });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect([readdirSync(cwd), readdirSync(TMPDIR)]).toEqual([['game.ts'], []]);
  });
});
