// A cloud is modelled once, as light and cover for each pixel. The hour then turns light into colour.
import { type Entity, Noise, type Random, Surface, sin, wrap } from 'calque';
import type { Daylight } from './daylight.ts';
import { fade, mixWords, toWord } from './paint.ts';
import type { View } from './view.ts';

export interface Cloud extends Entity {
  relight(light: Daylight): void;
}

interface Puff {
  x: number;
  y: number;
  /** Half its height. */
  radius: number;
  /** Half its width. */
  reach: number;
}

interface Model {
  width: number;
  height: number;
  /** From 0 (in shade) to 255 (fully lit). */
  light: Uint8Array;
  cover: Uint8Array;
}

export function createClouds(view: View, random: Random, camera: { x: number }): Cloud[] {
  const { unit } = view;
  const track = view.width + 900 * unit;
  const count = Math.round(track / (230 * unit));
  return Array.from({ length: count }, (_, index) => {
    // Every other cloud is a long thin bank. High clouds are closer, so they are larger and pass faster.
    const closeness = wrap(index * 0.382 + random.between(0, 0.15), 1);
    const width = (170 + 210 * closeness) * unit * (index % 2 ? 1.15 : 1);
    const picture = new Surface(Math.ceil(width), Math.ceil(width * (index % 2 ? 0.1 : 0.3)));
    const model = modelCloud(picture.width, picture.height, random);
    const words = new Uint32Array(picture.width * picture.height);
    const y = view.waterline * (0.56 - 0.32 * closeness) - picture.height * (index % 2 ? 2 : 1);
    let x = ((index + random.between(0, 0.5)) * track) / count;
    let newLight: Daylight | undefined;
    return {
      update(dt: number): void {
        x -= (2 + 4 * closeness) * unit * dt;
      },
      draw(screen: Surface): void {
        const left = wrap(x - camera.x * (0.015 + 0.025 * closeness), track) - 450 * unit;
        if (left > view.width || left < -picture.width) return;
        // Coloured only now, so that a cloud out of view costs nothing while the hour changes.
        if (newLight) picture.setBytes(colorCloud(model, newLight, words));
        newLight = undefined;
        screen.blit(picture, left, y);
      },
      relight(light: Daylight): void {
        newLight = light;
      },
    };
  });
}

function colorCloud({ cover, light }: Model, { cloudShade, cloudLight }: Daylight, words: Uint32Array): Uint32Array {
  const [shade, lit] = [toWord(cloudShade), toWord(cloudLight)];
  const ramp = Int32Array.from({ length: 256 }, (_, level) => mixWords(shade, lit, level / 255));
  for (let at = 0; at < words.length; at++) words[at] = (cover[at] << 24) | ramp[light[at]];
  return words;
}

/** Heaps puffs on a flat base, from the top down, each lit from the upper right. */
function modelCloud(width: number, height: number, random: Random): Model {
  const model = { width, height, light: new Uint8Array(width * height), cover: new Uint8Array(width * height) };
  const outline = new Noise(random.integer(0, 1e9));
  const stretch = Math.max(1.25, width / height / 2.2);
  const puffs = Array.from({ length: 150 }, (_, index): Puff => {
    const along = random.between(0.08, 0.92);
    const dome = sin(along * Math.PI);
    const top = height * Math.min(0.9, dome * dome * (0.72 + 0.6 * outline.at(along * 5)) + 0.08);
    // Large puffs make the body, and many small ones curl along its edge.
    const isBody = index < 50;
    const radius = top * (isBody ? random.between(0.22, 0.36) : random.between(0.06, 0.15)) + height * 0.025;
    const lift = isBody ? (top - radius) * (index % 2 ? random.next() : 0.25) : top * random.between(0.3, 0.92);
    return { x: along * width, y: height * 0.97 - lift, radius, reach: radius * stretch };
  });
  for (const puff of puffs.sort((a, b) => a.y - a.radius - (b.y - b.radius))) addPuff(model, puff);
  return model;
}

function addPuff({ width, height, light, cover }: Model, puff: Puff): void {
  for (let y = Math.max(0, Math.floor(puff.y - puff.radius)); y < Math.min(height, puff.y + puff.radius); y++) {
    const aboveBase = fade(height, height * 0.8, y);
    const altitude = fade(height * 1.05, height * 0.3, y);
    const dy = (y - puff.y) / puff.radius;
    for (let x = Math.max(0, Math.floor(puff.x - puff.reach)); x < Math.min(width, puff.x + puff.reach); x++) {
      const dx = (x - puff.x) / puff.reach;
      const inside = fade(0, 2, (1 - Math.sqrt(dx * dx + dy * dy)) * puff.radius);
      if (inside === 0) continue;
      const at = y * width + x;
      const lit = 255 * (0.32 * fade(-0.5, 0.8, 0.6 * dx - 0.8 * dy) + 0.68 * altitude);
      // A puff only brightens what is behind it, so its top shows as an edge and its underside melts away.
      if (lit > light[at]) light[at] += (lit - light[at]) * (cover[at] === 0 ? 1 : inside);
      cover[at] = Math.max(cover[at], 255 * inside * aboveBase);
    }
  }
}
