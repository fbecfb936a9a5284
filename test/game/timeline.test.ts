import { describe, expect, it } from 'vitest';
import {
  destroy,
  ease,
  encodeTimeline,
  follow,
  Game,
  loadImage,
  loadTimeline,
  lookOf,
  Physics,
  playOnce,
  Random,
  Sheet,
  Sound,
  Sprite,
  Stage,
  Surface,
  Timeline,
  tween,
} from '../../src/index.ts';

const newStage = () => new Stage(8, 8);
function run(stage, steps) {
  for (let step = 0; step < steps; step++) stage.update(1 / 60);
}
const newSprite = () => new Sprite(Sheet.fromPictures(Array.from({ length: 6 }, () => new Surface(2, 2))));
const line = (target, from, to, field = 'x') =>
  new Timeline().keys(target, field, [
    [0, from],
    [1, to],
  ]);

describe('keys', () => {
  it('go straight by default, take the ease of the key ahead, and hold at both ends', () => {
    const box = { x: 99 };
    const timeline = new Timeline()
      .keys(box, 'x', [
        [1, 10],
        [2, 20],
        [3, 120, 'quadIn'],
      ])
      .keys(box, 'x', [[4, 0, 'hold']]);
    const xAt = (time) => timeline.seek(time) && box.x;
    expect([-5, 0, 1.5, 2, 2.5, 3.99, 4, 50].map(xAt)).toEqual([10, 10, 15, 20, 45, 120, 0, 0]);
    expect([timeline.duration, timeline.time]).toEqual([4, 4]);
  });

  it('jump where two share a time', () => {
    const box = { x: 0 };
    const timeline = new Timeline().keys(box, 'x', [
      [0, 0],
      [1, 10],
      [1, 50],
      [2, 60],
    ]);
    expect([0.5, 1, 1.5].map((time) => timeline.seek(time) && box.x)).toEqual([5, 50, 55]);
  });

  it('mix points and colours as a tween does, and hold anything else', () => {
    const make = () => ({ scale: 1, tint: 0xff0000, fill: 'red', ink: 0xff0000, shown: true, words: '' });
    const [keyed, tweened, stage] = [make(), make(), newStage()];
    const ends = { scale: { x: 3, y: 5 }, tint: 0x0000ff, fill: 'blue', ink: 0x0000ff };
    const timeline = new Timeline();
    for (const [field, end] of Object.entries(ends)) {
      timeline.keys(
        keyed,
        field,
        [
          [0, keyed[field]],
          [1, end],
        ],
        { color: field === 'ink' },
      );
    }
    timeline
      .keys(keyed, 'shown', [
        [0, true],
        [1, false],
      ])
      .keys(keyed, 'words', [
        [0, ''],
        [0.75, 'red'],
        [1, 'Hello'],
      ]);
    tween(stage, tweened, ends, { duration: 1, ease: 'linear', colors: ['ink'] });
    run(stage, 30);
    timeline.seek(0.5);
    expect(keyed).toEqual(tweened);
    expect(keyed.scale).toEqual({ x: 2, y: 3 });
    timeline.seek(1);
    keyed.scale.x = 77;
    timeline.seek(1);
    expect(keyed).toEqual({ ...ends, shown: false, words: 'Hello' });
  });

  it("count through a sprite's frames, or hold them", () => {
    const sprite = newSprite();
    const timeline = new Timeline().keys(sprite, 'frame', [
      [0, 0],
      [0.4, 4],
      [0.8, 0],
      [1, 5, 'hold'],
    ]);
    const frames = [0, 0.1, 0.29, 0.3, 0.45, 0.5, 0.99, 1].map((time) => timeline.seek(time) && sprite.frameIndex);
    expect(frames).toEqual([0, 1, 2, 3, 4, 3, 0, 5]);
  });

  it('carry the rider of a solid', () => {
    const stage = newStage();
    const physics = new Physics({ gravity: 600 });
    const lift = physics.addSolid({ x: 0, y: 20, width: 40, height: 4 });
    const rider = physics.addBody({ x: 10, y: 16, width: 4, height: 4 });
    line(lift, 0, 60).play(stage);
    for (let step = 0; step < 60; step++) {
      rider.move(1 / 60);
      run(stage, 1);
    }
    expect([lift.x, rider.x, rider.y]).toEqual([60, 70, 16]);
  });

  it.each([
    [
      'x',
      [
        [1, 0],
        [0.5, 1],
      ],
      /keys of 'x' are out of order: 0.5 s comes after 1 s/,
    ],
    ['x', [], /keys must be an array such as/],
    ['x', [0, 1], /key 1 of 'x' must be \[seconds, value/],
    ['x', [[-1, 0]], /time of key 1 of 'x' must be a number from 0/],
    [
      'x',
      [
        [0, 0],
        [1, '10'],
      ],
      /value of key 2 of 'x' must be a finite number/,
    ],
    ['x', [[0, Number.NaN]], /finite number/],
    ['x', [[0, 0, 'quadin']], /Did you mean 'quadIn'/],
    ['x', [[0, 0, [2, 0, 1, 1]]], /from 0 to 1/],
    ['flipX', [[0, true, 'linear']], /must be 'hold'/],
    ['opacty', [[0, 0]], /no field 'opacty'. Did you mean 'opacity'/],
    ['finished', [[0, true]], /cannot be changed/],
    ['draw', [[0, 1]], /cannot be changed/],
    ['__proto__', [[0, null]], /no field/],
    ['frame', [[0, 6]], /from 0 to 5/],
  ])('refuse %s %j, and add nothing', (field, keys, message) => {
    const timeline = new Timeline();
    expect(() => timeline.keys(newSprite(), field, keys)).toThrow(message);
    expect(timeline.seek(1).duration).toBe(0);
  });
});

it('a Bézier ease follows its curve, in a tween too', () => {
  const cubic = (a, b, u) => 3 * (1 - u) ** 2 * u * a + 3 * (1 - u) * u * u * b + u ** 3;
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const [x1, x2, u] = [0, 0, 0].map(() => random.between(0, 1));
    const [y1, y2] = [0, 0].map(() => random.between(-1, 2));
    expect(ease([x1, y1, x2, y2], cubic(x1, x2, u))).toBeCloseTo(cubic(y1, y2, u), 8);
  }
  const [stage, box] = [newStage(), { x: 0 }];
  tween(stage, box, { x: 1 }, { duration: 1, ease: [0.25, 0.1, 0.25, 1] });
  run(stage, 30);
  expect(box.x).toBeCloseTo(0.8024, 4);
});

