import { exercises } from '../../src/classroom/exercises/index.ts';
import { edited } from '../support/edited.ts';
import { checkPython } from '../support/exercises.ts';

/** Each wrong answer is the model with some text replaced: the pairs come first, and what it is told comes last. */
function check(id: string, starter: string, right: string[], slips: string[][]) {
  const exercise = exercises.find((each) => each.id === id);
  const wrong = slips.map((slip) => [edited(exercise.python.model, ...slip.slice(0, -1)), slip.at(-1)]);
  checkPython(exercise, { right, starter, wrong });
}

check(
  'ppm',
  'width and the height',
  [
    `def ppm(w, h, pixels):
    lines = ["P3", str(w) + " " + str(h), "255"]
    lines += [" ".join(map(str, pixels[y][x])) for y in range(h) for x in range(w)]
    return "\\n".join(lines)`,
  ],
  [
    ['{red} {green} {blue}', '{[red, green, blue]}', 'a list or a tuple'],
    ['return text', 'print(text)', '`print` only shows it'],
  ],
);

check(
  'straight-lines',
  'Only the first pixel',
  [
    `def straight_line(x0, y0, x1, y1, plot):
    plot(x0, y0)
    if (x0, y0) != (x1, y1):
        straight_line(x0 + (x1 > x0) - (x1 < x0), y0 + (y1 > y0) - (y1 < y0), x1, y1, plot)`,
  ],
  [
    [' + 1', '', '`range` leaves out its end'],
    ['min(x0, x1), max(x0, x1)', 'x0, x1', 'go left or up'],
  ],
);

check(
  'rectangles',
  'Only the first row',
  [
    `from itertools import product
def rectangle(left, top, width, height, filled, plot):
    for i, j in product(range(width), range(height)):
        if filled is True or i in (0, width - 1) or j in (0, height - 1):
            plot(left + i, top + j)`,
  ],
  [
    [' + 1', '', '`range` leaves out its end'],
    ['filled or on_border', 'True', '`False`'],
  ],
);

check(
  'mix',
  'unchanged',
  [
    `def mix(first, second, a, b):
    return tuple(max(0, min(255, int(a * p + b * q))) for p, q in zip(first, second))`,
  ],
  [
    ['round', '', 'Round it with `round`'],
    ['min(max(value, 0), 255)', 'max(value, 0)', 'above 255'],
  ],
);

check(
  'linear-gradient',
  'first colour',
  [
    `def linear_gradient(width, height, first, last, plot):
    for y in range(height):
        for x in range(width):
            plot(x, y, tuple(p + (q - p) * x // max(width - 1, 1) for p, q in zip(first, last)))`,
  ],
  [
    ['x / (', 'x // (', '`//` drops'],
    ['(width - 1)', 'width', 'never reaches'],
    [' if width > 1 else 0', '', 'zero'],
  ],
);

check(
  'radial-gradient',
  'inner colour',
  [
    `import math
def radial_gradient(cx, cy, r, inner, outer, plot):
    for x in range(cx - r, cx + r + 1):
        for y in range(cy - r, cy + r + 1):
            t = math.dist((x, y), (cx, cy)) / (r or 1)
            if t <= 1:
                plot(x, y, tuple(int(p + t * (q - p)) for p, q in zip(inner, outer)))`,
  ],
  [
    ['t = distance / radius', 't = int(distance) / radius', 'makes rings'],
    ['distance <= radius', 'distance < radius', 'exactly one radius away'],
  ],
);

check(
  'lights',
  'stays black',
  [
    `from math import hypot
def lights(width, height, lamps, plot):
    def light(lamp, x, y, i):
        return int(lamp["color"][i] * max(0, 1 - hypot(x - lamp["x"], y - lamp["y"]) / lamp["radius"]))
    for x in range(width):
        for y in range(height):
            plot(x, y, tuple(min(255, sum(light(lamp, x, y, i) for lamp in lamps)) for i in range(3)))`,
  ],
  [
    ['+=', '=', 'Only the last lamp'],
    ['min(channel, 255)', 'channel', 'clamp each channel'],
  ],
);

