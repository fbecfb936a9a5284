import { arm } from '../../src/classroom/exercises/animation/arm.ts';
import { blit } from '../../src/classroom/exercises/animation/blit.ts';
import { bounce } from '../../src/classroom/exercises/animation/bounce.ts';
import { easing } from '../../src/classroom/exercises/animation/easing.ts';
import { erase } from '../../src/classroom/exercises/animation/erase.ts';
import { frameRate } from '../../src/classroom/exercises/animation/frame-rate.ts';
import { move } from '../../src/classroom/exercises/animation/move.ts';
import { onionSkin } from '../../src/classroom/exercises/animation/onion-skin.ts';
import { walkCycle } from '../../src/classroom/exercises/animation/walk-cycle.ts';
import { edited } from '../support/edited.ts';
import { checkExercise } from '../support/exercises.ts';

const flight = (body: string) => `export function move(start, end, y, plot, show) {
  const on = (x) => plot(x, y, [255, 216, 74]), off = (x) => plot(x, y, 0x1b2350);
  ${body}
}`;

checkExercise(move, {
  right: [
    flight('let p = start; do { off(p - 1); on(p); show(); } while (p++ < end);'),
    move.model.replace(/^const .*/gm, ''),
  ],
  starter: 'number of frames',
  wrong: [
    [flight('for (let x = start; x <= end; x++) { on(x); show(); }'), 'leaves a trail'],
    [flight('for (let x = start; x <= end; x++) { on(x); off(x); show(); }'), 'never seen'],
    [flight('for (let x = start; x <= end; x++) { show(); off(x - 1); on(x); }'), 'one frame late'],
    [edited(move.model, '<=', '<'), 'last frame is missing'],
    [edited(move.model, 'x = start', 'x = 0'), 'column 0'],
    [flight('for (let x = start; x < end; x++) { on(x); show(); }'), 'leaves a trail'],
  ],
});

checkExercise(blit, {
  right: `export function blit(screen, { width, height, pixels }, left, top) {
    for (let y = Math.max(0, top); y < Math.min(screen.height, top + height); y++)
      for (let x = Math.max(0, left); x < Math.min(screen.width, left + width); x++)
        screen.pixels[x + y * screen.width] = pixels[(y - top) * width + x - left] ?? screen.pixels[x + y * screen.width];
  }`,
  starter: 'does not appear',
  wrong: [
    [edited(blit.model, ' && color !== null', ''), 'Transparent pixels are drawn'],
    [edited(blit.model, 'color !== null', 'color'), 'Black pixels are missing'],
    [edited(blit.model, 'inside && ', ''), 'wraps onto the next row'],
    [edited(blit.model, 'column >= 0 && ', ''), 'left edge'],
    [edited(blit.model, 'column < ', 'column <= '), 'One column wraps'],
    [
      edited(
        blit.model,
        'column >= 0 && column < screen.width && row >= 0',
        'column > 0 && column < screen.width && row > 0',
      ),
      'column 0',
    ],
    [edited(blit.model, ' && row >= 0', ''), 'outside the array'],
    [edited(blit.model, ' && row < screen.height', ''), 'outside the array'],
    [edited(blit.model, 'row * screen.width', 'row * sprite.width'), 'not `sprite.width`'],
  ],
});

const patch = (body: string) => `export function moveSprite(back, sprite, from, to, plot, blit) {
  const restore = ({ x, y }, { width, height }) => {
    for (let i = 0; i < width; i++) for (let j = 0; j < height; j++) plot(x + i, y + j, back.pixels[(y + j) * back.width + x + i]);
  };
  const draw = () => blit(sprite, to.x, to.y);
  ${body}
}`;

checkExercise(erase, {
  right: patch('if (from.x !== to.x || from.y !== to.y) { restore(from, sprite); draw(); }'),
  starter: 'leaves a trail',
  wrong: [
    [patch('restore(to, sprite); draw();'), 'erases at the new place'],
    [patch('draw(); restore(from, sprite);'), 'Erase first'],
    [patch('restore({ x: 0, y: 0 }, back); draw();'), 'whole background'],
    [patch('restore(from, sprite);'), 'not drawn'],
    [
      edited(erase.model, 'y * background.width + x', '(y - from.y) * background.width + x - from.x'),
      'top left corner',
    ],
    [edited(erase.model, 'y < from', 'y <= from', 'x < from', 'x <= from'), 'one row or column too many'],
    [
      edited(erase.model, '  plot(', '  if (background.pixels[y * background.width + x]) plot('),
      'Black pixels are missing',
    ],
    // No named mistake fits, so none is named.
    [edited(erase.model, 'background.pixels[y * background.width + x]', '0'), /^Frame 2 differs/],
  ],
});

const rebound = (body: string) => `export function bounce(b, w, h) { ${body} }`;

checkExercise(bounce, {
  right: rebound(`b.x += b.vx; b.y += b.vy;
    if (b.x < 0 || b.x > w - b.size) { b.vx *= -1; b.x += 2 * b.vx; }
    if (b.y < 0 || b.y > h - b.size) { b.vy *= -1; b.y += 2 * b.vy; }`),
  starter: 'without bouncing',
  wrong: [
    [edited(bounce.model, ' + ball.size', ''), '`ball.size` into account'],
    [edited(bounce.model, 'if (nextY', 'else if (nextY'), 'In a corner'],
    [edited(bounce.model, 'size >', 'size >='), 'before it touches'],
    [edited(bounce.model, 'nextX < 0 || ', ''), 'escapes by the left'],
    [
      rebound(`b.x += b.vx; b.y += b.vy;
        if (b.x < 0 || b.x > w - b.size) b.vx *= -1;
        if (b.y < 0 || b.y > h - b.size) b.vy *= -1;`),
      'one frame late',
    ],
    [rebound('let { x } = b; x += b.vx;'), 'does not move'],
  ],
});

