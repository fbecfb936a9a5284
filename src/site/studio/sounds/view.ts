import { element } from '../../shell/dom.ts';
import { sourceView } from '../../shell/source-view.ts';
import { programOf } from '../files/snippet.ts';
import { addButton, copyButton } from '../files/take-code.ts';
import { Commands } from '../ui/commands.ts';
import type { FileView, Workspace } from '../workspace.ts';
import { type ChosenSound, chosenEffect, chosenTune, type EffectChoice, type TuneChoice } from './choice.ts';
import { effectForm, tuneForm } from './forms.ts';
import { SoundPlayer } from './player.ts';
import { EFFECTS, TUNES } from './starters.ts';
import { text, tuneProblem } from './text.ts';
import { bufferOfWav } from './waveform.ts';

type Choice = EffectChoice | TuneChoice;

/** A tune takes time to compute, so typing waits for a pause. */
const PAUSE_MS = 250;

/** Kept here, so that what was typed outlives the panel and a change of language. */
const choices: Choice[] = [
  ...EFFECTS.map((effect) => ({ effect, seed: 0, pitch: 1, volume: 1, pan: 0 })),
  ...(structuredClone(TUNES) as unknown as TuneChoice[]),
];

const chosenOf = (choice: Choice): ChosenSound => ('effect' in choice ? chosenEffect(choice) : chosenTune(choice));
const nameOf = (choice: Choice): string => text().names[('effect' in choice ? choice.effect : choice.name) as 'coin'];

/** Lets the user try Calque's effects and tunes, and take the code of one. */
export default function openSounds(workspace: Workspace): FileView {
  const root = element('div', { class: 'sounds' });
  const player = new SoundPlayer(new Commands(root), workspace.signal);
  const [title, form, code] = [element('h2'), element('div'), element('div')];
  const problem = element('p', { class: 'sounds-problem', role: 'alert' });
  let current = choices[0];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const takers = [
    copyButton(workspace, () => programOf(chosenOf(current).snippet)),
    addButton(workspace, () => chosenOf(current).snippet),
  ];

  function refresh(): void {
    clearTimeout(timer);
    timer = undefined;
    const { make, playing, snippet } = chosenOf(current);
    code.replaceChildren(sourceView(programOf(snippet), text().code));
    problem.textContent = '';
    try {
      player.load(bufferOfWav(make().toWav()), playing);
    } catch (error) {
      player.load(undefined);
      problem.textContent = tuneProblem(error as Error);
    }
    for (const button of takers) button.disabled = problem.textContent !== '';
  }

  function onChange(isDone: boolean): void {
    clearTimeout(timer);
    if (isDone || 'effect' in current) refresh();
    else timer = setTimeout(refresh, PAUSE_MS);
    if (isDone) player.play();
  }

  function choose(choice: Choice): void {
    current = choice;
    title.textContent = nameOf(choice);
    form.replaceChildren('effect' in choice ? effectForm(choice, onChange) : tuneForm(choice, onChange));
    for (const [each, row] of rows) row.ariaCurrent = String(each === choice);
    refresh();
  }

  const rows = new Map(
    choices.map((choice) => {
      const onclick = (): void => {
        choose(choice);
        player.play();
      };
      return [
        choice,
        element('button', { type: 'button', class: 'row-name', onclick }, element('span', {}, nameOf(choice))),
      ];
    }),
  );
  const list = (heading: string, key: string): HTMLElement[] => [
    element('header', {}, element('h3', {}, heading)),
    element(
      'div',
      { class: 'sounds-list' },
      ...[...rows].filter(([choice]) => key in choice).map(([, row]) => element('div', { class: 'list-row' }, row)),
    ),
  ];
  // What was just typed must count for the button that is pressed next.
  for (const type of ['pointerdown', 'focusout']) root.addEventListener(type, () => timer && refresh());
  workspace.signal.addEventListener('abort', () => clearTimeout(timer));
  root.append(
    element(
      'nav',
      { class: 'side-panel', 'aria-label': text().sounds },
      ...list(text().effects, 'effect'),
      ...list(text().tunes, 'parts'),
    ),
    element(
      'div',
      { class: 'toolbar' },
      title,
      ...player.buttons,
      element('span', { class: 'toolbar-gap' }),
      ...takers,
    ),
    element(
      'div',
      { class: 'sounds-bench' },
      element('div', { class: 'sounds-picture' }, player.waveform, problem),
      form,
      code,
    ),
  );
  choose(current);
  return { element: root, show: () => root.focus(), hide: () => player.stop() };
}
