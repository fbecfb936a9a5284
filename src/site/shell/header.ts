import logo from '../logo.svg';
import { address } from './address.ts';
import { element } from './dom.ts';
import { type Language, language, type Translated } from './language.ts';
import type { Route } from './page.ts';
import { text } from './text.ts';
import { button } from './widgets.ts';

const LANGUAGE_NAMES: Translated<string> = { en: 'English', fr: 'Français' };

function navigation(routes: Route[], current: Route | undefined): HTMLElement {
  const marked = current?.under ?? current?.name;
  const links = routes
    .filter((route) => !route.under)
    .map(({ name, title }) =>
      element('a', { href: address(name), 'aria-current': name === marked && 'page' }, title[language()]),
    );
  return element('nav', { 'aria-label': text().navigation }, ...links);
}

/** The bar at the top of every page. */
export function header(
  routes: Route[],
  current: Route | undefined,
  onLanguage: (choice: Language) => void,
): HTMLElement {
  const other = language() === 'en' ? 'fr' : 'en';
  return element(
    'header',
    { class: 'site-header dark' },
    // A link to an anchor would change the route.
    button(text().skip, () => document.querySelector('main')?.focus(), { class: 'button primary skip' }),
    element(
      'a',
      { class: 'brand', href: '#' },
      element('img', { src: logo, alt: '', width: 24, height: 24 }),
      'Calque',
    ),
    navigation(routes, current),
    button(LANGUAGE_NAMES[other], () => onLanguage(other), { id: 'language', class: 'button quiet', lang: other }),
  );
}

/** On a phone the navigation scrolls sideways. `scrollIntoView` would also move the place where Tab starts. */
export function revealCurrentLink(): void {
  const link = document.querySelector<HTMLElement>('.site-header [aria-current]');
  const links = link?.parentElement;
  if (link && links) links.scrollLeft = link.offsetLeft - links.offsetLeft - (links.clientWidth - link.offsetWidth) / 2;
}
