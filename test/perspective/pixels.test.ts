import { Random, Stage, Surface } from 'calque';
import { expect, test } from 'vitest';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';
import { hazedColor, randomView, slowHit, speckled } from './oracle.ts';

const SKY = 0x123456;
const SOFT = [255, 255, 0, 90];

function* seeds(count) {
  for (let seed = 1; seed <= count; seed++) yield [seed, new Random(seed)];
}

function shown(random, options) {
  const screen = new Surface(random.integer(20, 70), random.integer(20, 45));
  screen.clear(SKY);
  const view = randomView(random, screen, options);
  view.draw(screen);
  return { screen, view };
}

test.each([
  ['the floor and the ceiling equal', false, ['floor', 'ceiling', 'sky']],
  ['walls and billboards equal', true, ['floor', 'wall', 'billboard', 'sky']],
])('%s a slow oracle, hazed as a layer is', (_name, things, kinds) => {
  const seen = {};
  for (const [seed, random] of seeds(40)) {
    const { screen, view } = shown(random, { things });
    for (let tries = 0; tries < 80; tries++) {
      const [x, y] = [random.integer(0, screen.width - 1), random.integer(0, screen.height - 1)];
      const hit = slowHit(view, x, y);
      const kind = hit === 'unsure' ? hit : (hit?.kind ?? 'sky');
      seen[kind] = (seen[kind] ?? 0) + 1;
      if (hit === 'unsure') continue;
      const wanted = hit ? hazedColor(view, hit.color, hit.distance, hit.shaded) : SKY;
      const picked = view.pick({ x, y });
      expect(
        [screen.getPixel(x, y), picked?.kind, picked?.cell, picked?.billboard === hit?.billboard],
        `seed ${seed} at ${x}, ${y}`,
      ).toEqual([wanted, hit?.kind, hit?.cell, true]);
    }
  }
  expect(seen.unsure).toBeLessThan(220);
  for (const kind of kinds) expect(seen[kind], kind).toBeGreaterThan(150);
});

test('a pick is the very pixel that was drawn, and projects back to it', () => {
  for (const [seed, random] of seeds(25)) {
    const screen = new Surface(31, 22);
    screen.clear(SKY);
    const view = Object.assign(randomView(random, screen), { haze: { strength: 0 }, shade: 0 });
    view.draw(screen);
    const faults = [];
    for (let y = 0; y < screen.height; y++) {
      for (let x = 0; x < screen.width; x++) {
        const hit = view.pick({ x, y });
        const back = hit ? view.toScreen(hit) : { x, y };
        const onPicture = hit?.kind === 'floor' && !view.outside;
        const texel = (value, size) => ((Math.floor(value) % size) + size) % size;
        const color = onPicture
          ? view.floor.getPixel(texel(hit.x, view.floor.width), texel(hit.y, view.floor.height))
          : (hit?.color ?? SKY);
        if (screen.getPixel(x, y) !== color || Math.hypot(back.x - x, back.y - y) > 0.05) faults.push([x, y]);
      }
    }
    expect(faults, `seed ${seed}`).toEqual([]);
  }
});

test('the kernels give the bytes of the plain loops, with any alpha, on any layer', () => {
  for (const [seed] of seeds(30)) {
    const [fast, plain] = [false, true].map((plain) => {
      const random = new Random(seed);
      const stage = new Stage(random.integer(20, 70), random.integer(20, 45));
      const view = stage.add(randomView(random, stage, { alphas: SOFT, plain }));
      for (const billboard of view.billboards) billboard.opacity = random.pick([1, 1, 0.6]);
      Object.assign(stage.main, { tint: random.pick(['white', 'pink']), opacity: random.pick([1, 1, 0.7]) });
      const bare = speckled(random, stage.width, stage.height, SOFT);
      view.draw(bare);
      return [stage.render(), bare];
    });
    expect([samePixels(fast[0], plain[0]), samePixels(fast[1], plain[1])], `seed ${seed}`).toEqual([true, true]);
  }
});

test('an origin moves the view, a clip crops it, and billboards may be added in any order', () => {
  for (const [seed, random] of seeds(30)) {
    const { screen: whole, view } = shown(random, { alphas: SOFT });
    const [x, y, ...clip] = [
      random.integer(-15, 25),
      random.integer(-15, 25),
      ...[20, 20, 60, 40].map((most) => random.integer(0, most)),
    ];
    for (const billboard of [...view.billboards].reverse()) {
      view.remove(billboard);
      view.add(billboard);
    }
    const [drawn, wanted] = [false, true].map((copies) => {
      const target = new Surface(80, 60);
      target.clear(SKY);
      target.withClip(...clip, () =>
        target.withOrigin(x, y, () => (copies ? target.blit(whole, 0, 0) : view.draw(target))),
      );
      return target;
    });
    expect(samePixels(drawn, wanted), `seed ${seed}`).toBe(true);
  }
});

test('a stage erases it exactly, while its camera, pictures, walls and haze change', () => {
  for (const [seed] of seeds(8)) {
    const make = (random) => {
      const stage = new Stage(70, 44);
      stage.background.surface = speckled(random, 70, 44);
      stage.foreground.surface.fillRect(10, 10, 30, 20, '#ff000060');
      const view = stage.add(Object.assign(randomView(random, stage, { alphas: SOFT }), { haze: stage.haze }));
      const changes = [
        () => Object.assign(view, { heading: random.between(0, 7), horizon: random.integer(10, 60) }),
        () => view.floor.fillCircle(random.integer(0, 20), random.integer(0, 20), 3, random.integer(0, 0xffffff)),
        () => view.walls.tileLayer().setTile(random.integer(0, 5), random.integer(0, 5), random.pick(['a', undefined])),
        () => Object.assign(stage.haze, { color: random.integer(0, 0xffffff) }),
        () => Object.assign(stage.camera, { x: random.integer(-9, 9), zoom: random.pick([1, 1, 1.5]) }),
        () => Object.assign(stage.main, { tint: random.integer(0, 0xffffff) }),
      ];
      return { stage, advance: () => [1, 2].map(() => random.pick(changes)()) };
    };
    expect(firstFrameUnlikeFreshTwin(seed, 6, make), `seed ${seed}`).toBeUndefined();
  }
});
