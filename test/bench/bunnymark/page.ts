// Runs in the browser: the site's bunnymark, with Pixi as well.
import { drawBunnies, drawMeadow } from '../../../assets/bunny.ts';
import { HEIGHT, WIDTH } from '../../../src/site/bunnymark/bunny.ts';
import { mostBunnies, rateWith } from '../../../src/site/bunnymark/search.ts';
import { startCalque } from '../../../src/site/bunnymark/with-calque.ts';
import { startCanvas } from '../../../src/site/bunnymark/with-canvas.ts';
import { startPixiCanvas, startPixiWebGl } from './with-pixi.ts';

const ENGINES = { calque: startCalque, canvas: startCanvas, pixiCanvas: startPixiCanvas, pixiWebGl: startPixiWebGl };

/** The most bunnies that an engine holds, and its rate with none. It is left showing `shown` of them. */
export async function measure(name, shown) {
  const holder = document.body.appendChild(document.createElement('div'));
  holder.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px; line-height: 0`;
  const engine = await ENGINES[name](holder, { meadow: drawMeadow(WIDTH, HEIGHT), coats: drawBunnies() });
  const emptyRate = await rateWith(engine, 0);
  const count = await mostBunnies((each) => rateWith(engine, each));
  await rateWith(engine, shown);
  return { count, emptyRate };
}
