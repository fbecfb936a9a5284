// This import must come before Pixi's.
import * as hidden from '../basics/hidden.ts';
import { takeNavigatorBack } from './navigator-loan.ts';
// Despite its name, this import is what frees Pixi from `eval`, which a content security policy refuses.
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Container, Sprite, WebGLRenderer } from 'pixi.js';
import type { Box } from '../basics/box.ts';
import type { Surface } from '../surface/surface.ts';
import { bufferTexture, canvasTexture, type ScreenTexture } from './screen-texture.ts';
import { isWebGlAccelerated, openWebGl } from './webgl.ts';

takeNavigatorBack();

/** The Pixi renderer that carries finished frames to the page. Both show the same pixels. */
export type RendererName = 'webgl' | 'canvas';

/** Shows a surface in a canvas of the same size, as one texture on one sprite. */
export class Presenter {
  readonly name: RendererName;
  /** Settles when `show` may be called. */
  readonly ready: Promise<void>;
  /** Whether the canvas has lost its picture, and needs a `show` even if nothing has changed. */
  isBlank = true;
  readonly #gl: WebGL2RenderingContext | null;
  readonly #sprite = new Sprite();
  readonly #scene = new Container({ children: [this.#sprite] });
  #renderer: WebGLRenderer | CanvasRenderer | undefined;
  #mirror: ScreenTexture | undefined;
  #isDestroyed = false;

  constructor(canvas: HTMLCanvasElement, wanted: RendererName | 'auto') {
    const tryWebGl = wanted === 'auto' ? isWebGlAccelerated() : wanted === 'webgl';
    this.#gl = tryWebGl ? openWebGl(canvas) : null;
    this.name = this.#gl || wanted === 'webgl' ? 'webgl' : 'canvas';
    canvas.addEventListener(this.#gl ? 'webglcontextrestored' : 'contextrestored', this.#markBlank);
    this.ready = this.#start(canvas);
  }

  /** Shows `screen`, which differs only within `changed` from what was last shown. */
  show(screen: Surface, changed: Box | undefined): void {
    const renderer = this.#renderer;
    if (!renderer || this.#gl?.isContextLost()) return;
    const mirror = this.#mirrorOf(screen);
    const { width, height } = screen;
    const area = this.isBlank ? { x: 0, y: 0, width, height } : changed;
    if (!area) return;
    if (renderer.width !== width || renderer.height !== height) renderer.resize(width, height);
    mirror.upload(area);
    renderer.render(this.#scene);
    this.isBlank = false;
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#scene.destroy({ children: true });
    this.#mirror?.texture.destroy(true);
    this.#renderer?.destroy();
    this.#mirror = this.#renderer = undefined;
  }

  readonly #markBlank = (): void => {
    this.isBlank = true;
  };

  async #start(canvas: HTMLCanvasElement): Promise<void> {
    if (this.name === 'webgl' && !this.#gl) {
      throw new Error("run: this browser has no WebGL 2. Leave out the option 'renderer' to run without it.");
    }
    // Naming the two classes keeps WebGPU, which `autoDetectRenderer` would bring, out of every game's bundle.
    const renderer = this.#gl ? new WebGLRenderer() : new CanvasRenderer();
    const { width, height } = canvas;
    await renderer.init({ canvas, width, height, context: this.#gl, background: 0, skipExtensionImports: true });
    if (this.#isDestroyed) renderer.destroy();
    else this.#renderer = renderer;
  }

  #mirrorOf(screen: Surface): ScreenTexture {
    const previous = this.#mirror;
    if (previous?.bytes === screen[hidden.buffer].bytes) return previous;
    this.#mirror = this.#gl ? bufferTexture(screen) : canvasTexture(screen, this.#markBlank);
    this.#sprite.texture = this.#mirror.texture;
    previous?.texture.destroy(true);
    this.isBlank = true;
    return this.#mirror;
  }
}
