import { Game, hsv, hypot, Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
// A quarter of the pixels, enlarged twice: four times less to compute.
const small = new Surface(160, 90);
const palette = Array.from({ length: 32 }, (_, i) => hsv(0.62 + i / 62, 0.7, 0.3 + i / 40));

/** A paint may be any function from a position to a colour. */
function plasma(x: number, y: number): number {
  const waves = sin(x / 13 + game.time) + sin((x + 2 * y) / 21 - game.time);
  const ripples = sin(hypot(x - 80, y - 45) / 6 - 2 * game.time);
  return palette[Math.floor(16 + 5.3 * (waves + ripples))];
}

game.stage.add({
  draw(screen) {
    small.clear(plasma);
    screen.blit(small, 0, 0, { scale: 2 });
  },
});
export default game;
