import { atan2, clamp, Game, hsv, Noise, Perspective, Surface, sin, spriteFromText, Tilemap } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear((_x, y) => hsv(0.6, Math.max(0.55 - y / 170, 0.12), 0.95));

/** A texture of 32 × 32: rows of stones, each in its own shade, with a lit top edge and dark joints. */
const noise = new Noise(3);
function stones(width: number, height: number, hue: number, saturation: number): Surface {
  const picture = new Surface(32, 32);
  picture.clear((x, y) => {
    const [row, along] = [Math.floor(y / height), (x + (Math.floor(y / height) * width) / 2) % 32];
    const shade = 0.13 * noise.at(Math.floor(along / width) * 7.3, row * 5.7) + 0.05 * noise.at(x / 1.7, y / 1.7);
    if (along % width === 0 || y % height === height - 1) return hsv(hue, saturation / 2, 0.33);
    return hsv(hue + shade / 6, saturation, 0.66 + shade + (y % height === 0 ? 0.12 : 0));
  });
  return picture;
}
const [bricks, ivy] = [stones(8, 4, 0.035, 0.62), stones(16, 8, 0.1, 0.25)];
for (let i = 0; i < 150; i++) {
  const [x, y] = [(i * 11) % 32, (((i * 7) % 13) * (1.2 + sin(i * 11 * 0.196))) % 32];
  ivy.fillCircle(x, y, 1, hsv(0.27 + (i % 3) * 0.03, 0.7, 0.35 + i / 400));
}
const rows =
  '#%##%#%#%# %..o.oo.o# #.#.#%.#.% #o%..o.#o# #.#.%#.#.# %o..o.%.o% #.#%#.##.# #o#.o.%..% %..o.o.o.# ##%##%####';
const walls = Tilemap.fromText(rows.split(' '), { '#': bricks, '%': ivy, o: {} });
const view = game.stage.add(new Perspective(game.stage, { walls, floor: stones(16, 16, 0.11, 0.3), far: 330 }));

// Billboards come in any order.
const palette = { W: 'white', c: '#6fe3ff', b: '#2b9be0', B: '#1c5fb0' };
const gem = spriteFromText(['.cWccb.', 'cWccbbB', 'bbccbBB', '.bcbbB.', '..cbB..', '...b...'], palette);
const cells = walls.tileLayer().findCells('o');
const gems = cells.map(({ column, row }) => view.add({ picture: gem, x: 32 * column + 24, y: 32 * row + 22, z: 0 }));

// The camera walks round the outer corridor, and looks a little way ahead.
const along = (distance: number): number => 48 + clamp(Math.abs((distance % 896) - 448) - 112, 0, 224);
game.onStep(() => {
  const walked = 40 * game.time + 520;
  [view.x, view.y] = [along(walked), along(walked - 224)];
  view.heading = atan2(along(walked - 174) - view.y, along(walked + 50) - view.x);
  for (const each of gems) each.z = 4 + 2 * sin(3 * game.time + each.x + each.y);
});
export default game;
