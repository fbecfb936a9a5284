import { Game, hsv, rgb } from 'calque';

const game = new Game({ width: 320, height: 180 });
const glass = game.stage.background.surface;
const BLANK = rgb(58, 62, 84);

function drawLeads(): void {
  glass.clear(BLANK);
  for (let x = 0; x <= 320; x += 80) {
    for (let y = 10; y <= 170; y += 80) glass.circle(x, y, 56, '#10141f', { width: 2 });
    glass.verticalLine(x, 0, 179, '#10141f');
  }
}

// A fill spreads up, down, left and right, until it meets another colour.
game.stage.add({
  update() {
    if (game.steps % 480 === 0) drawLeads();
    const [x, y] = [game.random.integer(0, 319), game.random.integer(0, 179)];
    const color = hsv(0.5 + x / 500 + game.random.next() / 6, 0.65, 0.95);
    if (glass.getPixel(x, y) === BLANK) glass.floodFill(x, y, color);
  },
  draw() {},
});
drawLeads();
export default game;
