import { Stage } from 'calque';
import { describe, expect, it } from 'vitest';
import { colorOf, fromRows, toRows } from '../support/pictures.ts';

const dot = (x, letter) => ({ draw: (screen) => screen.setPixel(x, 0, colorOf(letter)) });

describe('layers', () => {
  it('stack from the background to the foreground', () => {
    const stage = new Stage(6, 1);
    stage.foreground.surface = fromRows('f');
    stage.addLayer({ surface: fromRows('nn'), inFront: true });
    stage.main.surface = fromRows('mmm');
    stage.addLayer({ surface: fromRows('11111') });
    stage.addLayer({ surface: fromRows('2222') });
    stage.background.surface.clear(colorOf('b'));
    expect(toRows(stage.render())).toEqual(['fnm21b']);
  });

  it('shift by camera × parallax, and repeat only their picture', () => {
    const stage = new Stage(8, 1);
    stage.haze.strength = 0;
    stage.addLayer({ depth: 0.5, repeat: 'x', surface: fromRows('abc') }).add(dot(2, 'E'));
    stage.foreground.add(dot(7, 'F'));
    stage.add(dot(5, 'M'));
    stage.camera.x = 2;
    expect(toRows(stage.render())).toEqual(['bEaMcabF']);
    stage.camera.x = -2;
    expect(toRows(stage.render())).toEqual(['cabEabcF']);
    stage.camera.x = 6e12;
    expect(toRows(stage.render())).toEqual(['abcabcaF']);
  });

  it('show white at half opacity over black as 128', () => {
    const stage = new Stage(1, 1);
    stage.background.surface.clear('black');
    stage.addLayer().surface.setPixel(0, 0, '#ffffff80');
    expect(stage.render().getPixel(0, 0)).toBe(0x808080);
  });

  it('keep a followed hero at one place on the screen', () => {
    const stage = new Stage(9, 1);
    let x = -7;
    stage.add({ draw: (screen) => screen.setPixel(x, 0, colorOf('H')) });
    for (; x < 7; x += 0.625) {
      stage.camera.x = x - 4;
      expect(toRows(stage.render())).toEqual(['....H....']);
    }
  });

  it('name a bad setting', () => {
    const stage = new Stage(4, 4);
    expect(() => stage.addLayer({ depth: 2 })).toThrow('addLayer: depth must be a number from 0 to 1, not 2.');
    expect(() => stage.addLayer({ paralax: 1 })).toThrow("Did you mean 'parallax'?");
    expect(() => stage.addLayer({ repeat: true })).toThrow(/addLayer: repeat must be one of/);
    expect(() => stage.add({ update() {} })).toThrow(/draw\(screen\).*everyStep/);
    expect(() => stage.removeLayer(stage.main)).toThrow(/visible/);
    expect(stage.layers).toHaveLength(3);
    stage.camera.x = Number.NaN;
    expect(() => stage.render()).toThrow('stage.camera: x must be a finite number, not NaN.');
  });
});

describe('entities', () => {
  function logged(stage, log, name, act) {
    const entity = stage.add({
      draw() {},
      update() {
        log.push(name);
        act?.(entity);
      },
    });
    return entity;
  }

  it('each update once when one removes itself', () => {
    const [stage, log] = [new Stage(1, 1), []];
    logged(stage, log, 'A', (self) => stage.remove(self));
    logged(stage, log, 'B');
    logged(stage, log, 'C');
    stage.update(1);
    stage.update(1);
    expect(log.join('')).toBe('ABCBC');
  });

  it('wait for the next update when added, stop at once when removed, and update once when moved', () => {
    const [stage, log] = [new Stage(1, 1), []];
    const mover = logged(stage, log, 'A', (self) => {
      if (log.length === 1) logged(stage, log, 'N');
      stage.remove(doomed);
      stage.foreground.add(self);
    });
    const doomed = logged(stage, log, 'B');
    stage.update(1);
    stage.update(1);
    expect(log.join('')).toBe('ANA');
    expect(stage.foreground.entities).toEqual([mover]);
  });
});
