import { ease, Particles, type Point, type Stage, type Surface, shake, withAlpha } from 'calque';
import { CYAN, GOLD, INK, MIST, ORANGE, PINK, SLATE, WHITE } from './palette.ts';

/** What is only there to be seen: fire, sparks, shock waves and rising words. */
export class Effects {
  readonly stage: Stage;
  readonly fire = new Particles({ colors: [WHITE, GOLD, ORANGE, PINK, '#4a256180'], drag: 4, endScale: 0.2 });
  readonly sparks = new Particles({ colors: [WHITE, GOLD, ORANGE], size: [1, 2], drag: 2, shape: 'square' });
  readonly frost = new Particles({ colors: [WHITE, CYAN, MIST, SLATE], size: [1, 3], drag: 2, endScale: 0.4 });

  constructor(stage: Stage) {
    this.stage = stage;
    for (const particles of [this.fire, this.sparks, this.frost]) stage.add(Object.assign(particles, { z: 2 }));
  }

  /** `size` is roughly the radius of what blew up, in pixels. */
  explode(at: Point, size: number): void {
    this.fire.burst(at.x, at.y, 6 + size, { speed: [10, size * 7], size: [4, 6 + size / 2], life: [0.25, 0.6] });
    this.sparks.burst(at.x, at.y, 6 + size, { speed: [50, 110 + size * 5] });
    this.shockWave(at, size * 2.2, GOLD);
    if (size > 13) shake(this.stage, { strength: Math.min(size / 6, 5) });
  }

  shockWave({ x, y }: Point, radius: number, color: number): void {
    this.show(0.35, (screen, t) => {
      const width = Math.ceil(3 * (1 - t));
      screen.circle(x, y, radius * ease('cubicOut', t), withAlpha(color, 255 * (1 - t)), { width });
    });
  }

  say({ x, y }: Point, words: string, color: number): void {
    this.show(0.9, (screen, t) => {
      screen.text(words, x, y - 14 - 12 * ease('cubicOut', t), color, { align: 'center', outline: INK });
    });
  }

  /** Draws something for a while, with `t` going from 0 to 1. */
  show(seconds: number, draw: (screen: Surface, t: number) => void, layer = this.stage.main): void {
    let t = 0;
    const effect = layer.add({
      // Under the ship and the bullets, which must never be hidden.
      z: 2,
      update(dt: number) {
        t += dt / seconds;
        if (t >= 1) layer.remove(effect);
      },
      draw: (screen: Surface) => draw(screen, t),
    });
  }
}
