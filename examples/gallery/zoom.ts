import { Game, linearGradient, Noise, type Surface, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
const sky = linearGradient(0, 0, 0, 100, ['#5f9fe0', '#fdf0d8']);
stage.background.surface.clear(sky);
stage.background.surface.fillCircle(236, 30, 13, '#fffbe8');

function pine(screen: Surface, x: number, y: number, size: number, color: string) {
  screen.fillRect(x - size / 8, y - size, size / 4, size + 2, '#3a2618');
  for (const tier of [0, 1, 2]) {
    const [foot, half] = [y - size * (0.5 + 0.7 * tier), size * (1 - 0.22 * tier)];
    screen.fillTriangle(x - half, foot, x, foot - 1.4 * size, x + half, foot, color);
  }
}

for (const [i, depth] of [0.85, 0.65, 0.4].entries()) {
  const [noise, { surface }] = [new Noise(i), stage.addLayer({ depth })];
  for (let x = 0; x < 320; x++) {
    surface.verticalLine(x, 58 + 16 * i + 30 * noise.fractal(x / 70, 0), 179, '#14403c');
  }
}
stage.add({
  draw(screen) {
    screen.fillEllipse(160, 190, 260, 90, '#4c8a48');
    for (const x of [104, 126, 196, 222]) pine(screen, x, 105, 9, '#1f5a3c');
    screen.fillRect(147, 87, 26, 16, '#f0dcb0');
    screen.fillTriangle(142, 88, 160, 73, 178, 88, '#b8402c');
    screen.fillRect(151, 93, 6, 10, '#6a3c20');
    screen.fillRect(162, 92, 7, 6, '#ffc23c');
  },
});
// These trees are nearer than the house. The camera passes them at a zoom of 3.
stage.addLayer({ parallax: 1.5, inFront: true }).add({
  draw(screen) {
    for (const x of [20, 84, 240, 304]) pine(screen, x, 190, 44, '#0c2a24');
  },
});

tween(stage, stage.camera, { zoom: 4 }, { duration: 7, yoyo: true, repeat: Infinity });
export default game;
