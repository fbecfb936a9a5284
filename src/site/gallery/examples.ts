import type { Game } from 'calque';
import { type Caption, captions } from './captions.ts';

export interface Example {
  /** Its file's name, without the extension. */
  name: string;
  caption: Caption;
  source: string;
  /** A new game, at its first step. */
  start: () => Promise<Game>;
}

const sources = import.meta.glob<string>('../../../examples/gallery/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const factories = import.meta.glob<() => Promise<Game>>('../../../examples/gallery/*.ts', {
  query: '?factory',
  import: 'default',
});

const found = new Map(Object.keys(sources).map((path) => [path.replace(/^.*\/|\.ts$/g, ''), path]));

/** Every file of examples/gallery, in the order of the captions. One that has no caption yet comes last. */
export const examples: Example[] = [...new Set([...Object.keys(captions), ...found.keys()])].flatMap((name) => {
  const path = found.get(name);
  if (path === undefined) return [];
  const caption = captions[name] ?? { en: [name, ''], fr: [name, ''] };
  return { name, caption, source: sources[path], start: async () => (await factories[path]())() };
});