describe('a path', () => {
  it.each([
    [
      [
        [0, 0],
        [30, -20],
        [200, 40],
        [220, 150],
      ],
    ],
    [
      [
        [0, 0],
        [100, 0],
        [100, 100],
        [0, 100],
        [0, 0],
      ],
    ],
    [
      [
        [0, 0],
        [0, 0],
        [10, 0],
        [300, 0],
      ],
    ],
  ])('goes through %j at an even speed, and faces ahead', (points) => {
    const bee = { x: 0, y: 0, rotation: 0 };
    const timeline = new Timeline().path(bee, points, { start: 1, duration: 2, turn: true });
    const places = Array.from({ length: 401 }, (_, step) => timeline.seek(1 + step / 200) && { ...bee });
    const hops = places.slice(1).map((to, index) => [to.x - places[index].x, to.y - places[index].y]);
    const lengths = hops.map(([x, y]) => Math.hypot(x, y));
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.005);
    for (const [x, y] of points)
      expect(Math.min(...places.map((at) => Math.hypot(at.x - x, at.y - y)))).toBeLessThan(0.6);
    hops.forEach(([x, y], index) => {
      expect(Math.cos(Math.atan2(y, x) - places[index].rotation)).toBeGreaterThan(0.995);
      expect(Math.abs(places[index + 1].rotation - places[index].rotation)).toBeLessThan(0.2);
    });
    expect([bee.x, bee.y]).toEqual(points.at(-1));
  });

  it('stays on one point, turns back on itself, and must not overlap earlier keys', () => {
    const bee = { x: 0, y: 0 };
    new Timeline().path(bee, [[4, 5], { x: 4, y: 5 }]).seek(0.5);
    expect(bee).toEqual({ x: 4, y: 5 });
    new Timeline()
      .path(bee, [
        [0, 0],
        [8, 0],
        [0, 0],
      ])
      .seek(0.25);
    expect(bee.x).toBeCloseTo(4);
    expect(() =>
      line(bee, 0, 1, 'y').path(bee, [
        [0, 0],
        [1, 1],
      ]),
    ).toThrow(/'y' are out of order/);
  });
});

