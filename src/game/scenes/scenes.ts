import * as hidden from '../../basics/hidden.ts';
import { checkFunction, inRange, knownOptions, refuse } from '../../checks/values.ts';
import { Layer } from '../../stage/layer.ts';
import type { Renderer } from '../../stage/renderer.ts';
import type { Stage } from '../../stage/stage.ts';
import { pattern } from '../../surface/paints/pattern.ts';
import type { Surface } from '../../surface/surface.ts';
import { Game } from '../game.ts';
import type { Input } from '../input/input.ts';
import { type Director, SceneStage } from './scene-stage.ts';
import { drawCover, type Transition, type TransitionOptions, transitionOf } from './transitions.ts';
import { UnseenStages } from './unseen-stages.ts';

/** A function that fills a fresh stage. If it returns a function, that is called when the scene ends. */
export type Scene = (stage: Stage) => unknown;

/** How a scene lies over a frozen one. */
export interface PushOptions {
  /** How much the frozen one darkens, from 0 to 1. By default, 0.5. */
  dim?: number;
}

type Request =
  { kind: 'go'; scene: Scene; transition: Transition } | { kind: 'push'; scene: Scene; dim: number } | { kind: 'pop' };

interface Running {
  readonly scene: Scene;
  readonly stage: SceneStage;
  onEnd?: unknown;
}

/** A transition under way. It hides `hidden / steps` of the screen. */
interface Cover {
  readonly transition: Transition;
  readonly closing: boolean;
  readonly steps: number;
  hidden: number;
}

/** A picture whose `bytes` were taken keeps its room for ever. Past this many bytes of them, pictures go on the heap. */
const MAX_LOST = 16 << 20;
const MAX_CHANGES = 100;
/** Each scene keeps a screen, so a stack with no end would soon fill the memory. */
const MAX_DEPTH = 32;

/**
 * A game's screens, such as the title, a level and the pause. It sets `game.stage`. A change of scene happens at the
 * end of the step.
 * @example
 * function title(stage: Stage) {
 *   stage.background.surface.text('Ready?', 20, 20, 'white');
 * }
 * const scenes = new Scenes(game);
 * scenes.go(title, { transition: 'fade' });
 */
export class Scenes {
  readonly #game: Game;
  readonly #director: Director;
  readonly #coverLayer: Layer;
  readonly #unseen: UnseenStages;
  /** Screens are handed on from scene to scene. */
  readonly #spareRenderers: Renderer[] = [];
  readonly #stack: Running[] = [];
  /** Stages that have ended, but still show in a transition. */
  #leaving: SceneStage[] = [];
  #requests: Request[] = [];
  #cover: Cover | undefined;
  #busy = false;
  #lost = 0;

  /** No scene runs until the first `go`. */
  constructor(game: Game) {
    if (!(game instanceof Game)) refuse('new Scenes', 'game', 'a Game', game);
    this.#game = game;
    this.#unseen = new UnseenStages(game);
    this.#coverLayer = new Layer({ width: game.width, height: game.height, remove() {} });
    this.#coverLayer.parallax = 0;
    this.#coverLayer.add({ draw: (screen) => this.#drawCover(screen) });
    this.#director = {
      step: (update) => this.#step(update),
      coverFor: (stage) => (this.#cover && stage === this.#stack.at(-1)?.stage ? this.#coverLayer : undefined),
    };
  }

  /** The scene in front: the only one that updates. */
  get current(): Scene | undefined {
    return this.#stack.at(-1)?.scene;
  }

  /** Whether a change is waiting, or a transition is showing. */
  get changing(): boolean {
    return this.#requests.length > 0 || this.#cover !== undefined;
  }

  /**
   * Ends every scene, frozen ones too, and starts this one. If you call this several times before the scene starts, the
   * last call wins.
   */
  go(scene: Scene, options: TransitionOptions = {}): void {
    this.#go('scenes.go', scene, options);
  }

