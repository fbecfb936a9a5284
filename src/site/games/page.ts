import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { pageHeading } from '../shell/widgets.ts';
import { type GameEntry, pictureOf } from './games.ts';
import { film, games, text } from './text.ts';
import './games.css';

function card(entry: GameEntry): HTMLElement {
  const { title, pitch } = entry.about[language()];
  const picture = element('img', { src: pictureOf(entry), alt: '' });
  const href = address('games', entry.name);
  return element(
    'li',
    {},
    element('a', { href }, picture, element('h2', {}, title), element('p', { class: 'note' }, pitch)),
  );
}

/** `#games`, or `#games/NAME`. */
export default async function gamesPage(context: PageContext): Promise<CleanUp | undefined> {
  const [name] = context.args;
  const entry = games.find((candidate) => candidate.name === name);
  if (entry) return (await import('./player.ts')).showGame(context, entry);
  if (name === film.name) return (await import('./film-player.ts')).showFilm(context);
  const cards = element('ul', { class: 'cards' }, ...[...games, film].map(card));
  const overview = element('div', { class: 'page games' }, pageHeading(text().title, text().introduction), cards);
  context.root.append(name === undefined ? overview : notFoundNotice());
  return undefined;
}
