import { Random, Stage, Surface, wrap } from 'calque';
import { describe, expect, test } from 'vitest';
import { anyColor, randomScene, whole, ZOOMS } from '../support/random-stages.ts';
import { firstFrameUnlikeFreshTwin, samePixels } from '../support/twin.ts';

/** Paints every layer whole, a pixel at a time, from the formula in the manual. */
function paintSlowly({ width, height, camera, layers }) {
  const screen = new Surface(width, height);
  for (const layer of layers) {
    const { x: kx, y: ky } =
      typeof layer.parallax === 'number' ? { x: layer.parallax, y: layer.parallax } : layer.parallax;
    const scale = 1 / (1 - kx * (1 - 1 / camera.zoom));
    if (scale < 0) continue;
    const unzoomed = (shift, scroll) => Math.floor(shift + 0.5) - Math.floor(scroll + 0.5);
    // A centre that is exactly on an edge belongs to the pixel before.
    const under = (pixel, size, shift, scroll) =>
      scale === 1
        ? pixel - unzoomed(shift, scroll)
        : Math.floor((pixel + 0.5 - 1 / 4096 - size / 2) / scale + size / 2 - shift + scroll);
    const target = layer.blend ? new Surface(width, height) : screen;
    const { surface, repeat } = layer;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const [u, v] = [under(x, width, layer.x, camera.x * kx), under(y, height, layer.y, camera.y * ky)];
        const column = repeat === 'x' || repeat === 'both' ? wrap(u, surface.width) : u;
        const row = repeat === 'y' || repeat === 'both' ? wrap(v, surface.height) : v;
        target.setPixel(x, y, surface.getPixel(column, row));
        const fillRect = (left, top, columns, rows, color, options) => {
          if (u >= left && u < left + columns && v >= top && v < top + rows) target.setPixel(x, y, color, options);
        };
        for (const entity of layer.entities) entity.draw({ fillRect });
      }
    }
    if (layer.blend) screen.blit(target, 0, 0, { blend: layer.blend });
  }
  return screen;
}

const erasedArea = (stage) => stage.erased.reduce((sum, { width, height }) => sum + width * height, 0);

describe('frames under zooms and blends', () => {
  test('equal those of a slow painter', () => {
    for (let seed = 0; seed < 12; seed++) {
      const { stage, advance } = randomScene(new Random(seed));
      for (let frame = 1; frame <= 8; frame++) {
        advance();
        const shown = stage.render();
        if (frame % 4 === 0) expect(samePixels(shown, paintSlowly(stage)), `seed ${seed}, frame ${frame}`).toBe(true);
      }
    }
  });

  test('equal those of a fresh twin, with haze, tint and opacity too', () => {
    const make = (random) => {
      const { stage, layers, advance } = randomScene(random);
      const wash = () => ({ depth: random.pick([0, 0.5]), tint: anyColor(random), opacity: random.pick([1, 0.6]) });
      return { stage, advance: () => (random.chance(0.2) ? Object.assign(random.pick(layers), wash()) : advance()) };
    };
    for (let seed = 100; seed < 108; seed++)
      expect(firstFrameUnlikeFreshTwin(seed, 10, make), `seed ${seed}`).toBeUndefined();
  });

  test.each([undefined, 'multiply'])('erase only what moved, with the blend %s', (blend) => {
    const stage = new Stage(320, 180);
    const layer = stage.addLayer({ blend, repeat: 'both' });
    layer.surface.clear('gray');
    stage.camera.zoom = 1.7;
    stage.render();
    stage.render();
    expect(stage.erased).toEqual([]);
    layer.add({ draw: (screen) => screen.fillRect(150, 80, 4, 4, 'red') });
    stage.render();
    expect(erasedArea(stage)).toBeGreaterThan(0);
    expect(erasedArea(stage)).toBeLessThanOrEqual(32 * 32);
  });
});

