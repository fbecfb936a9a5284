import { suggestion } from '../checks/values.ts';
import { type Command, columns, helpFor, parseArguments, UsageError } from './command.ts';
import { convert } from './convert.ts';
import { grade } from './grade/command.ts';
import { inputs } from './inputs.ts';
import { newGame } from './new/command.ts';
import { readManifest } from './package.ts';
import { render } from './render.ts';

const COMMANDS: readonly Command[] = [newGame, render, convert, grade];

/** What other tools do under these names is the job of a game's own scripts. */
const SCRIPTS = new Map([
  ...['start', 'run', 'dev', 'serve', 'play'].map((name) => [name, 'npm start'] as const),
  ['build', 'npm run build'],
  ['test', 'npm test'],
]);

const isHelp = (argument: string): boolean => argument === '--help' || argument === '-h';

function overview(): string {
  return [
    'Calque: 2D sprite animation and small games on a software framebuffer.',
    'Usage: calque COMMAND [options]',
    `Commands:\n${columns(COMMANDS.map(({ name, operands, summary }) => [`${name} ${operands.join(' ')}`, summary]))}`,
    `Options:\n${columns([
      ['-h, --help', 'Show this help or, after a command, its own.'],
      ['-v, --version', 'Show the version.'],
    ])}`,
    `Examples:\n${COMMANDS.map(({ examples }) => `  ${examples[0]}`).join('\n')}`,
  ].join('\n\n');
}

/** Does what a command line asks, given the words after `calque`. */
export async function main([name = '--help', ...args]: string[]): Promise<void> {
  if (name === 'help' && args.length > 0 && !isHelp(args[0])) return main([args[0], '--help']);
  if (isHelp(name) || name === 'help') return console.log(overview());
  if (name === '--version' || name === '-v') return console.log((await readManifest()).version);
  const command = COMMANDS.find((each) => each.name === name);
  if (!command) {
    const script = SCRIPTS.get(name);
    if (script) throw new UsageError(`there is no command '${name}'. In a game's folder, type ${script}.`);
    const isOption = name.startsWith('-');
    const names = isOption ? ['--help', '--version'] : COMMANDS.map((each) => each.name);
    const unknown = isOption ? `option ${name}` : `command '${name}'`;
    throw new UsageError(`there is no ${unknown}.${suggestion(name, names) || ' See calque --help.'}`);
  }
  if (args.some(isHelp)) return console.log(helpFor(command));
  inputs.clear();
  await command.run(...parseArguments(command, args));
}
