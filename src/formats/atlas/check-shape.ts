import { type GenericSchema, getDotPath, type InferOutput, safeParse } from 'valibot';
import { describe } from '../../checks/values.ts';

/** Returns `value` as `schema` reads it, or throws an error that names the field. `path` is where `value` lies in its file. */
export function checkShape<Schema extends GenericSchema>(
  schema: Schema,
  value: unknown,
  path = '',
): InferOutput<Schema> {
  const result = safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = [path, getDotPath(issue)].filter(Boolean).join('.');
  const subject = field ? `its field "${field}"` : 'its content';
  if (issue.input === undefined) throw new Error(`${subject} is missing.`);
  throw new Error(`${subject} must be ${issue.expected ?? `a valid ${issue.type}`}, not ${describe(issue.input)}.`);
}
