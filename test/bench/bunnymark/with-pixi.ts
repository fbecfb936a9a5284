// Pixi's own sprites. They live here because the site, like any user of Calque, does not import Pixi.
import { CanvasRenderer, Container, ImageSource, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import { Bunny, HEIGHT, WIDTH } from '../../../src/site/bunnymark/bunny.ts';
import { everyFrame, toBitmap } from '../../../src/site/bunnymark/engine.ts';

const textureOf = (picture, alpha) =>
  new Texture({ source: new ImageSource({ resource: toBitmap(picture, alpha), scaleMode: 'nearest' }) });

async function startPixi(renderer, holder, { meadow, coats }) {
  await renderer.init({ width: WIDTH, height: HEIGHT, roundPixels: true, antialias: false });
  holder.append(renderer.canvas);
  const textures = coats.map((coat) => textureOf(coat, true));
  const crowd = new Container();
  const scene = new Container({ children: [new Sprite(textureOf(meadow, false)), crowd] });
  const bunnies = [];
  const stopDrawing = everyFrame((dt) => {
    bunnies.forEach((bunny, index) => {
      bunny.update(dt);
      crowd.children[index].position.set(bunny.x, bunny.y);
    });
    renderer.render(scene);
    engine.frames++;
  });
  const engine = {
    frames: 0,
    setCount(count) {
      if (bunnies.splice(count).length > 0) for (const sprite of crowd.removeChildren(count)) sprite.destroy();
      while (bunnies.length < count) {
        bunnies.push(new Bunny(bunnies.length, coats));
        crowd.addChild(new Sprite(textures[bunnies.at(-1).coat]));
      }
    },
    stop() {
      stopDrawing();
      renderer.destroy({ removeView: true });
    },
  };
  return engine;
}

export const startPixiCanvas = (holder, art) => startPixi(new CanvasRenderer(), holder, art);
export const startPixiWebGl = (holder, art) => startPixi(new WebGLRenderer(), holder, art);
