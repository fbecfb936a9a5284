import { every, Game, lookOf, Sprite, type SpriteOptions, spriteFromText, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
const back = stage.background.surface;
back.clear('#232946');
back.fillRect(0, 88, 320, 24, '#39406b');

const slime = spriteFromText(
  ['...gggg...', '..gwggggg.', '.gwggggggg', '.ggkggkggg', 'gggkggkggg', 'gggggggggg', 'gggdkkdggg', '.dddddddd.'],
  { g: '#8fe36b', d: '#4c9e52', k: '#1b2a2f', w: 'white' },
);

let x = -24;
function addSlime(label: string, options: SpriteOptions = {}): Sprite {
  x += 61;
  back.text(label, x, 124, 'white', { align: 'center' });
  return stage.add(new Sprite(slime, { x, y: 104, anchor: { x: 0.5, y: 1 }, scale: 4, ...options }));
}

const forEver = { duration: 0.7, yoyo: true, repeat: Infinity };
tween(stage, lookOf(addSlime('tint')), { tint: 'tomato' }, forEver);
const hurt = addSlime('flash');
every(stage, 0.65, () => lookOf(hurt).flashFor(0.2));
addSlime('swap', { swap: [['#8fe36b', '#f48fb1']] });
addSlime('blend', { blend: 'add', opacity: 0.6 });

const dancer = addSlime('bounds', { rotation: -0.5 });
tween(stage, dancer, { rotation: 0.5 }, forEver);
stage.add({
  draw(screen) {
    const { x, y, width, height } = lookOf(dancer).bounds;
    screen.rect(x, y, width, height, 'gold');
  },
});
export default game;
