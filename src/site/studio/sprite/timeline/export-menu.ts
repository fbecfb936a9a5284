import { zipSync } from 'fflate';
import { download } from '../../../shell/download.ts';
import { baseName, safePath, withoutExtension } from '../../project/paths.ts';
import type { Bytes } from '../../project/project.ts';
import type { Command } from '../../ui/commands.ts';
import { askFields } from '../../ui/dialog.ts';
import { icons } from '../../ui/icon.ts';
import { loopOf } from '../file/clips.ts';
import type { SpriteClip, SpriteDocument } from '../file/document.ts';
import { type ExportLook, exportGif, exportPng, exportSheet } from '../file/export.ts';
import { MAX_SPRITE_SIDE } from '../file/limits.ts';
import { writeAseprite } from '../file/write-aseprite.ts';
import { timelineIcons } from './icons.ts';
import { afterTools, type PanelContext } from './panel-context.ts';
import { text } from './text.ts';

const SCALES = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
/** A GIF is for showing to people, and a picture of 32 pixels is too small for that. */
const USUAL_GIF_SIDE = 512;

function lookFields({ width, height }: SpriteDocument, usualSide: number) {
  const within = (side: number): number[] =>
    SCALES.filter((scale) => scale === 1 || Math.max(width, height) * scale <= side);
  const sizes = within(MAX_SPRITE_SIDE).map((scale) => [scale, `× ${scale} (${width * scale} × ${height * scale})`]);
  return {
    scale: { label: text().enlargement, value: String(within(usualSide).at(-1)), choices: Object.fromEntries(sizes) },
    background: { label: text().background, value: 'none', choices: text().backgrounds },
  };
}

const lookOf = ({ scale, background }: { scale: string; background: string }): ExportLook => ({
  scale: Number(scale),
  background: background === 'none' ? undefined : background,
});

export function exportMenu({ editing, commands, currentClip, workspace, path }: PanelContext): HTMLElement {
  const name = withoutExtension(baseName(path));

  async function gif(): Promise<void> {
    const { sprite } = editing;
    const clips = Object.fromEntries(sprite.clips.map((clip, position) => [`clip ${position}`, clip.name]));
    const chosen = currentClip.clip ? `clip ${currentClip.position}` : 'all';
    const fields = {
      frames: { label: text().frames, value: chosen, choices: { all: text().allFrames, ...clips } },
      ...lookFields(sprite, USUAL_GIF_SIDE),
    };
    const answers = await askFields(text().gifTitle, fields, text().download);
    if (!answers) return;
    const clip: SpriteClip | undefined = sprite.clips[Object.keys(clips).indexOf(answers.frames)];
    const fileName = baseName(safePath(clip ? `${name}-${clip.name.replace(/[/\\]/g, '-')}.gif` : `${name}.gif`));
    workspace.notify(text().making(fileName));
    download(fileName, await exportGif(sprite, loopOf(sprite, clip), lookOf(answers)), 'image/gif');
  }

  async function png(): Promise<void> {
    const { sprite, frame } = editing;
    const answers = await askFields(text().pngTitle, lookFields(sprite, 1), text().download);
    const fileName = sprite.frames.length > 1 ? `${name}-${frame + 1}.png` : `${name}.png`;
    if (answers) download(fileName, exportPng(sprite, frame, lookOf(answers)), 'image/png');
  }

  // One zip, because a browser may block the second of two downloads.
  const sheet = (): void =>
    download(`${name}-sheet.zip`, zipSync(exportSheet(editing.sprite, name)) as Bytes, 'application/zip');
  const aseprite = (): void => download(`${name}.aseprite`, writeAseprite(editing.sprite));

  const entry = (command: Omit<Command, 'run'>, save: () => unknown): Command =>
    afterTools(editing, {
      ...command,
      async run() {
        try {
          await save();
        } catch (error) {
          workspace.notify(text().notExported((error as Error).message), { isProblem: true });
        }
      },
    });
  const entries = [
    entry({ label: text().exportGif, icon: timelineIcons.film }, gif),
    entry({ label: text().exportPng, icon: icons.picture }, png),
    entry({ label: text().exportSheet, icon: icons.grid, keys: ['Mod+e'] }, sheet),
    entry({ label: text().exportAseprite, icon: icons.sprite }, aseprite),
  ];
  return commands.menu(text().export, icons.download, entries, { showLabel: true });
}
