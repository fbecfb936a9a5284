// What other files need to know about groups. It does not import `Group`, so a game with no group ships none.
import * as hidden from '../../basics/hidden.ts';
import { compose, type Matrix, translation } from '../../basics/matrix.ts';
import type { Surface } from '../../surface/surface.ts';
import type { Entity } from '../entity.ts';
import { type EntityList, homes } from '../entity-list.ts';
import type { DrawOrder } from '../order.ts';

/** A group, as these files see it. */
export interface Parent extends Entity {
  readonly visible: boolean;
  readonly [hidden.list]: EntityList;
  [hidden.matrix](isExact: boolean): Matrix;
}

/** A surface that `entityAt` draws on. A group hands its children to that function, and does not draw them itself. */
export interface Probed extends Surface {
  [hidden.probe]?: (children: EntityList, order: DrawOrder | undefined) => void;
}

/** The group that holds an entity, if one does. */
export function parentOf(entity: Entity): Parent | undefined {
  return homes.get(entity)?.group as Parent | undefined;
}

/** The groups that an entity is in, from the outermost to its own parent. */
export function ancestorsOf(entity: Entity): Parent[] {
  const groups: Parent[] = [];
  for (let group = parentOf(entity); group; group = parentOf(group)) groups.unshift(group);
  return groups;
}

export function isGroup(entity: Entity): entity is Parent {
  return hidden.matrix in entity;
}

/** Some entities, each followed by all that is inside it. */
export function withDescendants(entities: readonly Entity[]): Entity[] {
  return entities.flatMap((entity) =>
    isGroup(entity) ? [entity, ...withDescendants(entity[hidden.list].toArray())] : [entity],
  );
}

/** The matrix from the coordinates in which an entity draws to those of its layer. */
export function matrixAround(entity: Entity): Matrix {
  return ancestorsOf(entity).reduce((outer, group) => compose(outer, group[hidden.matrix](true)), translation(0, 0));
}
