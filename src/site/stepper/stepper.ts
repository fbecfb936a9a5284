import type { Point } from 'calque';
import { plottedPixels, type Step } from 'calque/classroom';
import { paragraph } from '../lessons/prose.ts';
import { writingRoom } from '../lessons/worksheet.ts';
import { element } from '../shell/dom.ts';
import type { PageContext } from '../shell/page.ts';
import { typeset } from '../shell/typography.ts';
import { button, checkbox } from '../shell/widgets.ts';
import { chooseYUp, isYUp } from '../shell/y-up.ts';
import { Board } from './board.ts';
import { choice } from './choice.ts';
import { addHandles, addPencil } from './handles.ts';
import { addressKeeper, readSettings } from './link.ts';
import { listing } from './listing.ts';
import { marks, sample } from './marks.ts';
import type { Moment, Scene, Settings } from './scene.ts';
import { currentValues } from './tables.ts';
import { text } from './text.ts';
import { transport } from './transport.ts';
import './board.css';
import './stepper.css';

function without(pixels: Point[], others: Point[]): Point[] {
  const taken = new Set(others.map(({ x, y }) => `${x},${y}`));
  return pixels.filter(({ x, y }) => !taken.has(`${x},${y}`));
}

/** The pixels that only the algorithm on show plots, and those that only the other does. */
function differences({ steps, other }: Moment): Point[][] {
  if (!other) return [[], []];
  const [first, second] = [plottedPixels(steps), plottedPixels(other.steps)];
  return [without(first, second), without(second, first)];
}

/** The choices above the grid. `show` brings them up to date with the settings. */
function toolbar(
  { algorithms }: Pick<Scene, 'algorithms'>,
  settings: Settings,
  change: (to: Partial<Settings>) => void,
) {
  const ties = Object.entries(text().ties).map(([id, name]) => ({ id, name }));
  const first = choice(text().algorithm, algorithms, (algorithm) =>
    change({ algorithm, position: settings.position === Infinity ? Infinity : 0 }),
  );
  const other = choice(text().compare, [{ id: '', name: text().nothing }, ...algorithms], (id) =>
    change({ other: id, position: Infinity }),
  );
  const tie = choice(text().tie, ties, (id) => change({ tie: id === 'step' || id === 'stay' ? id : undefined }));
  const yUp = checkbox(text().yUp, settings.yUp ?? false, (checked) => {
    chooseYUp(checked);
    change({ yUp: checked });
  });
  return {
    element: element('div', { class: 'row stepper-toolbar' }, first.label, other.label, tie.label, yUp),
    show(): void {
      first.select.value = settings.algorithm;
      other.select.value = settings.other ?? '';
      tie.select.value = settings.tie ?? 'usual';
      tie.label.hidden = !algorithms.some(
        ({ id, hasTies }) => hasTies && [settings.algorithm, settings.other].includes(id),
      );
    },
  };
}

/** A scene's algorithms on a magnified grid, beside their code and variables. The address may change the `usual` settings. */
export function stepper<S extends Step>(scene: Scene<S>, usual: Settings, { args, signal }: PageContext): HTMLElement {
  const settings = readSettings(args, scene, { ...usual, yUp: isYUp() });
  const keepAddress = addressKeeper(settings, signal);
  const board = new Board(scene.bounds, settings);
  const code = listing(settings, () => change({}));
  const title = element('h2', { class: 'stepper-title print-only' });
  const values = element('ul', { class: 'stepper-values', 'aria-label': text().variables });
  const idea = element('div', { class: 'note' });
  const remark = element('p', { class: 'stepper-remark', role: 'status' });
  const panel = element('div', { class: 'stepper-panel', tabindex: 0, role: 'group', 'aria-label': text().variables });
  const key = element('ul', { class: 'stepper-key' });
  let moment: Moment<S>;
  let [onlyFirst, onlyOther]: Point[][] = [[], []];

  function showStep(position: number): void {
    moment.position = position;
    const step = moment.steps[position];
    const finished = position === moment.steps.length - 1;
    const plotted = plottedPixels(moment.steps.slice(0, position + 1));
    const { paths, labels } = scene.overlay(settings, moment);
    board.draw(plotted, {
      labels,
      paths: {
        fresh: marks('fresh', finished ? [] : step.plotted),
        candidate: marks('candidate', finished ? [] : step.candidates),
        ...paths,
        'only-first': marks('only-first', without(onlyFirst, without(onlyFirst, plotted))),
        'only-other': marks('only-other', onlyOther),
      },
    });
    code.mark(step.line);
    values.replaceChildren(...currentValues(moment));
    const turnsLeft = moment.steps.slice(position + 1).filter(({ line }) => line === 'plot').length;
    panel.replaceChildren(...scene.panel(moment), writingRoom(turnsLeft));
    if (panel.querySelector('.latest')) panel.scrollTop = panel.scrollHeight;
    const remarks = [
      finished && text().finished(plotted.length),
      finished && moment.other && text().differences(onlyFirst.length + onlyOther.length),
      scene.remark?.(moment, settings),
    ];
    const words = typeset(remarks.filter(Boolean).join(' '));
    // A screen reader would repeat an unchanged remark at every step.
    if (remark.textContent !== words) remark.textContent = words;
    keepAddress();
  }

  function change(to: Partial<Settings>): void {
    Object.assign(settings, to);
    const [algorithm = scene.algorithms[0], other] = [settings.algorithm, settings.other].map((wanted) =>
      scene.algorithms.find(({ id }) => id === wanted),
    );
    moment = {
      algorithm,
      steps: [...algorithm.run(settings)],
      position: 0,
      other: other && { algorithm: other, steps: [...other.run(settings)] },
    };
    [onlyFirst, onlyOther] = differences(moment);
    code.show(algorithm);
    title.textContent = typeset(algorithm.name);
    idea.replaceChildren(paragraph(algorithm.idea));
    const entries = [['plotted', text().plotted], ['candidate', text().candidate], ...scene.key];
    if (onlyFirst.length > 0) entries.push(['only-first', text().only(algorithm.name)]);
    if (other && onlyOther.length > 0) entries.push(['only-other', text().only(other.name)]);
    key.replaceChildren(...entries.map(([kind, meaning]) => element('li', {}, sample(kind), meaning)));
    choices.show();
    placeHandles();
    controls.load(moment.steps.length);
  }

  const showResult = (): void => change({ position: Infinity });
  const choices = toolbar(scene, settings, change);
  const controls = transport(settings, signal, showStep);
  const placeHandles = addHandles(board, scene, settings, showResult);
  if (settings.walls) addPencil(board, settings, showResult);
  const presets = scene.presets.map((preset) =>
    button(preset.name, () => change({ position: Infinity, ...preset.settings() })),
  );
  change({});
  // The code can scroll to its marked line only once it is in the page.
  queueMicrotask(() => showStep(moment.position));
  return element(
    'div',
    { class: 'stepper', onchange: keepAddress },
    title,
    choices.element,
    element('div', { class: 'stepper-figure' }, board.element, key),
    element('div', { class: 'stepper-listing' }, code.element, values, remark, idea),
    panel,
    controls.element,
    element(
      'div',
      { class: 'row stepper-presets', role: 'group', 'aria-label': text().examples },
      element('span', { class: 'note' }, text().examples),
      ...presets,
    ),
  );
}
