import { toRgba } from '../../../color/color.ts';
import type { CallReport, PixelChange } from '../../../rewind/pixel/report.ts';
import type { RewindHost } from '../host.ts';
import { part } from '../parts.ts';
import type { PixelText } from './text.ts';

const layerOf = ({ layer }: CallReport, text: PixelText): string => text.layers[layer.role](layer.place);

/** Who did what, in a few words. */
export function titleOf(call: CallReport & { count?: number }, text: PixelText): string {
  const { kind, name, entities } = call;
  if (kind === 'background') return text.background;
  if (kind === 'picture') return text.picturePlaced(layerOf(call, text));
  if (kind === 'sheet') return text.sheet(layerOf(call, text));
  if (kind === 'skipped') return text.skipped(call.count ?? 0);
  const who = entities.map(({ name, tags, place }) => `${name || text.entity} ${tags ? `(${tags})` : place}`);
  const what = kind === 'opacity' ? text.opacity : kind === 'direct' ? text.direct(name) : name || text.shape;
  return [who.join(' › '), what].filter(Boolean).join(' · ');
}

export function swatch(color: number, text: PixelText): HTMLElement {
  const { r, g, b, a } = toRgba(color);
  const hex = `#${[r, g, b, a].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
  const chip = part('i', '');
  chip.style.setProperty('--color', hex);
  return part('span', 'calque-pixel-color', chip, a === 0 ? text.empty : a === 255 ? hex.slice(0, 7) : hex);
}

function sourceLink({ source, isSourceOfCall }: CallReport, host: RewindHost, text: PixelText): (Node | string)[] {
  if (!source) return [];
  const { path, line } = source;
  const link = part(host.openSource ? 'button' : 'span', 'calque-pixel-source', `${path.split('/').at(-1)}:${line}`);
  link.title = `${path}:${line}`;
  link.addEventListener('click', () => host.openSource?.(path, line));
  return [part('span', 'calque-pixel-where', isSourceOfCall ? '' : `${text.addedAt} `, link)];
}

/** One line of the history: who drew, where the code is, and the four colours. */
export function historyLine(change: PixelChange, host: RewindHost, text: PixelText, onShow: () => void): HTMLElement {
  const { kind, depth, before, paint, hazed, blend, after } = change;
  const title = part('button', 'calque-pixel-title', titleOf(change, text));
  title.title = text.showCall;
  title.addEventListener('click', onShow);
  const notes = [
    ['call', 'direct', 'opacity'].includes(kind) && layerOf(change, text),
    depth > 0 && text.onSheet,
    blend !== 'normal' && text.blend(blend),
    before === after && kind !== 'background' && text.sameColor,
  ].filter(Boolean);
  const cell = (color: number | undefined): HTMLElement =>
    color === undefined ? part('span', '') : swatch(color, text);
  const washed = paint !== undefined && hazed === paint ? part('small', '', text.noHaze) : cell(hazed);
  const source = kind === 'skipped' ? [] : sourceLink(change, host, text);
  return part(
    'li',
    depth > 0 ? 'calque-pixel-apart' : '',
    part('div', 'calque-pixel-who', part('span', '', title, ' ', part('small', '', notes.join(', '))), ...source),
    part('div', 'calque-pixel-colors', cell(before), cell(paint), washed, cell(after)),
  );
}
