import { Game, loadSound, Save, Sound } from 'calque';
import { afterEach, expect, test, vi } from 'vitest';
import { whileLoading } from '../../src/game/ambient.ts';
import { Session } from '../../src/game/session.ts';
import { effectNames } from '../../src/game/sound/effects.ts';

const RATE = 44_100;
const samplesOf = (sound) => new Int16Array(sound.toWav().buffer, 44);
const peakOf = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0) / 32768;
const isSame = (a, b) => Buffer.from(a.toWav()).equals(b.toWav());

/** From the rising zero crossings between two times. */
function pitchOf(samples, from = 0.05, to = 0.4) {
  const crossings = [];
  for (let i = Math.round(from * RATE); i < to * RATE; i++)
    if (samples[i] < 0 && samples[i + 1] >= 0) crossings.push(i);
  return ((crossings.length - 1) * RATE) / (crossings.at(-1) - crossings[0]);
}

afterEach(() => {
  vi.restoreAllMocks();
  Save.clearMemory();
  Sound.played.length = 0;
});

test.each(effectNames())('%s is audible, never clips, starts and ends at rest, and follows its seed', (name) => {
  for (const seed of [undefined, 1, 'two']) {
    const samples = samplesOf(Sound.effect(name, { seed }));
    expect(peakOf(samples)).toBeGreaterThan(0.2);
    expect(peakOf(samples)).toBeLessThan(0.81);
    expect(peakOf(samples.subarray(0, 3))).toBeLessThan(0.02);
    expect(peakOf(samples.subarray(-3))).toBeLessThan(0.002);
  }
  expect(isSame(Sound.effect(name, { seed: 1 }), Sound.effect(name, { seed: '1' }))).toBe(true);
  expect(isSame(Sound.effect(name, { seed: 1 }), Sound.effect(name, { seed: 2 }))).toBe(false);
});

test.each(['square', 'pulse', 'triangle', 'saw', 'sine'])('a %s wave is in tune', (wave) => {
  const notes = { A4: 440, C4: 261.63, 'F#5': 739.99, Bb2: 116.54, b: 493.88, la3: 440, Ré: 293.66, 'si♭': 466.16 };
  for (const [note, hertz] of Object.entries(notes)) {
    expect(pitchOf(samplesOf(Sound.tune(note, { wave }))) / hertz, note).toBeCloseTo(1, 3);
  }
});

test('reads lengths, holds, rests, bars and French names, and repeats short parts', () => {
  const samples = samplesOf(Sound.tune('A4:1/2 . | A5 -', { tempo: 60, notesPerBeat: 2 }));
  expect(samples.length).toBe(1.75 * RATE);
  expect(peakOf(samples.subarray(0.25 * RATE, 0.75 * RATE))).toBe(0);
  expect(pitchOf(samples, 0.8, 1.7)).toBeCloseTo(880, 0);
  expect(isSame(Sound.tune('do ré mi re\u0301 sol#4:0,5'), Sound.tune('C4 D4 E4 D4 G#5:1/2'))).toBe(true);
  expect(isSame(Sound.tune(['C4:4', 'E4 G4']), Sound.tune(['C4:4', 'E4 G4 E4 G4']))).toBe(true);
});

test('notes join without a click, a loop has no seam, and a crowd of parts does not clip', () => {
  const samples = samplesOf(Sound.tune('C3 E3 E3 G3', { wave: 'sine', tempo: 333 }));
  const jumps = samples.map((sample, i) => sample - samples.at(i - 1));
  expect(peakOf(jumps)).toBeLessThan(0.008);
  const crowd = samplesOf(Sound.tune([...Array(12).fill('C4+E4+G4'), { notes: 'kick+crash', wave: 'drums' }]));
  expect(peakOf(crowd)).toBeCloseTo(0.7, 2);
  expect(crowd.at(-1)).toBe(0);
});

test.each([
  [() => Sound.effect('coins'), /Did you mean 'coin'/],
  [() => Sound.tune(['C4', 'C4 H4']), /'H4' \(note 2 of part 2\) is not a note/],
  [() => Sound.tune('C4:0'), /wrong length/],
  [() => Sound.tune(' | '), /notes must be/],
  [() => Sound.tune('kik', { wave: 'drums' }), /Did you mean 'kick'/],
  [() => Sound.tune('C4:9999'), /180 seconds at most/],
  [() => Sound.tune(['C4:400', 'C4:1/64'], { notesPerBeat: 16 }), /20000 notes at most/],
  [() => Sound.effect('hit').play({ volum: 1 }), /Did you mean 'volume'/],
  [() => Sound.effect('hit').play({ pitch: Number.NaN }), /pitch must be a finite number/],
  [() => Sound.stopMusic({ fade: 500 }), /in seconds/],
])('refuses bad input: %s', (call, message) => expect(call).toThrow(message));

test('a test sees the last thousand sounds, requests can be cloned, and the game’s numbers are untouched', () => {
  const game = new Game({ width: 8, height: 8 });
  const requests = [];
  const stop = Sound.onRequest((request) => requests.push(request));
  Sound.tune('C4', { name: 'theme' }).playMusic();
  Sound.effect('coin', { seed: 3 }).play({ pan: -4, volume: 0.5 }).stop();
  stop();
  expect(Sound.played).toEqual([
    { name: 'theme', volume: 1, pitch: 1, pan: 0, loop: true, music: true },
    { name: 'coin', volume: 0.5, pitch: 1, pan: -1, loop: false, music: false },
  ]);
  for (let i = 0; i < 1500; i++) Sound.effect('hit').play();
  expect(Sound.played).toHaveLength(1000);
  expect(structuredClone(requests)).toEqual(requests);
  expect(requests.map(({ type }) => type)).toEqual(['music', 'play', 'stop']);
  expect(game.random.next()).toBe(new Game({ width: 8, height: 8 }).random.next());
  expect(globalThis.Howler).toBeUndefined();
});

test('a replayed game sees the mute that was recorded, even while it draws', async () => {
  const saves = { 'calque-sound': '{"format":1,"version":1,"data":{"muted":true}}' };
  await whileLoading(new Session({ saves }), () => new Game({ width: 8, height: 8 }));
  expect(Sound.muted).toBe(true);
  new Game({ width: 8, height: 8 });
  expect(Sound.muted).toBe(false);
});

test('a file loads; one that is missing or is no sound is reported, and silent', async () => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  (await loadSound(new File([Sound.effect('click').toWav()], 'click.mp3'))).play();
  for (const [source, reason] of [
    ['nowhere.ogg', /nowhere.ogg/],
    ['index.html', /is a web page/],
    ['package.json', /not a WAV/],
  ]) {
    const sound = await loadSound(source);
    sound.play().stop();
    sound.playMusic();
    expect(sound.error.message).toMatch(reason);
    expect(report).toHaveBeenLastCalledWith(expect.stringMatching(reason));
  }
  expect(Sound.played.map(({ name }) => name)).toEqual(['click.mp3']);
  await expect(loadSound(3)).rejects.toThrow(/loadSound: source must be/);
});
