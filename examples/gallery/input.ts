import { clamp, Game, hsv, Input } from 'calque';

const game = new Game({ width: 320, height: 180 });
const input = new Input(game, { touchControls: ['left', 'right', 'jump'] });
const wall = game.stage.background.surface;
wall.clear('#27304a');
for (let i = 0; i < 60; i++)
  wall.fillRect((i % 10) * 36 - (Math.floor(i / 10) % 2) * 18, Math.floor(i / 10) * 25, 34, 23, '#2e3957');
wall.fillRect(0, 150, 320, 30, '#171c2e');
wall.text('Arrows to walk, Space to jump. Drag to paint.', 160, 161, '#aab6dd', { align: 'center' });

game.onStep(() => {
  for (const { x, y, held } of input.pointers) if (held) wall.fillCircle(x, y, 5, hsv((game.time / 4) % 1, 0.6, 1));
});

game.stage.add({
  x: 160,
  y: 150,
  speedY: 0,
  update(dt) {
    this.x = clamp(this.x + input.axis('left', 'right') * 110 * dt, 10, 310);
    if (input.pressed('jump') && this.y === 150) this.speedY = -300;
    // Letting go early makes a lower jump.
    this.speedY += (input.held('jump') ? 700 : 1600) * dt;
    this.y = Math.min(150, this.y + this.speedY * dt);
    if (this.y === 150) this.speedY = 0;
  },
  draw(screen) {
    const look = 2 * input.axis('left', 'right');
    screen.fillEllipse(this.x, 151, 11, 2, '#0008');
    screen.fillEllipse(this.x, this.y - 12, 11, 11, '#ffb347');
    for (const side of [-4, 4]) {
      screen.fillCircle(this.x + side + look, this.y - 15, 3, 'white');
      screen.fillRect(this.x + side + 1.5 * look - 1, this.y - 16, 3, 3, '#171c2e');
    }
  },
});
export default game;
