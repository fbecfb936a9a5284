import { drawNineSlice, Game, Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear((x, y) => ((x ^ y) & 16 ? 0x3d7a5a : 0x458563));

// The whole frame is this picture of 18 × 18 pixels.
const frame = new Surface(18, 18);
frame.fillRect(1, 1, 16, 16, '#1d2350');
frame.rect(1, 1, 16, 16, '#e8c170', { width: 2 });
for (const x of [0, 12]) {
  for (const y of [0, 12]) {
    frame.fillRect(x, y, 6, 6, '#fff0c0', { radius: 2 });
    frame.fillRect(x + 2, y + 2, 2, 2, 'crimson');
  }
}
game.stage.background.surface.blit(frame, 8, 8);

const speech = 'The corners keep their size while the sides and middle grow.';
game.stage.add({
  draw(screen) {
    const width = 180 + 60 * sin(game.time);
    const height = 90 - 20 * sin(game.time);
    const [x, y] = [160 - width / 2, 90 - height / 2];
    drawNineSlice(screen, frame, x, y, width, height, { border: 6 });
    screen.text(speech, x + 12, y + 12, 'white', { width: width - 24 });
  },
});
export default game;
