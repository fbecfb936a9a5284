import { describe, expect, it } from 'vitest';
import type { Exercise } from '../../src/classroom/grading/exercise.ts';
import { gradeAnswer } from '../../src/classroom/grading/grade-answer.ts';
import { inSyntax } from '../../src/classroom/grading/syntax.ts';

type Message = string | RegExp;

interface Answers {
  /** Right answers, written differently from the model. */
  right: string | string[];
  /** Part of what the starter is told, in English. */
  starter: Message;
  /** At least two typical wrong answers, each with part of what it is told, in English. */
  wrong: [source: string, message: Message][];
}

function expectFrench(wording): void {
  expect(wording).toEqual({ en: expect.stringMatching(/\S/), fr: expect.stringMatching(/\S/) });
  const prose = wording.fr.replace(/`[^`]*`/g, 'code');
  expect(prose, 'French takes ’, and a no-break space before : ; ! ?').not.toMatch(/\p{L}'\p{L}| [:;!?»]|« /u);
  if (wording.en.split(' ').length > 3) expect(wording.fr).not.toBe(wording.en);
}

function expectNoJavaScript(wording): void {
  expect(JSON.stringify(wording)).not.toMatch(
    /Math\.|[=!]==|&&|\|\||=>|\.length|\.push|`(let|const|export|null|undefined|true|false)\b/,
  );
}

async function expectFail(exercise: Exercise, source: string, message: Message, syntax): Promise<void> {
  const { verdict, mistake, error } = await gradeAnswer(exercise, source, { syntax });
  const told = [error?.message, mistake].filter(Boolean);
  expect(verdict).toBe('fail');
  expect(error?.kind, error?.message.en).not.toBe('exercise');
  expect(told.map((each) => each.en).join(' ')).toMatch(message);
  told.forEach(expectFrench);
  if (syntax === 'python') told.forEach(expectNoJavaScript);
}

function declareTests(exercise: Exercise, { right, starter, wrong }: Answers, syntax): void {
  const sheet = inSyntax(exercise, syntax);
  describe(`the exercise ${exercise.id}${syntax === 'python' ? ' in Python' : ''}`, () => {
    it('passes the model, and a differently written answer', async () => {
      const others = [right].flat();
      expect(others.length).toBeGreaterThan(0);
      expect(others).not.toContain(sheet.model);
      for (const source of [sheet.model, ...others]) {
        const { verdict, error, mistake, failure } = await gradeAnswer(exercise, source, { syntax });
        expect(verdict, [failure?.call, error?.message.en, mistake?.en, source].join('\n')).toBe('pass');
      }
    });

    it('fails the starter, in both languages', async () => {
      const starters = typeof sheet.starter === 'string' ? [sheet.starter] : Object.values(sheet.starter);
      for (const source of starters) await expectFail(exercise, source, starter, syntax);
    });

    it.each(wrong.map(([source, message]) => ({ source, message })))('tells a wrong answer $message', (answer) =>
      expectFail(exercise, answer.source, answer.message, syntax),
    );

    it('has two wrong answers, hints, and all its French', () => {
      expect(wrong.length).toBeGreaterThanOrEqual(2);
      expect(sheet.hints.length).toBeGreaterThan(0);
      const texts = [sheet.title, sheet.statement, ...sheet.hints];
      texts.forEach(expectFrench);
      if (syntax === 'python') texts.forEach(expectNoJavaScript);
      if (typeof sheet.starter === 'string')
        expect(sheet.starter, 'a comment needs French').not.toMatch(syntax === 'python' ? /#/ : /\/[/*]/);
    });
  });
}

/** Declares the tests that every exercise must pass. Call it at the top level of a file in test/classroom. */
export const checkExercise = (exercise: Exercise, answers: Answers) => declareTests(exercise, answers, 'javascript');

/** The same for its Python version. Python starts once for each test file, so put many exercises in one. */
export const checkPython = (exercise: Exercise, answers: Answers) => declareTests(exercise, answers, 'python');
