import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { starterFiles } from '../../assets/starter.ts';

test.each(Object.entries(starterFiles()))('the new game’s %s is what assets/starter.ts makes', (name, content) => {
  const path = `examples/starter/src/${name}`;
  if (process.env.CALQUE_UPDATE?.split(',').includes('starter')) writeFileSync(path, content);
  expect(readFileSync(path).equals(content)).toBe(true);
});
