import { fadeIn, fadeOut, Game, linearGradient, type Surface, sequence, spriteFromText, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
const night = stage.background.surface;
night.clear(linearGradient(0, 0, 0, 150, ['#141a3c', '#69498a']));
for (let star = 0; star < 50; star++) night.fillRect(game.random.integer(0, 319), (star * 37) % 110, 1, 1, 'white');
night.fillCircle(268, 34, 16, '#fff3c4');
night.fillEllipse(160, 190, 260, 46, '#1b2b34');

function addGhost(color: string, flipX: boolean) {
  const picture = spriteFromText('..ooo..\n.ooooo.\nookooko\nooooooo\nooooooo\no.o.o.o', { o: color, k: '#141a3c' });
  const ghost = { x: 0, y: 116, says: '' };
  stage.add({
    draw(screen: Surface) {
      screen.blit(picture, ghost.x - 14, ghost.y, { scale: 4, flipX });
      screen.text(ghost.says, ghost.x, ghost.y - 18, color, { align: 'center' });
    },
  });
  return ghost;
}
const [pale, pink] = [addGhost('white', false), addGhost('hotpink', true)];

sequence(stage, function* () {
  for (;;) {
    Object.assign(pale, { x: -20, says: '' });
    Object.assign(pink, { x: 340, says: '' });
    yield [fadeIn(stage), tween(stage, pale, { x: 120 }, { duration: 1 })];
    yield tween(stage, pink, { x: 190 }, { duration: 0.6, ease: 'backOut' });
    pink.says = 'Boo!';
    yield 0.2;
    pale.says = 'A ghost!';
    yield tween(stage, pale, { y: 70 }, { duration: 0.3, ease: 'quadOut', yoyo: true });
    yield tween(stage, pale, { x: -60 }, { duration: 0.8, ease: 'backIn' });
    pink.says = 'But so are you...';
    yield 1.5;
    yield fadeOut(stage);
  }
});
export default game;
