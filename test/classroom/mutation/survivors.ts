import { casesOf } from '../../../src/classroom/grading/cases.ts';
import { interpreted, judgeCase } from '../../../src/classroom/grading/judge.ts';
import { mutantsOf } from './mutants.ts';
import { nativeRunner } from './native-run.ts';

/** A judge of whether a compiled answer passes all of an exercise's cases. */
function passesAll(exercise, { compile, run }) {
  const models = [exercise.model, ...(exercise.otherModels ?? [])].map(compile);
  const plain = ({ outcome }) => ({
    ...outcome,
    frames: outcome.frames.map((frame) => ({ ...frame, pixels: [...frame.pixels] })),
  });
  const keyed = casesOf(exercise).map((test) => {
    const runs = models.map((model) => run(model, test));
    return { test, model: runs[0], right: runs.map((each) => interpreted(exercise, plain(each), test)) };
  });
  return (answer): boolean =>
    keyed.every(({ test, model, right }) => {
      const yours = answer && run(answer, test, 200 + 10 * model.steps);
      if (!yours) return false;
      const isSame = yours.text === model.text && yours.bytes.equals(model.bytes);
      return isSame || judgeCase(exercise, test, right, plain(yours)).looksRight;
    });
}

/** The mutants of an exercise's models, those that are wrong on one of `inputs`, and those that pass even so. */
export function survivors(exercise, inputs: object[]) {
  const mutants = [exercise.model, ...(exercise.otherModels ?? [])].flatMap(mutantsOf);
  const runner = nativeRunner(exercise);
  const passes = passesAll(exercise, runner);
  // A tolerance is there for other ways of rounding. It must excuse no other change.
  const isRightEverywhere = passesAll({ ...exercise, cases: inputs, randomCount: 0, tolerance: 0 }, runner);
  const isRounding = (change: string) => exercise.tolerance > 0 && /: round → \w+$/.test(change);
  const wrong = mutants
    .map(({ source, change }) => ({ answer: runner.compile(source), change }))
    .filter(({ answer, change }) => !isRounding(change) && !isRightEverywhere(answer));
  return { mutants, wrong, surviving: wrong.filter(({ answer }) => passes(answer)).map(({ change }) => change) };
}
