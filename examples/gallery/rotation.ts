import { Game, linearGradient, Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const back = game.stage.background.surface;
back.clear(linearGradient(0, 0, 0, 150, ['#5aa9e6', '#fdf0d0']));
back.fillEllipse(250, 190, 170, 62, '#9cc47a');
back.fillEllipse(80, 200, 200, 52, '#5f9e54');

const tower = new Surface(25, 44);
tower.fillTriangle(12, -50, 0, 44, 25, 44, '#b99a78');
tower.fillRect(0, 0, 25, 9, 'black', { blend: 'erase' });
tower.fillRect(9, 34, 7, 10, '#6b4630', { radius: 2 });
tower.fillTriangle(12, -1, 3, 9, 22, 9, '#b3402f');

const sail = new Surface(32, 9);
sail.fillRect(7, 1, 25, 8, (x, y) => (x % 4 === 3 || y % 4 === 0 ? '#6b4630' : 'white'));
sail.fillRect(0, 0, 32, 2, '#4a2f20');

// A picture's anchor lands on (x, y), and the picture turns about it.
const foot = { x: 0.5, y: 1 };
const hub = { x: 0, y: 0.1 };
for (const scale of [1, 2]) {
  const [x, y] = [385 - 140 * scale, 104 + 30 * scale];
  game.stage.add({
    draw(screen) {
      screen.blit(tower, x, y, { scale, anchor: foot });
      for (let i = 0; i < 4; i++) {
        const rotation = game.time / scale + sin(game.time) / 4 + (i * Math.PI) / 2;
        screen.blit(sail, x, y - 36 * scale, { scale, rotation, anchor: hub });
      }
    },
  });
}
export default game;
