import { Game } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('skyblue');
game.stage.add({
  x: 20,
  update(dt) {
    this.x += 60 * dt;
  },
  draw(screen) {
    screen.fillCircle(this.x, 90, 12, 'tomato');
  },
});
export default game;
