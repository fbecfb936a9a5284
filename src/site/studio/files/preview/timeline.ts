import { loadTimeline } from 'calque';
import { parseJson } from '../../../../formats/json.ts';
import { element } from '../../../shell/dom.ts';
import type { Bytes } from '../../project/project.ts';
import { variableOf } from '../loading-line.ts';
import { type Display, fill } from './display.ts';
import { type Lane, laneChart, secondsText } from './lanes.ts';
import { text } from './text.ts';

interface StoredPart {
  target: string;
  field: string;
  keys?: [number, unknown][];
  path?: unknown;
  start?: number;
  duration?: number;
  event?: string;
  at: number;
}

type Target = Record<string, unknown>;

/** The game's own objects are not here, so these take their place. */
function standIns(bytes: Bytes): { parts: StoredPart[]; names: Record<string, object> } {
  const names: Record<string, object> = Object.create(null);
  try {
    const { parts } = parseJson(bytes) as { parts: StoredPart[] };
    for (const { event, target, field, keys } of parts) {
      if (event !== undefined) names[event] = () => {};
      else {
        names[target] ??= { x: 0, y: 0, rotation: 0 };
        if (keys) names[target] = { ...names[target], [field]: structuredClone(keys[0]?.[1]) };
      }
    }
    return { parts, names };
  } catch {
    // The loader says what is wrong.
    return { parts: [], names };
  }
}

const valueText = (value: unknown): string =>
  JSON.stringify(value, (_, each) => (typeof each === 'number' ? Number(each.toFixed(2)) : each)) ?? '';

export async function showTimeline(display: Display): Promise<void> {
  const { path, workspace } = display;
  const bytes = workspace.project.read(path) as Bytes;
  const { parts, names } = standIns(bytes);
  const timeline = await loadTimeline(new File([bytes], path), names);
  const lanes = new Map<string, Lane & { value: HTMLElement; read(): unknown }>();
  for (const { target, field, keys, event, at, start = 0, duration = 1 } of parts) {
    const name = event ?? (keys ? `${target}.${field}` : target);
    const object = names[target] as Target;
    const read = (): unknown => (event === undefined ? (keys ? object[field] : [object.x, object.y]) : undefined);
    const lane = lanes.get(name) ?? { name, spans: [], value: element('span', { class: 'readout' }), read };
    if (keys) for (const [time] of keys) lane.spans.push([time, time]);
    else lane.spans.push(event === undefined ? [start, start + duration] : [at, at]);
    lanes.set(name, lane);
  }
  const ruler = element('input', {
    type: 'range',
    max: timeline.duration,
    step: 0.01,
    value: 0,
    'aria-label': text().time,
  });
  const seek = (): void => {
    timeline.seek(ruler.valueAsNumber);
    for (const { value, read } of lanes.values()) value.textContent = valueText(read());
    fill(display.facts, `${secondsText(ruler.valueAsNumber)} / ${secondsText(timeline.duration)}`);
  };
  ruler.addEventListener('input', seek);
  seek();
  fill(display.tools, element('span', { class: 'preview-title' }, text().timeline));
  fill(display.main, laneChart([...lanes.values()], timeline.duration, ruler));
  display.code([], `${variableOf(path, 'timeline')}.play(game.stage);`);
}