  /** Starts again, from its beginning, the scene that `go` last started. */
  restart(options: TransitionOptions = {}): void {
    if (this.#stack.length === 0) throw new Error('scenes.restart: no scene has started. Call scenes.go first.');
    this.#go('scenes.restart', this.#stack[0].scene, options);
  }

  /** Freezes the current scene and starts this one over it. Use it for a pause or a dialogue. */
  push(scene: Scene, options: PushOptions = {}): void {
    checkFunction('scenes.push', 'scene', scene);
    knownOptions('scenes.push', options, ['dim']);
    const dim = inRange('scenes.push', 'dim', options.dim ?? 0.5, 0, 1);
    if (this.#stack.length === 0) throw new Error('scenes.push: there is no scene to freeze. Call scenes.go first.');
    const last = this.#requests.at(-1);
    if (last?.kind === 'push' && last.scene === scene) return;
    if (this.#depthToCome() >= MAX_DEPTH) {
      throw new RangeError(
        `scenes.push: at most ${MAX_DEPTH} scenes may lie on one another. Is push called at every step? ` +
          'game.onStep goes on under a pushed scene: use everyStep(stage, …), or test scenes.current first.',
      );
    }
    this.#ask({ kind: 'push', scene, dim });
  }

  /** Ends the scene that was last pushed, and lets the one under it go on. If no scene was pushed, it does nothing. */
  pop(): void {
    if (this.#stack.length > 0) this.#ask({ kind: 'pop' });
  }

  /** How many scenes there will be once the waiting changes are made. */
  #depthToCome(): number {
    let depth = this.#stack.length;
    for (const { kind } of this.#requests) depth = kind === 'go' ? 1 : Math.max(depth + (kind === 'push' ? 1 : -1), 1);
    return depth;
  }

  #go(call: string, scene: Scene, options: TransitionOptions): void {
    checkFunction(call, 'scene', scene);
    const transition = transitionOf(call, options);
    this.#requests = [];
    this.#ask({ kind: 'go', scene, transition });
  }

  #ask(request: Request): void {
    this.#requests.push(request);
    // While the game is being set up there is no step to wait for, and its first frame should be right.
    if (!this.#busy && (this.#stack.length === 0 || this.#game.steps === 0)) this.#whileBusy(() => this.#serve());
  }

  #step(update: () => void): void {
    this.#whileBusy(() => {
      const cover = this.#cover;
      if (cover) cover.hidden += cover.closing ? 1 : -1;
      if (cover && cover.hidden <= 0) this.#uncover();
      // A scene that is to give way is frozen. The next one first updates a step later, so no press reaches both.
      if (this.#requests.length === 0) update();
      if (this.#requests.length > 0) (this.#game[hidden.input] as Input | undefined)?.[hidden.spendPresses]();
      this.#serve();
    });
  }

  #whileBusy(work: () => void): void {
    this.#busy = true;
    try {
      work();
      this.#unseen.check();
    } finally {
      this.#busy = false;
    }
  }

  #serve(): void {
    for (let served = 0; this.#requests.length > 0; served++) {
      if (served === MAX_CHANGES) {
        this.#requests = [];
        throw new Error('scenes: scenes keep starting one another. Does one call go, restart or push as it starts?');
      }
      const request = this.#requests[0];
      if (request.kind === 'go' && !this.#close(request.transition)) return;
      this.#requests.shift();
      if (request.kind === 'go') this.#replace(request.scene, request.transition);
      else if (request.kind === 'push') this.#start(request.scene, request.dim);
      else if (this.#stack.length > 1) this.#retire(this.#endTop());
    }
  }

  /** Starts to cover the screen if that is still to do, and says whether it is done. */
  #close(transition: Transition): boolean {
    const steps = transition.closing;
    if (steps === 0 || this.#stack.length === 0) return true;
    const old = this.#cover;
    if (old?.closing && old.transition === transition) return old.hidden >= steps;
    // Taking over from where another transition had got to avoids a flash.
    const hidden = old?.transition.color === undefined ? 0 : Math.floor((old.hidden * steps) / old.steps);
    this.#uncover();
    this.#cover = { transition, closing: true, steps, hidden };
    return hidden >= steps;
  }

  #replace(scene: Scene, transition: Transition): void {
    this.#uncover();
    if (this.#stack.length === 0) this.#unseen.leaveFirst(this.#game.stage);
    while (this.#stack.length > 0) this.#leaving.push(this.#endTop());
    const steps = transition.opening;
    if (steps === 0 || transition.color !== undefined) this.#uncover();
    if (steps > 0) this.#cover = { transition, closing: false, steps, hidden: steps };
    this.#start(scene);
  }

  #start(scene: Scene, dim = 0): void {
    const game = this.#game;
    const stage = new SceneStage(game.width, game.height, this.#spareRenderers.pop(), this.#director);
    if (this.#lost > MAX_LOST) stage[hidden.placement] = 'heap';
    const below = this.#stack.at(-1);
    if (below) stage[hidden.lieOver](below.stage, dim);
    const running: Running = { scene, stage };
    this.#stack.push(running);
    game.stage = stage;
    running.onEnd = scene(stage);
    if (running.onEnd instanceof Promise) {
      throw new TypeError(
        'scenes: a scene cannot be async. Load its files first, with await at the top of the module.',
      );
    }
  }

  #endTop(): SceneStage {
    const { stage, onEnd } = this.#stack[this.#stack.length - 1];
    if (typeof onEnd === 'function') onEnd();
    this.#stack.pop();
    this.#game.stage = this.#stack.at(-1)?.stage ?? stage;
    return stage;
  }

  #uncover(): void {
    this.#cover = undefined;
    for (const stage of this.#leaving) this.#retire(stage);
    this.#leaving = [];
  }

  #retire(stage: SceneStage): void {
    this.#lost += stage[hidden.retire]();
    this.#unseen.leave(stage);
    this.#spareRenderers.push(stage[hidden.renderer]);
  }

  #drawCover(screen: Surface): void {
    const { transition, closing, hidden, steps } = this.#cover as Cover;
    const paint = transition.color ?? (this.#leaving.length > 0 ? pattern(this.#leaving[0].render()) : 0);
    drawCover(screen, transition, hidden / steps, closing, paint);
  }
}
