import { type Fit, place, type Size } from './fit.ts';

// Styles are set through `style` objects, which a content security policy allows where it refuses attributes.
const FRAME_STYLE = 'position:relative;width:100%;height:100%;overflow:hidden';
const WHOLE_WINDOW_STYLE = 'position:fixed;inset:0;overflow:hidden;background:#000';
const SPACER_STYLE = 'display:block;width:100%;height:auto;max-height:100vh';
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
  /** Gives the picture's shape to an element that has no size of its own, as an image would. */
  readonly #spacer = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  readonly #message = document.createElement('pre');
  readonly #observer = new ResizeObserver(([entry]) => {
    this.#room = entry.contentRect;
    this.#layOut();
  });
  readonly #fit: Fit;
  #picture: Size = { width: 1, height: 1 };
  #room: Size = { width: 0, height: 0 };
  #pixelRatio = 1;

  constructor(element: HTMLElement, picture: Size, fit: Fit) {
    this.#fit = fit;
    this.frame.style.cssText = isEmptyBody(element) ? WHOLE_WINDOW_STYLE : FRAME_STYLE;
    this.#spacer.style.cssText = SPACER_STYLE;
    this.#spacer.setAttribute('aria-hidden', 'true');
    this.canvas.style.cssText = CANVAS_STYLE;
    this.#message.style.cssText = MESSAGE_STYLE;
    this.#message.setAttribute('role', 'alert');
    this.frame.append(this.#spacer, this.canvas);
    element.append(this.frame);
    this.resize(picture);
    this.#observer.observe(this.frame);
  }

  /** Makes room for a picture of another size. */
  resize({ width, height }: Size): void {
    this.#picture = { width, height };
    this.#spacer.setAttribute('width', String(width));
    this.#spacer.setAttribute('height', String(height));
    this.#spacer.setAttribute('viewBox', `0 0 ${width} ${height}`);
    this.#room = { width: this.frame.clientWidth, height: this.frame.clientHeight };
    this.#layOut();
  }

  /** Call at each frame: moving the window to another monitor changes the ratio and resizes nothing. */
  followPixelRatio(): void {
    if (devicePixelRatio !== this.#pixelRatio) this.#layOut();
  }

  showMessage(text: string): void {
    this.#message.textContent = text;
    this.frame.append(this.#message);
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
