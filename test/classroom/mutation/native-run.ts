import { startingPixels } from '../../../src/classroom/grading/cases.ts';
import { signature } from '../../../src/classroom/grading/check-exercise.ts';
import { HARNESS } from '../../../src/classroom/grading/harness.ts';

const harnessFor = new Function('globalThis', 'Math', `return ${HARNESS}`)({}, { round: Math.round });

/** Thrown in place of an error, whose stack would cost more than the run. */
const STOP = Symbol('too many steps');

/**
 * Runs answers of our own in this engine, with the sandbox's harness and the exercise's driver. That is far
 * quicker than QuickJS. Each turn of a loop is a step, and `run` gives no outcome after an error or `mostSteps`.
 */
export function nativeRunner(exercise) {
  const { name } = signature(exercise.call);
  const body = exercise.driver ?? `return ${exercise.call};`;
  const isAnimated = /\bshow\b/.test(`${exercise.call} ${body}`);
  const drivers = new Map<string, (scope: object) => unknown>();
  const harness = harnessFor((scope) => {
    const names = Object.keys(scope).join();
    if (!drivers.has(names)) drivers.set(names, new Function(`{ ${names} }`, 'globalThis = {}', `{ ${body} }`));
    return drivers.get(names)(scope);
  }, name);
  const prepared = new WeakMap();
  let stepsLeft = 0;
  const step = () => {
    if (stepsLeft-- <= 0) throw STOP;
    return true;
  };

  function compile(source: string) {
    const counted = source.replace(/(for \(let [^;]*; |while \()/g, '$1step() && ').replace('export ', '');
    try {
      return new Function('step', `'use strict'; ${counted}; return ${name};`)(step);
    } catch {
      return undefined;
    }
  }

  function run(answer, test, mostSteps = 1e7) {
    const { input, grid } = test;
    if (!prepared.has(test)) {
      prepared.set(test, [
        JSON.stringify({ input, grid: grid && { ...grid, background: undefined } }),
        startingPixels(grid),
      ]);
    }
    stepsLeft = mostSteps;
    try {
      harness.run(answer, ...prepared.get(test));
    } catch {
      return undefined;
    }
    const { value, plots, fault } = JSON.parse(harness.report());
    if (fault) return undefined;
    const words = new Uint32Array(grid ? harness.pictures(isAnimated) : []);
    const frames = [];
    for (let at = 0; at < words.length; at += grid.width * grid.height) {
      frames.push({
        width: grid.width,
        height: grid.height,
        pixels: words.subarray(at, at + grid.width * grid.height),
      });
    }
    const bytes = Buffer.from(words.buffer);
    return { outcome: { value, plots, frames }, bytes, text: JSON.stringify(value), steps: mostSteps - stepsLeft };
  }

  return { compile, run };
}
