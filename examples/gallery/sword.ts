import { Game, Group, linearGradient, Sheet, Sprite, spriteFromText, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
stage.background.surface.clear(linearGradient(0, 0, 0, 150, ['#3d4a7a', '#d99a8b']));
stage.background.surface.fillRect(0, 150, 320, 30, '#2a2f45');

const colors = { r: '#e5484d', m: '#b8c4d6', k: '#1c2030', s: '#ffd0a6', b: '#3e7bd6', w: 'white', y: 'gold' };
const strip = `
  .rrr.... ........ .rrr....
  r.mmm... .rrr.... r.mmm...
  .mmmmm.. r.mmm... .mmmmm..
  .mmsks.. .mmmmm.. .mmsks..
  .mmsss.s .mmsks.. .mmsss..
  .bbbbbb. .mmsss.. .bbbb...
  .bbbb... .bbbbbbs .bbbbb..
  .yyyy... .yyyy... .yyyy.s.
  .m..m... ..mm.... .m.m....
  kk..kk.. ..kkk... .kkkk...`;
const sheet = Sheet.fromGrid(spriteFromText(strip, colors), { frameWidth: 8, spacing: 1 });
sheet.addClip('walk', { frames: [0, 1, 2, 1], duration: 0.18 });
// Where the hand is on each frame. A file from Aseprite brings its own slices.
const hands = [4, 6, 7].map((y, frame) => ({ x: frame < 2 ? 7 : 6, y }));
sheet.addSlice('hand', hands);
const blade = spriteFromText(['..y.......', 'k.ywwwwwww', '..y.......'], colors);

for (const flipX of [false, true]) {
  const knight = stage.add(
    new Sprite(sheet, { x: flipX ? 260 : 60, y: 150, anchor: { x: 0.5, y: 1 }, scale: 6, flipX }),
  );
  knight.speed = flipX ? 0.7 : 1;
  const hand = stage.add(new Group({ x: 0.5, y: 0.5, rotation: -1.4 }).ride(knight, 'hand'));
  hand.add(new Sprite(blade, { anchor: { x: 0.15, y: 0.5 } }));
  tween(stage, knight, { x: flipX ? 220 : 100 }, { duration: 1.5, yoyo: true, repeat: Infinity });
  tween(stage, hand, { rotation: -0.1 }, { duration: flipX ? 0.45 : 0.6, yoyo: true, repeat: Infinity });
}
export default game;
