import { adjustHsv, Game, hazed, outlined, Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#a9d3f0');

const balloon = new Surface(45, 66);
balloon.fillTriangle(3, 34, 42, 34, 22, 56, '#c22f3d');
balloon.fillCircle(22, 22, 22, '#e8453c');
balloon.fillEllipse(22, 25, 14, 25, '#ffd23f');
balloon.fillEllipse(22, 25, 5, 25, '#e8453c');
balloon.rect(18, 52, 9, 9, '#4a2f20');
balloon.fillRect(17, 59, 11, 7, '#8a5a32');

// A filter makes a new surface, so filter once and blit often.
const versions = {
  original: balloon,
  hue: adjustHsv(balloon, { hue: 0.45 }),
  saturation: adjustHsv(balloon, { saturation: 0 }),
  hazed: hazed(balloon, 0.8),
  outlined: outlined(balloon, '#1d2333', { width: 2 }),
};

for (const [i, [name, picture]] of Object.entries(versions).entries()) {
  const x = 36 + 62 * i;
  game.stage.add({
    draw(screen) {
      const y = 76 + 22 * sin(game.time + 1.3 * i);
      screen.blit(picture, x, y, { anchor: { x: 0.5, y: 0.5 } });
      screen.text(name, x, 152, '#1d2333', { align: 'center' });
    },
  });
}
export default game;
