// A game whose picture depends on its seed, its save and every kind of input.
import { Game, hsv, Input, Save } from 'calque';

export function createSketch(seed = 7) {
  const game = new Game({ width: 160, height: 90, seed });
  const input = new Input(game, { touchControls: ['left', 'right', 'up', 'down', 'jump', 'fire', 'pause'] });
  const save = new Save('sketch', { defaults: { jumps: 0 } });
  const paper = game.stage.background.surface;
  const pen = { x: 80, y: 45, size: 2, text: '' };
  paper.clear('#234');
  game.onStep(() => {
    pen.x += input.axis('left', 'right');
    pen.y += input.axis('up', 'down');
    pen.size = Math.max(1, pen.size + input.wheel);
    pen.text += input.typed;
    if (input.pressed('jump')) save.write({ jumps: save.data.jumps + 1 });
    paper.fillCircle(pen.x, pen.y, pen.size, hsv(game.random.between(0, 1), 1, 1));
    for (const { x, y, id } of input.pointers) paper.fillRect(x, y, 3 + id, 3, 'white');
  });
  game.stage.add({ draw: (screen) => screen.text(`${save.data.jumps} ${pen.text}`, 2, 2, 'white') });
  return { game, input, pen, save };
}
