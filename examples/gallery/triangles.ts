import { Game, hsv, Noise } from 'calque';

const game = new Game({ width: 320, height: 180 });
const noise = new Noise('facets');

/** A corner of the mesh, pushed about by noise. */
function corner(column: number, row: number): [number, number] {
  const time = game.time / 4;
  const x = 28 * column + 13 * noise.at(column * 0.7 + time, row * 0.7);
  const y = 26 * row + 12 * noise.at(column * 0.7, row * 0.7 + 40 + time);
  return [x, y];
}

// Triangles that share an edge leave no gap, and paint no pixel twice.
game.stage.add({
  draw(screen) {
    for (let row = -1; row < 8; row++) {
      for (let column = -1; column < 12; column++) {
        const [a, b] = [corner(column, row), corner(column + 1, row)];
        const [c, d] = [corner(column, row + 1), corner(column + 1, row + 1)];
        const hue = 0.55 + column / 30 + row / 50;
        const light = hsv(hue, 0.55, 0.85 + (b[1] - a[1]) / 70);
        const shade = hsv(hue, 0.65, 0.7 + (d[0] - b[0]) / 70);
        screen.fillTriangle(...a, ...b, ...c, light);
        screen.fillTriangle(...b, ...c, ...d, shade);
      }
    }
  },
});
export default game;
