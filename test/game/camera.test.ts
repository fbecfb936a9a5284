import { drawNineSlice, follow, Game, Input, Stage, Surface, sequence, shake, Timeline, tween } from 'calque';
import { describe, expect, test } from 'vitest';
import { samePixels } from '../support/twin.ts';

function steps(stage, count, each = () => {}) {
  return Array.from({ length: count }, () => {
    stage.update(1 / 60);
    return each();
  });
}

function walker(speed, options = {}, zoom = 1) {
  const stage = new Stage(64, 48);
  stage.camera.zoom = zoom;
  const hero = stage.add({
    x: 100.3,
    y: 50,
    update: () => (hero.x += speed),
    draw: (screen) => screen.fillRect(hero.x, hero.y, 3, 3, 'red'),
  });
  return { stage, hero, camera: stage.camera, follower: follow(stage, hero, options) };
}

describe('under a zoom', () => {
  const panel = new Surface(3, 3);
  panel.clear((x, y) => ((x + y) % 2 ? 'red' : 'blue'));
  test.each(
    Object.entries({
      setPixel: (screen, x, y) => screen.setPixel(x, y, 'red'),
      drawNineSlice: (screen, x, y) => drawNineSlice(screen, panel, x, y, 7, 7, { fill: 'repeat' }),
    }),
  )('%s stands still on a hero that the camera follows', (_, draw) => {
    const stage = new Stage(64, 48);
    stage.camera.zoom = 3;
    const hero = stage.add({ x: 0, y: 0, draw: (screen) => draw(screen, hero.x, hero.y) });
    follow(stage, hero);
    const first = Buffer.from(stage.render().copyBytes());
    expect(new Set(stage.render().words).size).toBeGreaterThan(1);
    for (let step = 0; step < 8; step++) {
      hero.x += 0.37;
      hero.y -= 0.21;
      steps(stage, 1);
      expect(first.equals(Buffer.from(stage.render().copyBytes()))).toBe(true);
    }
  });

  test.each([0.6, 2, 2.5])('of %d, a followed hero keeps the same pixels', (zoom) => {
    for (const options of [{}, { smoothing: 0.1 }, { deadZone: { width: 21, height: 9 } }]) {
      const { stage } = walker(0.37, options, zoom);
      steps(stage, 200);
      expect(new Set(steps(stage, 20, () => Buffer.from(stage.render().copyBytes()).toString('hex'))).size).toBe(1);
    }
  });

  test('the dead zone is measured on the screen', () => {
    const { stage, hero, camera } = walker(1, { deadZone: { width: 20, height: 20 } }, 4);
    steps(stage, 30);
    expect(camera.toScreen(hero).x).toBeCloseTo(42);
  });

  test.each([0.5, 3])('of %d, the view stops at the bounds', (zoom) => {
    const bounds = { x: 0, y: 0, width: 300, height: 200 };
    const [left, right] = [walker(-9, { bounds }, zoom), walker(9, { bounds }, zoom)];
    for (const { stage } of [left, right]) steps(stage, 40);
    expect(left.camera.toWorld({ x: 0, y: 0 }).x).toBeCloseTo(0);
    expect(right.camera.toWorld({ x: 64, y: 0 }).x).toBeCloseTo(300);
  });

  test('bounds that are smaller than the view are centred', () => {
    const { camera } = walker(0, { bounds: { x: 0, y: 0, width: 101, height: 200 } }, 0.5);
    expect(camera.toScreen({ x: 50.5, y: 0 }).x).toBe(32);
  });

  test('a shake is as strong on the screen as with no zoom', () => {
    const [plain, zoomed] = [1, 4].map((zoom) => {
      const stage = new Stage(40, 40);
      stage.camera.zoom = zoom;
      stage.add({ draw: (screen) => screen.fillRect(20, 20, 4 / zoom, 4 / zoom, 'red') });
      shake(stage, { strength: 8, seed: 1 });
      steps(stage, 1);
      return stage.render();
    });
    expect(samePixels(plain, zoomed)).toBe(true);
  });

  test('the pointer is where toWorld says', () => {
    const game = new Game({ width: 64, height: 48 });
    const { pointer } = new Input(game);
    Object.assign(game.stage.camera, { x: 100, zoom: 2 });
    expect([pointer.worldX, pointer.worldY]).toEqual([116, 12]);
  });
});

describe('a tween of a camera that follows', () => {
  test('takes over, and hands back with no jump', () => {
    const { stage, hero, camera } = walker(0);
    tween(stage, camera, { x: 368 }, { duration: 1 });
    const places = steps(stage, 100, () => camera.x);
    expect(places[59]).toBe(368);
    expect(places[60]).toBeGreaterThan(366);
    expect(Math.max(...places.slice(1).map((x, step) => Math.abs(x - places[step])))).toBeLessThan(16);
    expect(camera.x).toBe(Math.round(hero.x) - 32);
  });

  test('keeps the camera while it waits, and leaves the other axis to follow', () => {
    const { stage, hero, camera } = walker(0);
    tween(stage, camera, { x: 300 }, { duration: 0.1 }).next({ x: 0 }, { delay: 1 });
    hero.y = 80;
    steps(stage, 50);
    expect([camera.x, camera.y]).toEqual([300, 56]);
  });

  test('may be a timeline', () => {
    const { stage, camera } = walker(0);
    const timeline = new Timeline();
    timeline.keys(camera, 'x', [
      [0, 0],
      [1, 600],
    ]);
    timeline.play(stage);
    steps(stage, 30);
    expect(camera.x).toBeCloseTo(300);
    steps(stage, 70);
    expect(camera.x).toBe(68);
  });

  test('stays where a paused timeline is sought, and comes back after a seek of one that is not playing', () => {
    const { stage, camera } = walker(0);
    const timeline = new Timeline().keys(camera, 'x', [
      [0, 0],
      [1, 600],
    ]);
    const task = timeline.play(stage);
    timeline.paused = true;
    timeline.seek(0.5);
    steps(stage, 40);
    expect(camera.x).toBe(300);
    task.cancel();
    sequence(stage, function* () {
      yield 0.1;
      timeline.seek(1);
      yield 9;
    });
    steps(stage, 60);
    expect(camera.x).toBe(68);
  });

  test('gives way to a follow that comes later', () => {
    const stage = new Stage(64, 48);
    tween(stage, stage.camera, { x: 900 }, { duration: 5 });
    steps(stage, 10);
    follow(stage, { x: 100, y: 0 });
    expect(steps(stage, 3, () => stage.camera.x)).toEqual([68, 68, 68]);
  });
});
