const LONGEST_VALUE = 1500;

function spell(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${spell(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** A value as code would write it, NaN included. Text of several lines is shown as it is. */
export function showValue(value: unknown): string {
  const whole = typeof value === 'string' && value.includes('\n') ? value : spell(value);
  return whole.length > LONGEST_VALUE ? `${whole.slice(0, LONGEST_VALUE)}…` : whole;
}
