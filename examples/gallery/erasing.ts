import { cos, Game, Stage, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });

// The stage that we watch. Its background and foreground are painted once.
const scene = new Stage(320, 180);
scene.background.surface.clear((x, y) => ((x + y) % 32 < 16 ? 0x24506e : 0x2b5f80));
for (let x = 40; x < 320; x += 110) {
  scene.foreground.surface.fillRect(x, 0, 20, 180, '#d8f3ff70');
}

// No ball erases itself: the stage copies the background over its old place.
for (const [i, color] of ['gold', 'tomato', 'palegreen'].entries()) {
  scene.add({
    draw(screen) {
      const angle = game.time + 2.1 * i;
      screen.fillCircle(160 + 120 * cos(angle), 90 + 55 * sin(2 * angle), 13, color);
    },
  });
}

// The game shows that stage, and outlines what its last frame had to restore.
let picture = scene.render();
game.stage.add({
  update() {
    picture = scene.render();
  },
  draw(screen) {
    screen.blit(picture, 0, 0);
    for (const { x, y, width, height } of scene.erased) {
      screen.rect(x, y, width, height, 'white');
    }
  },
});
export default game;
