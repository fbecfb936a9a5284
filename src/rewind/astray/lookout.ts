import type { Game } from '../../game/game.ts';
import type { Stage } from '../../stage/stage.ts';
import { Surface } from '../../surface/surface.ts';
import { type Astray, doubtAfterEdit, explainAstray, type LoadTwin } from './explain.ts';
import { type FindLine, fingerprint, Witness } from './witness.ts';

/** Keeps watch over one version of a game's code, and raises an alarm when its run does not repeat. */
export class Lookout {
  /** A number that is new for each alarm. */
  alarm: number | undefined;
  readonly #witness: Witness;
  readonly #loadTwin: LoadTwin;
  #explanation: Promise<Astray | undefined> | undefined;
  /** The earliest step that is known to differ. */
  #wrongFrom = Infinity;
  #played: Game | undefined;
  #blank: Surface | undefined;

  constructor(loadTwin: LoadTwin, findLine: FindLine = () => undefined) {
    this.#witness = new Witness(findLine);
    this.#loadTwin = loadTwin;
  }

  /** Loads a game, and follows it from then on. A host may step and draw it, so the game's own methods are wrapped. */
  async follow(load: () => Promise<Game>): Promise<Game> {
    const witness = this.#witness;
    const game = await witness.watchLoading(load);
    const step = game.step.bind(game);
    const followed = new WeakSet<Stage>();
    let isStepping = false;
    const followStage = (stage: Stage): void => {
      if (followed.has(stage)) return;
      followed.add(stage);
      // Looked up at each call, because the pixel tool replaces it for a while.
      const render: Stage['render'] = (options) => Object.getPrototypeOf(stage).render.call(stage, options);
      stage.render = (options) => {
        const screen = witness.watch(game, () => render(options));
        // Scenes also draw stages, to make a transition of them.
        if (game === this.#played && stage === game.stage && !isStepping) witness.note(game.steps, screen);
        return screen;
      };
    };
    game.step = (count) => {
      isStepping = true;
      try {
        witness.watch(game, () => step(count));
      } finally {
        isStepping = false;
      }
      followStage(game.stage);
    };
    followStage(game.stage);
    return game;
  }

  /** The player gets this game, so its frames are the true ones from now on. */
  trust(game: Game): void {
    if (this.#witness.saw(game.steps)) this.checked(game.steps, game.stage.render());
    this.#witness.forgetAfter(game.steps - 1);
    this.#played = game;
  }

  /** Returns the picture of a replayed step, or an empty one if it is not what the player saw. */
  checked(step: number, screen: Surface): Surface {
    const witness = this.#witness;
    if (witness.saw(step) ? !witness.denies(step, screen) : !this.isAstrayAt(step)) return screen;
    if (this.#wrongFrom === Infinity)
      this.#raise(explainAstray(this.#loadTwin, witness, step), { cause: 'outside', step });
    this.#wrongFrom = Math.min(this.#wrongFrom, step);
    this.#blank ??= new Surface(screen.width, screen.height);
    this.#blank.clear('#2b2b33');
    return this.#blank;
  }

  isAstrayAt(step: number): boolean {
    return step >= this.#wrongFrom;
  }

  /** For a game that has caught up with a run that other code played. */
  doubt(game: Game): void {
    if (game.steps === 0) return;
    const redraw = (): number => fingerprint(game.stage.render(), 0);
    const first = redraw();
    if (!this.#witness.hasSuspects && redraw() === first && redraw() === first) return;
    this.#raise(doubtAfterEdit(this.#loadTwin, this.#witness, game.steps, game.stage.render()));
  }

  /** What the alarm is about. It may turn out to be nothing. */
  async explain(): Promise<Astray | undefined> {
    return this.#explanation;
  }

  /** `fallback` serves if the game throws on the way, as one that has gone astray may. */
  #raise(explanation: Promise<Astray | undefined>, fallback?: Astray): void {
    this.alarm = performance.now();
    this.#explanation = explanation.catch(() => fallback);
  }
}
