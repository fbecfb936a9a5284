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
  const verdict = target === Infinity ? '' : ` (target ${target}: ${ratio <= target ? 'met' : 'MISSED'})`;
  console.log(`  ${name.padEnd(64)} ${time.toFixed(3)} / ${baseline.toFixed(3)} ms = ${ratio.toFixed(2)}${verdict}`);
}
