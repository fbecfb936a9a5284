import { Game, linearGradient, type Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const back = game.stage.background.surface;
back.clear(linearGradient(0, 0, 0, 170, ['#6fb7ea', '#fdeccb']));
back.fillEllipse(160, 204, 240, 42, '#5f9e54');

// A branch draws itself, and then two smaller branches, each inside a transform of its own.
function drawBranch(screen: Surface, forks: number, wind: number): void {
  screen.line(0, 0, 0, -42, '#5b3a29', { width: 7 });
  if (forks === 0) {
    screen.fillCircle(0, -46, 26, '#f48fb1');
    screen.fillCircle(-8, -54, 12, '#ffd9e6');
    return;
  }
  for (const [rotation, scale] of [
    [-0.5, 0.76],
    [0.6, 0.7],
  ]) {
    screen.withTransform({ y: -42, rotation: rotation + wind, scale }, () => drawBranch(screen, forks - 1, wind));
  }
}

game.stage.add({
  draw(screen) {
    const wind = 0.05 * sin(1.7 * game.time);
    screen.withTransform({ x: 130, y: 168 }, () => drawBranch(screen, 6, wind));
    screen.withTransform({ x: 262, y: 172, scale: { x: -0.5, y: 0.5 } }, () => drawBranch(screen, 4, -wind));
  },
});
export default game;