function randomFilm(seed) {
  const random = new Random(seed);
  const cast = { thing: { size: 1, tint: 0, shown: false, x: 0, y: 0, rotation: 0 }, sprite: newSprite() };
  const number = () => random.between(-50, 50);
  const timeline = new Timeline();
  const fill = (target, field, value, eases = [undefined, 'hold', 'backOut', 'bounceIn', [0.3, -1, 0.6, 2]]) => {
    let time = 0;
    const later = () => (time += random.pick([0, 0.1, 0.25, random.between(0, 0.4)]));
    timeline.keys(
      target,
      field,
      Array.from({ length: 5 }, () => [later(), value(), random.pick(eases)]),
    );
  };
  fill(cast.thing, 'size', () => random.pick([number(), { x: number(), y: number() }]));
  fill(cast.thing, 'tint', () => random.pick(['gold', 'transparent', 0x123456]));
  fill(cast.thing, 'shown', () => number() > 0, [undefined]);
  fill(cast.sprite, 'frame', () => random.integer(0, 5));
  timeline.path(
    cast.thing,
    [0, 0, 0].map(() => [number(), number()]),
    { start: 0.2, turn: true, ease: 'backIn' },
  );
  return { random, cast, timeline, state: () => structuredClone({ ...cast.thing, frame: cast.sprite.frameIndex }) };
}

it('seek in any order, on a timeline or on its file, gives what playing through gave', async () => {
  for (let seed = 0; seed < 15; seed++) {
    const { random, cast, timeline, state } = randomFilm(seed);
    const stage = newStage();
    const task = timeline.play(stage);
    const played = [state()];
    while (task.active) {
      run(stage, 1);
      played.push(state());
    }
    const text = encodeTimeline(timeline, cast);
    const loaded = await loadTimeline(text, cast);
    expect(encodeTimeline(loaded, cast)).toBe(text);
    for (let trial = 0; trial < 40; trial++) {
      const step = random.integer(0, played.length - 1);
      Object.assign(cast.thing, { size: -1, tint: 5, shown: null, x: 1e3, y: 1e3, rotation: 9 });
      cast.sprite.play();
      random.pick([timeline, loaded]).seek(step / 60);
      expect(state()).toEqual(played[step]);
    }
  }
});

describe('playing', () => {
  function withEvents() {
    const heard = [];
    const timeline = new Timeline();
    for (const time of [0.5, 0, 0.1, 0.11]) timeline.at(time, () => heard.push(time));
    return { heard, timeline, stage: newStage() };
  }

  it.each([1, 0.3, 7, 100, -1, -0.7, -100])('at speed %d meets each event once a lap, in order', (speed) => {
    const { heard, timeline, stage } = withEvents();
    timeline.play(stage, { loop: true, speed });
    run(stage, 601);
    const played = (601 / 60) * Math.abs(speed);
    const expected = [];
    for (let lap = 0; lap <= played; lap += 0.5) {
      const times = speed > 0 ? [0, 0.1, 0.11, 0.5] : [0.5, 0.11, 0.1, 0];
      expected.push(...times.filter((time) => lap + (speed > 0 ? time : 0.5 - time) <= played));
    }
    expect(heard).toEqual(expected);
  });

  it('fires nothing on a seek, goes on from there, pauses, and turns round', () => {
    const { heard, timeline, stage } = withEvents();
    const task = timeline.seek(0.5).seek(0.05).play(stage);
    run(stage, 3);
    expect(heard).toEqual([0.1]);
    timeline.paused = true;
    run(stage, 9);
    expect(timeline.time).toBe(0.1);
    Object.assign(timeline, { paused: false, speed: -1 });
    run(stage, 6);
    expect([heard, task.active]).toEqual([[0.1, 0], false]);
  });

  it('lets an event cancel it, or play it again', () => {
    const { heard, timeline, stage } = withEvents();
    const task = timeline.at(0.1, () => task.cancel()).play(stage, { speed: 20 });
    run(stage, 5);
    expect(heard).toEqual([0, 0.1]);
    let plays = 0;
    const again = new Timeline().at(0.1, () => ++plays && again.play(stage));
    again.play(stage);
    run(stage, 60);
    expect(plays).toBe(10);
  });

  it('ends when its last target is destroyed, as a clip does', () => {
    const [stage, first, second] = [newStage(), newSprite(), newSprite()];
    const task = line(first, 0, 1)
      .keys(lookOf(second), 'visible', [[0, false]])
      .keys(lookOf(second), 'tint', [[0, 'red']])
      .play(stage, { loop: true });
    const clip = playOnce(stage, first);
    destroy(first);
    expect([task.active, clip.active]).toEqual([true, false]);
    destroy(second);
    expect(task.active).toBe(false);
  });

  it('takes the camera from follow', () => {
    const stage = newStage();
    follow(stage, { x: 500, y: 0 });
    line(stage.camera, 0, 60)
      .keys(stage.camera, 'zoom', [
        [0, 1],
        [1, 3],
      ])
      .play(stage);
    run(stage, 30);
    expect([stage.camera.x, stage.camera.zoom]).toEqual([30, 2]);
  });

  it('plays a sound at its time', () => {
    const game = new Game({ width: 8, height: 8 });
    new Timeline().at(0.5, Sound.effect('coin')).play(game.stage);
    game.step(29);
    expect(Sound.played).toHaveLength(0);
    game.step(60);
    expect(Sound.played).toHaveLength(1);
  });

  it('blends from a timeline that goes on in silence, and leaves others alone', () => {
    const [stage, leg, heard] = [newStage(), { x: 0, y: 0 }, []];
    const walk = line(leg, 0, 60).at(0.6, () => heard.push('walk'));
    const walking = walk.play(stage, { loop: true });
    const other = line(leg, 0, 1, 'y').play(stage, { loop: true });
    run(stage, 30);
    const sprint = line(leg, 100, 220);
    const xs = [0, 10, 10].map((steps) => {
      sprint.play(stage, { loop: true, blend: 1 / 3 });
      run(stage, steps);
      return leg.x;
    });
    expect(xs).toEqual([30, (40 + 120) / 2, 140]);
    expect([walking.active, other.active, heard]).toEqual([false, true, []]);
  });

  it('never jumps when one blend interrupts another', () => {
    const [stage, leg, random] = [newStage(), { x: 0 }, new Random(3)];
    const poses = [line(leg, 0, 0), line(leg, 60, 60)];
    for (let step = 0; step < 300; step++) {
      const before = leg.x;
      if (random.between(0, 1) < 0.2) poses.reverse();
      poses[0].play(stage, { loop: true, blend: 0.1 });
      run(stage, 1);
      expect(Math.abs(leg.x - before)).toBeLessThan(10.001);
    }
  });
});

