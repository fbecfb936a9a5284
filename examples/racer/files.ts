import { loadAll, loadImage, Sheet } from 'calque';

const grid = async (url: URL, columns: number, rows = 1) => Sheet.fromGrid(await loadImage(url), { columns, rows });

/** Each kart is drawn from this many sides, from behind round to the front. */
export const SIDES = 17;

export const art = await loadAll({
  karts: grid(new URL('../../assets/racer/karts.png', import.meta.url), SIDES, 6),
  oaks: grid(new URL('../../assets/racer/oaks.png', import.meta.url), 4),
  bushes: grid(new URL('../../assets/racer/bushes.png', import.meta.url), 3),
  tyres: grid(new URL('../../assets/racer/tyres.png', import.meta.url), 2),
  fans: grid(new URL('../../assets/racer/fans.png', import.meta.url), 2, 2),
  windmill: grid(new URL('../../assets/racer/windmill.png', import.meta.url), 6),
  balloons: grid(new URL('../../assets/racer/balloons.png', import.meta.url), 3),
  birch: loadImage(new URL('../../assets/racer/birch.png', import.meta.url)),
  fir: loadImage(new URL('../../assets/racer/fir.png', import.meta.url)),
  arrow: loadImage(new URL('../../assets/racer/arrow.png', import.meta.url)),
  gantry: loadImage(new URL('../../assets/racer/gantry.png', import.meta.url)),
  cup: loadImage(new URL('../../assets/racer/cup.png', import.meta.url)),
  clouds: loadImage(new URL('../../assets/racer/clouds.png', import.meta.url)),
  mountains: loadImage(new URL('../../assets/racer/mountains.png', import.meta.url)),
  hills: loadImage(new URL('../../assets/racer/hills.png', import.meta.url)),
  forest: loadImage(new URL('../../assets/racer/forest.png', import.meta.url)),
});
