// This loops once a second, which is 60 steps. To save four turns as a film with its sound:
// calque render film-loop.ts --steps 240 --scale 4 -o loop.mp4
import { Game, Group, Sound, type Surface, Timeline } from 'calque';

const game = new Game({ width: 320, height: 180 });
const backdrop = game.stage.background.surface;
backdrop.clear('#1c1a24');
backdrop.fillRect(0, 24, 320, 132, '#ffe8c2');
backdrop.fillRect(0, 136, 320, 20, '#e0a96d');

const holes = game.stage.add(new Group());
holes.add({
  draw(screen: Surface) {
    for (let x = 4; x < 360; x += 20) for (const y of [7, 163]) screen.fillRect(x, y, 12, 10, '#ffe8c2', { radius: 2 });
  },
});
const ball = game.stage.add(new Group({ x: 160 }));
ball.add({
  draw(screen: Surface) {
    screen.fillCircle(0, -18, 18, 'tomato');
    for (const x of [-6, 6]) screen.fillEllipse(x, -22, 2, 4, '#33261a');
    screen.arc(0, -17, 9, 0.5, 2.65, '#33261a', { width: 2 });
  },
});

// The last key of each field equals its first, so the film has no jump where it starts again.
// biome-ignore format: one line for each field is easier to read.
new Timeline()
  .keys(ball, 'y', [[0, 76], [0.4, 136, 'quadIn'], [0.6, 136], [1, 76, 'quadOut']])
  .keys(ball, 'scale', [[0, 1], [0.4, { x: 0.8, y: 1.25 }], [0.5, { x: 1.4, y: 0.6 }], [0.6, { x: 0.8, y: 1.25 }], [1, 1]])
  .keys(holes, 'x', [[0, 0], [1, -40]])
  .at(0.4, Sound.effect('bounce'))
  .play(game.stage, { loop: true });
export default game;
