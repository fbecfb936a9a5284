import { blit } from '../../src/classroom/exercises/animation/blit.ts';
import { disk } from '../../src/classroom/exercises/disk.ts';
import { line } from '../../src/classroom/exercises/line.ts';
import { edited } from '../support/edited.ts';
import { checkPython } from '../support/exercises.ts';

checkPython(disk, {
  right: `from math import isqrt
def disk(cx, cy, r, plot):
    for y in range(cy - r, cy + r + 1):
        half = isqrt(r * r - (y - cy) ** 2)
        for x in range(cx - half, cx + half + 1):
            plot(x, y)`,
  starter: 'whole square',
  wrong: [
    [disk.python.model.replaceAll('radius + 1', 'radius'), '`range` leaves out its end'],
    [
      edited(disk.python.model, 'dx ** 2 + dy ** 2 <= radius ** 2', '(dx ^ 2) + (dy ^ 2) <= (radius ^ 2)'),
      'not a power',
    ],
  ],
});

checkPython(line, {
  right: `def line(x0, y0, x1, y1, plot):
    n = max(abs(x1 - x0), abs(y1 - y0), 1)
    for i in range(n + 1):
        plot(x0 + (2 * (x1 - x0) * i + n) // (2 * n), y0 + (2 * (y1 - y0) * i + n) // (2 * n))`,
  starter: 'between the two ends',
  wrong: [
    [edited(line.python.model, 'steps + 1', 'steps'), '`range` leaves out its end'],
    [line.python.model.replaceAll('round', ''), 'Round them with `round`'],
  ],
});

checkPython(blit, {
  right: `def blit(screen, sprite, left, top):
    for index, color in enumerate(sprite.pixels):
        y, x = divmod(index, sprite.width)
        if color != None and left + x in range(screen.width) and top + y in range(screen.height):
            screen.pixels[(top + y) * screen.width + left + x] = color`,
  starter: 'does not appear',
  wrong: [
    [edited(blit.python.model, ' and color is not None', ''), 'whose colour is `None`'],
    [edited(blit.python.model, '0 <= row < screen.height', '0 <= row'), 'outside the list'],
  ],
});
