import { Game, linearGradient, Sheet, Sprite, spriteFromText } from 'calque';

const game = new Game({ width: 320, height: 180 });
const scenery = game.stage.background.surface;
scenery.clear(linearGradient(0, 0, 0, 179, ['#2b2d5c', '#8a4f7d', '#f0a070']));

// Four frames side by side. loadSheet makes the same from a file.
const strip = `
  ........ ........ ........ ...gg...
  ........ ........ ..gggg.. ..glgg..
  ........ ........ .glgggg. ..gkgk..
  ........ ..gggg.. .ggkgkg. ..gggg..
  ........ .glgggg. .gggggg. ..dggd..
  .gllggg. gggkgkgg .dggggd. ...dd...
  gggkgkgg gggggggg ..dddd.. ........
  dddddddd .dddddd. ........ ........`;
const picture = spriteFromText(strip, { g: '#7fdc6a', l: '#e4ffd0', d: '#3c9a55', k: '#1c2030' });
const sheet = Sheet.fromGrid(picture, { frameWidth: 8, spacing: 1 });
sheet.addClip('hop', { frames: [1, 0, 2, 3, 2, 0], loop: false });
sheet.addClip('rest', { frames: [1], duration: 0.8, loop: false });
sheet.addClip('bounce', { from: 0, to: 3, direction: 'pingpong' });

const feet = { y: 140, scale: 6, anchor: { x: 0.5, y: 1 } };
scenery.fillRect(0, 140, 320, 40, '#1c2030');
game.stage.add(new Sprite(sheet, { ...feet, x: 55, clip: 'bounce' }));
game.stage.add(new Sprite(sheet, { ...feet, x: 160, clip: 'bounce', speed: 0.45, flipX: true }));

// Signals chain clips, and tie events to frames.
const hopper = game.stage.add(new Sprite(sheet, { ...feet, x: 265 }));
let hops = 0;
hopper.onEnd((clip) => hopper.play(clip === 'hop' ? 'rest' : 'hop'));
hopper.onFrame('hop', 3, () => hops++);
game.stage.add({
  draw(screen) {
    ['ping-pong', 'slow, flipped', `hops: ${hops}`].forEach((label, i) => {
      screen.text(label, 55 + 105 * i, 154, 'white', { align: 'center' });
    });
  },
});
export default game;
