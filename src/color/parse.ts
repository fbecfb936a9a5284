import { refuse } from '../checks/values.ts';
import { readCssColor } from './css.ts';
import { likelyColor } from './spelling.ts';

const EXPECTATION = "a colour such as 'red', '#ff8800', 0xff8800 or rgb(255, 136, 0)";
/** A game that builds a new string for every pixel must not fill the memory. */
const CACHE_LIMIT = 1024;
/** Far more than any real colour needs, and it keeps colord's patterns away from long text. */
const LONGEST_TEXT = 128;

const cache = /* @__PURE__ */ new Map<unknown, number>();

function parseNewText(color: unknown, call: string, name: string): number {
  if (typeof color !== 'string' || color.length > LONGEST_TEXT) return refuse(call, name, EXPECTATION, color);
  const text = color.trim().toLowerCase();
  const value = readCssColor(text);
  if (value === undefined) {
    const likely = likelyColor(text);
    return refuse(call, name, EXPECTATION, color, likely ? ` Did you mean '${likely}'?` : '');
  }
  if (cache.size >= CACHE_LIMIT) cache.clear();
  cache.set(color, value);
  return value;
}

/** Any spelling of a colour as an unsigned number whose top byte is 255 − alpha. Errors name `call` and its argument. */
export function parseColor(color: unknown, call: string, name: string): number {
  if (typeof color === 'number' && color >>> 0 === color) return color >>> 0;
  return cache.get(color) ?? parseNewText(color, call, name);
}
