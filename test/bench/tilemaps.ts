import { addTilemap, Stage, Tilemap } from 'calque';
import { bestTimes, reportRatio } from './timing.ts';

const LEGEND = { a: 'seagreen', b: 'tan', c: '#48c8' };

function scene(size, orientation = 'orthogonal') {
  const row = (y) => Array.from({ length: size }, (_, x) => 'aabc.'[(x * 7 + y * 3) % 5]).join('');
  const map = Tilemap.fromText(
    Array.from({ length: size }, (_, y) => row(y)),
    LEGEND,
    { orientation },
  );
  const stage = new Stage(640, 360);
  stage.background.surface.clear('skyblue');
  addTilemap(stage, map);
  const { width, height } = map.bounds;
  let frame = 0;
  const look = (shift) => Object.assign(stage.camera, { x: width / 2 - 320 + shift, y: height / 2 - 180 + shift / 2 });
  return {
    scroll: () => look(2 * Math.abs((frame++ % 100) - 50)) && stage.render(),
    full: () => look(0) && stage.render({ full: true }),
    still: () => look(0) && stage.render(),
    change() {
      const { column, row } = map.cellAt(width / 2, height / 2);
      map.tileLayer().setTile(column, row, 'ab'[frame++ % 2]);
      this.still();
    },
  };
}

for (const orientation of ['orthogonal', 'isometric']) {
  const [small, large] = [scene(100, orientation), scene(1000, orientation)];
  const jobs = [small.scroll, large.scroll, small.full, large.full, large.still, () => large.change()];
  const [smallScroll, scroll, smallFull, full, still, change] = bestTimes(jobs, { rounds: 6, repeats: 100 });
  reportRatio(`${orientation}, scrolling: 1000 × 1000 tiles / 100 × 100`, scroll, smallScroll, 1.5);
  reportRatio(`${orientation}, fully redrawn: 1000 × 1000 tiles / 100 × 100`, full, smallFull, 1.5);
  reportRatio(`${orientation}, still camera / fully redrawn`, still, full);
  reportRatio(`${orientation}, one tile changed / fully redrawn`, change, full);
}
