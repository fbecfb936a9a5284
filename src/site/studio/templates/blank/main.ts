import { Game } from 'calque';

const game = new Game({ width: 320, height: 180 });
game.stage.background.surface.clear('skyblue');

// The stage draws this sixty times a second. Try another colour, or other numbers.
game.stage.add({
  draw(screen) {
    screen.fillCircle(160, 80, 24, 'tomato');
    screen.text('Hello!', 160, 116, 'midnightblue', { align: 'center' });
  },
});

export default game;
