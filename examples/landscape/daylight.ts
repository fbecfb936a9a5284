// The land is painted once, in white light. The hour only chooses the few colours that light it.
import type { Color } from 'calque';
import { between, fade } from './paint.ts';

const PARTS = [
  'zenith',
  'sky',
  'horizon',
  'glint',
  'haze',
  'farLight',
  'nearLight',
  'cloudLight',
  'cloudShade',
] as const;

/** The colours of one moment. `farLight` and `nearLight` multiply the distant and the close layers. */
export type Palette = Record<(typeof PARTS)[number], Color>;

export interface Daylight extends Palette {
  hour: number;
  /** 0 by day, 1 in the dead of night. */
  darkness: number;
}

// Each row follows the order of PARTS.
const NIGHT = ['#050a24', '#0f2050', '#2a4f86', '#6f9bd1', '#27477c', '#7896cc', '#3d56a0', '#51709f', '#172a58'];
const DAWN = ['#3b5596', '#b79cc0', '#ffd2ae', '#ffe9bd', '#dcaeb8', '#ffc9c4', '#8f84ad', '#ffe0cc', '#a58fb8'];
const DAY = ['#2a6fcb', '#6db4ec', '#d5edf6', '#fffbe8', '#a9d0ee', '#ffffff', '#ffffff', '#ffffff', '#adc9ea'];
const GOLDEN = ['#2c62ab', '#8fb4dc', '#ffd49a', '#ffdfae', '#dcc0c0', '#ffe6c4', '#f0cca8', '#fff2d8', '#b0a6c6'];
const DUSK = ['#272c6b', '#a85a8e', '#ff9d5c', '#ffd27d', '#a8609c', '#ffb094', '#8f5f94', '#ffb184', '#83508c'];
const TWILIGHT = ['#0e1543', '#3a3579', '#b9648a', '#e88a78', '#59478a', '#9a80c4', '#4c4888', '#a56c9c', '#332f6e'];

const HOURS: [hour: number, colors: Color[]][] = [
  [0, NIGHT],
  [4, NIGHT],
  [5.2, TWILIGHT],
  [6.4, DAWN],
  [9, DAY],
  [15, DAY],
  [17, GOLDEN],
  [18.2, DUSK],
  [19.4, TWILIGHT],
  [20.6, NIGHT],
  [24, NIGHT],
];

/** Blends the two palettes on either side of `hour`, from 0 to 24. */
export function daylightAt(hour: number): Daylight {
  const next = Math.max(
    1,
    HOURS.findIndex(([start]) => start >= hour),
  );
  const [[start, before], [end, after]] = [HOURS[next - 1], HOURS[next]];
  const t = (hour - start) / (end - start);
  const palette = Object.fromEntries(PARTS.map((part, index) => [part, between(before[index], after[index], t)]));
  return { ...(palette as Palette), hour, darkness: fade(6.5, 4.5, hour) + fade(17.8, 20, hour) };
}
