"""pygame's side. It reads the scene from a folder, then answers one line of JSON with another: see side.ts."""
import json
import math
import os
import sys
from pathlib import Path
from time import perf_counter

os.environ.update(SDL_VIDEODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
import pygame

folder = Path(sys.argv[1])
data = json.loads((folder / "scene.json").read_text())
WIDTH, HEIGHT = data["pictures"]["blank"]
KEY = (255, 0, 255)
pygame.display.init()
pygame.font.init()
screen = pygame.display.set_mode((WIDTH, HEIGHT), 0, 32)


def load(name):
    return pygame.image.fromstring((folder / name).read_bytes(), data["pictures"][name], "RGBA").convert_alpha()


def opaque(name):
    return load(name).convert()


def keyed(name, flags=pygame.RLEACCEL):
    surface = pygame.Surface(data["pictures"][name]).convert()
    surface.fill(KEY)
    surface.blit(load(name), (0, 0))
    surface.set_colorkey(KEY, flags)
    return surface


def blits(sequence):
    return lambda frame: screen.blits(sequence, False)


def translucent(name, spots):
    """Every blender that pygame has: its own, SDL's, SDL's with run lengths, and the premultiplied one."""
    straight, encoded = load(name), load(name)
    encoded.set_alpha(255, pygame.RLEACCEL)
    size = straight.get_size()
    premultiplied = pygame.image.fromstring(pygame.image.tostring(straight, "RGBA_PREMULT"), size, "RGBA").convert_alpha()
    blenders = [
        (straight, 0),
        (straight, pygame.BLEND_ALPHA_SDL2),
        (encoded, pygame.BLEND_ALPHA_SDL2),
        (premultiplied, pygame.BLEND_PREMULTIPLIED),
    ]
    return [blits([(source, spot, None, flags) for spot in spots]) for source, flags in blenders]


def shapes(name, arguments):
    return [(pygame.Color(group["color"]), arguments(shape)) for group in data[name] for shape in group["shapes"]]


def copy():
    return [blits([(opaque("sky"), (0, 0))])]


def hard():
    disc = keyed("disc")
    return [blits([(disc, tuple(spot)) for spot in data["spots"]])]


def erases():
    sky = opaque("sky")
    areas = [pygame.Rect(x, y, 32, 32) for x, y in data["spots"]]
    return [blits([(sky, area, area) for area in areas])]


def rectangles():
    items = shapes("rectangles", lambda at: pygame.Rect(*at, 32, 32))

    def draw(frame, fill=screen.fill):
        for color, area in items:
            fill(color, area)

    return [draw]


def lines():
    items = shapes("lines", lambda at: (tuple(at[:2]), tuple(at[2:])))

    def draw(frame, line=pygame.draw.line):
        for color, (start, end) in items:
            line(screen, color, start, end)

    return [draw]


def circles():
    items = shapes("circles", tuple)

    def draw(frame, circle=pygame.draw.circle):
        for color, center in items:
            circle(screen, color, center, 16)

    return [draw]


def triangles():
    items = shapes("triangles", lambda points: [tuple(point) for point in points])

    def draw(frame, polygon=pygame.draw.polygon):
        for color, points in items:
            polygon(screen, color, points)

    return [draw]


def stage():
    sky = opaque("sky")
    ridges = [(keyed(f"ridge{index}"), speed) for index, speed in enumerate(data["ridgeSpeeds"])]

    def draw(frame):
        screen.blit(sky, (0, 0))
        for ridge, speed in ridges:
            x = -(frame * speed % WIDTH)
            screen.blits([(ridge, (x, 0)), (ridge, (x + WIDTH, 0))], False)

    return [draw]


def transformed(place):
    """A picture that is blitted once gains nothing from run lengths, so the choice is a plain key or alpha."""
    return [lambda frame, disc=disc: screen.blits(place(disc), False) for disc in (keyed("disc", 0), load("disc"))]


def scaled():
    return transformed(lambda disc: ((pygame.transform.scale(disc, (size, size)), (x, y)) for x, y, size in data["sizes"]))


def rotated():
    turns = [((x + 16, y + 16), -math.degrees(angle)) for x, y, angle in data["turns"]]

    def place(disc):
        for center, degrees in turns:
            turned = pygame.transform.rotate(disc, degrees)
            yield turned, turned.get_rect(center=center)

    return transformed(place)


def labels():
    sample, width = data["sample"]
    fonts = [pygame.font.Font(None, size) for size in range(8, 24)]
    font = min(fonts, key=lambda font: abs(font.size(sample)[0] - width))

    def way(smooth):
        return lambda frame: screen.blits(
            ((font.render(f"{label}{frame}", smooth, (255, 255, 255)), (x, y)) for label, x, y in data["labels"]), False
        )

    return [way(False), way(True)]


def tiles():
    pictures = [opaque(name) for name in data["pictures"] if name.startswith("tile")]
    rows = [(16 * y, [pictures[cell] for cell in row]) for y, row in enumerate(data["cells"])]

    def draw(frame):
        first, shift = divmod(3 * frame % WIDTH, 16)
        columns = range(-shift, WIDTH, 16)
        screen.blits([(tile, (x, y)) for y, row in rows for x, tile in zip(columns, row[first:])], False)

    return [draw]


def baked():
    picture = opaque("map")
    return [lambda frame: screen.blit(picture, (-(3 * frame % WIDTH), 0))]


def flood():
    def with_masks(frame):
        alike = pygame.mask.from_threshold(screen, screen.get_at((0, 0)), (1, 1, 1, 255))
        # pygame's regions leak through corners, so the rings are two pixels thick.
        region = alike.connected_component((0, 0))
        region.to_surface(screen, setcolor=pygame.Color(data["gradient"][frame % 2]), unsetcolor=None)

    def built_in(frame):
        pygame.draw.flood_fill(screen, data["gradient"][frame % 2], (0, 0))

    return [with_masks, built_in] if hasattr(pygame.draw, "flood_fill") else [with_masks]


WAYS = {job.__name__: job for job in (copy, hard, erases, rectangles, lines, circles, triangles, stage)}
WAYS.update({job.__name__: job for job in (scaled, rotated, labels, tiles, baked, flood)})
WAYS["soft"] = lambda: translucent("glow", [tuple(spot) for spot in data["spots"]])
WAYS["translucent"] = lambda: translucent("veil", [(0, 0)])


class Side:
    def version(self):
        return f"{'pygame-ce' if getattr(pygame, 'IS_CE', False) else 'pygame'} {pygame.version.ver}"

    def count_ways(self, name):
        self.ways = WAYS.get(name, list)()
        return len(self.ways)

    def begin(self, start, way):
        screen.blit(opaque(start), (0, 0))
        self.draw, self.frame = self.ways[way], 1
        self.draw(self.frame)
        (folder / "screen").write_bytes(pygame.image.tostring(screen, "RGBX"))

    def time(self, duration):
        end, best, batch = perf_counter() + duration / 1000, math.inf, 1
        while perf_counter() < end or best == math.inf:
            start = perf_counter()
            for _ in range(batch):
                self.frame += 1
                self.draw(self.frame)
            each = (perf_counter() - start) * 1000 / batch
            if batch == 1 and each < 1:
                batch = 8
            else:
                best = min(best, each)
        return best


side = Side()
for request in sys.stdin:
    method, *arguments = json.loads(request)
    print(json.dumps(getattr(side, method)(*arguments)), flush=True)
