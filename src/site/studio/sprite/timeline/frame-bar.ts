import { element } from '../../../shell/dom.ts';
import { icon, icons } from '../../ui/icon.ts';
import { rule } from '../../ui/rule.ts';
import type { Editing } from '../editing.ts';
import { withDuration } from '../file/frames.ts';
import { MAX_MILLISECONDS } from '../file/limits.ts';
import { clipCommands } from './clip-commands.ts';
import { frameCommands } from './frame-commands.ts';
import { timelineIcons } from './icons.ts';
import { type PanelContext, releaseFocus, setText } from './panel-context.ts';
import { text } from './text.ts';

function durationField(editing: Editing): HTMLInputElement {
  const show = (): void => {
    input.value = String(editing.sprite.frames[editing.frame].milliseconds);
  };
  const input = element('input', {
    class: 'field',
    type: 'number',
    required: true,
    min: 1,
    max: MAX_MILLISECONDS,
    'aria-label': text().duration,
    onfocus() {
      editing.finish();
      input.select();
    },
    // At once, because a click on another frame would come before the field's `change`.
    oninput() {
      const { sprite, frame } = editing;
      if (!input.validity.valid) return;
      editing.edit(withDuration(sprite, frame, frame, input.valueAsNumber), { mergeKey: `duration ${frame}` });
    },
    onblur: show,
    onkeydown(event) {
      if (event.key === 'Enter' || event.key === 'Escape') releaseFocus(input);
    },
  });
  editing.onChange((change) => {
    if (change === 'place' || document.activeElement !== input) show();
  });
  show();
  return input;
}

/** The toolbar above the frames. */
export function frameBar(context: PanelContext): HTMLElement {
  const { editing, commands, currentClip } = context;
  const frames = frameCommands(context);
  const duration = durationField(editing);
  const counter = element('span', { class: 'frame-counter' });
  currentClip.watch(() => setText(counter, `${editing.frame + 1} / ${editing.sprite.frames.length}`));
  commands.keys(frames.first, frames.last, { label: text().duration, keys: ['d'], run: () => duration.focus() });
  return element(
    'div',
    { class: 'toolbar' },
    commands.button(frames.previous),
    counter,
    commands.button(frames.next),
    rule(),
    commands.button(frames.add, { showLabel: true }),
    commands.button(frames.duplicate),
    commands.button(frames.remove),
    commands.menu(text().moreForFrames, icons.more, [frames.moveLeft, frames.moveRight, frames.onionRange]),
    rule(),
    element(
      'label',
      { class: 'frame-duration', title: `${text().duration} (D)` },
      icon(timelineIcons.clock),
      duration,
      'ms',
    ),
    commands.menu(text().shareDuration, icons.down, [frames.durationForAll, frames.durationForClip]),
    element('span', { class: 'toolbar-gap' }),
    commands.button(frames.onionSkin, { showLabel: true }),
    commands.menu(text().clips, timelineIcons.clip, Object.values(clipCommands(context)), { showLabel: true }),
  );
}
