import { element } from '../../../shell/dom.ts';
import type { Commands } from '../../ui/commands.ts';
import type { Workspace } from '../../workspace.ts';
import type { Editing } from '../editing.ts';
import { CurrentClip } from './current-clip.ts';
import { exportMenu } from './export-menu.ts';
import { frameBar } from './frame-bar.ts';
import { frameStrip } from './frame-strip.ts';
import { layerList } from './layer-list.ts';
import type { PanelContext } from './panel-context.ts';
import { previewPanel } from './preview.ts';
import { resizeCommand } from './resize-command.ts';
import './timeline.css';

/** The parts of the sprite editor that are not about drawing. They bind their own keys, and keep themselves up to date. */
export interface SpritePanels {
  /** The frames and their toolbar, for the whole width at the bottom. */
  timeline: HTMLElement;
  /** Two sections for a `.side-panel`. */
  preview: HTMLElement;
  layers: HTMLElement;
  /** Two buttons for a `.toolbar`. */
  resizeButton: HTMLElement;
  exportButton: HTMLElement;
}

export function spritePanels(workspace: Workspace, path: string, editing: Editing, commands: Commands): SpritePanels {
  const context: PanelContext = { workspace, path, editing, commands, currentClip: new CurrentClip(editing) };
  editing.onChange(() => commands.refresh());
  return {
    timeline: element('section', { class: 'sprite-timeline' }, frameBar(context), frameStrip(context)),
    preview: previewPanel(context),
    layers: layerList(context),
    resizeButton: commands.button(resizeCommand(context)),
    exportButton: exportMenu(context),
  };
}
