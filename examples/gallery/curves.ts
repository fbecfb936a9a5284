import { drawCurve, Game, hsv, linearGradient, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const water = linearGradient(0, 0, 0, 179, ['#14507a', '#071528']);
game.stage.background.surface.clear(water);

game.stage.add({
  draw(screen) {
    const sway = (delay: number): number => sin(1.5 * game.time - delay);

    // A quadratic curve bends toward one control point: the weed.
    for (let x = 4; x < 320; x += 7) {
      const top = 138 + 16 * sin(x * x);
      const color = hsv(0.42, 0.7, 0.5 + 0.2 * sin(x));
      const tip = x + 10 * sway(x / 40);
      const weed = [
        [x, 180],
        [x, top + 15],
        [tip, top],
      ];
      drawCurve(screen, weed, color, { width: 2 });
    }

    // A cubic curve has two, so it can make an S: the tentacles.
    screen.withOrigin(160, 48 + 6 * sway(0), () => {
      for (let x = -24; x <= 24; x += 6) {
        const [a, b, c] = [1, 3, 5].map((i) => x + 26 * sway(i + x / 30));
        const tentacle = [
          [x, 0],
          [a, 28],
          [b, 56],
          [c, 84],
        ];
        drawCurve(screen, tentacle, '#ffb3e6c0');
      }
      screen.withClip(-30, -30, 61, 31, () => {
        screen.fillCircle(0, 0, 30, '#f58fd6d0');
      });
      screen.arc(0, 0, 23, 3.7, 4.5, '#fffb', { width: 3 });
    });
  },
});
export default game;
