import { Game, hsv, linearGradient, measureText, sin } from 'calque';

const game = new Game({ width: 320, height: 180 });
const back = game.stage.background.surface;
back.clear(linearGradient(0, 0, 0, 179, ['#1b1440', '#5a2a6e']));
const french = 'À Noël, ça coûte 5 € : « un cœur ! »';
back.text(french, 160, 150, '#ffbd66', { align: 'center' });

const TITLE = 'Calque';
const STORY = 'The built-in font writes English and French. It wraps, too.';

game.stage.add({
  draw(screen) {
    // Measuring tells where each letter goes, so that each can move by itself.
    let x = 160 - measureText(TITLE, { scale: 5 }).width / 2;
    for (const [i, letter] of [...TITLE].entries()) {
      const y = 18 + 6 * sin(4 * game.time - i);
      screen.text(letter, x, y, hsv(i / 7, 0.55, 1), { scale: 5, outline: '#0d0a22' });
      x += measureText(letter, { scale: 5 }).width + 5;
    }

    const typed = STORY.slice(0, (game.steps % 400) / 2 + 1);
    screen.text(typed, 96, 98, 'white', { width: 130 });
  },
});
export default game;
