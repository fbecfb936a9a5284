import { type Kind, type Piece, PLANS, TOOLS } from '../../examples/town/catalog.ts';
import type { createGame } from '../../examples/town/game.ts';
import { CELLS, distance, middleOf } from '../../examples/town/land.ts';
import { isOnMap, TOOL_BUTTONS } from '../../examples/town/layout.ts';
import { HALL } from '../../examples/town/town.ts';

const STREETS = [
  [12, 10, 16, 10],
  [8, 10, 5, 10],
  [11, 10, 11, 4],
  [9, 10, 9, 16],
  [11, 7, 14, 7],
  [8, 10, 8, 4],
];

/** Plays with the pointer until the game ends: lays streets, then builds whatever the town is shortest of. */
export function playTown({ game, input, progress }: ReturnType<typeof createGame>, onMove = () => {}): void {
  const { script } = input;
  const wait = (steps: number) => {
    game.step(steps);
    onMove();
  };
  const pointAt = (column: number, row: number, size = 1) => {
    const { x, y } = middleOf({ column, row }, size);
    return { x: x - game.stage.camera.x, y: y - game.stage.camera.y };
  };
  const choose = (tool: Kind) => {
    const button = TOOL_BUTTONS[(TOOLS as readonly string[]).indexOf(tool)];
    script.click(button.x + 20, button.y + 17);
    wait(6);
  };
  wait(30);
  script.tap('confirm');
  wait(50);
  const { town } = progress;
  choose('road');
  for (const [c0, r0, c1, r1] of STREETS) {
    for (const [{ x, y }, isHeld] of [
      [pointAt(c0, r0), true],
      [pointAt(c1, r1), true],
      [pointAt(c1, r1), false],
    ] as const) {
      script.point(x, y, isHeld);
      wait(4);
    }
  }
  script.tap('speed');
  const spotFor = (kind: Kind): Piece | undefined =>
    CELLS.map((cell) => ({ kind, ...cell }))
      .filter((piece) => !town.obstacleTo(piece) && town.doorsOf(piece).length > 0)
      .filter((piece) => isOnMap(pointAt(piece.column, piece.row, PLANS[kind].size)))
      .sort((a, b) => (kind === 'farm' ? -1 : 1) * (distance(a, HALL) - distance(b, HALL)))[0];
  while (progress.phase === 'playing') {
    const { beds, food, shops } = town.supply;
    const count = (kind: Kind) => town.working.filter((piece) => piece.kind === kind).length;
    let wishes: Kind[] = beds >= 44 ? ['manor', 'cottage'] : ['cottage'];
    if (shops <= beds) wishes = ['market'];
    if (food <= Math.min(beds, shops))
      wishes =
        count('farm') > 2 * count('mill') + 1
          ? ['mill']
          : count('farm') > count('fishery')
            ? ['fishery', 'farm']
            : ['farm', 'fishery', 'mill'];
    const piece = wishes.map(spotFor).find(Boolean);
    if (piece && town.coins >= PLANS[piece.kind].cost) {
      choose(piece.kind);
      const { x, y } = pointAt(piece.column, piece.row, PLANS[piece.kind].size);
      script.point(x, y);
      wait(10);
      script.click(x, y);
    }
    wait(30);
  }
  wait(90);
}
