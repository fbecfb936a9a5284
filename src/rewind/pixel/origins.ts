import { EntityList } from '../../stage/entity-list.ts';
import { Layer } from '../../stage/layer.ts';
import { Stage } from '../../stage/stage.ts';
import { Patches } from './patches.ts';

const STACK_DEPTH = 30;

/** The stack from which each entity or layer was first added. */
export const origins = new WeakMap<object, Error>();

export function stackHere(): Error {
  const { stackTraceLimit } = Error as { stackTraceLimit?: number };
  Object.assign(Error, { stackTraceLimit: STACK_DEPTH });
  const error = new Error();
  Object.assign(Error, { stackTraceLimit });
  return error;
}

const patches = new Patches();
let holders = 0;

/** Notes where entities and layers come from, until the function that it returns is called. It slows `add`. */
export function noteOrigins(): () => void {
  const note = (owner: object, name: string, part: 'value' | 'get' | 'set', pick: (...all: object[]) => object) =>
    patches.part(
      owner,
      name,
      part,
      (original) =>
        function (this: object, ...args: object[]) {
          const result = Reflect.apply(original, this, args);
          const made = pick(this, result, args[0]);
          if (!origins.has(made)) origins.set(made, stackHere());
          return result;
        },
    );
  if (holders++ === 0) {
    note(EntityList.prototype, 'add', 'value', (_list, _result, entity) => entity);
    note(Stage.prototype, 'addLayer', 'value', (_stage, layer) => layer);
    for (const part of ['get', 'set'] as const) note(Layer.prototype, 'surface', part, (layer) => layer);
  }
  let isHeld = true;
  return () => {
    if (isHeld && --holders === 0) patches.undo();
    isHeld = false;
  };
}
