/** Strings become text, never markup. `false` and `undefined` are left out, for children that depend on a condition. */
export type Child = Node | string | false | undefined;

type Listeners = { [Type in keyof HTMLElementEventMap as `on${Type}`]?: (event: HTMLElementEventMap[Type]) => void };

/** Attributes as HTML spells them, and listeners such as `onclick`. `true` is an empty attribute, `false` none. */
export type Attributes = Listeners & Record<string, string | number | boolean | undefined | ((event: never) => void)>;

/** Makes an element: `element('a', { href: '#landscape', class: 'button' }, 'Open')`. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') made.addEventListener(name.slice('on'.length), value as EventListener);
    else if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value));
  }
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}
