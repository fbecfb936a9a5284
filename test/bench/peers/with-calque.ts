// Calque's side, through its public API. It runs in Node and in the browser.
import { addTilemap, linearGradient, radialGradient, Stage, Surface } from 'calque';
import { HEIGHT, WIDTH } from './scene.ts';

export function calquePainter({ data, pictures, ridges, map }) {
  const surface = new Surface(WIDTH, HEIGHT);
  let screen = surface;
  const fill = (paint) => screen.fillRect(0, 0, WIDTH, HEIGHT, paint);

  const scenery = new Stage(WIDTH, HEIGHT);
  scenery.background.surface.blit(pictures.sky, 0, 0);
  for (const [index, ridge] of ridges.entries()) {
    scenery.addLayer({ ...ridge, parallax: data.ridgeSpeeds[index] / 8, repeat: 'x' });
  }
  const level = new Stage(WIDTH, HEIGHT);
  addTilemap(level, map);
  function tiles(frame) {
    level.camera.x = (3 * frame) % WIDTH;
    screen = level.render();
  }

  const jobs = {
    copy: () => screen.blit(pictures.sky, 0, 0),
    hard() {
      for (const spot of data.spots) screen.blit(pictures.disc, spot[0], spot[1]);
    },
    soft() {
      for (const spot of data.spots) screen.blit(pictures.glow, spot[0], spot[1]);
    },
    erases() {
      for (const spot of data.spots) {
        screen.blit(pictures.sky, spot[0], spot[1], { from: { x: spot[0], y: spot[1], width: 32, height: 32 } });
      }
    },
    rectangles() {
      for (const { color, shapes } of data.rectangles)
        for (const at of shapes) screen.fillRect(at[0], at[1], 32, 32, color);
    },
    lines() {
      for (const { color, shapes } of data.lines)
        for (const at of shapes) screen.line(at[0], at[1], at[2], at[3], color);
    },
    circles() {
      for (const { color, shapes } of data.circles) for (const at of shapes) screen.fillCircle(at[0], at[1], 16, color);
    },
    triangles() {
      for (const { color, shapes } of data.triangles) for (const points of shapes) screen.fillPolygon(points, color);
    },
    translucent: () => screen.blit(pictures.veil, 0, 0),
    stage(frame) {
      scenery.camera.x = 8 * frame;
      screen = scenery.render();
    },
    scaled() {
      for (const [x, y, size] of data.sizes) screen.blit(pictures.disc, x, y, { scale: size / 32 });
    },
    rotated() {
      for (const [x, y, rotation] of data.turns) screen.blit(pictures.disc, x, y, { rotation });
    },
    vertical: () => fill(linearGradient(0, 0, 0, HEIGHT - 1, data.gradient)),
    diagonal: () => fill(linearGradient(0, 0, WIDTH - 1, HEIGHT - 1, data.gradient)),
    radial: () => fill(radialGradient(WIDTH / 2, HEIGHT / 2, 730, data.gradient)),
    labels(frame) {
      for (const [label, x, y] of data.labels) screen.text(label + frame, x, y, 'white');
    },
    tiles,
    baked: tiles,
    flood: (frame) => screen.floodFill(0, 0, data.gradient[frame % 2]),
  };

  return {
    ways: (name) => [jobs[name]],
    reset(picture) {
      screen = surface;
      screen.blit(pictures[picture], 0, 0);
    },
    pixels: () => screen.copyBytes(),
  };
}
