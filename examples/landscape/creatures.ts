// Entities: plain objects with `update` and `draw`. None erases itself or says where it is; the stage finds out.
import { cos, type Entity, type Random, type Surface, sin, wrap } from 'calque';
import { drawHiker, LANTERN, STRIDE } from '../../assets/hiker.ts';
import { type Point, sketch } from '../../assets/sketch.ts';
import { paintGlow } from './paint.ts';
import type { View } from './view.ts';

/** What the creatures need to know of the scroll. */
export interface Journey {
  camera: { x: number };
  /** 1 to the right, −1 to the left. */
  heading: number;
  walking: boolean;
}

const HIKER_SIZE = 1.12;

export function hikerX(view: View): number {
  return Math.round(view.width * 0.38);
}

/** The hiker keeps one place on the screen, while the ground slides by. */
export function createHiker(view: View, journey: Journey): Entity {
  const scale = view.unit * HIKER_SIZE;
  const { walking, standing } = drawHiker(scale);
  const shadow = sketch(52, 5, scale, (pen) =>
    pen.stroke(
      [
        [-16, -2.5],
        [16, -2.5],
      ],
      4,
      4,
      '#1d2f3048',
    ),
  );
  let time = 0;
  return {
    update(dt: number): void {
      time += dt;
    },
    draw(screen: Surface): void {
      const frames = journey.walking ? walking : standing;
      const cycles = journey.walking ? (journey.camera.x * journey.heading) / (STRIDE * scale) : time / 3;
      const frame = frames[wrap(Math.floor(cycles * frames.length), frames.length)];
      const x = hikerX(view);
      screen.blit(shadow, x - shadow.width / 2, view.path - shadow.height / 2);
      screen.blit(frame, x - frame.width / 2, view.path + scale - frame.height, { flipX: journey.heading < 0 });
    },
  };
}

/** The hiker's lantern and the fireflies, for a layer that shows only after sunset. */
export function createNightLights(view: View, random: Random, journey: Journey): Entity {
  const { width, unit, path } = view;
  const scale = unit * HIKER_SIZE;
  const lantern = [paintGlow(84 * unit, '#ffab45', 0.55), paintGlow(13 * unit, '#fff2b8', 1)];
  const spark = paintGlow(8 * unit, '#eaff8c', 1);
  const track = width + 100 * unit;
  const fireflies = Array.from({ length: Math.round(track / unit / 45) }, () => ({
    x: random.between(0, track),
    y: path + random.between(-75, 25) * unit,
    phase: random.between(0, 100),
  }));
  let time = 0;
  return {
    update(dt: number): void {
      time += dt;
    },
    draw(screen: Surface): void {
      const [x, y] = [hikerX(view) + LANTERN[0] * scale * journey.heading, path + LANTERN[1] * scale];
      for (const glow of lantern) screen.blit(glow, x - glow.width / 2, y - glow.height / 2);
      for (const fly of fireflies) {
        const age = time + fly.phase;
        const flyX = wrap(fly.x + 22 * unit * sin(age * 0.5) - journey.camera.x, track) - 50 * unit;
        screen.blit(spark, flyX, fly.y + 12 * unit * cos(age * 0.7), { opacity: 0.55 + 0.45 * sin(age * 2) });
      }
    },
  };
}

/** A loose V of birds. Each beats its wings for a while, then glides. */
export function createBirds(view: View, random: Random, camera: { x: number }): Entity[] {
  const { unit } = view;
  const frames = Array.from({ length: 12 }, (_, frame) => paintBird((frame / 12) * 2 * Math.PI, unit));
  const track = view.width + 500 * unit;
  return Array.from({ length: 7 }, (_, index) => {
    const rank = Math.ceil(index / 2);
    const x = view.width * 0.56 + (100 - rank * 30 + random.between(-9, 9)) * unit;
    const y = view.waterline * 0.27 + (rank * (index % 2 ? 13 : -9) + random.between(-4, 4)) * unit;
    let age = random.between(0, 5);
    let flown = 0;
    return {
      update(dt: number): void {
        age += dt;
        flown += 30 * unit * dt;
      },
      draw(screen: Surface): void {
        const frame = age % 5 < 3 ? Math.floor(age * 24) % frames.length : 0;
        screen.blit(
          frames[frame],
          wrap(x + flown - camera.x * 0.12, track) - 100 * unit,
          y + 4 * unit * sin(age * 0.9),
        );
      },
    };
  });
}

function paintBird(beat: number, unit: number): Surface {
  return sketch(24, 18, unit, (pen) => {
    for (const side of [-1, 1]) {
      // The tip follows the wrist late, as a whip does.
      const wrist: Point = [side * 4.2, -10.5 - 2.6 * sin(beat + 0.4)];
      pen.stroke([[0, -8], wrist, [side * 9.5, -10.5 - 5.5 * sin(beat - 0.2)]], 2, 0.4, '#26304a');
    }
    pen.stroke(
      [
        [-1.5, -7.4],
        [2, -8.2],
      ],
      1.6,
      2,
      '#26304a',
    );
  });
}
