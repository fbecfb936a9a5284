import { element } from '../shell/dom.ts';
import { sourceView } from '../shell/source-view.ts';
import { type GameEntry, sourcesOf } from './games.ts';
import { text } from './text.ts';

/** The files of an example, one at a time, starting with `first`. */
export function sourceBrowser(entry: GameEntry, first: string): HTMLElement {
  const files = sourcesOf(entry);
  const view = element('div');
  const show = async (): Promise<void> => {
    const name = choice.value;
    const source = (await files.get(name)?.()) ?? '';
    if (choice.value === name) view.replaceChildren(sourceView(source.trimEnd(), name));
  };
  const options = [...files.keys()].map((name) => element('option', { selected: name === first }, name));
  const choice = element('select', { onchange: show }, ...options);
  const content = element('div', { class: 'stack' }, element('label', { class: 'row' }, text().file, choice), view);
  return element('details', { ontoggle: show }, element('summary', {}, text().source), content);
}
