import type { Direction } from 'calque';
import type { Command } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { icons } from '../../ui/icon.ts';
import { addClip, type ClipSettings, changeClip, clipAt, deleteClip } from '../file/clips.ts';
import type { SpriteDocument } from '../file/document.ts';
import { MAX_LABEL_LENGTH } from '../file/limits.ts';
import type { PanelContext } from './panel-context.ts';
import { text } from './text.ts';

export function nameProblem(name: string): string | undefined {
  return name === '' || name.length > MAX_LABEL_LENGTH ? text().nameLength(MAX_LABEL_LENGTH) : undefined;
}

async function askClip(sprite: SpriteDocument, title: string, clip: ClipSettings): Promise<ClipSettings | undefined> {
  const isTaken = (name: string): boolean => sprite.clips.some((other) => other !== clip && other.name === name);
  const frameField = (label: string, frame: number) => ({ label, value: frame + 1, min: 1, max: sprite.frames.length });
  const answers = await askFields(
    title,
    {
      name: {
        label: text().name,
        value: clip.name,
        problem: (name: string) => (isTaken(name) ? text().clipNameTaken : nameProblem(name)),
      },
      from: frameField(text().firstFrame, clip.from),
      to: frameField(text().lastFrame, clip.to),
      direction: { label: text().direction, value: clip.direction as string, choices: text().directions },
      repeat: { label: text().repeat, value: clip.repeat, min: 0, max: 65_535 },
    },
    text().ok,
  );
  return (
    answers && { ...answers, from: answers.from - 1, to: answers.to - 1, direction: answers.direction as Direction }
  );
}

/** The frames round the current one that are in no clip yet, under a free name. */
function suggestedClip(sprite: SpriteDocument, frame: number): ClipSettings {
  const isFree = (position: number): boolean => position in sprite.frames && !clipAt(sprite, position);
  let [from, to] = [frame, frame];
  while (isFree(from - 1)) from--;
  while (isFree(to + 1)) to++;
  let number = sprite.clips.length + 1;
  while (sprite.clips.some(({ name }) => name === `clip${number}`)) number++;
  return { name: `clip${number}`, from, to, direction: 'forward', repeat: 0 };
}

export function clipCommands({ editing, currentClip }: PanelContext): Record<'add' | 'edit' | 'remove', Command> {
  const isEnabled = (): boolean => currentClip.clip !== undefined;
  return {
    add: {
      label: text().newClip,
      icon: icons.add,
      keys: ['Alt+t'],
      async run() {
        const settings = await askClip(
          editing.sprite,
          text().newClipTitle,
          suggestedClip(editing.sprite, editing.frame),
        );
        if (!settings) return;
        editing.edit(addClip(editing.sprite, settings));
        currentClip.choose(editing.sprite.clips.length - 1);
      },
    },
    edit: {
      label: text().editClip,
      icon: icons.pencil,
      isEnabled,
      async run() {
        const { clip, position } = currentClip;
        const settings = clip && (await askClip(editing.sprite, text().editClipTitle, clip));
        if (settings) editing.edit(changeClip(editing.sprite, position, settings));
      },
    },
    remove: {
      label: text().deleteClip,
      icon: icons.trash,
      isEnabled,
      run: () => editing.edit(deleteClip(editing.sprite, currentClip.position)),
    },
  };
}
