import { cos, Game, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('black');

// Light adds up: red and green make yellow, and all three make white.
game.stage.add({
  draw(screen) {
    const spread = 30 + 8 * sin(1.5 * game.time);
    for (const [i, light] of ['#ff0000', '#00ff00', '#0000ff'].entries()) {
      const angle = (2 * Math.PI * i) / 3;
      const [x, y] = [160 + spread * sin(angle), 98 - spread * cos(angle)];
      screen.fillDisk(x, y, 54, light, { blend: 'add' });
    }
  },
});
export default game;
