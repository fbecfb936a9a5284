import reference from 'virtual:api-reference';
import { address } from '../shell/address.ts';
import { type Language, language } from '../shell/language.ts';
import { wordsOf } from './markup.ts';
import { topics } from './topics.ts';

/** A section of the manual, an export or a member. */
export interface Place {
  title: string;
  /** The topic or the entry point that holds it. */
  within: string;
  lang: string;
  href: string;
  words: string;
}

const topicPlaces = (): Place[] =>
  topics().flatMap(({ name, title: within, language: lang, sections }) =>
    sections.map(({ anchor, title, html }) => ({
      title,
      within,
      lang,
      href: address('manual', name, anchor),
      words: wordsOf(html),
    })),
  );

const apiPlaces: Place[] = reference.flatMap(({ name, from, doc, members }) => [
  { title: name, within: from, lang: 'en', href: address('manual', 'api', name), words: wordsOf(doc) },
  ...members.map((member) => ({
    title: `${name}.${member.name}`,
    within: from,
    lang: 'en',
    href: address('manual', 'api', name, member.name),
    words: wordsOf(member.doc),
  })),
]);

/** Reading the words of every section is slow, so it is done once for each language. */
const placesByLanguage = new Map<Language, Place[]>();

function places(): Place[] {
  const all = placesByLanguage.get(language()) ?? [...topicPlaces(), ...apiPlaces];
  placesByLanguage.set(language(), all);
  return all;
}

/** The prose is British and the code American, and either spelling should find both. Accents need not be typed. */
const fold = (words: string): string =>
  words
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('colour', 'color')
    .replaceAll('centre', 'center');

function score(place: Place, term: string): number {
  const title = fold(place.title);
  if (title === term) return 8;
  if (title.split(/\W+/).includes(term)) return title.includes('.') && !title.endsWith(term) ? 2 : 6;
  if (title.includes(term)) return 3;
  return fold(place.words).includes(term) ? 1 : 0;
}

/** The places that hold every word of `query`, those with it in their title first. */
export function search(query: string): Place[] {
  const terms = fold(query).match(/[\p{L}\p{N}_]+/gu) ?? [];
  return places()
    .map((place) => ({
      place,
      rank: terms.reduce((product, term) => product * score(place, term), Math.sign(terms.length)),
    }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .map(({ place }) => place);
}
