import { aspectRatio, Game, hsv, pixelsPerInch, SCREEN_SIZES } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#10141f');

const SHRINK = 26;
const sizes = Object.entries(SCREEN_SIZES);

game.stage.add({
  draw(screen) {
    const chosen = (9 + Math.floor(game.time)) % sizes.length;
    for (const [i, [, size]] of sizes.entries()) {
      const [across, down] = [size.width / SHRINK, size.height / SHRINK];
      screen.rect(12, 7, across, down, hsv(i / 16, 0.55, 0.9));
      if (i === chosen) screen.fillRect(12, 7, across, down, '#ffffff50');
    }

    const [name, { width, height }] = sizes[chosen];
    const ratio = aspectRatio(width, height).join(':');
    const density = Math.round(pixelsPerInch(width, height, 27));
    const facts = `${width} x ${height}, ${ratio}\n${density} ppi at 27 inches`;
    screen.text(name, 300, 118, '#ffbd66', { align: 'right', scale: 2 });
    screen.text(facts, 300, 144, 'white', { align: 'right' });
  },
});
export default game;
