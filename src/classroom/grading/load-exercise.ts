import { checkExercise } from './check-exercise.ts';
import { defineExercise } from './define-exercise.ts';
import type { Exercise } from './exercise.ts';

/** What a page shows of an exercise: plain data, which can be posted from a worker. */
export type ExerciseSheet = Pick<
  Exercise,
  'id' | 'title' | 'statement' | 'hints' | 'starter' | 'model' | 'call' | 'syntax' | 'python'
>;

const LONGEST_MODULE = 1_000_000;

/** The part of an exercise that a page shows. */
export function exerciseSheet(exercise: Exercise): ExerciseSheet {
  const { id, title, statement, hints = [], starter, model, call, syntax, python } = exercise;
  return { id, title, statement, hints, starter, model, call, ...(syntax && { syntax }), ...(python && { python }) };
}

/**
 * Runs the text of a teacher's module, and returns the exercise that is its default export.
 * The module is not sandboxed: in a page, load it in a worker, which cannot read the site's saved work.
 */
export async function loadExercise(source: string): Promise<Exercise> {
  if (source.length > LONGEST_MODULE) throw new RangeError(`An exercise is limited to ${LONGEST_MODULE} characters.`);
  const [{ transform }, tools] = await Promise.all([import('sucrase'), import('./teacher-tools.ts')]);
  const modules = new Map<string, object>([
    ['calque', { ...tools }],
    ['calque/classroom', { defineExercise }],
  ]);
  const require = (specifier: string): object => {
    const module = modules.get(specifier);
    if (!module)
      throw new Error(
        `An exercise is one file, and can import only 'calque' and 'calque/classroom', not '${specifier}'.`,
      );
    return new Proxy(module, {
      get(target, name) {
        if (name === '__esModule') return true;
        if (name in target) return Reflect.get(target, name);
        throw new Error(
          `An exercise can use ${Object.keys(target).join(', ')} from '${specifier}', but not ${String(name)}.`,
        );
      },
    });
  };
  const { code } = transform(source, { transforms: ['typescript', 'imports'], disableESTransforms: true });
  const exports: { default?: Exercise } = {};
  new Function('exports', 'require', code)(exports, require);
  if (!exports.default) throw new Error('An exercise must end with: export default defineExercise({ … }).');
  checkExercise(exports.default);
  return exports.default;
}
