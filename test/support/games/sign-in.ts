// A game with a text field, which counts whatever else the keys do.
import { Game, Input, TextField } from 'calque';

export function createSignIn() {
  const game = new Game({ width: 160, height: 90 });
  const input = new Input(game, { touchControls: [] });
  const log = [];
  const field = new TextField(input, { maxLength: 12, onSubmit: (name) => log.push(`hello ${name}`) });
  game.stage.background.surface.clear('#234');
  game.stage.foreground.add(field).focused = true;
  game.onStep(() => {
    log.push(
      ...['left', 'right', 'up', 'jump', 'fire', 'confirm', 'back', 'pause'].filter((name) => input.pressed(name)),
    );
  });
  return { game, input, field, log };
}
