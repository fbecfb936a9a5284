import { announceError, errorText } from './error-text.ts';
import { type Fit, place, type Size } from './fit.ts';
import { Spacer } from './spacer.ts';

// Styles are set through `style` objects, which a content security policy allows where it refuses attributes.
const FRAME_STYLE = 'position:relative;width:100%;height:100%;overflow:hidden';
const WHOLE_WINDOW_STYLE = 'position:fixed;inset:0;overflow:hidden;background:#000';
const CANVAS_STYLE = 'position:absolute;max-width:none;max-height:none';
const MESSAGE_STYLE =
  'position:absolute;left:0;right:0;top:0;max-height:100%;box-sizing:border-box;margin:0;padding:12px 16px;' +
  'overflow:auto;border-top:4px solid #ff6b6b;background:#1c1014e8;color:#fff;text-align:left;' +
  'font:14px/1.5 ui-monospace,monospace;white-space:pre-wrap;overflow-wrap:anywhere';

function isEmptyBody(element: HTMLElement): boolean {
  const isUnseen = (node: Node): boolean =>
    node instanceof Text ? !node.data.trim() : ['#comment', 'SCRIPT', 'STYLE', 'NOSCRIPT'].includes(node.nodeName);
  return element === document.body && Array.from(element.childNodes).every(isUnseen);
}

/** The elements that a running game adds to a page: a canvas that follows its room, and a message over it. */
export class Viewport {
  readonly canvas = document.createElement('canvas');
  readonly frame = document.createElement('div');
  readonly #spacer = new Spacer(this.frame);
  readonly #message = document.createElement('pre');
  readonly #observer = new ResizeObserver(([entry]) => {
    this.#room = entry.contentRect;
    // The spacer may resize the frame, which an observer must not do. The next frame sees to it.
    this.#spacedFor = undefined;
    this.#layOut();
  });
  readonly #fit: Fit;
  #picture: Size = { width: 1, height: 1 };
  #room: Size = { width: 0, height: 0 };
  #pixelRatio = 1;
  /** The window's height when the spacer last looked at the page. */
  #spacedFor: number | undefined;

  constructor(element: HTMLElement, picture: Size, fit: Fit) {
    this.#fit = fit;
    this.frame.style.cssText = isEmptyBody(element) ? WHOLE_WINDOW_STYLE : FRAME_STYLE;
    this.canvas.style.cssText = CANVAS_STYLE;
    this.#message.style.cssText = MESSAGE_STYLE;
    this.#message.setAttribute('role', 'alert');
    this.frame.append(this.canvas);
    element.append(this.frame);
    this.resize(picture);
    this.#observer.observe(this.frame);
  }

  /** Makes room for a picture of another size. */
  resize({ width, height }: Size): void {
    this.#picture = { width, height };
    this.#spacer.resize(this.#picture);
    this.#room = { width: this.frame.clientWidth, height: this.frame.clientHeight };
    this.#layOut();
  }

  /** Call at each frame: moving the window to another monitor changes the ratio and resizes nothing. */
  followPage(): void {
    if (devicePixelRatio !== this.#pixelRatio) this.#layOut();
    if (innerHeight !== this.#spacedFor) this.#spacer.giveWay();
    this.#spacedFor = innerHeight;
  }

  showError(error: unknown): void {
    this.#message.textContent = errorText(error);
    this.frame.append(this.#message);
    announceError(error, this.#message);
  }

  hideMessage(): void {
    this.#message.remove();
  }

  destroy(): void {
    this.#observer.disconnect();
    this.frame.remove();
  }

  #layOut(): void {
    const ratio = devicePixelRatio;
    const room = { width: Math.round(this.#room.width * ratio), height: Math.round(this.#room.height * ratio) };
    const { x, y, width, height } = place(this.#picture, room, this.#fit);
    Object.assign(this.canvas.style, {
      left: `${x / ratio}px`,
      top: `${y / ratio}px`,
      width: `${width / ratio}px`,
      height: `${height / ratio}px`,
      // Shrinking without smoothing would drop whole rows and columns, and thin lines with them.
      imageRendering: width < this.#picture.width ? 'auto' : 'pixelated',
    });
    this.#pixelRatio = ratio;
  }
}
