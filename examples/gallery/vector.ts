import { cos, drawShapes, Game, rasterize, type Shape } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#e3efc8');

// A ladybird as plain data, 24 pixels a side.
const ink = '#221a26';
const shapes: Shape[] = [
  { type: 'line', x0: 12, y0: 6, x1: 8, y1: 1, stroke: ink, strokeWidth: 0.5 },
  { type: 'line', x0: 12, y0: 6, x1: 16, y1: 1, stroke: ink, strokeWidth: 0.5 },
  { type: 'circle', cx: 12, cy: 7, radius: 4, fill: ink },
  { type: 'ellipse', cx: 12, cy: 15, radiusX: 9, radiusY: 8, fill: '#e03a30' },
  { type: 'line', x0: 12, y0: 7, x1: 12, y1: 23, stroke: ink, strokeWidth: 0.5 },
  { type: 'circle', cx: 8, cy: 12, radius: 1.5, fill: ink },
  { type: 'circle', cx: 16, cy: 12, radius: 1.5, fill: ink },
  { type: 'circle', cx: 8, cy: 18, radius: 2, fill: ink },
  { type: 'circle', cx: 16, cy: 18, radius: 2, fill: ink },
];
const bitmap = rasterize({ width: 24, height: 24, shapes });

game.stage.add({
  draw(screen) {
    const scale = 3.5 - 2.5 * cos(game.time + 1);
    const [half, y] = [12 * scale, 80 - 12 * scale];
    // Enlarging pixels makes blocks. Enlarging the shapes first does not.
    screen.blit(bitmap, 82 - half, y, { scale });
    drawShapes(screen, shapes, { x: 238 - half, y, scale });
    screen.text('bitmap', 82, 160, ink, { align: 'center' });
    screen.text('vector', 238, 160, ink, { align: 'center' });
  },
});
export default game;
