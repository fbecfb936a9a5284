import { Game, Input, type Surface, spriteFromText, Timeline } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
const { pointer } = new Input(game);
const meadow = stage.background.surface;
meadow.clear('#bfe6f5');
meadow.fillEllipse(70, 170, 150, 36, '#8cc56b');
meadow.fillEllipse(250, 176, 170, 38, '#5fa653');

const colors = { w: 'white', y: 'gold', k: '#33261a' };
const picture = spriteFromText('..ww.ww..\n...www...\n.ykykyyy.\nkykykyyky\n.ykykyyy.', colors);
const bee = { x: 0, y: 0, rotation: 0 };
const flower = { size: 0, color: 'white' };

// biome-ignore format: one line for each field is easier to read.
const timeline = new Timeline()
  .path(bee, [[-20, 110], [90, 100], [130, 50], [90, 22], [62, 60], [150, 96], [230, 62], [340, 40]], { duration: 4, turn: true })
  .keys(flower, 'size', [[0.6, 3], [1.8, 10, 'backOut'], [3.4, 10], [4, 3, 'quadIn']])
  .keys(flower, 'color', [[0.6, 'white'], [2, 'deeppink'], [4, 'white']]);

// The dots are one tenth of a second apart. Their even spacing shows the even speed.
for (let time = 0; time < 4; time += 0.1) {
  timeline.seek(time);
  meadow.fillRect(bee.x, bee.y, 2, 2, '#6aa5bd');
}
timeline.seek(0).play(stage, { loop: true });

stage.add({
  update() {
    timeline.paused = pointer.held;
    if (pointer.held) timeline.seek(((pointer.x - 20) / 280) * timeline.duration);
  },
  draw(screen: Surface) {
    const { size, color } = flower;
    screen.fillRect(229, 108, 3, 40, '#2f7436');
    for (const side of [-size, size]) screen.fillCircle(230 + side, 108, size * 0.7, color);
    for (const side of [-size, size]) screen.fillCircle(230, 108 + side, size * 0.7, color);
    screen.fillCircle(230, 108, 5, 'gold');
    screen.blit(picture, bee.x, bee.y, { scale: 3, rotation: bee.rotation, anchor: { x: 0.5, y: 0.6 } });
    screen.fillRect(20, 168, 280, 3, '#24522a');
    screen.fillCircle(20 + (280 * timeline.time) / timeline.duration, 169, 5, 'white');
  },
});
export default game;
