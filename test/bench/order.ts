import { Isometric, orderBy, Random } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

/** A square town of houses, with a walker in the street beside each. */
function town(side) {
  const random = new Random(1);
  return Array.from({ length: side * side }, (_, at) => [3 * (at % side), 3 * Math.floor(at / side)])
    .flatMap(([column, row]) => [
      { column, row, columns: 2, rows: random.integer(1, 2), height: random.integer(12, 60) },
      { column: column + random.between(0, 2.6), row: row + 2.3, columns: 0.4, rows: 0.4, height: 12 },
    ])
    .map((isoBox) => ({ isoBox, y: isoBox.column + isoBox.row, draw() {} }));
}

const [{ order }, byY] = [new Isometric(), orderBy('y')];
const [small, large] = [town(16), town(50)];
// Jobs of about the same length meet as many interruptions and collections as each other.
const tenTimes = (job) => () => Array.from({ length: 10 }, () => job(small));
const [few, many, keyed] = bestTimes([tenTimes(order), () => order(large), tenTimes(byY)], { rounds: 100 });
reportRatio('isometric order: 5,000 boxes / 512', many, few / 10, 15);
reportRatio('512 entities: isometric order / y-sorting', few / 10, keyed / 10);
