import { element } from './dom.ts';
import { isMissingFileReported } from './missing-files.ts';
import { text } from './text.ts';
import { button } from './widgets.ts';

/** What to show for an address, or an argument in it, that names nothing. */
export function notFoundNotice(): HTMLElement {
  return element(
    'article',
    { class: 'prose' },
    element('h1', {}, text().notFound),
    element('p', {}, text().notFoundDetail),
    element('a', { class: 'button primary', href: '#' }, text().home),
  );
}

export function failureNotice(error: unknown): HTMLElement {
  return element(
    'article',
    { class: 'prose', role: 'alert' },
    element('h1', {}, text().failed),
    element('pre', {}, String(error)),
    !isMissingFileReported() && button(text().reload, () => location.reload()),
  );
}
