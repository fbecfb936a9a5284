import { arm } from '../../src/classroom/exercises/animation/arm.ts';
import { bounce } from '../../src/classroom/exercises/animation/bounce.ts';
import { easing } from '../../src/classroom/exercises/animation/easing.ts';
import { erase } from '../../src/classroom/exercises/animation/erase.ts';
import { frameRate } from '../../src/classroom/exercises/animation/frame-rate.ts';
import { haze } from '../../src/classroom/exercises/animation/haze.ts';
import { isometricOrder } from '../../src/classroom/exercises/animation/isometric-order.ts';
import { move } from '../../src/classroom/exercises/animation/move.ts';
import { onionSkin } from '../../src/classroom/exercises/animation/onion-skin.ts';
import { parallax } from '../../src/classroom/exercises/animation/parallax.ts';
import { scene } from '../../src/classroom/exercises/animation/scene.ts';
import { walkCycle } from '../../src/classroom/exercises/animation/walk-cycle.ts';
import { edited } from '../support/edited.ts';
import { checkPython } from '../support/exercises.ts';

const changed = (exercise, before, after) => edited(exercise.python.model, before, after);

checkPython(move, {
  right: `x = 0
def move(start, end, y, plot, show):
    global x
    x = start
    while x <= end:
        plot(x - 1, y, NIGHT)
        plot(x, y, FIREFLY)
        show()
        x += 1`,
  starter: /number of frames/,
  wrong: [
    [changed(move, 'end + 1', 'end'), '`range` leaves out its end'],
    [changed(move, 'plot(x, y, NIGHT)', ''), 'leaves a trail'],
  ],
});

checkPython(erase, {
  right: `def move_sprite(fond, sprite, avant, apres, plot, blit):
    for i in range(sprite.width * sprite.height):
        x, y = avant.x + i % sprite.width, avant.y + i // sprite.width
        plot(x, y, fond.pixels[x + y * fond.width])
    blit(sprite, apres.x, apres.y)`,
  starter: 'its old rectangle, at `old`',
  wrong: [
    [erase.python.model.replaceAll('old.', 'new.'), 'is at `old`, not at `new`'],
    [changed(erase, 'blit(sprite, new.x, new.y)', ''), 'Finish with `blit(sprite, new.x, new.y)`'],
  ],
});

checkPython(bounce, {
  right: `def step(position, speed, last):
    if not 0 <= position + speed <= last:
        speed *= -1
    return position + speed, speed

def bounce(ball, width, height):
    ball.x, ball.vx = step(ball.x, ball.vx, width - ball.size)
    ball.y, ball.vy = step(ball.y, ball.vy, height - ball.size)`,
  starter: 'without bouncing',
  wrong: [
    [changed(bounce, 'if next_y', 'elif next_y'), 'no `elif`'],
    [bounce.python.model.replaceAll(' + ball.size', ''), 'take `ball.size` into account'],
  ],
});

checkPython(walkCycle, {
  right: `def draw_walker(sheet, tick, left, top, plot):
    w = int(sheet.width / sheet.count)
    pose = tick % (sheet.hold * sheet.count) // sheet.hold
    for i, color in enumerate(sheet.pixels):
        y, column = divmod(i, sheet.width)
        if column // w == pose and color != None:
            plot(left + column % w, top + y, color)`,
  starter: 'slides along',
  wrong: [
    [changed(walkCycle, '(tick // sheet.hold)', 'round(tick / sheet.hold)'), 'take the quotient'],
    [changed(walkCycle, ' % sheet.count', ''), 'past the last pose'],
    [changed(walkCycle, 'tick //', 'tick /'), '`//`'],
    [changed(walkCycle, ' is not None', ''), 'Black pixels are missing'],
  ],
});

checkPython(frameRate, {
  right: `def advance(car, now):
    car.x, car.last = car.x + (now - car.last) * 0.001 * car.speed, now`,
  starter: 'depends on the frame rate',
  wrong: [
    [changed(frameRate, '/ 1000', '// 1000'), '`//` rounds down'],
    [changed(frameRate, 'car.speed * dt', 'round(car.speed * dt)'), 'no `round`, `int` or `//`'],
  ],
});

checkPython(easing, {
  right: `def ease(t0, x0, t1, x1, time):
    p = min(1, max(0, (time - t0) / (t1 - t0)))
    s = p * p * (3 - 2 * p)
    return (1 - s) * x0 + s * x1`,
  starter: 'evenly spaced',
  wrong: [
    [changed(easing, ') / (', ') // ('), 'not with `//`'],
    [changed(easing, 'time > t1', 'False'), 'turns back after the second key'],
    [changed(easing, 'return x0 + s', 'x0 + s'), 'returns no number'],
  ],
});

