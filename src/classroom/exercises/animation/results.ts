import type { Attempt, Exercise } from '../../grading/exercise.ts';
import { type Advice, adviceFor, type Bilingual } from '../../grading/wording.ts';

/** @internal The start of a driver that returns an answer's results: `short` keeps three decimals of a number. */
export const SHORT = 'const short = (number) => (Number.isFinite(number) ? Math.round(number * 1000) / 1000 : null);';

type Result = number | Result[];

interface Calculation<Input, Name extends string> {
  mistakes: Record<Name, Advice>;
  /** The arguments of the call for each frame, by parameter name. */
  callsOf(input: Input): Record<string, number>[];
  /** For each usual way to write the answer, what a call returns with the mistakes for which `has` is true. */
  methods: ((call: Record<string, number>, has: (mistake: NoInfer<Name>) => boolean) => Result)[];
  /** How far a number may be from the right one. */
  margin: number;
  /** What to say of a result for which the driver gave `null`, since it does not have the right form. */
  malformed: Advice;
}

const ROUNDS: Bilingual = {
  en: 'Do not round the result: the drawing does that.',
  fr: 'N’arrondissez pas le résultat : le dessin s’en charge.',
};

const numbersOf = (result: Result): number[] => (Array.isArray(result) ? result.flatMap(numbersOf) : [result]);

function written(result: Result): string {
  return Array.isArray(result) ? `[${result.map(written).join(', ')}]` : String(Math.round(result * 100) / 100);
}

/**
 * @internal
 * The judging of an exercise whose driver returns one result for each frame, and draws only to illustrate them.
 * A mistake is named if, alone or with up to two others, it gives the answer's very results in every case.
 */
export function judgedByResults<Input extends object, Name extends string>({
  mistakes,
  callsOf,
  methods,
  margin,
  malformed,
}: Calculation<Input, Name>): Pick<Exercise<Input>, 'accept' | 'failedArguments' | 'diagnose'> {
  const isNear = (wanted: Result, found?: Result | null): boolean =>
    Array.isArray(wanted)
      ? Array.isArray(found) && wanted.every((each, index) => isNear(each, found[index]))
      : typeof found === 'number' && Math.abs(found - wanted) <= margin;

  /** The first call, from the frame that is shown, whose result is not the one that these mistakes give. */
  function wrongCall({ input, yours, frame }: Attempt<Input>, suspects: Name[] = [], resultOf = methods[0]) {
    const results = yours.value as (Result | null)[] | undefined;
    const calls = callsOf(input).map((call, index) => ({
      call,
      wanted: resultOf(call, (name) => suspects.includes(name)),
      found: results?.[index],
    }));
    return [...calls.slice(frame), ...calls].find(({ wanted, found }) => !isNear(wanted, found));
  }

  function isRounded({ expected, yours }: Attempt<Input>): boolean {
    const wanted = numbersOf(expected.value as Result);
    return numbersOf(yours.value as Result).every(
      (found, at) => isNear(wanted[at], found) || (Number.isInteger(found) && Math.abs(found - wanted[at]) < 1),
    );
  }

  const names = Object.keys(mistakes) as Name[];
  const withOneMore = (sets: Name[][]) =>
    sets.flatMap((set) => names.slice(names.indexOf(set[set.length - 1]) + 1).map((name) => [...set, name]));
  const singles = names.map((name) => [name]);
  const pairs = withOneMore(singles);

  /** The mistake that explains the first case, out of the fewest that together explain them all. */
  function causeOf(first: Attempt<Input>, attempts: Attempt<Input>[]): Advice | undefined {
    for (const suspects of [...singles, ...pairs, ...withOneMore(pairs)]) {
      const method = methods.find((each) => attempts.every((attempt) => !wrongCall(attempt, suspects, each)));
      if (!method) continue;
      const without = (name: Name) => suspects.filter((other) => other !== name);
      return mistakes[suspects.find((name) => wrongCall(first, without(name), method)) ?? suspects[0]];
    }
    return attempts.every(isRounded) ? ROUNDS : undefined;
  }

  return {
    accept: (attempt) => !wrongCall(attempt),
    failedArguments: (attempt) => wrongCall(attempt)?.call,
    diagnose(first, { failed, passed, syntax }): Bilingual | undefined {
      const { wanted, found } = wrongCall(first) ?? {};
      if (wanted === undefined) return undefined;
      if (found === null || found === undefined) return malformed;
      // A case that met an error has no results.
      const attempts = [...failed, ...passed].filter(({ yours }) => yours.value !== undefined);
      const advice = causeOf(first, attempts);
      const en = `This call should return \`${written(wanted)}\`, and yours returns \`${written(found)}\`.`;
      const fr = `Cet appel devrait renvoyer \`${written(wanted)}\`, et le vôtre renvoie \`${written(found)}\`.`;
      if (!advice) return { en, fr };
      const cause = adviceFor(advice, syntax);
      return { en: `${cause.en} ${en}`, fr: `${cause.fr} ${fr}` };
    },
  };
}
