import { suggestion } from '../../checks/values.ts';
import { signature } from '../grading/check-exercise.ts';
import type { AnswerError } from '../grading/grade.ts';
import { errors } from '../grading/messages.ts';
import { codeOnly } from './code-only.ts';
import { pythonErrors as say } from './messages.ts';

/** What the server says of an exception. */
interface Raised {
  type: string;
  message: string;
  /** The name, field or module that was not found. */
  name: string;
  /** Those that exist. */
  names: string[];
  /** The answer's function that was running. */
  scope: string;
}

const FROM_MATH = 'atan2 ceil cos floor hypot pi radians sin sqrt tan tau trunc'.split(' ');

/** What Python has in place of a name, a field or a method of JavaScript. */
const EQUIVALENTS = new Map(
  Object.entries({
    true: 'True',
    false: 'False',
    null: 'None',
    undefined: 'None',
    console: 'print(x)',
    Math: 'math.floor(x)`, `round(x)`, `abs(x)`, `max(a, b)',
    length: 'len(items)',
    push: 'items.append(x)',
    shift: 'items.pop(0)',
    forEach: 'for item in items:',
    join: "' '.join(items)",
  }),
);

/** A line of JavaScript, and how Python writes it. */
const HABITS: [RegExp, string][] = [
  [/^\s*(export|function)\b/, 'def name(a, b):'],
  [/^\s*\/[/*]|[;{]\s*\/\//, '# …'],
  [/\bfor\s*\(.*(;|\bof\b)/, 'for i in range(n):'],
  [/^\s*(let|const|var)\s/, 'x = 0'],
  [/\belse\s+if\b/, 'elif x < 0:'],
  [/\)\s*\{\s*$|\belse\s*\{|^\s*\}/, 'if x < 0:'],
  [/[=!]==/, '==`, `!='],
  [/&&|\|\||!(?!=)/, 'and`, `or`, `not'],
  [/\+\+|--\s*;?\s*$/, 'x += 1`, `x -= 1'],
  [/=>/, 'lambda x: x + 1'],
  [/\?.*:/, 'a if test else b'],
];

/** Signs that come from a statement, a word processor or a French keyboard, and how Python writes them. */
const SIGNS = new Map(
  Object.entries({
    '²': '** 2',
    '³': '** 3',
    '−–—': '-',
    '×·': '*',
    '÷': '/',
    '≤': '<=',
    '≥': '>=',
    '≠': '!=',
    '“”«»‘’': '"',
  }).flatMap(([signs, python]) => [...signs].map((sign) => [sign, python])),
);

const WINDOW_MODULES = /^(_?tkinter|turtle|pygame|pyxel|matplotlib|kandinsky)$/;

function nearest(name: string, names: string[]): string | undefined {
  return names.find((each) => each !== name && !each.startsWith('_') && suggestion(name, [each]));
}

function syntaxError({ type, message }: Raised, line: string): AnswerError {
  const habit = HABITS.find(([pattern]) => pattern.test(line));
  if (habit) return say.javascript(habit[1]);
  if (type === 'TabError') return say.tabs();
  if (message.startsWith('expected an indented block')) return say.needsIndent();
  if (type === 'IndentationError') return say.badIndent();
  const sign = /^invalid character '(.)'/.exec(message)?.[1] ?? '';
  const python = SIGNS.get(sign);
  if (python) return say.character(sign, python);
  if (message === 'invalid decimal literal') return say.times();
  if (message.startsWith('leading zeros') && /\d,0\d/.test(line)) return say.decimalComma();
  const stray = /^'(return|break|continue)' (outside|not properly)/.exec(message)?.[1];
  if (stray) return say.outsideBlock(stray);
  if (/^\s*else\b\s*[^\s:].*:\s*$/.test(line)) return say.elif();
  if (message === "expected ':'") return say.colon();
  if (message.includes("'=='")) return say.equals();
  const keyword = /[(,]\s*(from|in|is|lambda|class|pass)\s*[,).[]|^\s*(from|in|is|lambda|class|pass)\s*[=,]/.exec(line);
  return keyword ? say.keyword(keyword[1] ?? keyword[2]) : say.syntax(message);
}

function nameError({ name, names }: Raised, call: string, isOutside: boolean): AnswerError {
  if (isOutside && signature(call).parameters.includes(name)) return say.outsideFunction(name, call);
  if (name === 'math') return say.needsImport(name, 'import math');
  if (FROM_MATH.includes(name)) return say.needsImport(name, `from math import ${name}`);
  if (name === 'deque') return say.needsImport(name, 'from collections import deque');
  const equivalent = EQUIVALENTS.get(name);
  return equivalent ? say.foreignName(name, equivalent) : say.undefinedName(name, nearest(name, names));
}

function attributeError({ message, name, names }: Raised): AnswerError {
  if (message.startsWith("'NoneType'")) return say.none(message);
  if (message.startsWith("module 'math'") && ['abs', 'max', 'min', 'round'].includes(name))
    return say.foreignName(`math.${name}`, name);
  const equivalent = /^'(list|tuple|str)'/.test(message) && EQUIVALENTS.get(name);
  return equivalent ? say.foreignName(`.${name}`, equivalent) : say.noField(name, nearest(name, names));
}

function typeError({ type, message }: Raised, call: string, isInAnswer: boolean): AnswerError {
  if (/indices must be integers.* float|'float' object cannot be interpreted|non-int of type 'float'/.test(message))
    return say.needsInteger(message);
  if (/for \^=?:/.test(message)) return say.caret();
  if (/for (<<|>>|&|\|)=?:.*'float'/.test(message)) return say.needsInteger(message);
  if (message.includes('NoneType')) return say.none(message);
  if (message.endsWith('is not callable')) return errors.notAFunction();
  if (/concatenate str|expected str instance|for \+=?: '\w+' and 'str'/.test(message)) return say.needsText();
  if (message.startsWith("'tuple' object does not support item")) return say.tuple();
  if (/^'(int|float)' object is not iterable/.test(message)) return say.notAList();
  if (message === "'function' object is not subscriptable") return say.roundBrackets();
  if (/^unsupported operand.*'(list|tuple)'|^can only concatenate (list|tuple) \(not "(int|float)/.test(message))
    return say.wholeList();
  const called = /^(\w+)\(\) (missing|takes|got)/.exec(message)?.[1];
  if (called) return isInAnswer ? errors.arguments(called) : say.parameters(call);
  return errors.thrown(`${type}: ${message}`);
}

function atDefinition(error: AnswerError, name: string, source: string): AnswerError {
  const lines = codeOnly(source).split('\n');
  const line = lines.findIndex((text) => /^def\s+([^\s(]+)/.exec(text)?.[1] === name) + 1;
  return line > 0 ? { ...error, line } : error;
}

function meaning(raised: Raised, line: string | undefined, call: string, source: string): AnswerError {
  const { type, message, name } = raised;
  switch (type) {
    case 'SyntaxError':
    case 'IndentationError':
    case 'TabError':
      return syntaxError(raised, line ?? '');
    case 'MissingFunction': {
      const wanted = signature(call).name;
      const squeezed = (text: string) => text.replaceAll('_', '').toLowerCase();
      const found = message.split(' ').find((each) => each && suggestion(squeezed(each), [squeezed(wanted)]));
      const same = message.split(' ').find((each) => squeezed(each) === squeezed(wanted)) ?? found;
      return same ? atDefinition(say.misspeltFunction(wanted, same), same, source) : say.missingFunction(call);
    }
    case 'NameError':
      return nameError(raised, call, raised.scope === '<module>');
    case 'UnboundLocalError': {
      const variable = /'(.*?)'/.exec(message)?.[1] ?? name;
      const isCalled = line?.match(/\w+(?=\()/g)?.includes(variable);
      return isCalled ? say.shadowed(variable) : say.unbound(variable);
    }
    case 'AssertionError':
      return say.assertion();
    case 'NoInput':
      return say.input();
    case 'AttributeError':
      return attributeError(raised);
    case 'TypeError': {
      const error = typeError(raised, call, line !== undefined);
      return error.kind === 'export' ? atDefinition(error, signature(call).name, source) : error;
    }
    case 'IndexError':
      return message.includes('assignment') && !line?.includes('.') ? say.append() : say.index();
    case 'ZeroDivisionError':
      return say.zero();
    case 'ModuleNotFoundError':
      return WINDOW_MODULES.test(name) ? say.noWindow(name) : say.noModule(name);
    case 'PermissionError':
    case 'FileNotFoundError':
    case 'OSError':
      return say.closed();
    case 'RecursionError':
      return errors.stack();
    case 'MemoryError':
      return errors.memory();
    default:
      return errors.thrown(message ? `${type}: ${message}` : type);
  }
}

/** @internal Says what an exception means. An answer may have tampered with the report, so nothing is taken on trust. */
export function explainPython(report: Record<string, unknown>, source: string, call: string): AnswerError {
  const text = (item: unknown, length: number) => String(item ?? '').slice(0, length);
  const raised: Raised = {
    type: text(report.type, 40),
    message: text(report.message, 200),
    name: text(report.name, 60),
    scope: text(report.scope, 60),
    names: Array.isArray(report.names) ? report.names.slice(0, 500).map((name) => text(name, 60)) : [],
  };
  const line = Number.isInteger(report.line) ? Number(report.line) : 0;
  const code = line > 0 ? text(codeOnly(source).split('\n')[line - 1], 300) : undefined;
  const error = meaning(raised, code, call, source);
  return line > 0 ? { ...error, line } : error;
}
