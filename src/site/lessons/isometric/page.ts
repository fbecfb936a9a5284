import { type Cell, clamp, type Point } from 'calque';
import { show } from '../../shell/canvas.ts';
import { element } from '../../shell/dom.ts';
import type { PageContext } from '../../shell/page.ts';
import { figure } from '../../shell/typography.ts';
import { button } from '../../shell/widgets.ts';
import { section } from '../prose.ts';
import { text as common } from '../text.ts';
import { view } from '../view.ts';
import { captioned, choice, dials, facts, percent, steer, workbench } from '../workbench.ts';
import { text } from './text.ts';
import { iso, ORDERS, plan, SIDE, skyline, TALLEST, type Tower, village } from './village.ts';

/** As the lesson's formula has it. `cellAt` settles a pixel on an edge differently. */
function cellUnder(x: number, y: number): Cell {
  const { column, row } = iso.toGrid(x, y);
  return { column: Math.floor(column), row: Math.floor(row) };
}

function projection(towers: Tower[], onBuild: () => void): HTMLElement {
  const origin = iso.toWorld(0, 0);
  let pointer: Point = iso.toWorld(3.5, 2.5);
  const canvas = view(text().plan);
  const [list, tell] = facts();
  const chosen = (): Cell => cellUnder(pointer.x, pointer.y);
  const towerOn = (cell: Cell): Tower | undefined =>
    towers.find(({ column, row }) => column === cell.column && row === cell.row);

  function draw(): void {
    const cell = chosen();
    const exact = iso.toGrid(pointer.x, pointer.y);
    const corner = iso.toWorld(cell.column, cell.row);
    show(canvas, plan(towers, cell));
    tell(
      [text().pointer, `(${pointer.x - origin.x}, ${pointer.y - origin.y})`],
      [text().column, `⌊${figure(exact.column, 2)}⌋ = ${cell.column}`],
      [text().row, `⌊${figure(exact.row, 2)}⌋ = ${cell.row}`],
      [text().projection, `(${corner.x - origin.x}, ${corner.y - origin.y})`],
      [text().storeys, String(towerOn(cell)?.storeys ?? 0)],
    );
  }

  /** Adds a storey, or pulls down a tower that can grow no more. */
  function build(): void {
    const tower = towerOn(chosen());
    if (!tower) towers.push({ ...chosen(), storeys: 1 });
    else if (++tower.storeys > TALLEST) towers.splice(towers.indexOf(tower), 1);
    draw();
    onBuild();
  }

  function restart(): void {
    towers.splice(0, towers.length, ...village());
    draw();
    onBuild();
  }

  steer(canvas, {
    hover: true,
    onPoint(x, y, isPress) {
      const { column, row } = cellUnder(x, y);
      if (Math.min(column, row) < 0 || Math.max(column, row) >= SIDE) return;
      pointer = { x, y };
      if (isPress) build();
      else draw();
    },
    onArrow(dx, dy) {
      const { column, row } = chosen();
      pointer = iso.toWorld(clamp(column + dx, 0, SIDE - 1) + 0.5, clamp(row + dy, 0, SIDE - 1) + 0.5);
      draw();
    },
  });
  canvas.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    build();
  });
  draw();
  const note = element('p', { class: 'note' }, text().origin);
  return workbench([captioned(canvas, text().plan)], list, note, button(common().restart, restart));
}

/** The workbench, and the function that draws it again. */
function ordering(towers: Tower[]): [HTMLElement, () => void] {
  const state = { order: 'placed' as keyof typeof ORDERS, drawn: 1 };
  const canvas = view(text().skyline);
  const verdict = element('strong', { role: 'status' });

  function draw(): void {
    const drawn = [...towers].sort(ORDERS[state.order]).slice(0, Math.ceil(state.drawn * towers.length));
    const picture = skyline(drawn);
    const right = skyline(drawn.sort(ORDERS.farFirst)).copyBytes();
    show(canvas, picture);
    verdict.textContent = picture.copyBytes().every((byte, at) => byte === right[at]) ? text().right : text().wrong;
  }

  draw();
  const bench = workbench(
    [captioned(canvas, text().skyline)],
    choice(text().order, text().orders, state.order, (order) => {
      state.order = order;
      draw();
    }),
    dials(state, draw)('drawn', text().drawn, [0, 1, 0.025], percent).element,
    verdict,
  );
  return [bench, draw];
}

export default function isometricLesson({ root }: PageContext): undefined {
  const towers = village();
  const [bench, redraw] = ordering(towers);
  root.append(
    section(text().projecting, text().projectingText, projection(towers, redraw)),
    section(text().ordering, text().orderingText, bench),
  );
}
