import { defineExercise } from '../grading/define-exercise.ts';
import type { Exercise, PythonVersion } from '../grading/exercise.ts';
import { pythonCall } from '../grading/syntax.ts';
import { type Advice, adviceFor, type Bilingual, type Syntax } from '../grading/wording.ts';

interface InBothSyntaxes<Input extends object> extends Exercise<Input> {
  statement: Advice;
  hints: Advice[];
  python: Pick<PythonVersion, 'starter' | 'model'>;
}

/** @internal A statement whose paragraphs may each have their own wording for Python. */
export function paragraphs(...texts: Advice[]): Advice {
  const joined = (syntax: Syntax): Bilingual => {
    const parts = texts.map((text) => adviceFor(text, syntax));
    return { en: parts.map(({ en }) => en).join('\n\n'), fr: parts.map(({ fr }) => fr).join('\n\n') };
  };
  return { ...joined('javascript'), python: joined('python') };
}

/** @internal An exercise whose statement and hints are written like advice: once, with `python` where Python differs. */
export function defineInBothSyntaxes<Input extends object>(exercise: InBothSyntaxes<Input>): Exercise<Input> {
  const { statement, hints, call, python } = exercise;
  const { en, fr } = adviceFor(statement, 'python');
  const renamed = (text: string) => text.replace(call, pythonCall(exercise));
  return defineExercise<Input>({
    ...exercise,
    statement: adviceFor(statement),
    hints: hints.map((hint) => adviceFor(hint)),
    python: {
      ...python,
      statement: { en: renamed(en), fr: renamed(fr) },
      hints: hints.map((hint) => adviceFor(hint, 'python')),
    },
  });
}
