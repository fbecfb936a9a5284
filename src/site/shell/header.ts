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

/** On a narrow screen the links fold away behind this button, which names the current page. */
function menuButton(routes: Route[], current: Route | undefined): HTMLElement {
  const section = routes.find(({ name }) => name === (current?.under ?? current?.name));
  const label = section?.title[language()] ?? text().navigation;
  const menu = button(
    label,
    () => menu.setAttribute('aria-expanded', String(menu.getAttribute('aria-expanded') !== 'true')),
    {
      class: 'button menu',
      'aria-expanded': 'false',
      'aria-label': `Menu (${label})`,
    },
  );
  return menu;
}

/** The bar at the top of every page. */
export function header(
  routes: Route[],
  current: Route | undefined,
  onLanguage: (choice: Language) => void,
): HTMLElement {
  const other = language() === 'en' ? 'fr' : 'en';
  const menu = menuButton(routes, current);
  const links = navigation(routes, current);
  const fold = (): void => menu.setAttribute('aria-expanded', 'false');
  // The link to the page that is already open changes nothing else.
  links.addEventListener('click', fold);
  return element(
    'header',
    { class: 'site-header dark', onkeydown: ({ key }) => key === 'Escape' && fold() },
    // A link to an anchor would change the route.
    button(text().skip, () => document.querySelector('main')?.focus(), { class: 'button primary skip' }),
    element(
      'a',
      { class: 'brand', href: '#' },
      element('img', { src: logo, alt: '', width: 24, height: 24 }),
      'Calque',
    ),
    menu,
    links,
    button(LANGUAGE_NAMES[other], () => onLanguage(other), { id: 'language', class: 'button quiet', lang: other }),
  );
}
