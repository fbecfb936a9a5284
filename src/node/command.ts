import { parseArgs } from 'node:util';
import { suggestion } from '../checks/values.ts';

/** A mistake in the command line itself, as opposed to a failure of the work that it asks for. */
export class UsageError extends Error {}

/** An option such as `--steps N`, or a flag such as `--plain`. */
interface Option {
  readonly short?: string;
  /** What stands for the value in the help. A flag has none, and its value is '' when it is given. */
  readonly value?: string;
  /** Whether it takes several values, in a row or by being repeated. They come in the command's `lists`. */
  readonly many?: boolean;
  readonly summary: string;
}

type OptionValues = Record<string, string | undefined>;
type OptionLists = Record<string, string[] | undefined>;

/** One of the things that `calque` does. Its help and its argument checks both come from this description. */
export interface Command {
  readonly name: string;
  readonly summary: string;
  /** What stands for each of its arguments in the help. */
  readonly operands: readonly string[];
  readonly options: Record<string, Option>;
  readonly examples: readonly string[];
  run(operands: string[], options: OptionValues, lists: OptionLists): Promise<void>;
}

/** Lines of help with their second column aligned. */
export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function helpFor({ name, summary, operands, options, examples }: Command): string {
  const rows = Object.entries(options).map(([long, option]): [string, string] => [
    `${option.short ? `-${option.short},` : '   '} --${long} ${option.value ?? ''}`,
    option.summary,
  ]);
  return [
    summary,
    `Usage: calque ${name} ${operands.join(' ')}${rows.length > 0 ? ' [options]' : ''}`,
    ...(rows.length > 0 ? [`Options:\n${columns(rows)}`] : []),
    `Examples:\n${examples.map((example) => `  ${example}`).join('\n')}`,
  ].join('\n\n');
}

export function parseArguments(
  command: Command,
  args: string[],
): [operands: string[], options: OptionValues, lists: OptionLists] {
  const seeHelp = ` See calque ${command.name} --help.`;
  const options = Object.fromEntries(
    Object.entries(command.options).map(([long, { short, value }]) => [
      long,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  // Not strict, because Node's own messages run to several lines.
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const values: OptionValues = {};
  const lists: OptionLists = {};
  const positionals: string[] = [];
  let openList: string[] | undefined;
  for (const token of tokens) {
    if (token.kind === 'positional') {
      (openList && positionals.length >= command.operands.length ? openList : positionals).push(token.value);
      continue;
    }
    openList = undefined;
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const known = Object.keys(options).map((long) => `--${long}`);
      throw new UsageError(`there is no option ${token.rawName}.${suggestion(token.rawName, known) || seeHelp}`);
    }
    if (options[token.name].type === 'boolean') {
      if (token.inlineValue) throw new UsageError(`${token.rawName} takes no value.${seeHelp}`);
      values[token.name] = '';
      continue;
    }
    const isNextOption = !token.inlineValue && /^-\D/.test(token.value ?? '');
    if (!token.value || isNextOption) throw new UsageError(`${token.rawName} needs a value.${seeHelp}`);
    values[token.name] = token.value;
    if (command.options[token.name].many) {
      openList = [...(lists[token.name] ?? []), token.value];
      lists[token.name] = openList;
    }
  }
  const { operands } = command;
  if (positionals.length !== operands.length) {
    const wanted = operands.length === 1 ? `one ${operands[0]}` : operands.join(' and ');
    const lacksOutput = 'output' in options && !values.output && /\.\w+$/.test(positionals[0] ?? '');
    const forExtra = lacksOutput ? ' Put -o before the file to write.' : ' Put quotes round a name that has spaces.';
    const advice = positionals.length > operands.length ? forExtra : seeHelp;
    throw new UsageError(`${command.name} takes ${wanted}, and got ${positionals.length}.${advice}`);
  }
  return [positionals, values, lists];
}
