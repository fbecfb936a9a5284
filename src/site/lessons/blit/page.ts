import { clamp, round, Surface } from 'calque';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { button, checkbox } from '../../shell/widgets.ts';
import { INK } from '../art.ts';
import { pixelLink } from '../pixel-link.ts';
import { section } from '../prose.ts';
import { text as common } from '../text.ts';
import { view } from '../view.ts';
import { captioned, choice, dials, player, steer, workbench } from '../workbench.ts';
import { type Erasing, Flight } from './flight.ts';
import { text } from './text.ts';

const [ERASE, MOVE, DRAW] = [0, 1, 2];

/** The three lines of the loop, and a function that marks the one that has just run. */
function listing(lines: string[]): [HTMLElement, (current: number | undefined, erases: boolean) => void] {
  const spans = lines.map((line) => element('span', {}, line));
  const mark = (current: number | undefined, erases: boolean): void => {
    for (const [index, span] of spans.entries()) span.ariaCurrent = index === current ? 'step' : null;
    spans[ERASE].classList.toggle('skipped', !erases);
  };
  return [element('pre', { class: 'workbench-code' }, ...spans), mark];
}

/** Turns seconds into calls of `tick`, at the rate that `perSecond` gives. */
function metronome(perSecond: () => number, tick: () => void): (seconds: number) => void {
  let due = 0;
  return (seconds) => {
    for (due += seconds * perSecond(); due >= 1; due--) tick();
  };
}

const CELLS = 10;
const CELL = 80;
/** Past this speed the marked line would flash, and could not be followed anyway. */
const FASTEST_MARKED = 1;

function row(signal: AbortSignal): HTMLElement {
  const state = { p: 0, line: DRAW, erases: true, speed: 1 };
  const lit = new Set([0]);
  const picture = new Surface(CELLS * CELL, CELL);
  const canvas = view('');
  const numbers = Array.from({ length: CELLS }, () => element('span'));
  const [code, mark] = listing(text().rowLines);

  function draw(marked = true): void {
    picture.clear('#5b6275');
    for (const [cell, number] of numbers.entries()) {
      picture.fillRect(cell * CELL + 1, 0, CELL - 2, CELL, 'black');
      if (lit.has(cell)) picture.fillCircle((cell + 0.5) * CELL, CELL / 2, 0.35 * CELL, '#ffd83a');
      number.replaceChildren(String(cell), element('br'), element('strong', {}, cell === state.p ? '↑ p' : ''));
    }
    show(canvas, picture);
    canvas.ariaLabel = text().cells([...lit].join(', '));
    mark(marked ? state.line : undefined, state.erases);
  }

  function runLine(): void {
    state.line = (state.line + 1) % 3;
    if (state.line === ERASE && state.erases) lit.delete(state.p);
    if (state.line === MOVE) state.p = (state.p + 1) % CELLS;
    if (state.line === DRAW) lit.add(state.p);
  }

  function tick(): void {
    const isSlow = state.speed <= FASTEST_MARKED;
    do runLine();
    while (!isSlow && state.line !== DRAW);
    draw(isSlow);
  }

  function step(): void {
    playback.pause();
    runLine();
    draw();
  }

  function restart(): void {
    Object.assign(state, { p: 0, line: DRAW });
    lit.clear();
    lit.add(0);
    draw();
  }

  const playback = player(
    canvas,
    signal,
    metronome(() => (state.speed <= FASTEST_MARKED ? 3 : 1) * state.speed, tick),
  );
  draw();
  return workbench(
    [element('div', {}, canvas, element('div', { class: 'workbench-cells', 'aria-hidden': 'true' }, ...numbers), code)],
    element('div', { class: 'row' }, playback.button, button(common().step, step), button(common().restart, restart)),
    dials(state, draw)('speed', text().speed, [1, 20, 1], text().perSecond).element,
    checkbox(text().erase, true, (erases) => {
      state.erases = erases;
      draw();
    }),
  );
}

const ENLARGED = 8;

/** The background and the sprite side by side, with a frame round the piece that erases. */
function memory({ background, sprite, place }: Flight): Surface {
  const picture = new Surface(384, 108);
  picture.clear((x, y) => (((x >> 3) + (y >> 3)) % 2 ? 0xd6d2c7 : 0xeeebe3));
  picture.blit(background, 0, 0, { scale: 2 });
  picture.rect(2 * place.x, 2 * place.y, 2 * sprite.width, 2 * sprite.height, INK, { width: 2 });
  picture.blit(sprite, 256, 9, { scale: 5 });
  return picture;
}

function plane(signal: AbortSignal): HTMLElement {
  const flight = new Flight();
  const { screen, sprite } = flight;
  const limit = { x: screen.width - sprite.width, y: screen.height - sprite.height };
  const velocity = { x: 1, y: -1 };
  let erasing: Erasing = 'copy';
  /** The line that has just run, while going one step at a time. */
  let line: number | undefined;
  const picture = new Surface(screen.width * ENLARGED, screen.height * ENLARGED);
  const [canvas, kept] = [view(text().screen), view(text().memory)];
  const [code, mark] = listing(text().planeLines);

  function draw(): void {
    const { x, y } = flight.place;
    picture.blit(screen, 0, 0, { scale: ENLARGED });
    if (line !== undefined) {
      picture.rect(x * ENLARGED, y * ENLARGED, sprite.width * ENLARGED, sprite.height * ENLARGED, INK, { width: 2 });
    }
    show(canvas, picture);
    show(kept, memory(flight));
    mark(line, erasing !== 'none');
  }

  function flyTo(x: number, y: number): void {
    flight.flyTo({ x: clamp(round(x), 0, limit.x), y: clamp(round(y), 0, limit.y) }, erasing);
    line = undefined;
    draw();
  }

  function ahead(axis: 'x' | 'y', distance: number): number {
    const next = flight.place[axis] + distance * velocity[axis];
    if (next < 0 || next > limit[axis]) velocity[axis] *= -1;
    return flight.place[axis] + distance * velocity[axis];
  }

  function step(): void {
    playback.pause();
    line = ((line ?? DRAW) + 1) % 3;
    if (line === ERASE) flight.erase(erasing);
    if (line === MOVE) flight.place = { x: ahead('x', 6), y: ahead('y', 3) };
    if (line === DRAW) flight.draw();
    draw();
  }

  function restart(): void {
    flight.restart();
    line = undefined;
    draw();
  }

  const playback = player(
    canvas,
    signal,
    metronome(
      () => 15,
      () => flyTo(ahead('x', 2), ahead('y', 1)),
    ),
  );
  steer(canvas, {
    onPoint(x, y) {
      playback.pause();
      flyTo(x / ENLARGED - sprite.width / 2, y / ENLARGED - sprite.height / 2);
    },
    onArrow(dx, dy) {
      playback.pause();
      flyTo(flight.place.x + 2 * dx, flight.place.y + 2 * dy);
    },
  });
  draw();
  return workbench(
    [captioned(canvas, text().screen)],
    code,
    element('div', { class: 'row' }, playback.button, button(common().step, step), button(common().restart, restart)),
    choice(text().erasing, text().erasings, erasing, (chosen) => {
      erasing = chosen;
      draw();
    }),
    captioned(kept, text().memory),
  );
}

export default function blitLesson({ root, signal }: PageContext): undefined {
  root.append(
    section(text().row, text().rowText, row(signal)),
    section(text().plane, text().planeText, plane(signal), pixelLink(text().trace, 'bouncing')),
  );
}
