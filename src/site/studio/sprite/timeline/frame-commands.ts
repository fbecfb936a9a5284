import { wrap } from 'calque';
import type { Command } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { icons } from '../../ui/icon.ts';
import { addFrame, canAddFrame, deleteFrame, duplicateFrame, moveFrame, withDuration } from '../file/frames.ts';
import { text as fileText } from '../file/text.ts';
import { timelineIcons } from './icons.ts';
import { afterTools, type PanelContext } from './panel-context.ts';
import { text } from './text.ts';

const MAX_ONION_FRAMES = 5;

export function frameCommands({ editing, currentClip, workspace }: PanelContext) {
  const last = (): number => editing.sprite.frames.length - 1;
  const go = (label: string, key: string, frame: () => number): Command => ({
    label,
    keys: [key],
    run: () => editing.goTo({ frame: wrap(frame(), last() + 1) }),
  });
  const adding = (add: typeof addFrame, command: Omit<Command, 'run'>): Command =>
    afterTools(editing, {
      ...command,
      run() {
        if (canAddFrame(editing.sprite)) editing.edit(add(editing.sprite, editing.frame), { frame: editing.frame + 1 });
        else workspace.notify(fileText().tooLarge);
      },
    });
  const moving = (step: number, command: Omit<Command, 'run'>): Command =>
    afterTools(editing, {
      ...command,
      isEnabled: () => editing.frame + step in editing.sprite.frames,
      run: () =>
        editing.edit(moveFrame(editing.sprite, editing.frame, editing.frame + step), { frame: editing.frame + step }),
    });
  const spreadDuration = (from: number, to: number): void =>
    editing.edit(withDuration(editing.sprite, from, to, editing.sprite.frames[editing.frame].milliseconds));
  return {
    previous: { ...go(text().previousFrame, ',', () => editing.frame - 1), icon: timelineIcons.previous },
    next: { ...go(text().nextFrame, '.', () => editing.frame + 1), icon: timelineIcons.next },
    first: go(text().firstFrame, 'Home', () => 0),
    last: go(text().lastFrame, 'End', last),
    duplicate: adding(duplicateFrame, { label: text().duplicateFrame, icon: icons.copy, keys: ['Alt+n'] }),
    add: adding(addFrame, { label: text().emptyFrame, icon: timelineIcons.emptyFrame, keys: ['Alt+b'] }),
    remove: afterTools(editing, {
      label: text().deleteFrame,
      icon: icons.trash,
      keys: ['Alt+c'],
      isEnabled: () => last() > 0,
      run: () => editing.edit(deleteFrame(editing.sprite, editing.frame)),
    }),
    moveLeft: moving(-1, { label: text().moveFrameLeft, icon: icons.left, keys: ['Alt+,'] }),
    moveRight: moving(1, { label: text().moveFrameRight, icon: icons.right, keys: ['Alt+.'] }),
    durationForAll: { label: text().durationForAll, icon: timelineIcons.clock, run: () => spreadDuration(0, last()) },
    durationForClip: {
      label: text().durationForClip,
      icon: timelineIcons.clock,
      isEnabled: () => currentClip.clip !== undefined,
      run: () => currentClip.clip && spreadDuration(currentClip.clip.from, currentClip.clip.to),
    },
    onionSkin: {
      label: text().onionSkin,
      icon: timelineIcons.onion,
      keys: ['F3'],
      isOn: () => editing.onionSkin.isOn,
      run() {
        editing.onionSkin = { ...editing.onionSkin, isOn: !editing.onionSkin.isOn };
      },
    },
    onionRange: {
      label: text().onionRange,
      icon: icons.settings,
      async run() {
        const field = (label: string, value: number) => ({ label, value, min: 0, max: MAX_ONION_FRAMES });
        const { before, after } = editing.onionSkin;
        const fields = { before: field(text().framesBefore, before), after: field(text().framesAfter, after) };
        const range = await askFields(text().onionSkin, fields, text().ok);
        if (range) editing.onionSkin = { ...range, isOn: true };
      },
    },
  } satisfies Record<string, Command>;
}
