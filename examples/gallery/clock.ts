import { cos, Game, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const dial = game.stage.background.surface;
dial.clear('#2f6f73');
dial.fillRect(74, 4, 173, 173, '#1d4649', { radius: 28 });
dial.fillCircle(160, 90, 76, '#f8f1dc');
dial.circle(160, 90, 79, '#d9a441', { width: 5 });
// Spokes from the centre, whose inner part a disk then hides.
dial.spokes(160, 90, 70, 60, '#9a917c');
dial.fillCircle(160, 90, 66, '#f8f1dc');
dial.spokes(160, 90, 69, 12, '#1d2333', { width: 3 });
dial.fillCircle(160, 90, 59, '#f8f1dc');

game.stage.add({
  draw(screen) {
    const hand = (turns: number, length: number, width: number, color: string): void => {
      const angle = 2 * Math.PI * turns;
      const [x, y] = [160 + length * sin(angle), 90 - length * cos(angle)];
      screen.line(160, 90, x, y, color, { width });
    };
    const seconds = 10 * 3600 + 9 * 60 + 34 + Math.floor(game.time);
    hand(seconds / 43200, 36, 6, '#1d2333');
    hand(seconds / 3600, 54, 4, '#1d2333');
    hand(seconds / 60, 62, 1, 'crimson');
    screen.fillCircle(160, 90, 4, 'crimson');
  },
});
export default game;