check(
  'spokes',
  'Only the first spoke',
  [
    `import math
def spokes(cx, cy, radius, count, line):
    for k in range(count):
        a = math.radians(360 / count * k)
        line(cx, cy, round(cx + radius * math.cos(a)), round(cy - radius * math.sin(a)))`,
  ],
  [
    ['2 * pi', '360', 'in degrees'],
    ['radius * cos(angle)', 'int(radius * cos(angle))', 'with `int`'],
  ],
);

check(
  'bresenham',
  'y never changes',
  [
    `def bresenham(x, y, x1, y1, plot):
    dx, dy = x1 - x, y1 - y
    def go(x, y, d):
        plot(x, y)
        if x == x1:
            return ()
        return (d,) + (go(x + 1, y + 1, d + 2 * (dy - dx)) if d > 0 else go(x + 1, y, d + 2 * dy))
    return go(x, y, 2 * dy - dx)`,
  ],
  [
    ['x1 + 1', 'x1', '`range` leaves out its end'],
    ['return decisions', '', 'with `append`'],
  ],
);

check(
  'smooth-line',
  'still jagged',
  [
    `def smooth_line(x0, y0, x1, y1, plot):
    if abs(y1 - y0) > abs(x1 - x0):
        return smooth_line(y0, x0, y1, x1, lambda y, x, ink: plot(x, y, ink))
    (x0, y), (x1, y1) = sorted([(x0, y0), (x1, y1)])
    slope = (y1 - y) / max(x1 - x0, 1)
    for x in range(x0, x1 + 1):
        plot(x, int(y), 1 - y % 1)
        plot(x, int(y) + 1, y % 1)
        y += slope`,
  ],
  [
    ['max(x0, x1) + 1', 'max(x0, x1)', '`range` leaves out its end'],
    ['/ dx', '// dx', 'still jagged'],
  ],
);

check(
  'circle',
  'Only the first pixel',
  [
    `def circle(cx, cy, r, plot):
    for i in range(r + 1):
        j = round((r ** 2 - i ** 2) ** 0.5)
        if i > j:
            break
        for a, b in {(s * i, t * j) for s in (1, -1) for t in (1, -1)}:
            plot(cx + a, cy + b)
            plot(cx + b, cy + a)`,
  ],
  [
    ['i <= j', 'i < j', 'diagonals are missing'],
    ['(i, j), (j, i)', '(i, j)', 'octants are missing'],
  ],
);

check(
  'flood-fill',
  'Only the seed',
  [
    `def flood_fill(x, y, color, width, height, read, plot):
    old, stack, seen = read(x, y), [(x, y)], {(x, y)}
    while len(stack) > 0:
        x, y = stack.pop()
        plot(x, y, color)
        for p in (x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1):
            if p not in seen and p[0] in range(width) and p[1] in range(height) and read(*p) == old:
                seen.add(p)
                stack.append(p)`,
  ],
  [
    [', (i, j - 1)', '', 'one of the four directions'],
    ['0 <= i', '0 < i', 'stops short'],
    [
      'queue.extend(',
      'for a, b in (',
      '(i, j - 1)])',
      '(i, j - 1)]):\n                if 0 <= a < width and 0 <= b < height and read(a, b) == old: flood_fill(a, b, color, width, height, read, plot)',
      'recursion',
    ],
  ],
);

check(
  'triangle',
  'whole rectangle',
  [
    `def fill_triangle(x0, y0, x1, y1, x2, y2, plot):
    (y0, x0), (y1, x1), (y2, x2) = sorted([(y0, x0), (y1, x1), (y2, x2)])
    for y in range(y0, y2):
        a = x0 + (x2 - x0) * (y - y0) // (y2 - y0)
        b = x0 + (x1 - x0) * (y - y0) // (y1 - y0) if y < y1 else x1 + (x2 - x1) * (y - y1) // (y2 - y1)
        for x in range(min(a, b), max(a, b)):
            plot(x + 1, y)`,
  ],
  [
    ['ceil(left)', 'int(left)', 'one pixel off'],
    ['floor(right) + 1', 'floor(right)', 'floor(right) + 1'],
  ],
);

