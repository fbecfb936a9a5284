import { Game, linearGradient, radialGradient, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const back = game.stage.background.surface;
back.clear(linearGradient(0, 0, 0, 120, ['#2b1b5a', '#ff8a5c']));

const sea = linearGradient(0, 120, 0, 179, ['#a8487a', '#160f38']);
game.stage.add({
  draw(screen) {
    // A gradient is a paint: any shape takes one in place of a colour.
    const y = 88 + 14 * sin(game.time / 2);
    const glow = radialGradient(160, y, 90, ['#ffd27ad0', '#ffd27a00']);
    const sun = linearGradient(0, y - 34, 0, y + 34, ['#fffbd0', '#ff9a4d']);
    screen.fillDisk(160, y, 90, glow);
    screen.fillDisk(160, y, 34, sun);
    screen.fillRect(0, 120, 320, 60, sea);

    const glitter = linearGradient(0, 120, 0, 179, ['#ffe9a8', '#ff7a5c30']);
    for (let row = 121; row < 180; row += 3) {
      const half = 26 + 12 * sin(row * row + 2 * game.time);
      const x = 160 + 6 * sin(row + game.time);
      screen.horizontalLine(x - half, x + half, row, glitter);
    }
  },
});
export default game;
