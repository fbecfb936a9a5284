import { Surface } from 'calque';
import { createLandscape } from '../../examples/landscape/landscape.ts';
import { bestTimes, reportRatio } from './timing.ts';

/** A job that makes the next frame of a scrolling landscape. `drag` gets a slider's position, from 0 to 1. */
function frames(landscape, drag) {
  const { game } = landscape;
  return () => {
    drag?.(Math.abs((game.steps % 120) - 60) / 60);
    game.step();
    game.stage.render();
  };
}

const large = createLandscape({ width: 1920, height: 1080 });
const [from, to] = [new Surface(1920, 1080), new Surface(1920, 1080)];
from.clear('skyblue');
const [scrolling, copy] = bestTimes([frames(large), () => to.blit(from, 0, 0, { blend: 'replace' })], { repeats: 10 });
reportRatio('1920×1080, scrolling / 4 ms', scrolling, 4, 1);
reportRatio('1920×1080, scrolling / a copy of the screen', scrolling, copy);

const start = performance.now();
const small = createLandscape({ width: 1280, height: 720 });
console.log(`  1280×720 is made in ${(performance.now() - start).toFixed(0)} ms`);
const { haze, hour } = small;
for (const [setting, most] of Object.entries({ speed: 200, haze: 1, hour: 24, spread: 1 })) {
  Object.assign(small, { haze, hour });
  const drag = (position) => {
    small[setting] = position * most;
  };
  // A round goes from one end of the slider to the other, because some hours cost more than others.
  const [time] = bestTimes([frames(small, drag)], { rounds: 3, repeats: 60 });
  reportRatio(`1280×720, dragging the ${setting} / a frame at 60 Hz`, time, 1000 / 60);
}
