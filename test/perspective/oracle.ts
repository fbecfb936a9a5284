// What a pixel of a perspective shows, worked out alone, with real numbers, by trying everything in the world.
import { hazed, Perspective, Surface, Tilemap } from 'calque';
import * as hidden from '../../src/basics/hidden.ts';

export function speckled(random, width, height, alphas = [255]) {
  const picture = new Surface(width, height);
  const colors = Array.from(
    { length: 12 },
    () => random.integer(0, 0xffffff) + (255 - random.pick(alphas)) * 0x1000000,
  );
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) picture.setPixel(x, y, random.pick(colors), { blend: 'replace' });
  return picture;
}

/** A view of anything. `plain` takes each picture's words, which keeps the kernels away from it. */
export function randomView(random, screen, { alphas = [255, 255, 0], plain = false, things = true } = {}) {
  const picture = (alphas) => {
    const made = speckled(random, random.integer(1, 23), random.integer(1, 23), alphas);
    if (plain) made.words;
    return made;
  };
  const maybe = (chance, make) => (random.chance(chance) ? make() : undefined);
  const [tileWidth, tileHeight] = [random.integer(5, 20), random.integer(5, 20)];
  const rows = Array.from({ length: 6 }, () =>
    Array.from({ length: 6 }, () => random.pick([...'........ab'])).join(''),
  );
  const walls = Tilemap.fromText(rows, { a: picture([255]), b: picture([255]) }, { tileWidth, tileHeight });
  if (plain) for (const type of 'ab') walls.tile(type).picture[hidden.buffer].expose();
  const wallHeight = random.between(8, 30);
  const view = new Perspective(screen, {
    floor: picture(random.chance(0.5) ? [255] : alphas),
    outside: maybe(0.5, () => picture(alphas)),
    ceiling: maybe(0.5, () => picture([255])),
    ceilingOutside: maybe(0.2, () => picture(alphas)),
    walls: things ? walls : undefined,
    wallHeight,
    x: random.between(-20, 70),
    y: random.between(-20, 70),
    height: wallHeight * random.between(0.05, 1.1),
    heading: random.chance(0.2) ? random.integer(-2, 2) * (Math.PI / 2) : random.between(-7, 7),
    horizon: random.integer(-5, screen.height + 5),
    fieldOfView: random.between(0.5, 2),
    far: random.between(30, 300),
    shade: random.between(0, 1),
    haze: { color: random.integer(0, 0xffffff), strength: random.between(0, 1) },
  });
  for (let count = things ? 14 : 0; count > 0; count--) {
    view.add({
      picture: picture(alphas),
      x: view.x + random.between(-60, 60),
      y: view.y + random.between(-60, 60),
      z: random.between(-4, 12),
      scale: random.between(0.3, 2),
      flipX: random.chance(0.5),
      flipY: random.chance(0.2),
    });
  }
  return view;
}

/** A colour as a layer shows it, at the depth that goes with a distance. */
export function hazedColor(view, color, distance, shaded) {
  const dot = new Surface(1, 1);
  const plain = new Surface(1, 1);
  plain.clear(color);
  dot.blit(plain, 0, 0, { tint: shaded ? 0x010101 * Math.round(255 * (1 - view.shade)) : 'white' });
  return hazed(dot, Math.round(128 * Math.min(distance / view.far, 1)) / 128, view.haze).getPixel(0, 0);
}

const modulo = (value, period) => ((value % period) + period) % period;

/** The nearest thing at a pixel, or `'unsure'` if that is within a hair of the edge of a picture's pixel. */
export function slowHit(view, column, row) {
  const { width } = view.viewport;
  const focal = width / 2 / Math.tan(view.fieldOfView / 2);
  const [cos, sin] = [Math.cos(view.heading), Math.sin(view.heading)];
  const [right, down] = [(column + 0.5 - width / 2) / focal, (row + 0.5 - view.horizon) / focal];
  const [dx, dy] = [cos - right * sin, sin + right * cos];
  const hits = [];
  let unsure = false;
  const add = (kind, distance, picture, u, v, more = {}) => {
    if (u < -0.01 || v < -0.01 || u > picture.width + 0.01 || v > picture.height + 0.01) return false;
    unsure ||= [u, v].some((each) => Math.abs(each - Math.round(each)) < 0.01);
    const color = unsure ? 0 : picture.getPixel(Math.floor(u), Math.floor(v));
    if (color >>> 24 === 255) return false;
    return hits.push({ kind, distance, color, ...more });
  };

  const [kind, inside, outside, gap] =
    down > 0
      ? ['floor', view.floor, view.outside, view.height]
      : ['ceiling', view.ceiling, view.ceilingOutside, view.wallHeight - view.height];
  const planeDistance = gap / Math.abs(down);
  const [x, y] = [view.x + dx * planeDistance, view.y + dy * planeDistance];
  const repeated = (picture) =>
    picture && add(kind, planeDistance, picture, modulo(x, picture.width), modulo(y, picture.height));
  if (gap > 0 && !(inside && outside && add(kind, planeDistance, inside, x, y))) repeated(outside ?? inside);

  let wall = null;
  for (const cell of view.walls?.tileLayer().findCells(() => true) ?? []) {
    const box = view.walls.cellBounds(cell.column, cell.row);
    const xs = [box.x, box.x + box.width].map((edge) => (edge - view.x) / dx);
    const ys = [box.y, box.y + box.height].map((edge) => (edge - view.y) / dy);
    const distance = Math.max(Math.min(...xs), Math.min(...ys));
    if (distance < 0 || distance > Math.min(Math.max(...xs), Math.max(...ys)) || distance > wall?.distance) continue;
    wall = { cell, box, distance, shaded: distance === Math.min(...ys) };
  }
  let wallTop = Infinity;
  if (wall) {
    const { cell, box, distance, shaded } = wall;
    const { picture } = view.walls.tileLayer().getTile(cell.column, cell.row);
    const along = shaded ? (view.x + dx * distance - box.x) / box.width : (view.y + dy * distance - box.y) / box.height;
    const u = (shaded ? dy > 0 : dx < 0) ? 1 - along : along;
    const v = 1 - (view.height - down * distance) / view.wallHeight;
    add('wall', distance, picture.toSurface(), u * picture.width, v * picture.height, { cell, shaded });
    wallTop = (view.height - view.wallHeight) / distance;
  }

  for (const billboard of view.billboards) {
    const { picture, scale, flipX, flipY } = billboard;
    const distance = (billboard.x - view.x) * cos + (billboard.y - view.y) * sin;
    const aside = (billboard.y - view.y) * cos - (billboard.x - view.x) * sin;
    const z = view.height - down * distance;
    const isRoofed = view.ceiling && !view.ceilingOutside && view.height < view.wallHeight;
    if (distance < 1 / 64 || z < 0 || (isRoofed && z > view.wallHeight)) continue;
    if (distance > wall?.distance && down > wallTop) continue;
    const u = (right * distance - aside) / scale + picture.width / 2;
    const v = picture.height - (z - billboard.z) / scale;
    add('billboard', distance, picture, flipX ? picture.width - u : u, flipY ? picture.height - v : v, { billboard });
  }
  return unsure ? 'unsure' : hits.sort((a, b) => (a.kind === kind) - (b.kind === kind) || a.distance - b.distance)[0];
}
