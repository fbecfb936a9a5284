import { hsv, rgba, Stage, Surface, toHsv, toRgba } from 'calque';
import { describe, expect, it } from 'vitest';
import * as hidden from '../../src/basics/hidden.ts';
import { forSeeds, randomPixel } from '../support/pictures.ts';

function hazed(color, depth, haze = {}) {
  const stage = new Stage(1, 1);
  Object.assign(stage.haze, haze);
  stage.addLayer({ depth }).surface.clear(color);
  return stage.render().getPixel(0, 0);
}

describe('atmospheric perspective', () => {
  it('leaves depth 0 and clear air untouched', () => {
    expect([hazed(0x123456, 0), hazed(0x123456, 1, { strength: 0 })]).toEqual([0x123456, 0x123456]);
  });

  it("moves value toward the haze's, never raises saturation, and keeps alpha", () => {
    forSeeds(500, (random) => {
      const color = rgba(...randomPixel(random, random.integer(1, 255)));
      const haze = { color: rgba(...randomPixel(random, 255)), strength: random.next() };
      const depth = random.next();
      const result = hazed(color, depth, haze);
      const [before, after] = [toHsv(color), toHsv(result)];
      const value = before.v + (toHsv(haze.color).v - before.v) * depth * haze.strength;
      expect(Math.abs(after.v - value) * 255).toBeLessThan(0.6);
      expect(after.s).toBeLessThanOrEqual(before.s + 1.1 / (255 * after.v));
      expect(toRgba(result).a).toBe(toRgba(color).a);
    });
  });

  it('by default makes a colour paler and lighter at each step back', () => {
    for (const hue of [0, 0.15, 0.33, 0.6, 0.8]) {
      const steps = [0, 0.25, 0.5, 0.75, 1].map((depth) => toHsv(hazed(hsv(hue, 0.8, 0.4), depth)));
      for (let step = 1; step < steps.length; step++) {
        expect(steps[step].s).toBeLessThan(steps[step - 1].s);
        expect(steps[step].v).toBeGreaterThan(steps[step - 1].v);
      }
    }
  });

  it("hazes a layer's entities exactly as its picture", () => {
    const stage = new Stage(4, 1);
    const sprite = new Surface(1, 1);
    sprite.clear('#c0401080');
    stage.background.surface.clear('navy');
    const layer = stage.addLayer({ depth: 0.6, tint: 'wheat', opacity: 0.9, surface: sprite });
    layer.add({
      draw(screen) {
        screen.blit(sprite, 1, 0);
        screen.setPixel(2, 0, '#c0401080');
        screen.setPixel(3, 0, () => '#c0401080');
      },
    });
    const screen = stage.render();
    expect([1, 2, 3].map((x) => screen.getPixel(x, 0))).toEqual(Array(3).fill(screen.getPixel(0, 0)));
  });

  it('adds no light for the black round a distant glow', () => {
    const stage = new Stage(1, 1);
    stage.background.surface.clear(0x102030);
    stage.addLayer({ depth: 1 }).add({ draw: (screen) => screen.setPixel(0, 0, 'black', { blend: 'add' }) });
    expect(stage.render().getPixel(0, 0)).toBe(0x102030);
  });

  it('hazes a still layer again only when something has changed', () => {
    const stage = new Stage(32, 32);
    const { surface } = stage.addLayer({ depth: 0.5, repeat: 'x', surface: new Surface(128, 32) });
    surface.clear('green');
    const first = stage.render().getPixel(0, 0);
    // A write that the stage cannot know of shows only if the layer is hazed again.
    surface[hidden.buffer].words.fill(0xff0000ff);
    stage.camera.x = -0.5;
    expect(stage.render({ full: true }).getPixel(0, 0)).toBe(first);
    stage.haze.strength = 0;
    expect(stage.render().getPixel(0, 0)).toBe(0xff0000);
  });
});
