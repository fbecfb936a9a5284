import { Game, Input, orderBy, pointable, radialGradient, type Surface, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const { stage } = game;
const input = new Input(game, { touchControls: [] });
stage.background.surface.clear(radialGradient(160, 80, 200, ['#2f8f5b', '#124430']));
stage.main.order = orderBy('z');
const BIG = { align: 'center', verticalAlign: 'middle', scale: 2 } as const;
let front = 0;

const piles = [...'♠♥♣♦'].map((suit, index) => {
  const draw = (screen: Surface) => {
    screen.fillRect(pile.x - 21, 11, 42, 58, pointed.hovered ? '#ffffff40' : '#00000030', { radius: 5 });
    screen.text(suit, pile.x, pile.y, '#ffffff60', BIG);
  };
  const pile = stage.add({ x: 76 + 56 * index, y: 40, suit, draw });
  const pointed = pointable(stage, input, pile);
  return pile;
});

for (const [index, [rank, suit]] of ['7♣', 'Q♥', '3♠', 'A♦', 'K♣', '9♥', 'J♠', '5♦'].entries()) {
  const turn = index - 3.5;
  let home = { x: 160 + 31 * turn, y: 122 + 1.3 * turn * turn, rotation: turn / 12, z: 0 };
  const face = (screen: Surface) => {
    const ink = '♥♦'.includes(suit) ? '#d12b3f' : '#1d2340';
    screen.fillRect(-20, pointed.dragging ? -20 : -25, 40, 53, '#00000050', { radius: 4 });
    screen.fillRect(-18, -26, 36, 52, pointed.hovered ? '#fff0b0' : '#fffaf0', { radius: 4 });
    screen.text(rank + suit, -15, -24, ink);
    screen.text(suit, 0, 4, ink, BIG);
  };
  const draw = (screen: Surface) => screen.withTransform({ x: card.x, y: card.y, rotation: card.rotation }, face);
  const card = stage.add({ ...home, draw });
  const pointed = pointable(stage, input, card, {
    drag: true,
    onDragStart: () => Object.assign(card, { z: ++front, rotation: 0 }),
    onDrop(target) {
      // A card on a pile has that pile's x, so a drop on either counts.
      const pile = piles.find((each) => each.suit === suit && each.x === (target as typeof card)?.x);
      if (pile) home = { x: pile.x, y: pile.y, rotation: 0, z: card.z };
      tween(stage, card, home, { duration: 0.2 });
    },
  });
}
export default game;
