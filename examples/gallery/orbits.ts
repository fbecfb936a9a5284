import { cos, Game, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const sky = game.stage.background.surface;
sky.clear('#0d1024');
for (let i = 0; i < 150; i++) {
  sky.setPixel(game.random.integer(0, 319), game.random.integer(0, 179), '#fff8');
}
for (const radius of [30, 24, 19]) sky.fillCircle(160, 90, radius, '#ffa03030');
sky.fillCircle(160, 90, 15, '#ffd75e');

const colors = ['#c9a27e', '#5fb0f0', '#ef7a55', '#e8d3a0'];
for (const [i, color] of colors.entries()) {
  const [across, down] = [52 + 30 * i, 28 + 16 * i];
  sky.ellipse(160, 90, across, down, '#8fa8ff50');
  game.stage.add({
    draw(screen) {
      const angle = 2 * i + (1.5 * game.time) / (i + 1);
      const [x, y] = [160 + across * cos(angle), 90 + down * sin(angle)];
      screen.fillCircle(x, y, 4 + i, color);
      if (i === 3) screen.ellipse(x, y, 14, 3, '#fff0c8');
    },
  });
}
export default game;
