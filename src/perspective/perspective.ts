import type { Box, Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { round } from '../basics/scalar.ts';
import { checkBox, checkPoint, surfaceSize } from '../checks/geometry.ts';
import { finite, knownOptions, notNegative, refuse } from '../checks/values.ts';
import { BLENDERS } from '../pixels/blend-modes.ts';
import type { Sprite } from '../sprites/sprite.ts';
import { noteHolder } from '../stage/holders.ts';
import { Stage } from '../stage/stage.ts';
import type { HazeOptions } from '../surface/filters/hazed.ts';
import { Surface } from '../surface/surface.ts';
import type { TileLayer } from '../tilemaps/tile-layer.ts';
import type { Tilemap } from '../tilemaps/tilemap.ts';
import { Stand } from './billboards.ts';
import { Brush } from './brush.ts';
import { NEAREST } from './eye.ts';
import { Scenery } from './scenery.ts';
import type { Billboard, Flooring, PerspectiveHit } from './types.ts';

/** How a perspective starts: any of its fields. */
export type PerspectiveOptions = Partial<
  Omit<Perspective, 'billboards' | 'add' | 'remove' | 'update' | 'draw' | 'toScreen' | 'pick'>
>;

const CALL = 'new Perspective';
const OPTIONS =
  /* @__PURE__ */ 'x y height heading horizon fieldOfView floor outside ceiling ceilingOutside walls wallHeight shade haze far viewport'.split(
    ' ',
  );

/**
 * A camera that stands on a flat map and looks across it. It is an entity, which draws a floor, a ceiling, walls and
 * billboards, each hazed by its distance. It leaves the sky to whatever is behind it.
 * @example
 * const road = new Surface(64, 64);
 * road.clear('gray');
 * const view = stage.add(new Perspective(stage, { floor: road, outside: 'green', x: -20, y: 32 }));
 * view.heading += 0.1;
 */
export class Perspective {
  /** Where the camera is on the map. */
  x = 0;
  /** Where the camera is on the map. */
  y = 0;
  /** How high the camera is above the floor. It starts at half of `wallHeight`. */
  height: number;
  /** Where it looks, in radians, clockwise on the map. At 0 it looks along x, and it faces (cos(heading), sin(heading)). */
  heading = 0;
  /** How many rows of the viewport are above the horizon. It starts at half of them. Fewer make the camera look down. */
  horizon: number;
  /** The angle between the left and right edges of the view, in radians. It starts at 1.2, which is about 69°. */
  fieldOfView = 1.2;
  /** What lies on the ground. It repeats without end, unless there is an `outside`. */
  floor: Flooring | undefined = undefined;
  /** What lies round the floor and under its holes, without end. With `'transparent'`, the floor just stops. */
  outside: Flooring | undefined = undefined;
  /** What lies on top of the walls. It repeats without end, unless there is a `ceilingOutside`. */
  ceiling: Flooring | undefined = undefined;
  /** The same as `outside`, for the ceiling. */
  ceilingOutside: Flooring | undefined = undefined;
  /** A tile layer, or a map's first one. Each tile that is not invisible is a block, with its picture on all four sides. */
  walls: Tilemap | TileLayer | undefined = undefined;
  /** How high the walls and the ceiling are. It starts at the width of one cell of the walls, or at 32. */
  wallHeight: number;
  /** How much darker the walls that run along x are, from 0 to 1. It starts at 0.25. */
  shade = 0.25;
  /** The air. It starts as the stage's own `haze`, so that the two change together. */
  haze: HazeOptions;
  /** From this distance on, things are as hazy as a layer whose `depth` is 1. It starts at 16 times `wallHeight`. */
  far: number;
  /** The rectangle that it draws in. By default, the whole screen. */
  readonly viewport: Readonly<Box>;
  readonly #scenery: Scenery;
  readonly #brush = new Brush();
  /** In the order in which they were added. */
  readonly #stands = new Map<Billboard | Sprite, Stand>();
  #listed: (Billboard | Sprite)[] | undefined = undefined;
  #added = 0;
  #time = 0;
  /** Under a zoom or a transform, the view is drawn here first. */
  #flat: Surface | undefined = undefined;

  /** Makes a view that fills a stage or a surface. You then add it to a layer, or call its `draw` yourself. */
  constructor(screen: Stage | Surface, options: PerspectiveOptions = {}) {
    if (!(screen instanceof Stage || screen instanceof Surface))
      refuse(CALL, 'screen', 'a stage or a surface, such as game.stage', screen);
    knownOptions(CALL, options, OPTIONS);
    const { viewport = { x: 0, y: 0, width: screen.width, height: screen.height }, ...fields } = options;
    checkBox(CALL, 'viewport', viewport);
    const [width, height] = surfaceSize(CALL, round(viewport.width), round(viewport.height));
    this.viewport = Object.freeze({ x: round(viewport.x), y: round(viewport.y), width, height });
    this.#scenery = new Scenery(width);
    this.#scenery.walls.set(options.walls, 0);
    this.wallHeight = options.wallHeight ?? this.#scenery.walls.grid?.layer[hidden.map].tileWidth ?? 32;
    this.height = this.wallHeight / 2;
    this.far = Math.max(this.wallHeight * 16, 1);
    this.horizon = round(height / 2);
    this.haze = screen instanceof Stage ? screen.haze : {};
    for (const [name, value] of Object.entries(fields)) if (value !== undefined) Object.assign(this, { [name]: value });
    this.#prepare();
    this.#brush.air.set(this.haze, this.shade, undefined);
  }

  /** Its billboards, in the order in which they were added. */
  get billboards(): readonly (Billboard | Sprite)[] {
    this.#listed ??= [...this.#stands.keys()];
    return this.#listed;
  }

  /**
   * Stands a billboard or a sprite on the map, at its `x` and `y`, and returns it. A sprite's `z` is its height.
   * @example
   * const view = new Perspective(stage, { floor: 'green' });
   * view.add({ picture: spriteFromText(['#', '#'], { '#': 'brown' }), x: 100, y: 20, scale: 8 });
   */
  add<T extends Billboard | Sprite>(billboard: T): T {
    if (this.#stands.has(billboard)) return billboard;
    const stand = new Stand(billboard, this.#added++);
    stand.measure(this.#scenery.eye);
    this.#stands.set(billboard, stand);
    noteHolder(billboard, this);
    this.#scenery.stands.push(stand);
    this.#listed = undefined;
    return billboard;
  }

  /** Takes a billboard away, if it is there. */
  remove(billboard: Billboard | Sprite): void {
    const stand = this.#stands.get(billboard);
    if (!stand) return;
    this.#stands.delete(billboard);
    this.#scenery.stands.splice(this.#scenery.stands.indexOf(stand), 1);
    this.#listed = undefined;
  }

  /** Moves its animated tiles on by `dt` seconds, and updates its billboards. A stage calls this for you. */
  update(dt: number): void {
    this.#time += notNegative('Perspective.update', 'dt', dt);
    const { billboards } = this;
    for (let index = 0; index < billboards.length; index++) {
      this.#stands.get(billboards[index])?.update(dt);
    }
  }

  /** Draws what the camera sees. A stage calls this for you. */
  draw(screen: Surface): void {
    if (!(screen instanceof Surface)) refuse('Perspective.draw', 'screen', 'a surface', screen);
    const { x, y, width, height } = this.viewport;
    if (!screen[hidden.view].matrix) {
      this.#drawAt(screen, x, y);
      return;
    }
    this.#flat ??= new Surface(width, height);
    this.#flat.clear('transparent');
    this.#drawAt(this.#flat, 0, 0);
    screen.blit(this.#flat, x, y);
  }

  /**
   * Where a point of the world is on the screen, even if a wall hides it. `scale` is how many pixels one unit covers
   * there. A point behind the camera gives `undefined`.
   */
  toScreen(point: Point & { z?: number }): (Point & { scale: number; distance: number }) | undefined {
    checkPoint('toScreen', 'point', point);
    const z = finite('toScreen', 'point.z', point.z ?? 0);
    const eye = this.#scenery.eye.aim(this);
    const distance = eye.ahead(point.x, point.y);
    if (distance < NEAREST) return undefined;
    const scale = eye.focal / distance;
    return {
      x: this.viewport.x + eye.columns / 2 + eye.aside(point.x, point.y) * scale - 0.5,
      y: this.viewport.y + eye.horizon + (eye.height - z) * scale - 0.5,
      scale,
      distance,
    };
  }

  /** What a pixel of the screen shows, or `undefined` for the sky. It looks through transparent pixels. */
  pick(point: Point): PerspectiveHit | undefined {
    checkPoint('pick', 'point', point);
    const { x, y, width, height } = this.viewport;
    const [column, row] = [round(point.x) - x, round(point.y) - y];
    return column >= 0 && column < width && row >= 0 && row < height ? this.#prepare().pick(column, row) : undefined;
  }

  #drawAt({ [hidden.buffer]: buffer, [hidden.view]: view }: Surface, x: number, y: number): void {
    const { width, height } = this.viewport;
    const scenery = this.#prepare();
    const brush = this.#brush;
    brush.air.set(this.haze, this.shade, view.washFor(BLENDERS.normal));
    if (brush.aim(buffer, view, view.originX + x, view.topRow(y, height), width, height)) scenery.draw(brush);
  }

  #prepare(): Scenery {
    const { eye, floor, ceiling, walls } = this.#scenery;
    eye.aim(this);
    floor.set(this.floor, this.outside, eye, this.#time);
    ceiling.set(this.ceiling, this.ceilingOutside, eye, this.#time);
    walls.set(this.walls, this.#time);
    return this.#scenery;
  }
}
