import { CALL_KINDS, LAYER_ROLES, MAX_HISTORY, MAX_NAME, type PixelReport } from '../../../rewind/pixel/report.ts';

type Check = (value: unknown) => boolean;

const whole: Check = (value) => Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 0xffffffff;
const text =
  (most: number): Check =>
  (value) =>
    typeof value === 'string' && value.length <= most;
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const among =
  (values: readonly unknown[]): Check =>
  (value) =>
    values.includes(value);
const list =
  (check: Check, most: number): Check =>
  (value) =>
    Array.isArray(value) && value.length <= most && Array.from(value).every(check);
const record =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check(Reflect.get(value, name)));

const name = text(MAX_NAME);
const call = {
  number: whole,
  kind: among(CALL_KINDS),
  name,
  layer: record({ role: among(LAYER_ROLES), place: whole }),
  entities: list(record({ name, tags: name, place: whole }), 10),
  source: optional(record({ path: text(1000), line: whole })),
};
const maybe = optional(whole);
const change = {
  ...call,
  depth: whole,
  before: whole,
  paint: maybe,
  hazed: maybe,
  blend: name,
  after: whole,
  count: maybe,
};
const isReport = record({
  x: whole,
  y: whole,
  width: whole,
  height: whole,
  history: list(record(change), MAX_HISTORY),
  calls: whole,
  shown: record(call),
  pixels: (value) => value instanceof ArrayBuffer && value.byteLength > 0,
});

/** The game's code can forge an answer, so nothing in it is taken on trust. */
export function readPixelReport(data: unknown): PixelReport | undefined {
  if (!isReport(data)) return undefined;
  const { x, y, width, height, pixels } = data as PixelReport;
  return x < width && y < height && pixels.byteLength === 4 * width * height ? (data as PixelReport) : undefined;
}
