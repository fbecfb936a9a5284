// How the on-screen controls look. Styles go through `style`, which a content security policy allows.

const SVG = 'http://www.w3.org/2000/svg';
const [RESTING, PUSHED] = ['#141a2659', '#ffffff73'];

/** Strokes on a grid of 24. */
const ICONS: Readonly<Record<string, string>> = {
  left: 'M15 5l-7 7 7 7',
  right: 'M9 5l7 7-7 7',
  up: 'M5 15l7-7 7 7',
  down: 'M5 9l7 7 7-7',
  jump: 'M12 16V4M6.5 9.5L12 4l5.5 5.5M6 21h12',
  fire: 'M12 5a7 7 0 100 14 7 7 0 000-14M12 2v6M12 16v6M2 12h6M16 12h6',
  confirm: 'M5 13l5 5 9-11',
  back: 'M9 4L4 9l5 5M4 9h10a5.5 5.5 0 010 11h-4',
  pause: 'M8.5 6v12M15.5 6v12',
};

const KEY_STYLE =
  'position:absolute;box-sizing:border-box;display:grid;place-items:center;overflow:hidden;border-radius:50%;' +
  'border:2px solid #ffffff80;box-shadow:0 0 0 1px #0004;color:#fff;font:600 13px/1 system-ui,sans-serif;' +
  'text-shadow:0 1px 2px #000;transition:background 60ms';

export function box(style: string): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = style;
  return element;
}

/** A round key of some size in CSS pixels, with its action's icon or else its name. */
export function roundKey(action: string, size: number, place: string): HTMLElement {
  const key = box(`${KEY_STYLE};width:${size}px;height:${size}px;${place}`);
  key.dataset.action = action;
  showPushed(key, false);
  if (!Object.hasOwn(ICONS, action)) {
    key.textContent = action;
    return key;
  }
  const icon = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  icon.setAttribute('viewBox', '0 0 24 24');
  icon.style.cssText =
    'width:50%;height:50%;fill:none;stroke:#fff;stroke-width:2.5;stroke-linecap:round;stroke-linejoin:round;' +
    'filter:drop-shadow(0 1px 1px #0008)';
  path.setAttribute('d', ICONS[action]);
  icon.append(path);
  key.append(icon);
  return key;
}

export function showPushed(key: HTMLElement, isPushed: boolean): void {
  key.style.background = isPushed ? PUSHED : RESTING;
}
