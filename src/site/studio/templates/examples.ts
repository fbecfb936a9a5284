import projects from 'virtual:studio-projects';
import { examples } from '../../gallery/examples.ts';
import { film, games } from '../../games/text.ts';
import { text as landscapeText } from '../../landscape/text.ts';
import { language } from '../../shell/language.ts';

export interface ListedExample {
  name: string;
  title: string;
  /** The whole program, for one of the gallery. */
  source?: string;
}

/** Every folder of `examples` that has a `main.ts`, then every program of the gallery. */
export function listExamples(): ListedExample[] {
  const titles = new Map([...games, film].map(({ name, about }) => [name, about[language()].title]));
  titles.set('landscape', landscapeText().title);
  const folders = Object.keys(projects).flatMap((key) => /^example\/(.+)/.exec(key)?.[1] ?? []);
  const ordered = [...new Set([...titles.keys(), ...folders])].filter((name) => folders.includes(name));
  return [
    ...ordered.map((name) => ({ name, title: titles.get(name) ?? name })),
    ...examples.map(({ name, caption, source }) => ({ name, title: caption[language()][0], source })),
  ];
}
