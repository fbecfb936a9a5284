import { addTilemap, Game, linearGradient, Physics, Surface, Tilemap } from 'calque';

const game = new Game({ width: 320, height: 180 });
const sky = game.stage.background.surface;
sky.fillRect(0, 0, 320, 180, linearGradient(0, 0, 0, 150, ['#5aa9e6', '#e4f4f7']));
for (const x of [10, 110, 200, 300]) sky.fillTriangle(x - 110, 180, x, 50 + (x % 70), x + 110, 180, '#8fb8d880');

function land(left: number, right: number, grass = '#7ed957') {
  const picture = new Surface(16, 16);
  for (let x = 0; x < 16; x++) {
    const y = 16 - Math.round(16 * left + (right - left) * (x + 0.5));
    picture.fillRect(x, y, 1, 16, '#8a5a3c');
    picture.fillRect(x, y, 1, 3 + (x % 2), grass);
    if (x % 3 === 0) picture.fillRect(x, y + 6 + ((x * x) % 10), 1, 1, '#6b4230');
  }
  return { picture, slope: [left, right] };
}
const ladder = new Surface(16, 16);
for (const y of [-5, 3, 11]) ladder.rect(2, y, 12, 10, '#b9783c', { width: 2 });
const hills = { u: land(0, 1), d: land(1, 0), a: land(0, 0.5), b: land(0.5, 1), c: land(1, 0.5), e: land(0.5, 0) };
const legend = { ...hills, '=': land(1, 1), '#': land(1, 1, '#8a5a3c'), H: ladder };
const upper = ['', '', '', '......ab==d', '..H===#####==', '..H', '..H', '..H..............u=='];
const rows = [...upper, '..H...ab=ce...ab=###', '======#####===######', '#'.repeat(20), '#'.repeat(20)];
const map = Tilemap.fromText(rows, legend);
addTilemap(game.stage, map);
const physics = new Physics({ gravity: 600 }).addTiles(map, { ladder: 'H' });

for (const [index, color] of ['#ff6b6b', '#ffd166', '#c8a2ff', '#ff9f43'].entries()) {
  const body = physics.addBody({ x: [70, 84, 235, 310][index], y: [134, 54, 110, 102][index], width: 8, height: 10 });
  game.stage.add({
    update(dt: number) {
      body.climb(body.x < 38 ? -40 : 0);
      body.vx = body.climbing ? 0 : body.y < 56 ? 40 : -40;
      body.move(dt);
    },
    draw(screen) {
      screen.fillRect(body.x, body.y, 8, 10, color);
      for (const eye of [2, 5]) screen.fillRect(body.x + eye + Math.sign(body.vx), body.y + 2, 1, 3, '#232946');
    },
  });
}
export default game;
