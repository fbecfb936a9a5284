import type { Box, Point } from '../../basics/box.ts';
import { boxOf } from '../../basics/edges.ts';
import * as hidden from '../../basics/hidden.ts';
import { checkBox, type PointList } from '../../checks/geometry.ts';
import { checkBoolean, finite, knownOptions, refuse } from '../../checks/values.ts';
import type { ObjectLayer } from '../../tilemaps/map-layer.ts';
import { TileLayer } from '../../tilemaps/tile-layer.ts';
import { Tilemap } from '../../tilemaps/tilemap.ts';
import { Body, type BodyOptions } from './body.ts';
import { gridBarriers, type SolidGridOptions } from './grid-barriers.ts';
import { type Collider, edgesOf, hitboxOf } from './hitbox.ts';
import { moveSolid } from './move-solid.ts';
import { Crowd } from './mover.ts';
import { type Obstacle, Obstacles, type Solid, type Surroundings, withBarriers } from './obstacles.ts';
import { shapesOverlap } from './overlaps.ts';
import { type Crossing, hitOf, isSooner, type RayHit, rayBetween } from './raycast.ts';
import { finderOf, layerOfBarriers, polygonBarriers } from './shape-barriers.ts';
import { crossWedge, reachesWedge } from './slants.ts';
import { carryWhenAnimated } from './solid-homes.ts';
import { type SolidTilesOptions, tileBarriers } from './tile-barriers.ts';
import { type Zone, type ZoneOptions, Zones } from './zones.ts';

/** The options of `new Physics`. */
export interface PhysicsOptions {
  /**
   * The gravity of its bodies: the speed that they gain each second, in pixels a second. The default is 0, which suits
   * a game seen from above.
   */
  gravity?: number;
}

/**
 * The walls, floors and platforms of a level, and the bodies that move among them.
 * @example
 * const level = new Physics({ gravity: 600 });
 * level.addSolid({ x: 0, y: 160, width: 320, height: 20 });
 * const player = level.addBody({ x: 20, y: 100, width: 12, height: 16 });
 */
export class Physics {
  readonly #gravity: number;
  readonly #obstacles = new Obstacles<Body>();
  readonly #crowd = new Crowd();
  readonly #zones = new Zones(this.#obstacles.bodies);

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
    this.#crowd.hasSlopes ||= grids.some((grid) => grid.hasSlopes);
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

  /** Makes a polygon stop bodies, where it is now. Its sloping sides are slopes. Returns the physics. */
  addPolygon(points: PointList, options: Pick<Solid, 'oneWay'> = {}): this {
    knownOptions('addPolygon', options, ['oneWay']);
    const { oneWay = false } = options;
    checkBoolean('addPolygon', 'oneWay', oneWay);
    this.#obstacles.polygons.set(points, finderOf(polygonBarriers(points, { oneWay })));
    this.#crowd.hasSlopes = true;
    return this;
  }

  /**
   * Makes the rectangles, polygons and lines of a layer of objects stop bodies, where they are now. An object with a
   * `oneWay` property or type is one-way. Returns the physics.
   */
  addObjects(layer: ObjectLayer): this {
    this.#obstacles.polygons.set(layer, finderOf(layerOfBarriers(layer)));
    this.#crowd.hasSlopes = true;
    return this;
  }

  /**
   * Makes a box notice the bodies that enter and leave it, even those that cross it within one step. It looks at a body
   * each time that the body moves, even by 0 pixels.
   * @example
   * const level = new Physics();
   * level.addZone({ x: 96, y: 0, width: 16, height: 32 }, { onEnter: (visitor) => console.log(visitor === body) });
   */
  addZone(box: Box, options: ZoneOptions = {}): Zone {
    const { trails } = this.#crowd;
    this.#crowd.report ??= () => {
      for (const [body, trail] of trails) {
        trails.delete(body);
        this.#zones.follow(body as Body, trail);
      }
    };
    return this.#zones.add(box, options);
  }

  /** Makes a body. It stays still until its `move` is called. */
  addBody(options: BodyOptions): Body {
    const body = new Body(this.#obstacles, this.#crowd, options, this.#gravity);
    this.#obstacles.bodies.add(body);
    return body;
  }

  /** Forgets a body, a solid, a zone, a map, a layer, a grid or a polygon. */
  remove(
    thing: Body | Solid | Zone | Tilemap | TileLayer | ObjectLayer | PointList | readonly ArrayLike<unknown>[],
  ): void {
    if (this.#obstacles.bodies.delete(thing as Body)) {
      this.#crowd.all.delete(thing as Body);
      this.#crowd.blockers.delete((thing as Body)[hidden.mover]);
    }
    this.#obstacles.polygons.delete(thing);
    this.#obstacles.solids.delete(thing as Solid);
    for (const key of thing instanceof Tilemap ? layersOf(thing) : [thing]) this.#obstacles.grids.delete(key);
    this.#zones.remove(thing);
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
    const barriers = this.#withBlockers((body) => body !== shape)
      .near(edgesOf(shape))
      .filter((barrier) => shapesOverlap(shape, boxOf(barrier)) && reachesWedge(shape, barrier));
    return (barriers.find((barrier) => !barrier.obstacle.oneWay) ?? barriers[0])?.obstacle;
  }

  /**
   * Returns the first obstacle on the straight line between two points, if there is one. A one-way obstacle counts only
   * if the line comes from above. A body that blocks counts too, unless the line starts in it.
   */
  raycast(from: Point, to: Point): (RayHit & Obstacle) | undefined {
    const ray = rayBetween('physics.raycast', from, to);
    let first: (Crossing & { obstacle: Obstacle }) | undefined;
    const start = { x: ray.x, y: ray.y };
    this.#withBlockers((body) => !shapesOverlap(body, start)).along(ray, 0, 0, (barrier) => {
      const crossing = crossWedge(ray, barrier);
      const stops = crossing && (!barrier.obstacle.oneWay || crossing.normal.y < 0);
      if (stops && isSooner(crossing, first)) first = { ...crossing, obstacle: barrier.obstacle };
      return first?.distance ?? ray.length;
    });
    return first && { ...hitOf(ray, first), ...first.obstacle };
  }

  #withBlockers(counts: (body: Box) => boolean): Surroundings {
    return withBarriers(this.#obstacles, () =>
      [...this.#crowd.blockers].filter(({ body }) => counts(body)).map(({ barrier }) => barrier),
    );
  }
}

function layersOf(tiles: Tilemap | TileLayer): TileLayer[] {
  return tiles instanceof Tilemap ? tiles.layers.filter((layer) => layer.kind === 'tiles') : [tiles];
}
