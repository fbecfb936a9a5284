// A cloud is modelled once, as light and cover for each pixel. The hour then turns light into colour.
import { type Entity, Noise, type Random, Surface, sin, wrap } from 'calque';
import type { Daylight } from './daylight.ts';
import { fade, mixWords, toWord } from './paint.ts';
import type { View } from './view.ts';

export interface Cloud extends Entity {
  relight(light: Daylight): void;
}

interface Model {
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
    const picture = new Surface(Math.ceil(width), Math.ceil(width * (index % 2 ? 0.13 : 0.32)));
    const model = modelCloud(picture.width, picture.height, random);
    const y = view.waterline * (0.56 - 0.32 * closeness) - picture.height * (index % 2 ? 2 : 1);
    let x = ((index + random.between(0, 0.5)) * track) / count;
    return {
      update(dt: number): void {
        x -= (2 + 4 * closeness) * unit * dt;
      },
      draw(screen: Surface): void {
        screen.blit(picture, wrap(x - camera.x * (0.015 + 0.025 * closeness), track) - 450 * unit, y);
      },
      relight({ cloudShade, cloudLight }: Daylight): void {
        const [shade, lit] = [toWord(cloudShade), toWord(cloudLight)];
        const { words } = picture;
        for (let at = 0; at < words.length; at++)
          words[at] = (model.cover[at] << 24) | mixWords(shade, lit, model.light[at] / 255);
      },
    };
  });
}

/** Heaps round puffs on a flat base, from the top down, each lit from the upper right. */
function modelCloud(width: number, height: number, random: Random): Model {
  const light = new Uint8Array(width * height);
  const cover = new Uint8Array(width * height);
  const noise = new Noise(random.integer(0, 1e9));
  const stretch = Math.max(1.2, width / height / 2.6);
  const puffs = Array.from({ length: 90 }, () => {
    const along = random.between(0.07, 0.93);
    const dome = sin(along * Math.PI);
    const top = Math.min(0.92, dome * dome * (0.8 + 0.5 * noise.at(along * 4)) + 0.06);
    const radius = height * top * random.between(0.14, 0.32) + height * 0.03;
    return { x: along * width, y: height * 0.96 - (height * top - radius) * Math.sqrt(random.next()), radius };
  }).sort((a, b) => a.y - b.y);

  for (const puff of puffs) {
    const reach = puff.radius * stretch;
    for (let y = Math.max(0, Math.floor(puff.y - puff.radius)); y < Math.min(height, puff.y + puff.radius); y++) {
      const aboveBase = fade(height, height * 0.84, y);
      const altitude = fade(height * 1.05, height * 0.35, y);
      for (let x = Math.max(0, Math.floor(puff.x - reach)); x < Math.min(width, puff.x + reach); x++) {
        const [dx, dy] = [(x - puff.x) / reach, (y - puff.y) / puff.radius];
        const inside = fade(0, 2, (1 - Math.sqrt(dx * dx + dy * dy)) * puff.radius);
        if (inside === 0) continue;
        const at = y * width + x;
        const lit = 255 * (0.4 * fade(-0.6, 0.9, 0.6 * dx - 0.8 * dy) + 0.6 * altitude);
        // The underside of a puff melts into the cloud; only its top shows as an edge.
        light[at] += (lit - light[at]) * (cover[at] === 0 ? 1 : inside * fade(0.7, -0.5, dy - 0.4 * dx));
        cover[at] = Math.max(cover[at], 255 * inside * aboveBase);
      }
    }
  }
  return { light, cover };
}
