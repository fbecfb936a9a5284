import { refuse } from '../../checks/values.ts';

/** The text of the moment, from a label that is text or a function. */
export const textOf = (label: string | (() => string)): string => (typeof label === 'function' ? label() : label);

export function checkLabel<T>(call: string, name: string, label: T): T {
  if (typeof label !== 'string' && typeof label !== 'function') refuse(call, name, 'text or a function', label);
  return label;
}
