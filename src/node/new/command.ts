import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { type Command, columns, UsageError } from '../command.ts';
import { reasonFor } from '../files.ts';
import { allOrNothing } from '../new-files.ts';
import { projectFiles } from './project.ts';

/** What git or a file manager leaves in a folder that its owner thinks of as empty. */
const UNSEEN = ['.git', '.DS_Store', 'Thumbs.db', 'desktop.ini'];

export const newGame: Command = {
  name: 'new',
  summary: 'Make a small game to start from, in a new or empty folder.',
  operands: ['FOLDER'],
  options: {},
  examples: ['calque new my-game', 'calque new "Forêt enchantée"', 'calque new .'],

  async run([folder]): Promise<void> {
    if (folder.trim() === '') throw new UsageError('new needs the name of a folder. See calque new --help.');
    const title = basename(resolve(folder));
    if (/[#?]/.test(title)) throw new UsageError(`Vite cannot serve a folder with # or ? in its name: '${title}'.`);
    try {
      await requireEmpty(folder);
      await writeAll(folder, await projectFiles(title));
    } catch (cause) {
      throw new Error(`cannot make a game in ${folder}: ${reasonFor(cause)}.`, { cause });
    }
    console.log(`Made a game in ${resolve(folder)}. Next:\n\n${nextSteps(folder)}\n\nThen edit src/game.ts.`);
  },
};

async function requireEmpty(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error): string[] => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const held = names.find((name) => !UNSEEN.includes(name));
  if (held) throw new Error(`it already holds files, such as ${held}. Name a new or empty folder`);
}

/** Replaces nothing. After a failure it takes back what it made, so that the command can be tried again. */
function writeAll(folder: string, contents: Map<string, string | Uint8Array>): Promise<void> {
  return allOrNothing(async (files) => {
    for (const [name, content] of contents) await files.write(join(folder, name), content);
  });
}

function nextSteps(folder: string): string {
  const steps = columns([
    ['npm install', 'Fetch the tools, once.'],
    ['npm start', 'Play. Saving a file reloads the game.'],
    ['npm test', 'Run its test.'],
    ['npm run build', 'Put the whole game in dist/index.html.'],
  ]);
  if (resolve(folder) === resolve()) return steps;
  return `  cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}\n${steps}`;
}
