/** An element with a class. Strings among its children stay text. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Gives a button its name, and its icon: the lines of an SVG path in a square of 20. */
export function labelButton(button: HTMLElement, label: string, icon: string): void {
  if (button.title === label) return;
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', icon);
  svg.append(path);
  button.replaceChildren(svg);
  button.title = button.ariaLabel = label;
}

/** One of the bar's buttons. Set its `ariaPressed` to show that it is on. */
export function barButton(label: string, icon: string, onClick: () => void): HTMLButtonElement {
  const button = part('button', 'calque-rewind-button');
  button.type = 'button';
  button.addEventListener('click', onClick);
  labelButton(button, label, icon);
  return button;
}
