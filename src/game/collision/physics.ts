import type { Point } from '../../basics/box.ts';
import { boxOf } from '../../basics/edges.ts';
import * as hidden from '../../basics/hidden.ts';
import { checkBox } from '../../checks/geometry.ts';
import { finite, knownOptions, refuse } from '../../checks/values.ts';
import { TileLayer } from '../../tilemaps/tile-layer.ts';
import { Tilemap } from '../../tilemaps/tilemap.ts';
import { Body, type BodyOptions } from './body.ts';
import { gridBarriers, type SolidGridOptions } from './grid-barriers.ts';
import { type Collider, edgesOf, hitboxOf } from './hitbox.ts';
import { moveSolid } from './move-solid.ts';
import { type Obstacle, Obstacles, type Solid } from './obstacles.ts';
import { shapesOverlap } from './overlaps.ts';
import { type Crossing, crossBox, hitOf, isSooner, type RayHit, rayBetween } from './raycast.ts';
import { carryWhenAnimated } from './solid-homes.ts';
import { type SolidTilesOptions, tileBarriers } from './tile-barriers.ts';

/** The options of `new Physics`. */
export interface PhysicsOptions {
  /**
   * The gravity of its bodies: the speed that they gain each second, in pixels a second. The default is 0, which suits
   * a game seen from above.
   */
  gravity?: number;
}

/**
 * The walls, floors and platforms of a level, and the bodies that move among them. Bodies do not stop each other.
 * @example
 * const level = new Physics({ gravity: 600 });
 * level.addSolid({ x: 0, y: 160, width: 320, height: 20 });
 * const player = level.addBody({ x: 20, y: 100, width: 12, height: 16 });
 */
export class Physics {
  readonly #gravity: number;
  readonly #obstacles = new Obstacles<Body>();

  /** A level with nothing in it. */
  constructor(options: PhysicsOptions = {}) {
    knownOptions('new Physics', options, ['gravity']);
    this.#gravity = finite('new Physics', 'gravity', options.gravity ?? 0);
  }

  /**
   * Makes the solid tiles of a map, or of one layer, stop bodies. If you change the map later, the walls change too.
   * Returns the physics.
   */
  addTiles(tiles: Tilemap | TileLayer, options: SolidTilesOptions = {}): this {
    if (!(tiles instanceof Tilemap || tiles instanceof TileLayer))
      refuse('addTiles', 'tiles', 'a Tilemap or a tile layer', tiles);
    const layers = layersOf(tiles);
    const grids = tileBarriers(tiles instanceof Tilemap ? tiles : tiles[hidden.map], layers, options);
    for (const [index, layer] of layers.entries()) this.#obstacles.grids.set(layer, grids[index]);
    return this;
  }

  /**
   * Makes a plain grid, `rows[row][column]`, stop bodies. If you change its cells later, the walls change too. Returns
   * the physics.
   */
  addGrid<T>(rows: readonly ArrayLike<T>[], options: SolidGridOptions<T> = {}): this {
    this.#obstacles.grids.set(rows, gridBarriers(rows, options));
    return this;
  }

  /** Makes a box stop bodies, and returns it. It may be an entity too. */
  addSolid<T extends Solid>(solid: T): T {
    checkBox('addSolid', 'solid', solid);
    if (solid instanceof Body) refuse('addSolid', 'solid', 'a plain box', solid, ' A body would stop itself.');
    this.#obstacles.solids.add(solid);
    carryWhenAnimated(solid, this.#obstacles);
    return solid;
  }

  /** Makes a body. It stays still until its `move` is called. */
  addBody(options: BodyOptions): Body {
    const body = new Body(this.#obstacles, options, this.#gravity);
    this.#obstacles.bodies.add(body);
    return body;
  }

  /** Forgets a body, a solid, a map, a layer or a grid. */
  remove(thing: Body | Solid | Tilemap | TileLayer | readonly ArrayLike<unknown>[]): void {
    this.#obstacles.bodies.delete(thing as Body);
    this.#obstacles.solids.delete(thing as Solid);
    for (const key of thing instanceof Tilemap ? layersOf(thing) : [thing]) this.#obstacles.grids.delete(key);
  }

  /**
   * Moves a solid to (x, y). It carries the bodies that stand on it, and pushes the bodies in its way. Returns the
   * bodies that it crushed.
   */
  moveSolid(solid: Solid, x: number, y: number): Body[] {
    if (!this.#obstacles.solids.has(solid)) refuse('moveSolid', 'solid', 'a box given to addSolid', solid);
    return moveSolid(solid, finite('moveSolid', 'x', x), finite('moveSolid', 'y', y), this.#obstacles.bodies);
  }

  /**
   * Returns the obstacle that a point or another shape overlaps, if there is one. It returns a one-way obstacle only if
   * there is no other.
   */
  obstacleAt(collider: Collider): Obstacle | undefined {
    const shape = hitboxOf('obstacleAt', 'collider', collider);
    const barriers = this.#obstacles.near(edgesOf(shape)).filter((barrier) => shapesOverlap(shape, boxOf(barrier)));
    return (barriers.find((barrier) => !barrier.obstacle.oneWay) ?? barriers[0])?.obstacle;
  }

  /**
   * Returns the first obstacle on the straight line between two points, if there is one. A one-way obstacle counts only
   * if the line comes from above.
   */
  raycast(from: Point, to: Point): (RayHit & Obstacle) | undefined {
    const ray = rayBetween('physics.raycast', from, to);
    let first: (Crossing & { obstacle: Obstacle }) | undefined;
    this.#obstacles.along(ray, 0, 0, (barrier) => {
      const crossing = crossBox(ray, barrier);
      const stops = crossing && (!barrier.obstacle.oneWay || crossing.normal.y < 0);
      if (stops && isSooner(crossing, first)) first = { ...crossing, obstacle: barrier.obstacle };
      return first?.distance ?? ray.length;
    });
    return first && { ...hitOf(ray, first), ...first.obstacle };
  }
}

function layersOf(tiles: Tilemap | TileLayer): TileLayer[] {
  return tiles instanceof Tilemap ? tiles.layers.filter((layer) => layer.kind === 'tiles') : [tiles];
}
