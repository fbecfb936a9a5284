import { loadReplay, type Replay } from 'calque';
import { element } from '../../../shell/dom.ts';
import type { Bytes } from '../../project/project.ts';
import { type Display, fill } from './display.ts';
import { type Lane, laneChart, secondsText } from './lanes.ts';
import { text } from './text.ts';

const STEPS_A_SECOND = 60;

/** When each control was held, and when the pointer, the wheel and the keyboard's text were used. */
function lanesOf({ events, steps }: Replay): Lane[] {
  const lanes = new Map<string, Lane>();
  const held = new Map<string, Lane['spans'][number]>();
  for (const [step, type, control] of events) {
    const time = step / STEPS_A_SECOND;
    const name = type === 'down' || type === 'up' || type === 'tilt' ? control : type;
    if (type === 'up' || type === 'reset') {
      for (const [each, span] of held) if ((type === 'reset' || each === name) && held.delete(each)) span[1] = time;
    } else if (!held.has(name)) {
      const span: Lane['spans'][number] = [time, type === 'down' ? steps / STEPS_A_SECOND : time];
      if (type === 'down') held.set(name, span);
      if (!lanes.has(name)) lanes.set(name, { name, spans: [] });
      lanes.get(name)?.spans.push(span);
    }
  }
  return [...lanes.values()];
}

export async function showReplay(display: Display): Promise<void> {
  const { path, workspace } = display;
  const replay = await loadReplay(new File([workspace.project.read(path) as Bytes], path));
  const duration = replay.steps / STEPS_A_SECOND;
  const seed = replay.seed === undefined ? '' : ` · ${text().seed} ${replay.seed}`;
  fill(display.tools, element('span', { class: 'preview-title' }, text().replay));
  fill(display.facts, `${secondsText(duration)} · ${text().eventCount(replay.events.length)}${seed}`);
  fill(display.main, laneChart(lanesOf(replay), duration));
}
