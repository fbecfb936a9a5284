import { Game, hsv, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#1d2333');

// Angles are in radians, clockwise from three o'clock.
game.stage.add({
  draw(screen) {
    for (let ring = 0; ring < 6; ring++) {
      const radius = 16 + 11 * ring;
      const start = game.time * (1.6 - ring / 5);
      const end = start + 3.4 + 1.5 * sin(game.time + ring);
      const color = hsv(0.45 + ring / 11, 0.6, 1);
      screen.circle(84, 90, radius, '#ffffff12', { width: 7 });
      screen.arc(84, 90, radius, start, end, color, { width: 7 });
    }

    // A filled arc is a slice of a pie.
    let start = game.time / 4;
    for (const [i, share] of [0.35, 0.25, 0.2, 0.12, 0.08].entries()) {
      const end = start + share * 2 * Math.PI;
      screen.fillArc(242, 90, 66 - 5 * i, start, end, hsv(0.97 + i / 22, 0.65, 1));
      start = end;
    }
  },
});
export default game;
