import { readAddress } from './address.ts';
import { element } from './dom.ts';
import { header } from './header.ts';
import { chooseLanguage, type Language, language } from './language.ts';
import { failureNotice, notFoundNotice } from './notices.ts';
import type { PageContext, Route } from './page.ts';
import { text } from './text.ts';

async function openPage(route: Route, context: PageContext): Promise<void> {
  const { root, signal } = context;
  try {
    const { default: page } = await route.load();
    // The visitor may leave during either wait.
    if (signal.aborted) return;
    const cleanUp = await page(context);
    if (signal.aborted) cleanUp?.();
    else if (cleanUp) signal.addEventListener('abort', cleanUp);
  } catch (error) {
    if (signal.aborted) return;
    console.error(error);
    document.body.classList.remove('immersive');
    root.replaceWith(element('main', { tabindex: -1 }, failureNotice(error)));
  }
}

/** Shows the page that the address names, now and whenever the address or the language changes. */
export function startSite(routes: Route[]): void {
  let visit: AbortController | undefined;

  function show(): HTMLElement {
    visit?.abort();
    visit = new AbortController();
    const [name, ...args] = readAddress(location.hash);
    const route = name === '' ? routes[0] : routes.find((candidate) => candidate.name === name);
    const root = element('main', { tabindex: -1 });
    document.documentElement.lang = language();
    document.title = `${route?.title[language()] ?? text().notFound} · Calque`;
    document.body.classList.toggle('immersive', route?.immersive === true);
    document.body.replaceChildren(header(routes, route, switchLanguage), root);
    if (route) openPage(route, { root, args, signal: visit.signal });
    else root.append(notFoundNotice());
    return root;
  }

  function switchLanguage(choice: Language): void {
    chooseLanguage(choice);
    show();
    document.getElementById('language')?.focus();
  }

  addEventListener('hashchange', () => show().focus());
  show();
}
