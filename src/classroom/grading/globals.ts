/**
 * @internal
 * A script that gives the sandbox the harmless globals that pages and Node have and the language lacks, so that an
 * answer which works there works here. `log` prints a line. It is text for the same reason as the harness.
 */
export const GLOBALS = String.raw`(function (log) {
  'use strict';
  const start = Date.now();
  const now = () => Date.now() - start;
  const counts = new Map(), timers = new Map();
  const nothing = () => {};
  const heading = (...items) => void (items.length > 0 && log(...items));

  function timeLog(label = 'default', ...items) {
    if (timers.has(label)) log(String(label) + ': ' + (now() - timers.get(label)) + ' ms', ...items);
  }

  const console = {
    log, info: log, warn: log, error: log, debug: log, table: log, dir: log, dirxml: log, trace: log,
    group: heading, groupCollapsed: heading, groupEnd: nothing,
    clear: nothing, profile: nothing, profileEnd: nothing, timeStamp: nothing,
    assert(isTrue, ...items) {
      if (!isTrue) log(items.length > 0 ? 'Assertion failed:' : 'Assertion failed', ...items);
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(String(label) + ':', counts.get(label));
    },
    countReset: (label = 'default') => void counts.delete(label),
    time: (label = 'default') => void timers.set(label, now()),
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      timers.delete(label);
    },
  };

  function clone(item, copies) {
    if (typeof item === 'function' || typeof item === 'symbol') throw new Error('a ' + typeof item + ' cannot be cloned');
    if (typeof item !== 'object' || item === null) return item;
    if (copies.has(item)) return copies.get(item);
    const keep = (copy) => (copies.set(item, copy), copy);
    if (item instanceof Date || item instanceof RegExp) return keep(new item.constructor(item));
    if (item instanceof Error) return keep(Object.assign(new Error(item.message), { name: item.name }));
    if (item instanceof ArrayBuffer) return keep(item.slice(0));
    if (ArrayBuffer.isView(item)) {
      return keep(new item.constructor(clone(item.buffer, copies), item.byteOffset, item.length ?? item.byteLength));
    }
    const copy = keep(item instanceof Map ? new Map() : item instanceof Set ? new Set() : Array.isArray(item) ? new Array(item.length) : {});
    if (item instanceof Map) for (const [key, each] of item) copy.set(clone(key, copies), clone(each, copies));
    else if (item instanceof Set) for (const each of item) copy.add(clone(each, copies));
    else for (const key of Object.keys(item)) copy[key] = clone(item[key], copies);
    return copy;
  }

  const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  const bits = (number, length) => {
    if (number >>> length) throw new Error('invalid character');
    return number.toString(2).padStart(length, '0');
  };
  const btoa = (text) => {
    const sixes = Array.from(String(text), (letter) => bits(letter.charCodeAt(0), 8)).join('').match(/.{1,6}/g) ?? [];
    return sixes.map((six) => DIGITS[parseInt(six.padEnd(6, '0'), 2)]).join('') + '='.repeat(-sixes.length & 3);
  };
  const atob = (text) => {
    const all = Array.from(String(text).replace(/[\s=]/g, ''), (digit) => bits(DIGITS.indexOf(digit), 6)).join('');
    return (all.match(/.{8}/g) ?? []).map((byte) => String.fromCharCode(parseInt(byte, 2))).join('');
  };

  // Percent-encoding is the language's own way to and from UTF-8.
  class TextEncoder {
    encode(text = '') {
      return Uint8Array.from(unescape(encodeURIComponent(text)), (letter) => letter.charCodeAt(0));
    }
  }
  class TextDecoder {
    decode(bytes = new ArrayBuffer(0)) {
      const view = new Uint8Array(bytes.buffer ?? bytes, bytes.byteOffset, bytes.byteLength);
      return decodeURIComponent(Array.from(view, (byte) => '%' + byte.toString(16).padStart(2, '0')).join(''));
    }
  }

  Object.assign(globalThis, {
    console, atob, btoa, TextEncoder, TextDecoder,
    structuredClone: (item) => clone(item, new Map()),
    queueMicrotask: (job) => void Promise.resolve().then(job),
    performance: { now, timeOrigin: start, mark: nothing, measure: nothing, clearMarks: nothing, clearMeasures: nothing },
  });
})`;
