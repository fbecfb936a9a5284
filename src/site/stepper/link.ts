// A stepper's settings as parts of its address: `#lesson/lines/algorithm=midpoint/points=0,0,8,3/step=4`.
import { type Box, type Point, Surface } from 'calque';
import { isWall, setWall } from './board.ts';
import { type Scene, type Settings, SPEEDS } from './scene.ts';

type Layout = Pick<Scene, 'bounds' | 'letters' | 'fewestPoints'> & { algorithms: { id: string }[] };

/** Browsers refuse a page that rewrites its address more often than about three times a second. */
const QUIET_MILLISECONDS = 400;

const cells = ({ width, height }: Pick<Box, 'width' | 'height'>): Point[] =>
  Array.from({ length: width * height }, (_, index) => ({ x: index % width, y: Math.floor(index / width) }));

/** One bit for each pixel, in hexadecimal. */
function writeWalls(walls: Surface): string {
  const bits = cells(walls).map((cell) => (isWall(walls, cell) ? 1 : 0));
  return BigInt(`0b${bits.reverse().join('')}`).toString(16);
}

function readWalls(digits: string, { width, height }: Box): Surface | undefined {
  if (!/^[\da-f]+$/.test(digits) || digits.length > Math.ceil((width * height) / 4)) return undefined;
  const [walls, bits] = [new Surface(width, height), BigInt(`0x${digits}`)];
  for (const [index, cell] of cells(walls).entries()) if ((bits >> BigInt(index)) & 1n) setWall(walls, cell, true);
  return walls;
}

function readPoints(list: string, { bounds, letters, fewestPoints = letters.length }: Layout): Point[] | undefined {
  const numbers = list.split(',').map((word) => (/^-?\d+$/.test(word) ? Number(word) + 0 : Number.NaN));
  const count = numbers.length / 2;
  if (!Number.isInteger(count) || count < fewestPoints || count > letters.length) return undefined;
  const points = Array.from({ length: count }, (_, index) => ({ x: numbers[2 * index], y: numbers[2 * index + 1] }));
  const isOnGrid = ({ x, y }: Point): boolean =>
    x >= bounds.x && x < bounds.x + bounds.width && y >= bounds.y && y < bounds.y + bounds.height;
  return points.every(isOnGrid) ? points : undefined;
}

export function writeSettings({ algorithm, points, other, tie, yUp, walls, speed, position }: Settings): string[] {
  const parts = {
    algorithm,
    points: points.map(({ x, y }) => `${x},${y}`).join(),
    compare: other,
    tie,
    y: yUp && 'up',
    walls: walls && writeWalls(walls),
    speed: String(speed),
    step: position === Infinity ? 'end' : String(position),
  };
  return Object.entries(parts).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []));
}

/** The `usual` settings, changed by each part that makes sense for this scene. */
export function readSettings(parts: string[], scene: Layout, usual: Settings): Settings {
  const value = (name: string): string =>
    parts.find((part) => part.startsWith(`${name}=`))?.slice(name.length + 1) ?? '';
  const algorithm = (name: string): string | undefined => scene.algorithms.find(({ id }) => id === value(name))?.id;
  const step = value('step').replace(/^end$/, 'Infinity');
  return {
    algorithm: algorithm('algorithm') ?? usual.algorithm,
    points: readPoints(value('points'), scene) ?? usual.points,
    other: algorithm('compare') ?? usual.other,
    tie: (['step', 'stay'] as const).find((tie) => tie === value('tie')) ?? usual.tie,
    yUp: value('y') === 'up' || usual.yUp,
    walls: usual.walls && (readWalls(value('walls'), scene.bounds) ?? usual.walls),
    speed: SPEEDS.find((speed) => String(speed) === value('speed')) ?? usual.speed,
    position: /^(\d+|Infinity)$/.test(step) ? Number(step) : usual.position,
  };
}

/** Returns a function that brings the address up to date with the settings. It adds nothing to the history. */
export function addressKeeper(settings: Settings, signal: AbortSignal): () => void {
  const lesson = location.hash.replace(/^#\//, '#').split('/').slice(0, 2);
  const link = (): string => [...lesson, ...writeSettings(settings)].join('/');
  let [shown, written] = [location.hash, link()];
  let timer: number | undefined;

  function write(): boolean {
    // Another address means that the visitor is leaving.
    if (location.hash !== shown || link() === written) return false;
    written = link();
    history.replaceState(null, '', written);
    shown = location.hash;
    return true;
  }

  function writeThenWait(): void {
    timer = write() ? window.setTimeout(writeThenWait, QUIET_MILLISECONDS) : undefined;
  }

  // A change of language opens the page again, from its address.
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    write();
  });
  return () => {
    if (timer === undefined) writeThenWait();
  };
}