describe('a file', () => {
  const file = (parts, version = 1) => JSON.stringify({ format: 'calque-timeline', version, parts });
  const keys = {
    target: 'hero',
    field: 'x',
    keys: [
      [0, 0],
      [1, 8, 'quadIn'],
    ],
  };
  const bytes = (text) => new TextEncoder().encode(text);

  it('of version 1 opens with other objects under its names', async () => {
    const [hero, stage, heard] = [{ x: 0 }, newStage(), []];
    const text = `\ufeff// Made by hand\r\n${file([keys, { at: 0.5, event: 'shout' }])}`;
    (await loadTimeline(bytes(text), { hero, shout: () => heard.push(hero.x) })).play(stage);
    run(stage, 60);
    expect(heard).toEqual([2]);
    await expect(loadImage(bytes(file([])))).rejects.toThrow(/a timeline.*loadTimeline/);
  });

  it.each([
    [/version 2, from a later Calque/, file([], 2)],
    [/"version" must be 1/, file([], '1')],
    [/cut off at line 1/, file([keys]).slice(0, -9)],
    [/not a timeline/, '{}'],
    [/a replay, not a timeline/, '{"format":"calque-replay"}'],
    [/"parts" must be a list/, file(3)],
    [/part 2 of the timeline, it must be an object/, file([keys, null])],
    [/target 'heros' is not among the names.*Did you mean 'hero'/, file([{ ...keys, target: 'heros' }])],
    [/'constructor' is not among/, file([{ at: 0, event: 'constructor' }])],
    [/part 2 of the timeline, the keys of 'x' are out of order/, file([keys, keys])],
    [/past the limit of 10000/, file(Array(10_001).fill(0))],
    [/points are past the limit/, file([{ path: Array(10_001).fill(0) }])],
    [/past the limit of 4 MB/, `{${' '.repeat(4 << 20)}}`],
  ])('is refused with %s', async (message, text) => {
    await expect(loadTimeline(text, { hero: { x: 0 } })).rejects.toThrow(message);
  });

  it('finds an accented name however it is spelt', async () => {
    const hero = { x: 0 };
    (await loadTimeline(file([{ ...keys, target: 'he\u0301ros' }]), { 'h\u00e9ros': hero })).seek(1);
    expect(hero.x).toBe(8);
  });

  it('is not written if it would lose something', () => {
    const hero = { x: 0, hat: null };
    const encode = (field, key) => () => encodeTimeline(new Timeline().keys(hero, field, [key]), { hero });
    expect(() => encodeTimeline(line(hero, 0, 1), {})).toThrow(/target of 'x' has no name/);
    expect(encode('x', [0, 0, (t) => t])).toThrow(/is a function/);
    expect(encode('hat', [0, new Surface(1, 1)])).toThrow(/cannot hold/);
  });
});
