import { colorText, Font, Game, greekAndCyrillicFont, linearGradient, sin, spriteFromText } from 'calque';

// Five letters of our own. For a whole font from a file, use loadFont or loadBitmapFont.
const letters = spriteFromText(
  `
  wwwwww .wwww. ww..ww wwwwww .wwwww
  wwssss wwssww www.ww sswwss wwssss
  wwwww. ww..ww wwwwww ..ww.. swwww.
  wwsss. ww..ww wwswww ..ww.. .sssww
  ww.... ww..ww ww.sww ..ww.. ....ww
  ww.... swwwws ww..ww ..ww.. wwwwws
  ss.... .ssss. ss..ss ..ss.. sssss.
  `,
  { w: 'white', s: '#a5627c' },
);
const grid = { cellWidth: 6, cellHeight: 7, spacing: 1, letterSpacing: 1, spaceWidth: 3 };
// With `fallback`, what the picture lacks comes from the built-in font.
const font = new Font(letters, { characters: 'FONTS', ...grid, keepColors: true, fallback: true });

const game = new Game({ width: 320, height: 180 });
const back = game.stage.background.surface;
back.clear(linearGradient(0, 0, 0, 179, ['#0f2a43', '#1d5c5a']));
const latin = 'Dobrý večer · Blåbær på øya · Żółta łódź · Günaydın, ağaç';
back.text(latin, 160, 128, '#bfe8dc', { align: 'center' });
back.text('Καλημέρα · Добрий день', 160, 146, '#8fd0ff', { align: 'center', font: greekAndCyrillicFont() });

const name = 'Ștefan';
const story = colorText`${name} found the [gold]golden key[/] and [#ff8a8a]3 ♥[/], deep in the [violet]haunted mine[/].`;

game.stage.add({
  draw(screen) {
    const title = colorText('[#ff6b6b]♦[/] [gold]FONTS[/] [#ff6b6b]♠[/]');
    screen.text(title, 160, 22 + 3 * sin(3 * game.time), 'white', {
      font,
      scale: 4,
      align: 'center',
      outline: '#081522',
    });
    screen.fillRect(66, 74, 188, 38, '#081522', { radius: 4 });
    screen.text(story.slice(0, game.steps % 300), 76, 80, 'white', { width: 170 });
  },
});
export default game;
