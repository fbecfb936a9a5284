import { type Cell, clamp, type Input, type Stage, wrap } from 'calque';
import { type Piece, PLANS, TOOLS, type Tool } from './catalog.ts';
import { cellUnder, distance, middleOf, SIZE } from './land.ts';
import { contains, HEIGHT, isOnMap, TOOL_BUTTONS, WIDTH } from './layout.ts';
import type { Refusal, Town } from './town.ts';

const MOVES = [
  ['left', -1, 0],
  ['right', 1, 0],
  ['up', 0, -1],
  ['down', 0, 1],
] as const;
const REPEAT_DELAY = 14;
const REPEAT_PERIOD = 5;

/** What the player has just done. */
export type Deed = { type: 'built' | 'removed'; piece: Piece } | { type: 'refused' | 'chose' };

/** The cursor, the chosen tool and the camera, worked by a pointer, keys or a gamepad. */
export class Builder {
  tool: Tool = 'cottage';
  cursor: Cell = { column: 12, row: 9 };
  /** True from building something until the cursor moves, so that the ghost does not complain of it. */
  isSatisfied = false;
  readonly #town: Town;
  readonly #input: Input;
  readonly #camera: Stage['camera'];
  readonly #report: (deed: Deed) => void;
  #isDragging = false;
  #followsCursor = false;
  #heldSteps = 0;
  #last = { x: 0, y: 0 };

  constructor(town: Town, input: Input, stage: Stage, report: (deed: Deed) => void) {
    this.#town = town;
    this.#input = input;
    this.#camera = stage.camera;
    this.#report = report;
  }

  /** What the tool would build at the cursor. */
  get plan(): Piece | undefined {
    return this.tool === 'look' || this.tool === 'bulldozer' ? undefined : { kind: this.tool, ...this.cursor };
  }

  /** Why the tool cannot be used at the cursor. */
  get refusal(): Refusal | undefined {
    if (this.tool === 'bulldozer') return this.#town.refusalToRemove(this.cursor);
    return this.plan && this.#town.refusalToBuild(this.plan);
  }

  /** Roads and the bulldozer work all along a drag. A building waits for the finger to lift, so it can be aimed. */
  get #paints(): boolean {
    return this.tool === 'road' || this.tool === 'bulldozer';
  }

  update(): void {
    this.#readToolbar();
    this.#readPointer();
    this.#readKeys();
  }

  #readToolbar(): void {
    const input = this.#input;
    const turn = Number(input.pressed('nextTool')) - Number(input.pressed('previousTool'));
    const tool = turn
      ? TOOLS[wrap(TOOLS.indexOf(this.tool) + turn, TOOLS.length)]
      : TOOLS.find(
          (_, i) =>
            input.pressed(`Digit${i + 1}`) || (input.pointer.pressed && contains(TOOL_BUTTONS[i], input.pointer)),
        );
    if (!tool) return;
    this.tool = tool;
    this.#report({ type: 'chose' });
  }

  #readPointer(): void {
    const { pointer } = this.#input;
    const onMap = isOnMap(pointer);
    if (pointer.pressed) this.#isDragging = onMap;
    const pans = this.#input.held('MouseRight') || (this.tool === 'look' && this.#isDragging);
    if (pointer.moved || pointer.pressed) this.#followsCursor = false;
    if (pans && !pointer.pressed) {
      this.#pan(this.#last.x - pointer.x, this.#last.y - pointer.y);
    } else if (onMap && (pointer.moved || pointer.pressed)) {
      // A large building is held by its middle.
      const lift = this.plan ? 8 * (PLANS[this.plan.kind].size - 1) : 0;
      const cell = cellUnder(pointer.worldX, pointer.worldY - lift);
      this.#moveTo(cell, this.#isDragging && !pointer.pressed);
      if (pointer.pressed && this.#paints) this.#use();
    }
    if (pointer.released && this.#isDragging && onMap && !this.#paints) this.#use();
    if (!pointer.held) this.#isDragging = false;
    this.#last = { x: pointer.x, y: pointer.y };
  }

  #readKeys(): void {
    const input = this.#input;
    this.#heldSteps = MOVES.some(([action]) => input.pressed(action)) ? 0 : this.#heldSteps + 1;
    const repeats = this.#heldSteps >= REPEAT_DELAY && this.#heldSteps % REPEAT_PERIOD === 0;
    if (input.pressed('confirm')) this.#use();
    for (const [action, across, down] of MOVES) {
      if (!input.pressed(action) && !(repeats && input.held(action))) continue;
      const column = clamp(this.cursor.column + across, 1, SIZE - 2);
      const row = clamp(this.cursor.row + down, 1, SIZE - 2);
      this.#moveTo({ column, row }, input.held('confirm'));
      this.#followsCursor = true;
    }
    this.#pan(3 * input.axis('RightStickLeft', 'RightStickRight'), 3 * input.axis('RightStickUp', 'RightStickDown'));
    if (!this.#followsCursor) return;
    const middle = middleOf(this.cursor);
    const [x, y] = [middle.x - this.#camera.x, middle.y - this.#camera.y];
    this.#pan(clamp(x - clamp(x, 70, WIDTH - 70), -3, 3), clamp(y - clamp(y, 70, HEIGHT - 75), -3, 3));
  }

  #pan(x: number, y: number): void {
    this.#camera.x = clamp(this.#camera.x + x, 40, 200);
    this.#camera.y = clamp(this.#camera.y + y, 10, 150);
  }

  /** Goes one cell at a time, never diagonally, so that a fast drag leaves a road with no gap. */
  #moveTo(target: Cell, isDragging: boolean): void {
    while (distance(this.cursor, target) > 0) {
      const { column, row } = this.cursor;
      const [across, down] = [target.column - column, target.row - row];
      this.cursor =
        Math.abs(across) >= Math.abs(down)
          ? { column: column + Math.sign(across), row }
          : { column, row: row + Math.sign(down) };
      this.isSatisfied = false;
      if (isDragging && this.#paints && !this.refusal) this.#use();
    }
  }

  #use(): void {
    const { plan } = this;
    // Starting a drag from a road is the natural way to extend it, and no mistake.
    if (this.tool === 'look' || (this.tool === 'road' && this.#town.isRoad(this.cursor))) return;
    const piece = plan ?? this.#town.at(this.cursor);
    const refusal = plan ? this.#town.build(plan) : this.#town.remove(this.cursor);
    this.isSatisfied = !refusal;
    this.#report(refusal || !piece ? { type: 'refused' } : { type: plan ? 'built' : 'removed', piece });
  }
}
