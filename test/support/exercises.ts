import { describe, expect, it } from 'vitest';
import type { Exercise } from '../../src/classroom/grading/exercise.ts';
import { gradeAnswer } from '../../src/classroom/grading/grade-answer.ts';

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

async function expectFail(exercise: Exercise, source: string, message: Message): Promise<void> {
  const { verdict, mistake, error } = await gradeAnswer(exercise, source);
  const told = [error?.message, mistake].filter(Boolean);
  expect(verdict).toBe('fail');
  expect(error?.kind, error?.message.en).not.toBe('exercise');
  expect(told.map((each) => each.en).join(' ')).toMatch(message);
  told.forEach(expectFrench);
}

/** Declares the tests that every exercise must pass. Call it at the top level of a file in test/classroom. */
export function checkExercise(exercise: Exercise, { right, starter, wrong }: Answers): void {
  describe(`the exercise ${exercise.id}`, () => {
    it('passes the model, and a differently written answer', async () => {
      const others = [right].flat();
      expect(others.length).toBeGreaterThan(0);
      expect(others).not.toContain(exercise.model);
      for (const source of [exercise.model, ...others]) {
        const { verdict, error, mistake, failure } = await gradeAnswer(exercise, source);
        expect(verdict, [failure?.call, error?.message.en, mistake?.en, source].join('\n')).toBe('pass');
      }
    });

    it('fails the starter, in both languages', async () => {
      const starters = typeof exercise.starter === 'string' ? [exercise.starter] : Object.values(exercise.starter);
      for (const source of starters) await expectFail(exercise, source, starter);
    });

    it.each(wrong.map(([source, message]) => ({ source, message })))('tells a wrong answer $message', (answer) =>
      expectFail(exercise, answer.source, answer.message),
    );

    it('has two wrong answers, hints, and all its French', () => {
      expect(wrong.length).toBeGreaterThanOrEqual(2);
      expect(exercise.hints?.length).toBeGreaterThan(0);
      [exercise.title, exercise.statement, ...exercise.hints].forEach(expectFrench);
      if (typeof exercise.starter === 'string')
        expect(exercise.starter, 'a comment needs French').not.toMatch(/\/[/*]/);
    });
  });
}
