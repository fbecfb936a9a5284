import type { Advice, Bilingual } from '../grading/wording.ts';

/** @internal A case of any exercise that draws one line. */
export type LineCase = Record<'x0' | 'y0' | 'x1' | 'y1', number>;

/** @internal */
export const ends = (x0: number, y0: number, x1: number, y1: number): LineCase => ({ x0, y0, x1, y1 });

/** @internal */
export const isSteep = ({ x0, y0, x1, y1 }: LineCase): boolean => Math.abs(y1 - y0) > Math.abs(x1 - x0);

/** @internal */
export const isPoint = ({ x0, y0, x1, y1 }: LineCase): boolean => x0 === x1 && y0 === y1;

/** @internal */
export const FIRST_PIXEL_MISSING: Bilingual = {
  en: 'The first pixel is missing. Plot it before you take the first step.',
  fr: 'Il manque le premier pixel. Tracez-le avant de faire le premier pas.',
};

/** @internal */
export const LAST_PIXEL_MISSING: Advice = {
  en: 'The last pixel is missing. Both ends belong to the line: should your loop use `<=`?',
  fr: 'Il manque le dernier pixel. Les deux extrémités font partie du segment : votre boucle ne devrait-elle pas utiliser `<=` ?',
  python: {
    en: 'The last pixel is missing. Both ends belong to the line, but `range` leaves out its end: go one step further.',
    fr: 'Il manque le dernier pixel. Les deux extrémités font partie du segment, mais `range` exclut sa borne de fin : allez un pas plus loin.',
  },
};
