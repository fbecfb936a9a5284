import { atLeastZero, finite, refuse } from '../../checks/values.ts';

/** The space that something takes in an isometric world. Any of its numbers may be fractional. */
export interface IsoBox {
  /** Its far corner, in cells down and to the right. */
  column: number;
  /** Its far corner, in cells down and to the left. */
  row: number;
  /** How far its base is above the ground, in pixels. The default is 0. */
  z?: number;
  /** How many columns it covers. The default is 1. */
  columns?: number;
  /** How many rows it covers. The default is 1. */
  rows?: number;
  /** From its base to its top, in pixels. A road has 0. */
  height: number;
}

/** The box with its defaults filled in, if it is a sound one. */
export function fullBox(call: string, box: IsoBox): Required<IsoBox> {
  if (typeof box !== 'object' || box === null) refuse(call, 'isoBox', 'an object with column, row and height', box);
  return {
    column: finite(call, 'isoBox.column', box.column),
    row: finite(call, 'isoBox.row', box.row),
    z: finite(call, 'isoBox.z', box.z ?? 0),
    columns: atLeastZero(call, 'isoBox.columns', box.columns ?? 1),
    rows: atLeastZero(call, 'isoBox.rows', box.rows ?? 1),
    height: atLeastZero(call, 'isoBox.height', box.height),
  };
}
