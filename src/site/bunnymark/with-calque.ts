import { Game } from 'calque';
import { run } from 'calque/browser';
import { Bunny, HEIGHT, WIDTH } from './bunny.ts';
import type { Art, Engine } from './engine.ts';

/** Each bunny is an entity of an ordinary game. */
export async function startCalque(holder: HTMLElement, { meadow, coats }: Art): Promise<Engine> {
  const game = new Game({ width: WIDTH, height: HEIGHT });
  const { stage } = game;
  const bunnies: Bunny[] = [];
  stage.background.surface.blit(meadow, 0, 0);
  const runner = run(game, holder, { fit: 'contain' });
  const engine = {
    frames: 0,
    setCount(count: number) {
      for (const bunny of bunnies.splice(count)) stage.main.remove(bunny);
      while (bunnies.length < count) bunnies.push(stage.add(new Bunny(bunnies.length, coats)));
    },
    stop: () => runner.destroy(),
  };
  stage.add({ draw: () => void engine.frames++ });
  await runner.ready;
  return engine;
}
