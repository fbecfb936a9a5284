import { Game, orderBy, Sheet, Sprite, Surface } from 'calque';
import { expect, it } from 'vitest';
import { forSeeds, fromRows, toRows } from '../support/pictures.ts';
import { randomTrimmed } from '../support/trimmed.ts';

const makeSheet = () =>
  Sheet.fromGrid(fromRows('abcd'), { columns: 4, clips: { walk: {}, hit: { from: 1, to: 2, loop: false }, one: [2] } });

function shown(sprite, count, dt = 0.1) {
  return Array.from({ length: count }, () => {
    const { frameIndex } = sprite;
    sprite.update(dt);
    return frameIndex;
  }).join('');
}

it.each([
  ['walk', {}, '01230123'],
  ['walk', { direction: 'reverse' }, '32103210'],
  ['walk', { direction: 'pingpong' }, '01232101'],
  ['walk', { direction: 'pingpong-reverse' }, '32101232'],
  ['one', { direction: 'pingpong' }, '22222222'],
  ['walk', { loop: false }, '01233333'],
  ['walk', { direction: 'pingpong', loop: false }, '012321000'],
  ['walk', { direction: 'pingpong', repeat: 3 }, '012321012333'],
  ['hit', {}, '12222'],
  ['hit', { loop: true }, '12121'],
])('plays %s with %o', (clip, options, frames) => {
  expect(shown(new Sprite(makeSheet()).play(clip, options), frames.length)).toBe(frames);
});

it('gives each frame its own duration, at any speed', () => {
  const frames = [0.1, 0.3].flatMap((duration) => Sheet.fromPictures([fromRows('a')], { duration }).frames);
  const sheet = Sheet.fromPictures(frames);
  expect(shown(new Sprite(sheet), 8)).toBe('01110111');
  expect(shown(new Sprite(sheet, { speed: 0.5 }), 9)).toBe('001111110');
  expect(shown(new Sprite(sheet, { paused: true }), 3)).toBe('000');
});

it('shows a frame of 0.1 s for exactly 6 steps, for ten minutes, though play is called at each', () => {
  const game = new Game({ width: 1, height: 1 });
  const sprite = game.stage.add(new Sprite(makeSheet()));
  for (let step = 1; step <= 36000; step++) {
    sprite.play('walk');
    game.step(1);
    if (sprite.frameIndex !== Math.floor(step / 6) % 4) expect.fail(`Step ${step} shows ${sprite.frameIndex}.`);
  }
  expect(toRows(game.stage.render())).toEqual(['a']);
});

it('ends once, after the last frame has had its time, until restarted', () => {
  const sprite = new Sprite(makeSheet(), { clip: 'hit' });
  const ends = [];
  sprite.onEnd((clip) => ends.push(clip));
  sprite.update(0.19);
  expect(sprite.finished).toBe(false);
  sprite.update(0.01);
  sprite.play('hit').update(5);
  expect([sprite.finished, ends]).toEqual([true, ['hit']]);
  sprite.restart().update(5);
  expect(ends).toEqual(['hit', 'hit']);
});

it('gives the same signals and frame for one large step as for many small ones', () => {
  forSeeds(60, (random) => {
    const direction = random.pick(['forward', 'reverse', 'pingpong', 'pingpong-reverse']);
    const [steps, listens] = [random.integer(20, 400), random.chance(0.5)];
    const run = (count, dt) => {
      const sprite = new Sprite(makeSheet(), { clip: 'hit' });
      const log = [];
      sprite.onFrame('hit', 0, () => log.push('start'));
      sprite.onEnd(() => sprite.play('walk', { direction }));
      if (listens) for (const frame of [0, 1, 3]) sprite.onFrame('walk', frame, () => log.push(frame));
      shown(sprite, count, dt);
      return [...log, shown(sprite, 30, 1 / 60)];
    };
    const small = run(steps, 1 / 60);
    expect(small[0]).toBe('start');
    expect(run(1, steps / 60)).toEqual(small);
  });
});

it('lets a listener cancel itself, pause, or restart for ever without a hang', () => {
  const sprite = new Sprite(makeSheet());
  let calls = 0;
  const cancel = sprite.onFrame('walk', 1, () => {
    calls++;
    cancel();
  });
  sprite.update(2);
  sprite.onFrame('walk', 2, () => Object.assign(sprite, { paused: true }));
  sprite.update(2);
  expect([calls, sprite.frameIndex]).toEqual([1, 2]);
  const stuck = new Sprite(makeSheet());
  stuck.onFrame('walk', 0, () => stuck.restart());
  expect(shown(stuck, 3)).toBe('012');
});

it('skips whole loops that nobody hears, and refuses an absurd step otherwise', () => {
  const sprite = new Sprite(makeSheet());
  sprite.update(4e8 + 0.15);
  expect(sprite.frameIndex).toBe(1);
  sprite.onFrame('walk', 0, () => {});
  expect(() => sprite.update(1e30)).toThrow(/covers over/);
});

it('holds a still frame until the next play', () => {
  const sprite = new Sprite(makeSheet()).show(2);
  expect([shown(sprite, 3), sprite.clip, shown(sprite.play('walk'), 3)]).toEqual(['222', undefined, '012']);
});

it('draws as blit does, with y down or up', () => {
  forSeeds(300, (random) => {
    const { picture } = randomTrimmed(random, 8);
    const anchor = { x: random.pick([0, 0.5, 0.3]), y: random.pick([1, 0.5]) };
    const choices = { flipX: true, flipY: true, scale: 2, rotation: 1, opacity: 0.5, anchor };
    const options = Object.fromEntries(Object.entries(choices).filter(() => random.chance(0.3)));
    const [x, y, up] = [random.between(-3, 20), random.between(-3, 20), random.chance(0.5)];
    const drawn = (draw) => {
      const screen = new Surface(20, 20);
      if (up) screen.withYUp(draw);
      else draw(screen);
      return screen.bytes.join();
    };
    const sprite = new Sprite(Sheet.fromPictures([picture]), { x, y, ...options });
    expect(drawn((screen) => sprite.draw(screen))).toBe(drawn((screen) => screen.blit(picture, x, y, options)));
  });
});

it('names the likely typo, and keeps playing', () => {
  const sprite = new Sprite(makeSheet());
  expect(() => sprite.play('Walk')).toThrow("play: the sheet has no clip 'Walk'. Did you mean 'walk'?");
  expect(() => sprite.play('swim')).toThrow("It has 'walk', 'hit', 'one'.");
  expect(() => sprite.onFrame('hit', 2, () => {})).toThrow(/from 0 to 1/);
  expect(() => new Sprite(Promise.resolve())).toThrow(/await missing/);
  expect(sprite.clip).toBe('walk');
});

it("takes a z for orderBy('z'), and leaves a subclass its own", () => {
  const sheet = Sheet.fromPictures([new Surface(1, 1)]);
  class Walker extends Sprite {
    get z() {
      return this.y;
    }
  }
  const sprites = [new Sprite(sheet, { z: 2 }), new Walker(sheet, { y: 1 }), new Sprite(sheet)];
  expect(orderBy('z')([...sprites]).map((sprite) => sprites.indexOf(sprite))).toEqual([2, 1, 0]);
});
