import { Game, hsv } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('#1d2333');
game.stage.background.surface.fillRect(0, 164, 320, 16, '#39425c');

// An entity is any object that can draw itself. Here are twelve.
for (let i = 0; i < 12; i++) {
  const radius = game.random.integer(6, 14);
  game.stage.add({
    x: 20 + 25 * i,
    y: game.random.between(15, 135),
    speedX: game.random.between(-50, 50),
    speedY: 0,
    update(dt) {
      // Bouncing instead of falling, for this one step, keeps the height.
      if (this.y > 163 - radius && this.speedY > 0) this.speedY *= -1;
      else this.speedY += 200 * dt;
      if (this.x < radius || this.x > 319 - radius) this.speedX *= -1;
      this.x += this.speedX * dt;
      this.y += this.speedY * dt;
    },
    draw(screen) {
      const shine = radius / 3;
      screen.fillEllipse(this.x, 167, this.y / 12, 2, '#0006');
      screen.fillCircle(this.x, this.y, radius, hsv(i / 12, 0.6, 1));
      screen.fillCircle(this.x - shine, this.y - shine, shine, '#fff9');
    },
  });
}
export default game;
