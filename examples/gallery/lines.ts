import { cos, Game, hsv, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#10141f');

// Join each of 120 points round a circle to the point `factor` times further on.
game.stage.add({
  draw(screen) {
    const factor = 2.8 + game.time / 10;
    for (let i = 0; i < 120; i++) {
      const from = (i / 120) * 2 * Math.PI;
      const to = from * factor;
      const [x0, y0] = [74 * cos(from), 90 + 74 * sin(from)];
      const [x1, y1] = [74 * cos(to), 90 + 74 * sin(to)];
      const color = hsv(i / 120, 0.6, 1);
      // One pixel a step on the left; two that share the colour on the right.
      screen.line(80 + x0, y0, 80 + x1, y1, color);
      screen.smoothLine(240 + x0, y0, 240 + x1, y1, color);
    }
  },
});
export default game;
