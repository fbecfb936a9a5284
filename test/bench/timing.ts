const NAME_WIDTH = 68;

/** Each job's best time in milliseconds. The jobs take turns, so that a busy moment costs them all alike. */
export function bestTimes(jobs, { rounds = 30, repeats = 1 } = {}) {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, index) => {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) job();
      best[index] = Math.min(best[index], (performance.now() - start) / repeats);
    });
  }
  return best;
}

/** Prints one time over another, and whether that ratio is within its target. */
export function reportRatio(name, time, baseline, target = Infinity) {
  const ratio = time / baseline;
  const times = [time, baseline].map((each) => each.toFixed(3).padStart(9)).join(' / ');
  const verdict = target === Infinity ? '' : ` (target ${target}: ${ratio <= target ? 'met' : 'MISSED'})`;
  console.log(`  ${name.padEnd(NAME_WIDTH)} ${times} ms = ${ratio.toFixed(2).padStart(5)}${verdict}`);
}

/** Prints a count or a rate, and whether it reaches its target. */
export function reportFigure(name, value, unit, target = undefined) {
  const written = (number) => Math.round(number).toLocaleString('en');
  const verdict = target === undefined ? '' : ` (target ${written(target)}: ${value >= target ? 'met' : 'MISSED'})`;
  console.log(`  ${name.padEnd(NAME_WIDTH)} ${written(value).padStart(9)} ${unit}${verdict}`);
}
