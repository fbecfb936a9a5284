import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fingerprint } from './likeness.ts';
import { startOf } from './side.ts';

/** Starts pygame in a process of its own. Returns a reason instead if there is no pygame. */
export async function openPygame({ data, pictures }) {
  const pythons = process.env.CALQUE_PYTHON ? [process.env.CALQUE_PYTHON] : ['/usr/bin/python3', 'python3', 'python'];
  const python = pythons.find((command) => spawnSync(command, ['-c', 'import pygame']).status === 0);
  if (!python)
    return 'Install it (on Debian: apt-get install python3-pygame), or set CALQUE_PYTHON to a Python that has it.';

  const folder = mkdtempSync(join(tmpdir(), 'calque-peers-'));
  const sizes = {};
  for (const [name, picture] of Object.entries(pictures)) {
    writeFileSync(join(folder, name), picture.copyBytes());
    sizes[name] = [picture.width, picture.height];
  }
  writeFileSync(join(folder, 'scene.json'), JSON.stringify({ ...data, pictures: sizes }));
  const child = spawn(python, ['test/bench/peers/with_pygame.py', folder], { stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask(...request) {
    child.stdin.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await answers.next();
    if (done) throw new Error(`pygame stopped during ${request.join(' ')}.`);
    return JSON.parse(value);
  }
  return {
    version: await ask('version'),
    countWays: (workload) => ask('count_ways', workload.name),
    async begin(workload, way) {
      await ask('begin', startOf(workload), way);
      return fingerprint(readFileSync(join(folder, 'screen')), workload.block);
    },
    time: (duration) => ask('time', duration),
    close() {
      child.stdin.end();
      rmSync(folder, { recursive: true });
    },
  };
}
