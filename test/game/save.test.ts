import { Save } from 'calque';
import { afterEach, expect, test, vi } from 'vitest';
import { currentSession, whileLoading } from '../../src/game/ambient.ts';
import { memory } from '../../src/game/save/store.ts';
import { Session } from '../../src/game/session.ts';

/** Players' browsers hold texts like this one. It must stay readable for ever. */
const VERSION_1 = '{"format":1,"version":1,"data":{"best":120,"options":{"name":"Zoé"}}}';
const defaults = { best: 0, options: { name: '', easy: false } };
const open = (options = {}) => new Save('game', { defaults, ...options });
const failing = (name) => () => {
  throw new DOMException('', name);
};

afterEach(() => {
  vi.restoreAllMocks();
  Save.clearMemory();
});

test('starts from a copy of the defaults, keeps what is written, and resets', () => {
  const save = open();
  save.data.options.easy = true;
  expect(save.write({ best: 5 })).toBe(true);
  expect(open().data).toEqual({ best: 5, options: { name: '', easy: true } });
  save.reset();
  expect(open().data).toEqual({ best: 0, options: { name: '', easy: false } });
});

test('reads a version 1 text, fills in new fields, and migrates in order', () => {
  memory.set('game', VERSION_1);
  expect(open().data).toEqual({ best: 120, options: { name: 'Zoé', easy: false } });
  const migrations = { 2: (old) => ({ scores: [old.best] }), 4: (old) => ({ scores: [...old.scores, 1] }) };
  const save = open({ version: 4, defaults: { scores: [] }, migrations });
  expect([save.data, save.problem, memory.get('game')]).toEqual([{ scores: [120, 1] }, undefined, VERSION_1]);
});

test.each(['', 'null', '[]', VERSION_1.slice(0, 40), '{"format":1,"version":1,"data":{"best":"high"}}'])(
  'keeps the damaged text %j aside',
  (text) => {
    memory.set('game', text);
    const save = open();
    expect([save.data, save.problem]).toEqual([defaults, 'damaged']);
    expect(save.write({ best: 1 }) && save.write({ best: 2 })).toBe(true);
    expect([memory.get('game:damaged'), open().data.best]).toEqual([text, 2]);
  },
);

test('a migration that throws loses nothing', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  memory.set('game', VERSION_1);
  const save = open({ version: 2, migrations: { 2: (old) => old.no.such } });
  expect([save.problem, save.write(), memory.get('game:damaged')]).toEqual(['damaged', true, VERSION_1]);
});

test.each(['{"format":1,"version":2,"data":{}}', '{"format":2}'])('never writes over the later %s', (text) => {
  const openedBefore = open();
  memory.set('game', text);
  const save = open();
  expect([save.problem, save.data]).toEqual(['newer', defaults]);
  expect([save.write(), save.reset(), openedBefore.write(), memory.get('game')]).toEqual([false, false, false, text]);
});

test('storage that is blocked or full, and data that cannot be stored, leave the old text', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  memory.set('game', VERSION_1);
  vi.spyOn(memory, 'get').mockImplementationOnce(failing('SecurityError'));
  const blocked = open();
  expect([blocked.problem, blocked.write(), blocked.problem]).toEqual(['blocked', false, 'blocked']);
  const save = open();
  vi.spyOn(memory, 'set').mockImplementationOnce(failing('QuotaExceededError'));
  expect([save.write({ best: 200 }), save.problem, save.data.best]).toEqual([false, 'full', 200]);
  expect([save.write({ options: { name: 'x'.repeat(500_000) } }), save.problem]).toEqual([false, 'too-large']);
  save.data.options.name = '';
  for (const best of [Number.NaN, new Set(), save.data]) {
    expect([save.write({ best }), save.problem]).toEqual([false, 'invalid']);
  }
  expect(memory.get('game')).toBe(VERSION_1);
  expect([save.write({ best: 3 }), save.problem]).toEqual([true, undefined]);
});

test('notes its text for a recording, and touches no real save under a replay', async () => {
  memory.set('game', VERSION_1);
  open().write({ best: 500 });
  const session = new Session({ saves: Object.fromEntries(currentSession().unclaimedSaves) });
  const replayed = await whileLoading(session, open);
  expect(replayed.data.best).toBe(120);
  replayed.write({ best: 9 });
  expect(session.replaySaves.get('game')).toContain('"best":9');
  expect(open().data.best).toBe(500);
});

test('refuses bad options', () => {
  expect(() => open({ defaults: { best: Infinity } })).toThrow(/defaults.best is Infinity/);
  expect(() => open({ migrations: { 2: (old) => old } })).toThrow(/migrations\[2\].*version/);
  expect(() => new Save('', { defaults })).toThrow(/name must be/);
});

test('refuses to write a field that the next opening would throw away', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const save = open();
  save.write({ best: 7 });
  expect([save.write({ options: { name: 12 } }), save.problem]).toEqual([false, 'invalid']);
  expect(error.mock.calls[0][0]).toContain("data.options.name is 12, and its default is ''.");
  expect(open()).toMatchObject({ data: { best: 7 }, problem: undefined });
  expect(save.write({ options: null })).toBe(true);
});
