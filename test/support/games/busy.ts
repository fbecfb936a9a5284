// A small game that uses blending, haze, parallax, a blit and the portable maths, with no two frames alike.
import { cos, Game, hsv, Surface, sin } from 'calque';

export function createGame(width = 96, height = 54) {
  const game = new Game({ width, height, seed: 7 });
  const { stage } = game;
  for (let x = 0; x < width; x++) stage.background.surface.line(x, 0, x, height, hsv(x / width, 0.6, 0.9));
  const hills = new Surface(width, height);
  hills.fillCircle(30, 60, 30, 'seagreen');
  stage.addLayer({ depth: 0.5, repeat: 'x', surface: hills });
  stage.foreground.surface.fillRect(0, 20, width, 5, '#ffffff60');
  const sprite = new Surface(9, 7);
  sprite.clear('#ff000080');
  sprite.line(0, 0, 8, 6, 'navy');
  stage.add({
    time: 0,
    update(dt) {
      this.time += dt;
      if (this.time > 1) stage.camera.x += 0.25;
    },
    draw(screen) {
      screen.blit(sprite, 10 + 60 * this.time, 22 + 15 * sin(this.time * 9));
      screen.fillCircle(50 + 20 * cos(this.time * 5), 30, 6, '#20204090');
    },
  });
  return game;
}

export default createGame();
