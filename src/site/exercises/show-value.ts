import type { Syntax } from 'calque/classroom';

const LONGEST_VALUE = 1500;

const PYTHON_WORDS: Record<string, string> = {
  null: 'None',
  undefined: 'None',
  true: 'True',
  false: 'False',
  NaN: 'nan',
  Infinity: 'inf',
  '-Infinity': '-inf',
};

function spell(value: unknown, isPython: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, isPython)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return (isPython && PYTHON_WORDS[String(value)]) || String(value);
  const fields = Object.entries(value).map(
    ([name, field]) => `${isPython ? `"${name}"` : name}: ${spell(field, isPython)}`,
  );
  return isPython ? `{${fields.join(', ')}}` : `{ ${fields.join(', ')} }`;
}

/** A value as code would write it, NaN included. Text of several lines is shown as it is. */
export function showValue(value: unknown, syntax?: Syntax): string {
  const whole = typeof value === 'string' && value.includes('\n') ? value : spell(value, syntax === 'python');
  return whole.length > LONGEST_VALUE ? `${whole.slice(0, LONGEST_VALUE)}…` : whole;
}
