import { Surface } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const screen = new Surface(640, 360);
const LINE = 'The quick brown fox jumps over the lazy dog';
const page = `${LINE}\n`.repeat(40);
const book = `${LINE}\n`.repeat(40_000);
let score = 0;

const [plain, changing, outlined, translucent, scaled, onePage, wholeBook] = bestTimes(
  [
    () => screen.text(LINE, 10, 10, 'white'),
    () => screen.text(`${LINE.slice(0, 37)}${100_000 + score++}`, 10, 10, 'white'),
    () => screen.text(LINE, 10, 10, 'white', { outline: 'black' }),
    () => screen.text(LINE, 10, 10, '#fff8', { outline: '#0008' }),
    () => screen.text(LINE, 10, 10, 'white', { scale: 2 }),
    () => screen.text(page, 10, -60, 'white'),
    () => screen.text(book, 10, -240_000, 'white'),
  ],
  { rounds: 15, repeats: 100 },
);
reportRatio('43 characters that change at each call / that do not', changing, plain);
reportRatio('with an outline / without', outlined, plain);
reportRatio('translucent with an outline / plain', translucent, plain);
reportRatio('at scale 2 / at scale 1', scaled, plain);
reportRatio('a screenful of 40,000 lines / of 40 lines', wholeBook, onePage, 1.5);
