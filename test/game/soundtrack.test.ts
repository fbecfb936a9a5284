import { Random, Sound } from 'calque';
import { expect, test } from 'vitest';
import { Soundtrack } from '../../src/game/sound/soundtrack.ts';

const channel = (length, valueAt) => Float32Array.from({ length }, (_, at) => valueAt(at));
/** One second each. The value of the ramp says how far it has played. */
const FILES = {
  flat: [channel(1000, () => 0.5)],
  ramp: [channel(1000, (at) => at / 2000)],
  stereo: [channel(1000, () => 0.1), channel(1000, () => 0.4)],
};
const decode = async ({ format }) => ({ left: FILES[format][0], right: FILES[format].at(-1), rate: 1000 });
const soundOf = (name) => new Sound(name, { key: name, recipe: { kind: 'file', format: name } });
const [flat, ramp, stereo] = Object.keys(FILES).map(soundOf);

/** A soundtrack of what `script` plays. It calls `at(seconds)` to move the time on. */
function soundtrackOf(script) {
  const soundtrack = new Soundtrack(decode);
  let time = 0;
  const stop = Sound.onRequest((request) => soundtrack.add(request, time));
  script((seconds) => (time = seconds));
  time = 99;
  Sound.volume = 1;
  stop();
  return soundtrack;
}

const LEFT = { pan: -1 };
const MIDDLE = 0.5 * Math.SQRT1_2;

test.each([
  ['a sound ends', () => flat.play(), { 0: [MIDDLE, MIDDLE], 1.01: [0, 0] }],
  ['pan and volume', () => flat.play({ pan: 1, volume: 0.5 }), { 0.5: [0, 0.25] }],
  ['two channels', () => stereo.play(), { 0.5: [0.1, 0.4] }],
  ['two channels on one side', () => stereo.play(LEFT), { 0.5: [0.5, 0] }],
  ['a loop at a pitch', () => ramp.play({ ...LEFT, pitch: 2, loop: true }), { 0.25: [0.25], 1.1: [0.1] }],
  ['a fade in', () => flat.play({ ...LEFT, fade: 0.5 }), { 0: [0], 0.25: [0.25], 0.6: [0.5] }],
  ['many sounds stay within full scale', () => [1, 2, 3].map(() => flat.play(LEFT)), { 0.5: [0.95] }],
  [
    'six of one sound at most',
    () => Array.from({ length: 9 }, () => flat.play({ ...LEFT, volume: 0.1 })),
    { 0.5: [0.3] },
  ],
  [
    'a change, the master volume and a stop',
    (at) => {
      const voice = flat.play({ ...LEFT, loop: true });
      at(0.2);
      voice.set({ pan: 1 });
      at(0.4);
      Sound.volume = 0.5;
      at(1);
      voice.stop({ fade: 0.5 });
    },
    { 0.1: [0.5, 0], 0.3: [0, 0.5], 0.5: [0, 0.25], 1.25: [0, 0.125], 1.6: [0, 0] },
  ],
  [
    'music goes on, then gives way',
    (at) => {
      ramp.playMusic({ ...LEFT, fade: 0 });
      at(0.2);
      ramp.playMusic(LEFT);
      at(1.25);
      flat.playMusic({ pan: 1 });
    },
    { 0.6: [0.3, 0], 1.5: [0.125, 0.25], 1.9: [0, 0.5] },
  ],
])('%s', async (_, script, expected) => {
  const samples = await soundtrackOf(script).mixTo(2);
  for (const [time, levels] of Object.entries(expected)) {
    const at = 2 * Math.round(Number(time) * 48_000);
    expect([...samples.subarray(at, at + levels.length)], time).toEqual(
      levels.map((level) => expect.closeTo(level, 3)),
    );
  }
});

test('skipping, then mixing, gives the end of the whole mix', async () => {
  for (let seed = 0; seed < 5; seed++) {
    const script = (at) => {
      const random = new Random(seed);
      for (let time = 0; time < 1; time += 0.1) {
        at(time);
        const options = { volume: 0.1, pitch: random.between(0.5, 2), fade: random.next(), loop: random.next() < 0.5 };
        const sound = random.pick([flat, stereo, Sound.effect('coin')]);
        random.pick([() => sound.play(options), () => sound.playMusic(options), () => sound.stop({ fade: 0.6 })])();
      }
    };
    const whole = (await soundtrackOf(script).mixTo(1)).subarray(2 * 36_000);
    const skipping = soundtrackOf(script);
    await skipping.skipTo(0.75);
    const end = await skipping.mixTo(1);
    expect(end.some((value) => value !== 0)).toBe(true);
    expect(end.findIndex((value, at) => Math.abs(value - whole[at]) > 1e-4)).toBe(-1);
  }
});
