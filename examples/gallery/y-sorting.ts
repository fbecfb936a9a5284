import { cos, Game, orderBy, sin } from 'calque';

const game = new Game({ width: 320, height: 180, seed: 3 });
game.stage.background.surface.clear('#7abf63');

// Each entity's y is where it touches the ground, so what is lower on the screen is in front.
game.stage.main.order = orderBy('y');

for (let i = 0; i < 28; i++) {
  game.stage.add({
    x: 20 + (i % 7) * 44 + game.random.next() * 20,
    y: 46 + Math.floor(i / 7) * 36 + game.random.next() * 20,
    draw(screen) {
      const { x, y } = this;
      screen.fillRect(x - 9, y - 3, 18, 6, '#00000028', { radius: 3 });
      screen.fillRect(x - 2, y - 10, 4, 10, '#6b4429');
      for (const [tier, green] of ['#1f5c3d', '#2a7549', '#379055'].entries()) {
        const [base, half] = [y - 7 - tier * 8, 14 - tier * 3];
        screen.fillTriangle(x - half, base, x + half, base, x, base - 17, green);
      }
    },
  });
}

for (const [i, coat] of ['tomato', 'gold', 'white', 'orchid', 'deepskyblue'].entries()) {
  game.stage.add({
    x: 160,
    y: 100,
    update() {
      this.x = 160 + 130 * cos(0.3 * game.time + 1.26 * i);
      this.y = 105 + 60 * sin(0.6 * game.time + 2.52 * i);
    },
    draw(screen) {
      screen.fillRect(this.x - 4, this.y - 11, 9, 11, coat, { radius: 2 });
      screen.fillCircle(this.x, this.y - 14, 3, 'peachpuff');
    },
  });
}
export default game;
