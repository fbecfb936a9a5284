// Seeded stages, and changes to them, for the tests that compare two ways of making a frame.
import { outlined, pattern, rgba, Stage, Surface } from 'calque';
import { randomPixel } from './pictures.ts';

export const color = (random, alpha) => rgba(...randomPixel(random, alpha));

export function scribble(random, surface) {
  const [x, y] = [random.integer(-20, surface.width), random.integer(-20, surface.height)];
  random.pick([
    () => surface.fillRect(x - 100, y, 400, random.integer(1, 80), color(random, 255)),
    () => surface.fillRect(x, y, 50, 30, color(random), { blend: 'replace' }),
    () => surface.fillCircle(x, y, random.integer(0, 40), color(random)),
    () => surface.line(x, y, random.integer(0, 200), random.integer(0, 100), color(random, 255)),
    () => surface.bytes.fill(200, 0, 40),
    () => surface.clear(color(random)),
  ])();
}

export function randomPicture(random) {
  const surface = new Surface(random.pick([5, 33, 150, 400]), random.pick([7, 40, 140]));
  for (let count = 0; count < 3; count++) scribble(random, surface);
  return surface;
}

export function randomEntity(random) {
  const [paint, sprite, size] = [color(random), randomPicture(random), random.integer(1, 40)];
  const blend = random.pick([undefined, undefined, 'add', 'multiply', 'replace', 'erase', 'screen']);
  const from = { x: 0, y: 0, width: size, height: 20 };
  const draw = random.pick([
    (screen, x, y) => screen.fillRect(x, y, size, 9, paint, { blend }),
    (screen, x, y) => screen.circle(x, y, size * 2, paint, { blend }),
    (screen, x, y) => screen.line(x, y, x + 3 * size, y - size, paint),
    (screen, x, y) => screen.fillCircle(x, y, size, (px, py) => rgba(px & 255, py & 255, 0, 99)),
    (screen, x, y) => screen.blit(sprite, x, y, { from, blend, flipX: size > 20 }),
    (screen, x, y) => screen.blit(sprite, x, y, { opacity: 0.6 }),
    (screen, x, y) => screen.blit(screen, x, y, { from, flipY: true }),
    (screen, x, y) => screen.setPixel(x, y, screen.getPixel(x - 30, y + 9)),
    (screen, x, y) => screen.blit(screen, x, y, { from, scale: 1.5, rotation: size }),
    (screen, x, y) => screen.fillRect(x, y, 30, 9, pattern(screen, { x: size })),
    (screen, x, y) => size < 8 && screen.blit(outlined(screen, paint), x, y, { from }),
    (screen, x, y) =>
      screen.withTransform({ x, y, rotation: size, scale: { x: 1.5, y: -0.8 } }, () => {
        screen.blit(sprite, -5, 0, { from, blend });
        screen.withClip(-9, -9, size, 12, () => screen.fillCircle(0, 0, size, paint, { opacity: 0.7 }));
        screen.text('a', 0, 0, paint);
      }),
    (screen, x, y) => size < 8 && screen.floodFill(x, y, paint),
  ]);
  const [speedX, speedY] = [random.between(-9, 9), random.between(-9, 9)];
  return {
    x: random.between(0, 200),
    y: random.between(0, 90),
    update() {
      this.x += speedX;
      this.y += speedY;
    },
    draw(screen) {
      draw(screen, this.x, this.y);
    },
  };
}

export function changeSomething(random, stage, mayRender = true) {
  const layer = random.pick(stage.layers);
  const set = (target, values) => () => Object.assign(target, values);
  const repeat = random.pick(['none', 'x', 'y', 'both']);
  random.pick([
    () => layer.add(randomEntity(random)),
    () => layer.add(randomEntity(random)),
    () => layer.remove(layer.entities[0]),
    () => scribble(random, layer.surface),
    () => scribble(random, layer.surface),
    () => mayRender && scribble(random, stage.render()),
    () =>
      Object.assign(layer, { surface: random.chance(0.3) ? random.pick(stage.layers).surface : randomPicture(random) }),
    () => stage.addLayer({ depth: random.next(), repeat, surface: randomPicture(random), inFront: random.chance(0.3) }),
    () => stage.layers[1] !== stage.main && random.chance(0.3) && stage.removeLayer(stage.layers[1]),
    set(stage.camera, { x: random.between(-60, 60), y: random.between(-30, 30) }),
    set(stage.haze, { strength: random.next(), color: color(random, 255) }),
    set(layer, random.pick([{ repeat }, { visible: random.chance(0.6) }, { x: random.between(-40, 40), y: 11 }])),
    set(layer, random.pick([{ opacity: random.pick([0, 0.5, 1]) }, { tint: color(random, 255) }, { depth: 0.4 }])),
    set(layer, { parallax: { x: random.between(0, 2), y: 0 } }),
  ])();
}

export const ZOOMS = [0.05, 0.25, 0.5, 0.75, 1, 1, 1.5, 2, 3, 8];
export const BLENDS = [undefined, undefined, undefined, 'normal', 'add', 'multiply', 'screen', 'erase'];
export const whole = (random, least, most) => Math.floor(random.between(least, most + 1));
export const anyColor = (random) => whole(random, 0, 0xffffff) + random.pick([0, 0, 0x60]) * 0x1000000;

/** A picture with empty, opaque and mixed patches. */
export function blocks(random) {
  const picture = new Surface(whole(random, 5, 150), whole(random, 5, 110));
  if (random.chance(0.3)) picture.clear(whole(random, 0, 0xffffff));
  for (let count = 0; count < 5; count++) {
    const [x, y] = [whole(random, -20, picture.width), whole(random, -20, picture.height)];
    picture.fillRect(x, y, whole(random, 1, 90), whole(random, 1, 70), anyColor(random));
  }
  return picture;
}

export function randomScene(random) {
  const stage = new Stage(whole(random, 40, 70), whole(random, 30, 50));
  if (random.chance(0.8)) stage.background.surface.clear('#468');
  const boxes = [];
  const layers = [0, 1, 2].map(() => {
    const layer = stage.addLayer({
      surface: blocks(random),
      parallax: random.pick([0, 0.3, 0.5, 1, 1, 1.6, { x: 0.7, y: 0.2 }]),
      repeat: random.pick(['none', 'x', 'y', 'both']),
      blend: random.pick(BLENDS),
    });
    const box = { x: whole(random, 0, 50), y: whole(random, 0, 40), color: anyColor(random) };
    const options = { blend: random.pick(['normal', 'normal', 'erase']) };
    boxes.push(
      layer.add(Object.assign(box, { draw: (screen) => screen.fillRect(box.x, box.y, 9, 7, box.color, options) })),
    );
    return layer;
  });
  const changes = [
    () => (stage.camera.zoom = random.pick(ZOOMS)),
    () => (stage.camera.zoom = random.between(0.3, 4)),
    () => Object.assign(stage.camera, { x: random.between(-40, 40), y: whole(random, -30, 30) }),
    (layer) => (layer.x = random.between(-30, 30)),
    (layer) => (layer.blend = random.pick(BLENDS)),
    (layer) => layer.surface.fillRect(whole(random, 0, 60), whole(random, 0, 40), 20, 20, anyColor(random)),
    () => (random.pick(boxes).x += 7),
    () => (random.pick(boxes).y -= 3),
  ];
  stage.camera.zoom = random.pick(ZOOMS);
  return { stage, layers, advance: () => random.pick(changes)(random.pick(layers)) };
}