checkExercise(walkCycle, {
  right: `export function drawWalker({ pixels, width, count, hold }, tick, left, top, plot) {
    const size = width / count, first = size * Math.trunc((tick % (count * hold)) / hold);
    pixels.forEach((color, i) => {
      const x = (i % width) - first;
      if (color != null && x >= 0 && x < size) plot(left + x, top + Math.floor(i / width), color);
    });
  }`,
  starter: 'first pose',
  wrong: [
    [edited(walkCycle.model, 'if (color !== null) ', ''), 'Transparent pixels are drawn'],
    [edited(walkCycle.model, ' / sheet.hold', ''), 'changes in every frame'],
    [edited(walkCycle.model, ' % sheet.count', ''), 'After the last pose'],
    [edited(walkCycle.model, 'color !== null', 'color'), 'Black pixels are missing'],
    [edited(walkCycle.model, 'Math.floor', ''), /not a whole number.*`tick` = 1, `sheet.hold` = 2.*pose is number 0/],
    [edited(walkCycle.model, 'floor', 'round'), 'too early'],
    [edited(walkCycle.model, 'pose * poseWidth', 'pose'), 'one pixel for each pose'],
  ],
});

checkExercise(frameRate, {
  right:
    'export const advance = (c, t) => { [c.x, c.last] = [c.x + 0.001 * c.speed * t - 0.001 * c.speed * c.last, t]; };',
  starter: 'depends on the frame rate',
  wrong: [
    ['export function advance(car) { car.x += car.speed; }', 'depends on the frame rate'],
    [edited(frameRate.model, ' / 1000', ''), '1,000 times too fast'],
    [edited(frameRate.model, 'car.last = now;', ''), 'faster and faster'],
    [edited(frameRate.model, 'car.speed * dt', 'Math.round(car.speed * dt)'), 'Rounding'],
    [edited(frameRate.model, 'const dt', 'car.last = now; const dt'), 'do not move'],
    ['export function advance(car, now) { car.x = car.speed * now / 1000; }', 'where and when they started'],
  ],
});

checkExercise(easing, {
  right: `export function ease(t0, x0, t1, x1, time) {
  const p = Math.min(1, Math.max(0, (time - t0) / (t1 - t0)));
  return x1 - (x1 - x0) * (1 - p) ** 2 * (1 + 2 * p);
}`,
  starter: /evenly spaced.* should return `0.63`, and yours returns `2.67`/,
  wrong: [
    [edited(easing.model, 'if (time < t0) return x0;', ''), 'moves before the first key'],
    [edited(easing.model, '(time - t0) /', 'time /'), 'sets off too soon'],
    [edited(easing.model, '(t1 - t0)', 't1'), 'Divide by its length'],
    [edited(easing.model, 'x0 + s', 's'), 'sets off from 0'],
    [edited(easing.model, '(x1 - x0)', 'x1'), 'goes past `x1`'],
    [edited(easing.model, 'x0 + s * (x1 - x0)', 's'), 'You return `s`'],
    [edited(easing.model, 'x0 + s * (x1 - x0)', 'Math.round(x0 + s * (x1 - x0))'), 'Do not round'],
  ],
});

checkExercise(onionSkin, {
  right: `export function onionSkin(drawings, current, count, draw) {
  for (let i = Math.max(0, current - count); i < current; i++) draw(drawings[i], Math.pow(2, i - current));
  draw(drawings[current], 1);
}`,
  starter: 'Only the current drawing',
  wrong: [
    [edited(onionSkin.model, 'if (index >= 0) ', ''), 'magenta bar'],
    [edited(onionSkin.model, 'index >= 0', 'index > 0'), 'number 0 never shows'],
    [edited(onionSkin.model, '2 ** age', '(age + 1)'), 'power of 2'],
    [edited(onionSkin.model, 'age = count', 'age = count - 1'), 'oldest drawing is missing'],
  ],
});

checkExercise(arm, {
  right: `export function arm(x, y, upper, fore, shoulder, elbow) {
  let angle = 0;
  return [[upper, shoulder], [fore, elbow]].map(([length, turn]) => {
    angle += (turn / 360) * 2 * Math.PI;
    return [(x += length * Math.cos(angle)), (y += length * Math.sin(angle))];
  });
}`,
  starter: 'hand is at the elbow',
  wrong: [
    [arm.model.replaceAll(' * Math.PI) / 180', ')'), 'take radians'],
    [arm.model.replace(/elbow([XY]) \+/g, (_, axis) => `${axis.toLowerCase()} +`), 'starts at the elbow'],
    [arm.model.replace(/\+ (\w+ \* Math.sin)/g, '- $1'), 'turns the wrong way'],
    [edited(arm.model, '[handX, handY]', '[handX, handY].map(Math.round)'), 'Do not round'],
  ],
});
