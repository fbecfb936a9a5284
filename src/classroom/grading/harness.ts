import { GLOBALS } from './globals.ts';
import { LIMITS } from './limits.ts';

/**
 * @internal
 * The script that runs in the sandbox before an answer, and lends it the globals and the tools. It knows neither the
 * expected result nor the verdict, so an answer that tampers with it changes only its own output.
 * It is text because a bundler would rewrite a function's source.
 */
export const HARNESS = `(function (drive, name) {
  'use strict';
  const { parse, stringify } = JSON;
  const { isInteger, isFinite } = Number;
  const { round } = Math;
  const INK = 0x2456c8;
  let lines = [], frames = [], pixels, plots = 0, value, fault;

  let seed = 1;
  Math.random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

  function plain(item, depth) {
    if (item === undefined || (typeof item === 'number' && !isFinite(item))) return { $special: String(item) };
    if (item === null || ['number', 'string', 'boolean'].includes(typeof item)) return item;
    if (typeof item === 'function') return '[function]';
    if (item instanceof Promise) return '[promise]';
    if (typeof item !== 'object') return String(item);
    if (depth > 8) return '[…]';
    if (Symbol.iterator in item) return Array.from(item, (each) => plain(each, depth + 1));
    return Object.fromEntries(Object.entries(item).map(([key, each]) => [key, plain(each, depth + 1)]));
  }

  function text(item, depth = 0) {
    if (typeof item === 'string') return depth > 0 ? stringify(item.slice(0, 60)) : item;
    if (typeof item === 'function') return '[function]';
    if (typeof item !== 'object' || item === null || item instanceof Error) return String(item);
    if (depth > 3) return '…';
    if (item instanceof Map || item instanceof Set) item = Array.from(item);
    const isList = Array.isArray(item) || (ArrayBuffer.isView(item) && 'length' in item);
    const parts = isList
      ? Array.from(item.slice(0, 100), (each) => text(each, depth + 1))
      : Object.keys(item).slice(0, 30).map((key) => key + ': ' + text(item[key], depth + 1));
    return isList ? '[' + parts.join(', ') + ']' : '{ ' + parts.join(', ') + ' }';
  }

  function log(...items) {
    if (lines.length > ${LIMITS.outputLines}) return;
    lines.push(items.map((item) => text(item)).join(' ').slice(0, ${LIMITS.outputLineLength + 1}));
  }
  ${GLOBALS}(log);

  function note(kind, tool, given) {
    const { stack } = new Error();
    // The bridge to Python knows which line of the answer made the call.
    fault = { kind, tool, given: given.map((item) => text(item, 1)), stack: globalThis.$locate?.(stack) ?? stack };
  }

  function halt(kind) {
    note(kind, '', []);
    throw new RangeError('past a limit');
  }

  function colorOf(color) {
    if (typeof color === 'number') return isInteger(color) && color >= 0 && color <= 0xffffffff ? color : -1;
    if (typeof color !== 'object' || color === null) return -1;
    const isList = 0 in color;
    const r = isList ? color[0] : color.r, g = isList ? color[1] : color.g, b = isList ? color[2] : color.b;
    const fits = r >= -0.5 && r < 255.5 && g >= -0.5 && g < 255.5 && b >= -0.5 && b < 255.5;
    return fits ? (round(r) << 16) | (round(g) << 8) | round(b) : -1;
  }

  function coverageOf(share) {
    const alpha = typeof share === 'number' ? round(share * 255) : -1;
    if (!(alpha >= 0 && alpha <= 255)) return -1;
    return alpha === 0 ? 0xff000000 : (255 - alpha) * 0x1000000 + INK;
  }

  function toolsFor({ width, height, paint = 'ink', outside }) {
    const allowance = ${LIMITS.plots} + ${LIMITS.plotsPerPixel} * width * height;
    let mostPlots = allowance;
    function indexOf(tool, x, y) {
      if (!(isInteger(x) && isInteger(y))) {
        const isNumeric = isFinite(x) && isFinite(y);
        if (!fault) note(isNumeric ? 'fraction' : 'not-a-number', tool, [x, y]);
        if (!isNumeric) return -1;
        x = round(x);
        y = round(y);
      }
      if (x >= 0 && x < width && y >= 0 && y < height) return y * width + x;
      if (!fault && outside !== 'ignore') note('outside', tool, [x, y]);
      return -1;
    }
    const tools = {
      plot(x, y, given) {
        if (++plots > mostPlots) halt('plots');
        const index = indexOf('plot', x, y);
        if (index < 0) return;
        const color = paint === 'ink' ? INK : paint === 'color' ? colorOf(given) : coverageOf(given);
        if (color >= 0) pixels[index] = color;
        else if (!fault) note(paint, 'plot', [x, y, given]);
      },
      read: (x, y) => pixels[indexOf('read', x, y)] ?? -1,
      show() {
        const count = frames.length + 1;
        if (count > ${LIMITS.frames} || count * pixels.length > ${LIMITS.framePixels}) halt('frames');
        frames.push(pixels.slice());
        mostPlots = plots + allowance;
      },
    };
    // With these, Python keeps a copy of the grid.
    tools.plot.grid = tools.read.grid = { width, height, paint, copy: () => pixels.slice() };
    return tools;
  }

  return {
    run(answer, json, background) {
      const { input, grid } = parse(json);
      lines = [], frames = [], plots = 0, value = fault = undefined;
      pixels = new Uint32Array(background);
      const result = drive({ ...(grid && toolsFor(grid)), ...input, [name]: answer });
      value = result === undefined ? undefined : plain(result, 0);
    },
    report() {
      const json = stringify({ lines, plots, value, fault });
      return json.length > ${LIMITS.valueLength} ? stringify({ lines, plots, fault: { kind: 'value' } }) : json;
    },
    pictures(isAnimated) {
      const shown = isAnimated ? frames : [pixels];
      const all = new Uint32Array(shown.length * pixels.length);
      for (let index = 0; index < shown.length; index++) all.set(shown[index], index * pixels.length);
      return all.buffer;
    },
  };
})`;
