import { addTilemap, cos, Game, spriteFromText, Tilemap } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#a9dcf0');

// A tile is typed as 6 × 6 characters, and each is doubled both ways.
const palette = { g: '#6cc24a', G: '#3f9442', d: '#9a6640', D: '#7d4f33', w: '#3f8fdc', W: '#e5f6ff', y: '#f5a814' };
const doubled = (row: string) => Array(2).fill(row.replace(/./g, '$&$&'));
const tile = (rows: string) => spriteFromText(rows.split(' ').flatMap(doubled), palette);
const coin = [tile('..yy.. .yWyy. .yWyy. .yyyy. ..yy.. .'), tile('..yy.. ..Wy.. ..Wy.. ..yy.. ..yy.. .')];
const waves = [tile('. WW.... wwWWWW wwwwww wwwwww wwwwww'), tile('. ...WW. WWWwwW wwwwww wwwwww wwwwww')];
const level = Tilemap.fromText(
  `.....................ooo................
   ..........oo........=====.......oo......
   .........====..................====.....
   ..oo..............o......o..............
   ======.........=======..===..........===
   ######==~~~~~==#######~~###===~~~~===###
   ########wwwww#########ww######wwww######
   #########www############################`.split(/\s+/),
  {
    '=': tile('gggggg gGggGg GdGGdG dddddd ddDddd dddddd'),
    '#': tile('dddddd dDDddd dddddd dddddd ddddDd dddddd'),
    '~': { picture: waves, duration: 0.4 },
    o: { picture: coin, duration: 0.25 },
    w: palette.w,
  },
);
level.tileLayer().y = 84;

// Plain colours fill cells of any shape: far away, hexagons make hills.
const slopes = ['...^.........^......^..', '..^^^...^^..^^^....^^^.', '.^###^.^##^^###^^.^###^'];
const rows = [...slopes, ...Array(8).fill('#'.repeat(23))];
const hills = Tilemap.fromText(rows, { '^': palette.g, '#': palette.G }, { orientation: 'hexagonal', tileWidth: 18 });
Object.assign(hills.tileLayer(), { x: -18, y: 40 });
addTilemap(game.stage, hills, { depth: 0.8 });
addTilemap(game.stage, level);

game.stage.add({
  update() {
    game.stage.camera.x = 80 - 80 * cos(game.time / 2);
  },
  draw() {},
});
export default game;
