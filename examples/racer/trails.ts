// Dust, sparks and flames. Each is a small billboard, so it shrinks with distance and hides behind things.
import { cos, type Perspective, Random, Surface, sin } from 'calque';
import { isOnGrass, type Kart, sparksOf, speedOf } from './kart.ts';

function paintPuff(shadow: number, light: number): Surface {
  const puff = new Surface(11, 11);
  puff.fillCircle(5, 5, 5, shadow);
  puff.fillCircle(4, 4, 3, light);
  return puff;
}

function paintSpark(color: number): Surface {
  const spark = new Surface(9, 9);
  spark.fillPolygon(
    [
      [4.5, 0],
      [6, 3],
      [9, 4.5],
      [6, 6],
      [4.5, 9],
      [3, 6],
      [0, 4.5],
      [3, 3],
    ],
    color,
  );
  spark.fillCircle(4, 4, 1, 'white');
  return spark;
}

const DUST = paintPuff(0xc8a868, 0xf0dca0);
const FLAME = paintPuff(0xff6820, 0xffe860);
/** A drift smokes at first. Then its sparks show the boost that it has earned. */
const DRIFTS = [paintPuff(0xc0c4d8, 0xf8f8ff), paintSpark(0x48c8ff), paintSpark(0xffa020)];

export function trailOf(kart: Kart, view: Perspective): () => void {
  const random = new Random('trail');

  function emit(picture: Surface, aside: number, growth: number): void {
    const [aheadX, aheadY, spread] = [cos(kart.heading), sin(kart.heading), aside * random.between(0, 4)];
    const [vx, vy, rise] = [0.8 * kart.vx - spread * aheadY, 0.8 * kart.vy + spread * aheadX, random.between(4, 34)];
    const puff = view.add({
      picture,
      x: kart.x - 9 * aheadX - aside * aheadY,
      y: kart.y - 9 * aheadY + aside * aheadX,
      z: 0,
      scale: random.between(0.26, 0.42),
      opacity: 1,
      life: 0.3,
      update(dt: number) {
        this.x += vx * dt;
        this.y += vy * dt;
        this.z += rise * dt;
        this.scale += growth * dt;
        this.life -= dt;
        this.opacity = Math.min(1, 6 * this.life);
        if (this.life <= 0) view.remove(puff);
      },
    });
  }

  let side = 1;
  return () => {
    side = -side;
    if (kart.boost > 0) emit(FLAME, 2.2 * side, -0.6);
    if (isOnGrass(kart) && speedOf(kart) > 30) emit(DUST, 8 * side, 1.4);
    else if (kart.drift !== 0) emit(DRIFTS[sparksOf(kart)], 9 * side, sparksOf(kart) > 0 ? 0 : 1);
  };
}
