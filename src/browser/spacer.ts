import type { Size } from './fit.ts';

const STYLE = 'display:block;width:100%;height:auto;max-height:100vh';

function overflowingLayoutAround(element: Element): Element | undefined {
  const parent = element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  if (!parent) return undefined;
  const overflows = parent.scrollHeight > parent.clientHeight && /flex|grid/.test(getComputedStyle(parent).display);
  return overflows ? parent : overflowingLayoutAround(parent);
}

/** Whether the frame has a height, which grows with the layout's. An animation tries that and leaves no style behind. */
function sharesHeightOf(layout: Element, frame: HTMLElement): boolean {
  const height = frame.clientHeight;
  const taller = `${2 * layout.scrollHeight}px`;
  const trial = layout.animate({ minHeight: [taller, taller] }, 1000);
  const grows = frame.clientHeight > height;
  trial.cancel();
  return height > 0 && grows;
}

/** Gives the picture's shape to an element that has no size of its own, as an image would. */
export class Spacer {
  readonly #shape = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  readonly #frame: HTMLElement;

  constructor(frame: HTMLElement) {
    this.#frame = frame;
    this.#shape.style.cssText = STYLE;
    this.#shape.setAttribute('aria-hidden', 'true');
    frame.append(this.#shape);
  }

  resize({ width, height }: Size): void {
    this.#shape.setAttribute('width', String(width));
    this.#shape.setAttribute('height', String(height));
    this.#shape.setAttribute('viewBox', `0 0 ${width} ${height}`);
    this.giveWay();
  }

  /** A flex or grid cell never shrinks below its content, so in one that is given a height the spacer takes none. */
  giveWay(): void {
    const { style } = this.#shape;
    style.height = 'auto';
    const layout = overflowingLayoutAround(this.#frame);
    if (!layout) return;
    const scrolls = [layout, document.scrollingElement ?? layout].map((each) => [each, each.scrollTop] as const);
    style.height = '0';
    if (sharesHeightOf(layout, this.#frame)) return;
    style.height = 'auto';
    // The page was shorter for a moment, which may have scrolled it.
    for (const [element, top] of scrolls) if (element.scrollTop !== top) element.scrollTo({ top, behavior: 'instant' });
  }
}
