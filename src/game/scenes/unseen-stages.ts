import * as hidden from '../../basics/hidden.ts';
import type { Stage } from '../../stage/stage.ts';
import type { Game } from '../game.ts';
import { scheduleOf } from '../motion/schedule.ts';

const WARNING =
  'Scenes: something was added to a stage that is not shown, so it will never appear. Each scene has a stage of its own, ' +
  'which replaces game.stage. Do not keep one with const { stage } = game: use the stage that the scene is given, ' +
  'as in function level(stage) { stage.add(…) }.';

/** Warns, once, when a game fills a stage that its scenes have left behind. */
export class UnseenStages {
  readonly #game: Game;
  /** The stage that the game had before its first scene, and how many of its layers and pictures need no warning. */
  #first: { stage: Stage; parts: number } | undefined;
  #hasWarned = false;

  constructor(game: Game) {
    this.#game = game;
  }

  /** The first scene is about to replace this stage. */
  leaveFirst(stage: Stage): void {
    // It may have had its turn, as a title or a loading screen.
    const wasShown = stage[hidden.renders] > 0 || this.#game.steps > 0;
    const isFilled = stage.layers.some((layer) => layer[hidden.list].size > 0) || !scheduleOf('scenes', stage).isEmpty;
    if (isFilled && !wasShown) this.#warn();
    this.#first = { stage, parts: wasShown ? partsOf(stage) : 0 };
    this.leave(stage);
  }

  /** Listens for entities and tasks that come to a stage whose time is over. */
  leave(stage: Stage): void {
    const onAdd = (): void => {
      if (this.#game.stage !== stage) this.#warn();
    };
    for (const layer of stage.layers) layer[hidden.list].onAdd = onAdd;
    scheduleOf('scenes', stage).onAdd = onAdd;
  }

  /** Looks for new layers and pictures on the first stage. */
  check(): void {
    if (this.#first && !this.#hasWarned && partsOf(this.#first.stage) > this.#first.parts) this.#warn();
  }

  #warn(): void {
    if (!this.#hasWarned) console.warn(WARNING);
    this.#hasWarned = true;
  }
}

/** How many layers and pictures a stage has beyond those of a new one. */
function partsOf({ layers }: Stage): number {
  return layers.length - 3 + layers.filter((layer) => layer[hidden.picture]).length;
}
