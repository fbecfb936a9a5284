import { element } from '../../../shell/dom.ts';
import { isCode } from '../../project/paths.ts';
import type { FileView, Workspace } from '../../workspace.ts';
import { type Kind, kindOf } from '../kinds.ts';
import { Display, fill, Refusal } from './display.ts';
import { showBitmapFont, showFont } from './font.ts';
import { showLevels } from './levels.ts';
import { showMap } from './map.ts';
import { showPicture } from './picture.ts';
import { showReplay } from './replay.ts';
import { showSheet } from './sheet.ts';
import { showSound } from './sound.ts';
import { text } from './text.ts';
import { showTileset } from './tileset.ts';
import { showTimeline } from './timeline.ts';

const PREVIEWS: Partial<Record<Kind, (display: Display) => Promise<void>>> = {
  picture: showPicture,
  gif: showPicture,
  sprite: showSheet,
  atlas: showSheet,
  map: showMap,
  ldtk: showLevels,
  tileset: showTileset,
  font: showFont,
  bitmapFont: showBitmapFont,
  sound: showSound,
  timeline: showTimeline,
  replay: showReplay,
};

/** These read other files, and are out of date when one of those changes. */
const WITH_COMPANIONS: Kind[] = ['atlas', 'bitmapFont', 'map', 'ldtk', 'tileset'];

/** Shows a file as Calque reads it, or the reason why it cannot. */
export default function openPreview(workspace: Workspace, path: string): FileView {
  const { project, signal } = workspace;
  const kind = kindOf(project, path);
  const root = element('div', { class: 'preview' });
  let life = new AbortController();
  let isStale = false;

  async function load(): Promise<void> {
    life.abort();
    life = new AbortController();
    isStale = false;
    const display = new Display({ ...workspace, signal: life.signal }, path);
    const hadFocus = root.contains(document.activeElement);
    fill(root, display.element);
    if (hadFocus) display.element.focus();
    try {
      if (!PREVIEWS[kind]) throw new Refusal(text().noPreview);
      await PREVIEWS[kind](display);
    } catch (error) {
      fill(display.facts);
      display.fail(error);
    }
  }

  project.onChange((change) => {
    if (isStale || !WITH_COMPANIONS.includes(kind) || !change.path || isCode(change.path)) return;
    isStale = true;
    // Later, when all the files of one change are in place.
    queueMicrotask(() => isStale && !signal.aborted && root.offsetParent && load());
  }, signal);
  signal.addEventListener('abort', () => life.abort());
  void load();
  return {
    element: root,
    show() {
      if (isStale) void load();
      (root.firstElementChild as HTMLElement).focus();
    },
  };
}
