import { cos, Game, Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const CELL = 10;
const grid = new Surface(32, 18);
for (let i = 0; i < 320; i += CELL) {
  game.stage.foreground.surface.verticalLine(i, 0, 179, '#1d233330');
  game.stage.foreground.surface.horizontalLine(0, 319, i, '#1d233330');
}

game.stage.add({
  draw(screen) {
    const dx = Math.round(14 * cos(game.time / 4));
    const dy = Math.round(8 * sin(game.time / 4));
    const [x0, y0, x1, y1] = [16 - dx, 8 - dy, 16 + dx, 9 + dy];

    // Every cell that the segment crosses, then the few that Bresenham keeps.
    grid.clear('#f8f6f1');
    grid.supercoverLine(x0, y0, x1, y1, '#ffbd66');
    grid.line(x0, y0, x1, y1, '#7f9be6');
    screen.blit(grid, 0, 0, { scale: CELL });

    // The true segment joins the centres of its two end cells.
    screen.withOrigin(CELL / 2, CELL / 2, () => {
      screen.smoothLine(x0 * CELL, y0 * CELL, x1 * CELL, y1 * CELL, '#1d2333');
    });
  },
});
export default game;
