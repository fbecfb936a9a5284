import { cos, Game, hsv, radialGradient, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const wall = game.stage.background.surface;
wall.clear('#4a3428');
for (let y = 0; y < 180; y += 15) {
  for (let x = y % 2 ? -15 : 0; x < 320; x += 30) {
    const stone = hsv(0.09, 0.45, game.random.between(0.65, 0.9));
    wall.fillRect(x, y, 28, 13, stone, { radius: 3 });
  }
}
wall.text('Calque', 160, 68, '#8c2318', { align: 'center', scale: 4 });

// A layer with a blend is drawn by itself, so 'erase' makes holes in it alone.
const night = game.stage.addLayer({ blend: 'normal', inFront: true });
night.surface.clear('#080a1cf0');
night.add({
  draw(screen) {
    for (const angle of [game.time - 0.3, 1.6 - 0.7 * game.time]) {
      const [x, y] = [160 + 95 * cos(angle), 90 + 35 * sin(2 * angle)];
      const beam = radialGradient(x, y, 85, ['black', 'transparent']);
      screen.fillDisk(x, y, 85, beam, { blend: 'erase' });
      screen.fillDisk(x, y, 40, '#0008', { blend: 'erase' });
    }
  },
});
export default game;
