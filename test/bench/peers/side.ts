// A side answers three questions about a workload. with_pygame.py answers the same three.
import { fingerprint } from './likeness.ts';

/** The picture that a workload is drawn over. */
export const startOf = (workload) => (workload.name === 'flood' ? 'rings' : 'blank');

/** A side made of a painter, which knows one or more ways to draw each workload that it can. */
export function sideOf(painter) {
  let draw = (_frame) => {};
  let frame = 0;
  return {
    countWays: (workload) => painter.ways(workload.name).length,
    /** Chooses a way, draws its first frame, and describes the result. */
    begin(workload, way) {
      painter.reset(startOf(workload));
      draw = painter.ways(workload.name)[way];
      frame = 1;
      draw(frame);
      return fingerprint(painter.pixels(), workload.block);
    },
    /** Draws further frames for so many milliseconds, and gives the best time. */
    time(duration) {
      // Scrolling costs more on some frames than on others, so quick frames are timed eight at a time.
      const end = performance.now() + duration;
      let best = Infinity;
      let batch = 1;
      do {
        const start = performance.now();
        for (let count = 0; count < batch; count++) draw(++frame);
        const each = (performance.now() - start) / batch;
        if (batch === 1 && each < 1) batch = 8;
        else best = Math.min(best, each);
      } while (performance.now() < end || best === Infinity);
      return best;
    },
  };
}
