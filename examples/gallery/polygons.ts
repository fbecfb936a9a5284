import { cos, Game, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#2a1f47');

/** `count` points round a circle. A `skip` above 1 makes a star. */
function ring(x: number, radius: number, count: number, skip: number): [number, number][] {
  return Array.from({ length: count }, (_, i) => {
    const angle = game.time / 2 + (2 * Math.PI * i * skip) / count;
    return [x + radius * cos(angle), 80 + radius * sin(angle)];
  });
}

game.stage.add({
  draw(screen) {
    // Inside is where a ray crosses the outline an odd number of times…
    screen.fillPolygon(ring(56, 48, 7, 3), '#ffbd66');
    // …or wherever the outline winds round.
    screen.fillPolygon(ring(160, 48, 7, 3), '#ff7a90', { rule: 'nonzero' });
    screen.polygon(ring(160, 48, 7, 3), 'white');
    const holes = [ring(264, 28, 3, 1)];
    screen.fillPolygon(ring(264, 44, 6, 1), '#6fd6c4', { holes });

    for (const [i, label] of ['evenodd', 'nonzero', 'holes'].entries()) {
      screen.text(label, 56 + 104 * i, 146, 'white', { align: 'center' });
    }
  },
});
export default game;
