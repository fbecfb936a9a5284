import type { Landscape } from '../../../examples/landscape/landscape.ts';
import { createView } from '../../../examples/landscape/view.ts';
import { address } from '../shell/address.ts';

/** In buffer pixels a second, either way. */
const TOP_SPEED = 300;

/** The smallest and the largest value of each slider. */
export const RANGES = {
  speed: { min: -TOP_SPEED, max: TOP_SPEED },
  hour: { min: 0, max: 24 },
  haze: { min: 0, max: 1 },
  zoom: { min: 1, max: 2 },
  spread: { min: 0, max: 1 },
};

export type Setting = keyof typeof RANGES;

const SETTINGS = Object.keys(RANGES) as Setting[];
const VERSION = 'v1';
/** In units. It is over half a year of walking. */
const FARTHEST = 1e9;

export const unitOf = ({ game }: Landscape): number => createView(game.width, game.height).unit;

/** The distance travelled, in units, so that it is the same place on a screen of any size. */
const placeOf = (landscape: Landscape): number => landscape.game.stage.camera.x / unitOf(landscape);

function goTo(landscape: Landscape, place: number): void {
  landscape.scrollBy(place * unitOf(landscape) - landscape.game.stage.camera.x);
}

export function copySettings(from: Landscape, to: Landscape): void {
  goTo(to, placeOf(from));
  for (const setting of SETTINGS) to[setting] = from[setting];
  for (const [index, layer] of from.layers.entries()) to.layers[index].visible = layer.visible;
}

/** The parts of a link that follow the seed, such as `v1`, `hour_17.5` and `hide_birds.mist`. */
export function writeSettings(landscape: Landscape): string[] {
  const number = (name: string, value: number): string => `${name}_${Number(value.toFixed(2))}`;
  const hidden = landscape.layers.filter(({ visible }) => !visible).map(({ name }) => name);
  return [
    VERSION,
    ...SETTINGS.map((setting) => number(setting, landscape[setting])),
    number('x', placeOf(landscape)),
    `hide_${hidden.join('.') || 'none'}`,
  ];
}

/** Ignores what it does not understand: another version, an unknown name, or a value out of range. */
export function readSettings(landscape: Landscape, [version, ...parts]: readonly string[]): void {
  if (version !== VERSION) return;
  for (const [name, text = ''] of parts.map((part) => part.split('_'))) {
    const value = /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN;
    const setting = SETTINGS.find((each) => each === name);
    if (setting && value >= RANGES[setting].min && value <= RANGES[setting].max) landscape[setting] = value;
    if (name === 'x' && Math.abs(value) <= FARTHEST) goTo(landscape, value);
    if (name === 'hide') for (const layer of landscape.layers) layer.visible = !text.split('.').includes(layer.name);
  }
}

export const linkTo = (seed: string, settings: readonly string[]): string => address('landscape', seed, ...settings);
