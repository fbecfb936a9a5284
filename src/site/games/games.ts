import type { Game } from 'calque';
import type { Language, Translated } from '../shell/language.ts';

/** A game that has been made, and how far its player has got. */
export interface Started {
  game: Game;
  progress: { readonly phase: string };
}

export interface GameEntry {
  /** Its folder in examples. */
  name: string;
  about: Translated<{ title: string; pitch: string; controls: string }>;
}

type GameModule = { createGame(options: { language: Language }): Started };

const modules = import.meta.glob<GameModule>('../../../examples/*/game.ts');
const pictures = import.meta.glob<string>('../../../docs/images/{platformer,shooter,town,adventure,racer,film}.png', {
  eager: true,
  query: '?url',
  import: 'default',
});
const playthroughs = import.meta.glob<string>('../../../examples/*/playthrough.json', {
  eager: true,
  query: '?url',
  import: 'default',
});
const sources = import.meta.glob<string>('../../../examples/{platformer,shooter,town,adventure,racer,film}/*.ts', {
  query: '?raw',
  import: 'default',
});

export const moduleOf = ({ name }: GameEntry): Promise<GameModule> => modules[`../../../examples/${name}/game.ts`]();
export const pictureOf = ({ name }: Pick<GameEntry, 'name'>): string => pictures[`../../../docs/images/${name}.png`];
export const playthroughOf = ({ name }: GameEntry): string =>
  playthroughs[`../../../examples/${name}/playthrough.json`];

/** The way to each source file's text, by the file's name. */
export function sourcesOf({ name }: GameEntry): Map<string, () => Promise<string>> {
  const folder = `../../../examples/${name}/`;
  const own = Object.entries(sources).filter(([path]) => path.startsWith(folder));
  return new Map(own.map(([path, load]) => [path.slice(folder.length), load]));
}
