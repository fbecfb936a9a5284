import { atan2, cos, mix, type Point, Surface, sin, withAlpha } from 'calque';
import { GOLD, HEIGHT, INK, ORANGE, PINK, TURN, WHITE, WIDTH } from './palette.ts';

/** A bright heart inside a dark rim shows on any background. */
function paintBullet(color: number, radius: number) {
  const middle = radius + 2;
  const picture = new Surface(2 * middle + 1, 2 * middle + 1);
  picture.fillCircle(middle, middle, radius + 2, withAlpha(color, 44));
  picture.fillCircle(middle, middle, radius + 1, mix(color, INK, 0.25, 0.75));
  picture.fillCircle(middle, middle, radius, color);
  picture.fillDisk(middle, middle, radius - 1, WHITE);
  // It is smaller than it looks, so that a near miss is a miss.
  return { picture, middle, radius: radius - 0.5 };
}

const STYLES = { pink: paintBullet(PINK, 2), gold: paintBullet(GOLD, 2), orange: paintBullet(ORANGE, 3) };

export interface Bullet extends Point {
  vx: number;
  vy: number;
  radius: number;
  style: keyof typeof STYLES;
  grazed: boolean;
}

/** The direction of a pattern's middle in radians, and its speed in pixels a second. */
export interface Volley {
  angle: number;
  speed: number;
  style: Bullet['style'];
}

export const aim = (from: Point, to: Point) => atan2(to.y - from.y, to.x - from.x);

export const isOnScreen = ({ x, y }: Point, margin = 0) =>
  x > -margin && x < WIDTH + margin && y > -margin && y < HEIGHT + margin;

/** All the enemy's bullets, as one entity. */
export class Bullets {
  readonly z = 5;
  all: Bullet[] = [];
  /** Multiplies every speed. */
  pace = 1;

  /** Fires `count` bullets, `gap` radians apart, from a point or from the rim of a circle. */
  fan(from: Point & { radius?: number }, count: number, gap: number, { angle, speed, style }: Volley): void {
    for (let i = 0; i < count; i++) {
      const heading = angle + (i - (count - 1) / 2) * gap;
      const [vx, vy] = [cos(heading) * speed * this.pace, sin(heading) * speed * this.pace];
      const { radius = 6 } = from;
      const [x, y] = [from.x + cos(heading) * radius, from.y + sin(heading) * radius];
      this.all.push({ x, y, vx, vy, radius: STYLES[style].radius, style, grazed: false });
    }
  }

  /** Fires `count` bullets evenly all round. */
  ring(from: Point & { radius?: number }, count: number, volley: Volley): void {
    this.fan(from, count, TURN / count, volley);
  }

  update(dt: number): void {
    for (const bullet of this.all) {
      bullet.x += bullet.vx * dt;
      bullet.y += bullet.vy * dt;
    }
    this.all = this.all.filter((bullet) => isOnScreen(bullet, 8));
  }

  draw(screen: Surface): void {
    for (const { x, y, style } of this.all) {
      const { picture, middle } = STYLES[style];
      screen.blit(picture, x - middle, y - middle);
    }
  }
}
