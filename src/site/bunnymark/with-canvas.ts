import { element } from '../shell/dom.ts';
import { Bunny, HEIGHT, WIDTH } from './bunny.ts';
import { type Art, type Engine, everyFrame, toBitmap } from './engine.ts';

/** The browser's own `drawImage`, at whole pixels, and on the GPU if there is one. */
export async function startCanvas(holder: HTMLElement, { meadow, coats }: Art): Promise<Engine> {
  const canvas = holder.appendChild(element('canvas', { width: WIDTH, height: HEIGHT }));
  const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
  context.imageSmoothingEnabled = false;
  const background = toBitmap(meadow, false);
  const images = coats.map((coat) => toBitmap(coat, true));
  const bunnies: Bunny[] = [];
  const stopDrawing = everyFrame((dt) => {
    context.drawImage(background, 0, 0);
    for (const bunny of bunnies) {
      bunny.update(dt);
      context.drawImage(images[bunny.coat], Math.round(bunny.x), Math.round(bunny.y));
    }
    engine.frames++;
  });
  const engine = {
    frames: 0,
    setCount(count: number) {
      bunnies.splice(count);
      while (bunnies.length < count) bunnies.push(new Bunny(bunnies.length, coats));
    },
    stop() {
      stopDrawing();
      canvas.remove();
    },
  };
  return engine;
}
