import { Game, type IsoBox, Isometric } from 'calque';

const game = new Game({ width: 320, height: 180 });
const iso = new Isometric({ tileWidth: 32, x: 160, y: 24 });
game.stage.main.order = iso.order;

// The ground is painted once.
const ground = game.stage.background.surface;
ground.clear('#1d2b4a');
iso.fillBlock(ground, { column: 0, row: 0, columns: 9, rows: 9, z: -8, height: 8 }, '#a5714b');
for (let row = 0; row < 9; row++) {
  for (let column = 0; column < 9; column++) {
    const isPath = Math.max(Math.abs(column - 4), Math.abs(row - 4)) === 3;
    iso.fillTile(ground, column, row, isPath ? '#e3d3a8' : (column + row) % 2 ? '#6fb35a' : '#7abf63');
  }
}

// Blocks come in any order: each says what room it takes.
function block(isoBox: IsoBox, color: string): IsoBox {
  game.stage.add({ isoBox, draw: (screen) => iso.fillBlock(screen, isoBox, color) });
  return isoBox;
}
block({ column: 2, row: 2, columns: 5, z: 12, height: 3 }, '#e0604c');
block({ column: 2, row: 2, columns: 5, height: 12 }, '#fff1d6');
block({ column: 2, row: 4, columns: 2, rows: 3, height: 16 }, '#9ec9f0');
block({ column: 2.5, row: 4.5, z: 16, height: 18 }, '#5f8fd0');
block({ column: 5, row: 6, rows: 3, z: 24, height: 6 }, '#d9a5e0');
for (const row of [6, 8]) block({ column: 5, row, height: 24 }, '#f0e4f5');

// Walkers go round the path: behind the houses, and under the arch.
for (let i = 0; i < 12; i++) {
  const box = block({ column: 0, row: 0, columns: 0.4, rows: 0.4, height: 13 }, i % 2 ? 'gold' : 'tomato');
  const along = (distance: number): number => 1.3 + Math.min(6, Math.max(0, Math.abs((distance % 24) - 12) - 3));
  const place = (): object =>
    Object.assign(box, { column: along(game.time + 2 * i), row: along(game.time + 2 * i + 6) });
  game.onStep(place);
  place();
}
export default game;