check(
  'polygon',
  'Nothing is drawn',
  [
    `def fill_polygon(points, plot):
    edges = list(zip(points, points[1:] + points[:1]))
    for y in range(18):
        xs = [xa + (y - ya) / (yb - ya) * (xb - xa) for (xa, ya), (xb, yb) in edges if (ya < y) != (yb < y)]
        for x in range(18):
            if sum(x < each for each in xs) % 2 == 1:
                plot(x, y)`,
  ],
  [
    ['crossings.sort()', 'sorted(crossings)', 'not sorted'],
    ['ceil(crossings[i])', 'int(crossings[i])', 'one pixel off'],
  ],
);

check(
  'negative',
  'Only one pixel',
  [
    `def negative(width, height, read, plot):
    new = {(x, y): tuple(255 - c for c in read(x, y)) for x in range(width) for y in range(height)}
    for (x, y), color in new.items():
        plot(x, y, color)`,
  ],
  [
    ['range(width)', 'range(width - 1)', '`range(width)` already stops'],
    ['plot(x, y, ', 'color = (', 'write the new one back'],
  ],
);

check(
  'grey',
  'keeps its colours',
  [
    `def grey(width, height, read, plot):
    for x in range(width):
        for y in range(height):
            plot(x, y, (round(sum(read(x, y)) / 3),) * 3)`,
    `def grey(width, height, read, plot):
    for y in range(height):
        for x in range(width):
            r, g, b = read(x, y)
            level = int(r / 3 + g / 3 + b / 3)
            plot(x, y, (level, level, level))`,
  ],
  [
    ['(red + green + blue) // 3', 'red + green + blue // 3', 'in brackets'],
    ['(red + green + blue) // 3', 'red // 3 + green // 3 + blue // 3', 'only once'],
  ],
);

check(
  'mix-disk',
  'hides the picture',
  [
    `def mix_disk(cx, cy, r, color, t, read, plot):
    for x in range(cx - r, cx + r + 1):
        for y in range(cy - r, cy + r + 1):
            if (x - cx) ** 2 + (y - cy) ** 2 <= r * r:
                plot(x, y, tuple(int(p + t * (q - p)) for p, q in zip(read(x, y), color)))`,
  ],
  [
    ['(1 - opacity) * old[i] + opacity * color[i]', '(old[i] + color[i]) // 2', 'always take the average'],
    ['radius + 1', 'radius', 'reach the radius'],
  ],
);

check(
  'bresenham-octants',
  'go up fail',
  [
    `def bresenham_octants(x0, y0, x1, y1, plot):
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    if dy > dx:
        return bresenham_octants(y0, x0, y1, x1, lambda y, x: plot(x, y))
    if x1 < x0:
        x0, y0, x1, y1 = x1, y1, x0, y0
    d, values = 2 * dy - dx, []
    for x in range(x0, x1 + 1):
        plot(x, y0)
        values += [d]
        if d >= 0:
            y0 += (y1 - y0) // max(abs(y1 - y0), 1)
            d -= 2 * dx
        d += 2 * dy
    return tuple(values[:-1])`,
  ],
  [
    ['range(long)', 'range(1, long)', '`range` leaves out its end'],
    ['width > height', 'True', 'not steep lines'],
    ['return decisions', '', 'with `append`'],
  ],
);

check(
  'scan-fill',
  'Only the seed',
  [
    `def scan_fill(x, y, width, height, read, paint):
    old = read(x, y)
    def fill(x, y):
        if y in range(height) and read(x, y) == old:
            a = b = x
            while a > 0 and read(a - 1, y) == old:
                a -= 1
            while b < width - 1 and read(b + 1, y) == old:
                b += 1
            paint(a, b, y)
            for i in range(a, b + 1):
                fill(i, y - 1)
                fill(i, y + 1)
    fill(x, y)`,
  ],
  [
    ['range(left, right + 1)', 'range(left, right)', 'both ends included'],
    ['if not is_old(i, j)', 'if False', 'painted twice'],
  ],
);