describe('a zoom', () => {
  test("puts an entity's blit on the same pixels as the layer's picture", () => {
    const random = new Random(5);
    const picture = new Surface(40, 30);
    picture.clear(() => whole(random, 0, 0xffffff));
    const [still, drawn] = [new Stage(61, 40), new Stage(61, 40)];
    still.main.surface = picture;
    drawn.add({ draw: (screen) => screen.blit(picture, 0, 0) });
    for (const zoom of [...ZOOMS, 1.01, 2.5, 1 / 3, Math.PI]) {
      for (const x of [0, -3, 0.25, 0.5, -7.3]) {
        for (const { camera } of [still, drawn]) Object.assign(camera, { x, y: x, zoom });
        expect(samePixels(still.render(), drawn.render()), `zoom ${zoom}, x ${x}`).toBe(true);
      }
    }
  });

  test('moves an edge one way only, however slowly it grows', () => {
    const stage = new Stage(100, 2);
    stage.addLayer({ parallax: 0.7 }).surface.fillRect(0, 0, 70, 2, 'black');
    stage.camera.x = 3;
    const edges = Array.from({ length: 300 }, (_, step) => {
      stage.camera.zoom = 0.8 + step / 200;
      return stage
        .render()
        .copyBytes()
        .filter((byte) => byte === 255).length;
    });
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    expect(edges.at(-1)).toBeGreaterThan(edges[0]);
  });

  test.each([3, 4])('of %d has passed a layer of parallax 1.5, which is not drawn', (zoom) => {
    const stage = new Stage(8, 8);
    const near = stage.addLayer({ parallax: 1.5 });
    near.surface.clear('red');
    near.add({ draw: (screen) => screen.clear('red') });
    stage.render();
    stage.camera.zoom = zoom;
    expect(samePixels(stage.render(), new Surface(8, 8))).toBe(true);
  });

  test('is undone by toWorld', () => {
    const { camera } = new Stage(320, 180);
    Object.assign(camera, { x: 100, y: 10, zoom: 4 });
    expect(camera.toScreen({ x: 270, y: 95 })).toEqual({ x: 200, y: 70 });
    expect(camera.toWorld({ x: 200, y: 70 })).toEqual({ x: 270, y: 95 });
    expect(() => camera.toWorld(3)).toThrow('camera.toWorld: point');
  });

  test.each([0, -1, Number.NaN, Infinity, '2'])('of %s is refused', (zoom) => {
    const { camera } = new Stage(8, 8);
    expect(() => Object.assign(camera, { zoom })).toThrow('stage.camera: zoom must be a number from 0.01 to 1000');
    expect(camera.zoom).toBe(1);
  });
});

describe('a layer that blends', () => {
  const stageWith = (options, color) => {
    const stage = new Stage(8, 8);
    stage.background.surface.clear('#804020');
    const layer = stage.addLayer(options);
    layer.surface.clear(color);
    return { stage, layer };
  };

  test('has a hole of its own where an entity erases', () => {
    const { stage, layer } = stageWith({ blend: 'normal' }, 'black');
    layer.add({ draw: (screen) => screen.fillRect(0, 0, 4, 8, 'black', { blend: 'erase' }) });
    expect([stage.render().getPixel(1, 1), stage.render().getPixel(6, 1)]).toEqual([0x804020, 0]);
  });

  test('fades as a whole', () => {
    const { stage, layer } = stageWith({ blend: 'normal', opacity: 0.5 }, 'white');
    layer.add({ draw: (screen) => screen.fillRect(0, 0, 8, 8, 'black') });
    expect(stage.render().getPixel(1, 1)).toBe(0x402010);
  });

  test('is tinted, and its light fades with distance', () => {
    const { stage } = stageWith({ blend: 'add', tint: '#00ff00', depth: 0.5 }, '#404040');
    stage.haze.strength = 1;
    expect(stage.render().getPixel(1, 1)).toBe(0x806020);
  });

  test('refuses a mode that it does not know', () => {
    expect(() => new Stage(8, 8).addLayer({ blend: 'multipy' })).toThrow("Did you mean 'multiply'?");
  });
});
