// Each distant layer carries its own reflection, so the reflections slide past each other just as the ridges do.
import { type Color, type Entity, lerp, Noise, type Random, Surface, sin, withAlpha, wrap } from 'calque';
import type { Daylight } from './daylight.ts';
import { between, covering, fade, loopingNoise, mixWords, toWord } from './paint.ts';
import { luminaryAt } from './sky.ts';
import { FORESHORTENING, repeatWidth, type View } from './view.ts';

/** The picture upside down, shortened, darkened, and with each row pushed aside by a ripple. */
export function paintReflection(land: Surface, unit: number): Surface {
  const { width, height } = land;
  const source = new Uint32Array(land.copyBytes().buffer);
  const reflection = new Surface(width, Math.ceil(height * FORESHORTENING));
  const words = new Uint32Array(width * reflection.height);
  const water = toWord('#2a6a94');
  // One seed for all layers: the same ripple must bend every reflection in a row.
  const ripples = new Noise('ripples');
  for (let y = 0; y < reflection.height; y++) {
    const shift = wrap(Math.round(ripples.at(y / unit / 1.7) * (2 * unit + y * 0.045)), width);
    const row = Math.max(0, height - 1 - Math.floor(y / FORESHORTENING)) * width;
    const murk = 0.24 + (0.001 * y) / unit;
    for (let x = 0; x < width; x++) {
      const word = source[row + ((x + shift) % width)];
      if (word !== 0) words[y * width + x] = (word & 0xff000000) | mixWords(word, water, murk);
    }
  }
  return reflection.setBytes(words);
}

/** A thin bank of mist, to lie on the water. */
export function paintMist(view: View, random: Random): Surface {
  const picture = new Surface(repeatWidth(view, 1500), Math.ceil(34 * view.unit));
  const { width, height } = picture;
  const words = new Uint32Array(width * height);
  const wisps = loopingNoise(new Noise(random.integer(0, 1e9)), width, 260 * view.unit, 2);
  for (let y = 0; y < height; y++) {
    const band = fade(0, 0.72, y / height) * fade(1, 0.72, y / height);
    for (let x = 0; x < width; x++)
      words[y * width + x] = covering(0xffffff, 0.7 * band * fade(-0.5, 0.4, wisps(x, y * 9)));
  }
  return picture.setBytes(words);
}

export interface Glints extends Entity {
  relight(light: Daylight): void;
}

/** Streaks of sky on the water, and a path of sparkles under the sun or the moon. */
export function createGlints(view: View, random: Random, camera: { x: number }): Glints {
  const { width, unit, waterline } = view;
  const scatter = (count: number): { across: number; near: number; size: number; phase: number }[] =>
    Array.from({ length: count }, () => ({
      across: random.next(),
      near: random.next(),
      size: random.between(0.3, 1),
      phase: random.between(0, 2 * Math.PI),
    }));
  const streaks = scatter(Math.round(width / unit / 22));
  const sparkles = scatter(130);
  const rowAt = (near: number): number => waterline + lerp(10, 185, near) * unit;
  const thickness = Math.max(1, Math.round(unit));
  let time = 0;
  let colors = { streak: 0, sparkle: 0 };
  let source = luminaryAt(view, 12);

  return {
    relight(light: Daylight): void {
      source = luminaryAt(view, light.hour);
      colors = { streak: between(light.horizon, 'white', 0.15), sparkle: between(light.glint, 'white', 0.4) };
    },
    update(dt: number): void {
      time += dt;
    },
    draw(screen: Surface): void {
      // A faint long dash under a short one makes a streak with soft ends.
      const dash = (x: number, y: number, length: number, color: Color, alpha: number): void => {
        const faint = withAlpha(color, Math.round(255 * alpha));
        screen.fillRect(x - length / 2, y, length, thickness, faint);
        screen.fillRect(x - length / 4, y, length / 2, thickness, faint);
      };
      for (const { across, near, size, phase } of streaks) {
        const track = width + 160 * unit;
        const x = wrap(across * track - camera.x * lerp(0.3, 0.85, near) - time * 3 * unit, track) - 80 * unit;
        dash(x, rowAt(near), size * lerp(50, 130, near) * unit, colors.streak, 0.13 + 0.1 * sin(time * 0.8 + phase));
      }
      for (const { across, near, size, phase } of sparkles) {
        const flash = sin(time * (1 + 2 * size) + phase);
        if (flash <= 0) continue;
        const offset = (2 * across - 1) * Math.abs(2 * across - 1) * lerp(36, 95, near) + 5 * sin(time + phase * 3);
        dash(
          source.x + offset * unit,
          rowAt(near),
          flash * size * lerp(14, 44, near) * unit,
          colors.sparkle,
          0.6 * source.strength,
        );
      }
    },
  };
}
