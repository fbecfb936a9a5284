import { isWebKit } from './platform.ts';

/** Where a point is along one side of the picture. `start` and `end` name the two edges, and `size` what lies between. */
function along(style: CSSStyleDeclaration, size: string, start: string, end: string, share: number, offset: number) {
  const length = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const border = length(`border-${start}-width`);
  const before = border + length(`padding-${start}`);
  const around = before + length(`border-${end}-width`) + length(`padding-${end}`);
  const picture = length(size) - (style.boxSizing === 'border-box' ? around : 0);
  // WebKit counts an offset from outside the border, and the others from inside it.
  const [byBox, byOffset] = [share * (picture + around), offset + (isWebKit() ? 0 : border)];
  return { isUpright: Math.abs(byBox - byOffset) <= 1, byBox: byBox - before, byOffset: byOffset - before, picture };
}

/**
 * Where an event of the canvas falls in its picture, which is `width` by `height`. The event's offset undoes every CSS
 * transform, but some browsers round it. The bounding box is exact unless the canvas is turned, so it serves when both agree.
 */
export function picturePoint(canvas: HTMLElement, event: MouseEvent, width: number, height: number): [number, number] {
  const style = getComputedStyle(canvas);
  const box = canvas.getBoundingClientRect();
  const zoom = canvas.currentCSSZoom ?? 1;
  const x = along(style, 'width', 'left', 'right', (event.clientX - box.left) / box.width, event.offsetX / zoom);
  const y = along(style, 'height', 'top', 'bottom', (event.clientY - box.top) / box.height, event.offsetY / zoom);
  const way = x.isUpright && y.isUpright ? 'byBox' : 'byOffset';
  // A point on the very edge of a pixel must not fall short of it by a rounding error.
  return [(x[way] * width) / x.picture + 1e-4, (y[way] * height) / y.picture + 1e-4];
}
