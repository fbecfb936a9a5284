import { Game, pattern, Surface, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const bricks = new Surface(16, 12);
bricks.clear('#3b2a35');
bricks.fillRect(0, 0, 15, 5, '#7c4141');
bricks.fillRect(8, 6, 8, 5, '#6b3a40');
bricks.fillRect(0, 6, 7, 5, '#6b3a40');
game.stage.background.surface.clear(pattern(bricks));

const cloth = new Surface(12, 12);
cloth.clear('#fff6e0');
cloth.fillRect(0, 0, 6, 12, '#1f7ac880');
cloth.fillRect(0, 0, 12, 6, '#1f7ac880');

// A pattern repeats a small picture. It stays put while the shape moves over it…
const gingham = pattern(cloth);
game.stage.add({
  draw(screen) {
    const y = 90 + 25 * sin(game.time);
    screen.fillCircle(90, y, 52, gingham);
    // …unless the origin moves too.
    screen.withOrigin(230, y, () => screen.fillCircle(0, 0, 52, gingham));
  },
});
export default game;
