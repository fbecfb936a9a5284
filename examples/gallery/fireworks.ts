import { every, Game, linearGradient, Particles, shake, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage, random } = game;
stage.background.surface.clear(linearGradient(0, 0, 0, 180, ['#05061a', '#2b2456']));
const town = stage.foreground.surface;
for (let x = 0; x < 320; x += 16) {
  const top = random.integer(146, 168);
  town.fillRect(x, top, 16, 40, '#080814');
  for (let y = top + 4; y < 178; y += 6) town.fillRect(x + random.pick([3, 7, 11]), y, 2, 2, '#c9a250');
}

const trail = stage.add(new Particles({ speed: [0, 12], size: 1, colors: ['#ffe9b0', 'transparent'] }));
const stars = ['#ff4d6d', '#ffc933', '#3dd6ff'].map((color) => {
  const colors = ['white', color, color, color, 'transparent'];
  return stage.add(new Particles({ colors, speed: [20, 110], life: [1, 1.7], gravity: 30, drag: 2, blend: 'add' }));
});

every(stage, 0.3, (count) => {
  const rocket = { x: random.between(100, 220), y: 170 };
  const sparks = trail.stream(rocket, 90);
  const top = { x: 40 + ((count * 95) % 240), y: random.between(35, 85) };
  const onDone = () => {
    sparks.cancel();
    stars[count % 3].burst(rocket.x, rocket.y, 160);
    shake(stage, { strength: 1 });
  };
  tween(stage, rocket, top, { duration: 0.7, ease: 'quadOut', onDone });
});
export default game;
