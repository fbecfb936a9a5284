import type { Command } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { fitsLimits, MAX_SPRITE_SIDE } from '../file/limits.ts';
import { resizeCanvas } from '../file/resize.ts';
import { text as fileText } from '../file/text.ts';
import { timelineIcons } from './icons.ts';
import { afterTools, type PanelContext } from './panel-context.ts';
import { text } from './text.ts';

const ANCHORS = { middle: { x: 0.5, y: 0.5 }, topLeft: { x: 0, y: 0 }, bottom: { x: 0.5, y: 1 } };

export function resizeCommand({ editing, workspace }: PanelContext): Command {
  const side = (label: string, value: number) => ({ label, value, min: 1, max: MAX_SPRITE_SIDE });
  return afterTools(editing, {
    label: text().canvasSize,
    icon: timelineIcons.resize,
    keys: ['c'],
    async run() {
      const { sprite } = editing;
      const fields = {
        width: side(text().width, sprite.width),
        height: side(text().height, sprite.height),
        anchor: { label: text().anchor, value: 'topLeft', choices: text().anchors },
      };
      const answers = await askFields(text().canvasSize, fields, text().ok);
      if (!answers) return;
      const { width, height, anchor } = answers;
      if (!fitsLimits(width, height, sprite.frames.length)) workspace.notify(fileText().tooLarge, { isProblem: true });
      else editing.edit(resizeCanvas(sprite, width, height, ANCHORS[anchor as keyof typeof ANCHORS]));
    },
  });
}
