import { Game, linearGradient, Noise, Surface } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
const sky = linearGradient(0, 0, 0, 110, ['#5f9fe0', '#fdf0d8']);
stage.background.surface.clear(sky);
stage.background.surface.fillCircle(240, 34, 14, '#fffbe8');

// Every ridge has the same green. Depth alone slows it down and hazes it.
const GREEN = '#14403c';
for (const [i, depth] of [0.85, 0.68, 0.48, 0.25, 0].entries()) {
  const noise = new Noise(i);
  const surface = new Surface(480, 180);
  for (let x = 0; x < 480; x++) {
    // With a period, the right edge meets the left.
    const bump = noise.fractal(x / 96, 0, { period: 5 });
    const top = 62 + 25 * i + (44 - 7 * i) * bump;
    surface.verticalLine(x, top, 179, GREEN);
    if (i > 1 && x > 9 && x < 470 && game.random.chance(0.08)) {
      const half = game.random.between(1, 1.6) * i;
      const [tip, foot] = [top - 5 * half, top + 3];
      surface.fillTriangle(x, tip, x - half, foot, x + half, foot, GREEN);
    }
  }
  stage.addLayer({ depth, surface, repeat: 'x' });
}

stage.add({
  update(dt) {
    stage.camera.x += 50 * dt;
  },
  draw() {},
});
export default game;
