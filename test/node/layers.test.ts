import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/command.ts';

const FAULTY = {
  'src/math/up.ts': "import '../stage/fine.ts';",
  'src/math/entry.ts': "export * from '../index.ts';",
  'src/math/name.ts': "import('calque');",
  'src/stage/pixi.ts': "import type {} from 'pixi.js';",
  'src/stage/files.ts': "import 'node:fs';",
  'src/stage/dom.ts': "document.title = '';",
  'src/stage/global.ts': "globalThis.document.title = '';",
  'src/game/sine.ts': 'Math.sin(1);',
  'src/game/taken.ts': 'export const { cos } = Math;',
  'src/game/power.ts': 'export const eight = 2 ** 3;',
  'src/attic/room.ts': '',
  'src/site/inside.ts': "import '../stage/fine.ts';",
  'examples/dice.ts': 'Math.random();',
};
const FINE = {
  'src/index.ts': "export * from './stage/fine.ts';",
  'src/stage/fine.ts': "import '../math/up.ts'; export const window = Math.sqrt(Math.PI); /** Math.sin */ window + 1;",
  'src/browser/page.ts': "import 'pixi.js'; document.title = '';",
  'src/node/disk.ts': "import 'node:fs';",
  'src/site/page.ts': "import 'calque'; import '../../examples/dice.ts'; document.title = '';",
};

test('the lint step reports each broken layer rule, and nothing else', () => {
  const cwd = folderWith({ ...FAULTY, ...FINE, 'tsconfig.json': '{}' });
  const { status, stderr } = spawnSync(process.execPath, [resolve('.config/check-layers.mjs')], {
    cwd,
    encoding: 'utf8',
  });
  expect(stderr.match(/^[^:\n]+/gm).sort()).toEqual(Object.keys(FAULTY).sort());
  expect(status).toBe(1);
});