checkPython(onionSkin, {
  right: `def onion_skin(drawings, current, count, draw):
    shown = drawings[max(0, current - count):current + 1]
    opacity = 0.5 ** (len(shown) - 1)
    for drawing in shown:
        draw(drawing, opacity)
        opacity *= 2`,
  starter: 'Only the current drawing',
  wrong: [
    [changed(onionSkin, 'index >= 0', 'True'), '`drawings[-1]` is the last'],
    [changed(onionSkin, 'count, -1, -1', 'count, 0, -1'), '`range` leaves out its end'],
    [changed(onionSkin, 'count, -1, -1', 'count + 1'), 'Start with the oldest'],
  ],
});

checkPython(arm, {
  right: `from cmath import rect
def arm(x, y, upper, fore, shoulder, elbow):
    coude = complex(x, y) + rect(upper, shoulder * 3.14 / 180)
    main = coude + rect(fore, (shoulder + elbow) % 360 * 3.14 / 180)
    return [(point.real, point.imag) for point in (coude, main)]`,
  starter: 'hand is at the elbow',
  wrong: [
    [arm.python.model.replaceAll('radians(', '('), 'with `radians`'],
    [changed(arm, 'shoulder + elbow', 'elbow'), 'sum of the two angles'],
    [
      changed(arm, '(elbow_x, elbow_y), (hand_x, hand_y)', 'hand_x, hand_y'),
      '`((elbow_x, elbow_y), (hand_x, hand_y))`',
    ],
  ],
});

const shifted = (shift, column) =>
  edited(changed(parallax, 'round(camera * layer.factor)', shift), '(x + shift) % layer.width', column);

checkPython(parallax, {
  right: [
    shifted('int(camera * layer.factor) % layer.width', '(shift + x) % layer.width'),
    shifted('camera * layer.factor', 'int((x + shift) // 1) % layer.width'),
    shifted('camera * layer.factor', 'round(x + shift) % layer.width'),
    shifted('camera * layer.factor', 'int(x + shift) % layer.width'),
  ],
  starter: 'do not scroll',
  wrong: [
    [changed(parallax, 'x + shift', 'x - shift'), 'the wrong way'],
    [changed(parallax, 'in layers', 'in reversed(layers)'), 'order of the list'],
    [changed(parallax, ' % layer.width', ''), 'Bring the column back'],
    [changed(parallax, 'round', ''), 'whole number'],
  ],
});

checkPython(haze, {
  right: [
    `import colorsys
def haze(color, depth):
    h, s, v = colorsys.rgb_to_hsv(*(c / 255 for c in color))
    return tuple(int(255 * c) for c in colorsys.hsv_to_rgb(h, s * (1 - depth), v + depth * (230 / 255 - v)))`,
    changed(haze, '[lit + depth * (light - lit) for', '[round(lit + depth * (light - lit)) for'),
  ],
  starter: 'do not change with depth',
  wrong: [
    [changed(haze, 'value == 0', 'False'), 'divides by zero'],
    [changed(haze, 'lit + depth * (light - lit)', 'lit'), 'Step 3 is missing'],
    [changed(haze, 'return [lit', '[lit'), 'returns nothing'],
  ],
});

checkPython(isometricOrder, {
  right: [
    `def draw_blocks(blocks, draw):
    blocks.sort(key=lambda b: (b.z, b.y, b.x))
    for b in blocks:
        draw(b)`,
    `def draw_blocks(blocks, draw):
    while blocks:
        far = min(blocks, key=lambda b: (b.x + b.y, b.z))
        blocks.remove(far)
        draw(far)`,
  ],
  starter: '`sorted` returns a new list',
  wrong: [
    [changed(isometricOrder, 'key=nearness', 'key=nearness, reverse=True'), 'nearest blocks first'],
    [changed(isometricOrder, ' + block.z', ''), 'ignores height'],
  ],
});

checkPython(scene, {
  // It also draws the sky three times: plotting must not use up the work that an answer is allowed.
  right: edited(
    changed(scene, 'round(', 'int(')
      .replace('blit(sky', 'for _ in range(3): blit(sky')
      .replace('haze(color, layer.depth)', 'color'),
    'layer.pixels[y * layer.width + column]',
    'haze(layer.pixels[y * layer.width + column], layer.depth)',
  ),
  starter: 'landscape is missing',
  wrong: [
    [changed(scene, 'haze(color, layer.depth)', 'color'), 'There is no haze'],
    [changed(scene, ' % len(hero.poses)', ''), 'and so do the poses'],
    [changed(scene, 'int(time', 'round(time'), 'changes too early'],
    [changed(scene, 'poses[pose]', 'poses[0]'), 'slides along'],
  ],
});
