import type { Engine } from './engine.ts';

/** The rate to hold, in frames a second. */
export const TARGET_RATE = 55;
const FIRST_COUNT = 250;
const MAX_COUNT = 512_000;
const SETTLE_MS = 150;
const MEASURE_MS = 750;

/** Waits for frames rather than on a timer, so that a hidden tab holds up the search and does not end it. */
async function framesFor(duration: number): Promise<number> {
  const end = performance.now() + duration;
  let now: number;
  do now = await new Promise<number>(requestAnimationFrame);
  while (now < end);
  return now;
}

/** The frames a second that an engine draws with so many bunnies. */
export async function rateWith(engine: Engine, count: number): Promise<number> {
  engine.setCount(count);
  const start = await framesFor(SETTLE_MS);
  const before = engine.frames;
  const end = await framesFor(MEASURE_MS);
  return (1000 * (engine.frames - before)) / (end - start);
}

/**
 * The most bunnies at which `rateAt` gave the target, to within 4% or 50 bunnies. The count doubles until the rate drops,
 * then closes in. A count fails only if it fails twice, since any page stutters now and then.
 */
export async function mostBunnies(rateAt: (count: number) => Promise<number>): Promise<number> {
  const holds = async (count: number): Promise<boolean> => (await rateAt(count)) >= TARGET_RATE;
  let [held, failed] = [0, Infinity];
  while (held < MAX_COUNT && failed - held > Math.max(50, held / 25)) {
    const count = failed === Infinity ? Math.max(FIRST_COUNT, 2 * held) : 10 * Math.round((held + failed) / 20);
    if ((await holds(count)) || (await holds(count))) held = count;
    else failed = count;
  }
  return held;
}
