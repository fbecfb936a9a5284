import { addTilemap, cos, findPath, Game, Physics, radialGradient, sin, Tilemap } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#1b2033');
const pick = (column: number, row: number) => (row % 6 > 0 && column % 15 > 0 && game.random.chance(0.25) ? '#' : '.');
const rows = Array.from({ length: 18 }, (_, row) => Array.from({ length: 32 }, (_, at) => pick(at, row)).join(''));
const map = Tilemap.fromText(rows, { '#': '#66739b' }, { tileWidth: 10 });
addTilemap(game.stage, map);
const physics = new Physics().addTiles(map, { solid: '#' });
const isFloor = (column: number, row: number) => rows[row]?.[column] === '.';

const goals = [0, 30].flatMap((column) => [0, 17].map((row) => ({ column, row })));
const lamp = { x: 155, y: 65 };
let path = [map.cellAt(lamp.x, lamp.y)];
game.stage.add({
  update() {
    const [dx, dy] = [path[0].column * 10 + 5 - lamp.x, path[0].row * 10 + 5 - lamp.y];
    lamp.x += Math.sign(dx) / 2;
    lamp.y += Math.sign(dy) / 2;
    if (dx !== 0 || dy !== 0) return;
    if (path.length > 1) path.shift();
    else path = findPath(path[0], game.random.pick(goals), isFloor, { diagonal: true }) ?? path;
  },
  draw(screen) {
    // The light is the polygon through the ends of 180 rays.
    const ends = Array.from({ length: 180 }, (_, index): [number, number] => {
      const to = { x: lamp.x + 70 * cos((index * Math.PI) / 90), y: lamp.y + 70 * sin((index * Math.PI) / 90) };
      const end = physics.raycast(lamp, to) ?? to;
      return [end.x, end.y];
    });
    screen.fillPolygon(ends, radialGradient(lamp.x, lamp.y, 70, ['#ffd166e0', '#ff9a3c00']));
    for (const { column, row } of path) screen.fillCircle(column * 10 + 5, row * 10 + 5, 1, '#7ee0c3');
    screen.fillCircle(lamp.x, lamp.y, 3, '#fff3c4');
  },
});
export default game;
