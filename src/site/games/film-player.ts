import { Sound } from 'calque';
import { run } from 'calque/browser';
import { createFilm } from '../../../examples/film/film.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { button, checkbox } from '../shell/widgets.ts';
import { sourceBrowser } from './source-browser.ts';
import { film, text } from './text.ts';

const FRAMES_PER_SECOND = 60;
/** How many frames each key moves by. */
const JUMPS: Record<string, number> = { ArrowLeft: -60, ArrowRight: 60, ',': -1, '.': 1 };

/** The cartoon, over its scrub bar and its source. It waits for Play, because a page is silent until it is touched. */
export function showFilm({ root, signal }: PageContext): CleanUp | undefined {
  if (signal.aborted) return undefined;
  const { game, timeline } = createFilm();
  const { title, pitch, controls } = film.about[language()];
  document.title = `${title} · ${document.title}`;
  const seconds = new Intl.NumberFormat(language(), { minimumFractionDigits: 2, maximumFractionDigits: 2 });

  const showPosition = (): void => {
    bar.valueAsNumber = Math.round(timeline.time * FRAMES_PER_SECOND);
    readout.textContent = bar.ariaValueText = `${seconds.format(timeline.time)} s`;
  };
  const setPlaying = (playing: boolean): void => {
    if (playing) runner.resume();
    else {
      runner.pause();
      Sound.stopAll({ fade: 0 });
    }
    toggle.textContent = playing ? text().pauseFilm : text().playFilm;
  };
  const goTo = (frame: number): void => {
    setPlaying(false);
    timeline.seek(frame / FRAMES_PER_SECOND);
    showPosition();
  };
  const onKey = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    if (event.ctrlKey || event.metaKey || event.altKey || target.closest('details, select, header')) return;
    if (event.key in JUMPS) goTo(bar.valueAsNumber + JUMPS[event.key]);
    else if (event.key === ' ' && !target.closest('button, label')) setPlaying(runner.paused);
    else return;
    event.preventDefault();
  };

  const screen = element('div', { class: 'film-screen', role: 'figure', 'aria-label': `${title}. ${pitch}` });
  const toggle = button(text().playFilm, () => setPlaying(runner.paused), { class: 'button primary' });
  const bar = element('input', {
    type: 'range',
    min: 0,
    max: Math.round(timeline.duration * FRAMES_PER_SECOND),
    'aria-label': text().position,
    oninput: () => goTo(bar.valueAsNumber),
  });
  const readout = element('span', { class: 'readout', 'aria-hidden': 'true' });
  const sound = checkbox(text().sound, !Sound.muted, (checked) => {
    Sound.muted = !checked;
  });
  const fullScreen = button(text().fullScreen, () => runner.toggleFullScreen());
  const edit = element('a', { class: 'button', href: address('studio', 'example', film.name) }, text().edit);
  const all = element('a', { href: address('games') }, text().all);
  const under = element(
    'div',
    { class: 'game-details stack' },
    element('div', { class: 'row film-bar' }, toggle, bar, readout, sound),
    element('div', { class: 'row' }, element('h1', {}, title), fullScreen, edit, all),
    element('p', {}, controls),
    sourceBrowser(film, 'story.ts'),
  );
  root.append(screen, under);

  const runner = run(game, screen, { fit: 'contain', paused: true });
  game.stage.add({ update: showPosition, draw() {} });
  showPosition();
  screen.addEventListener('click', () => setPlaying(runner.paused));
  document.addEventListener('keydown', onKey, { signal });
  return () => runner.destroy();
}
