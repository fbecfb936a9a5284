import { parseArgs } from 'node:util';
import { suggestion } from '../math/check.ts';

/** A mistake in the command line itself, as opposed to a failure of the work that it asks for. */
export class UsageError extends Error {}

/** An option that takes a value, such as `--steps N`. */
interface Option {
  readonly short?: string;
  /** What stands for the value in the help. */
  readonly value: string;
  readonly summary: string;
}

type OptionValues = Record<string, string | undefined>;

/** One of the things that `calque` does. Its help and its argument checks both come from this description. */
export interface Command {
  readonly name: string;
  readonly summary: string;
  /** What stands for its one argument in the help. */
  readonly operand: string;
  readonly options: Record<string, Option>;
  readonly examples: readonly string[];
  run(operand: string, options: OptionValues): Promise<void>;
}

/** Lines of help with their second column aligned. */
export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function helpFor({ name, summary, operand, options, examples }: Command): string {
  const rows = Object.entries(options).map(([long, option]): [string, string] => [
    `${option.short ? `-${option.short},` : '   '} --${long} ${option.value}`,
    option.summary,
  ]);
  return [
    summary,
    `Usage: calque ${name} ${operand} [options]`,
    `Options:\n${columns(rows)}`,
    `Examples:\n${examples.map((example) => `  ${example}`).join('\n')}`,
  ].join('\n\n');
}

export function parseArguments(command: Command, args: string[]): [operand: string, options: OptionValues] {
  const seeHelp = ` See calque ${command.name} --help.`;
  const options = Object.fromEntries(
    Object.entries(command.options).map(([long, { short }]) => [
      long,
      { type: 'string' as const, ...(short && { short }) },
    ]),
  );
  // Not strict, because Node's own messages run to several lines.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: OptionValues = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const known = Object.keys(options).map((long) => `--${long}`);
      throw new UsageError(`there is no option ${token.rawName}.${suggestion(token.rawName, known) || seeHelp}`);
    }
    const isNextOption = !token.inlineValue && /^-\D/.test(token.value ?? '');
    if (!token.value || isNextOption) throw new UsageError(`${token.rawName} needs a value.${seeHelp}`);
    values[token.name] = token.value;
  }
  if (positionals.length !== 1) {
    throw new UsageError(`${command.name} takes one ${command.operand}, and got ${positionals.length}.${seeHelp}`);
  }
  return [positionals[0], values];
}
