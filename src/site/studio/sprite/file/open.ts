import { encodePng } from 'calque';
import { hasRoom } from '../../files/room.ts';
import { freePath, withoutExtension } from '../../project/paths.ts';
import type { Bytes } from '../../project/project.ts';
import { ask } from '../../ui/dialog.ts';
import type { Workspace } from '../../workspace.ts';
import { Editing } from '../editing.ts';
import { composeFrame } from './compose.ts';
import { newSprite, type SpriteDocument } from './document.ts';
import { SpriteTooLarge } from './limits.ts';
import { readSprite } from './read.ts';
import { text } from './text.ts';
import { writeAseprite } from './write-aseprite.ts';

/** The bytes of a transparent .aseprite file. */
export const newSpriteFile = (width: number, height: number): Bytes =>
  writeAseprite(newSprite(width, height, text().layerName(1)));

/** A PNG holds pixels and nothing else. */
const fitsPng = (opened: SpriteDocument, { layers, frames, clips }: SpriteDocument): boolean =>
  layers === opened.layers &&
  clips.length === 0 &&
  frames.length === 1 &&
  frames[0].milliseconds === opened.frames[0].milliseconds;

function read(bytes: Bytes): ReturnType<typeof readSprite> {
  try {
    return readSprite(bytes, text().layerName(1));
  } catch (error) {
    throw new Error(error instanceof SpriteTooLarge ? text().tooLarge : text().notOpened((error as Error).message));
  }
}

const copyPath = ({ project }: Workspace, path: string): string =>
  freePath(`${withoutExtension(path)}.aseprite`, project.paths);

function openCopy(workspace: Workspace, path: string, sprite: SpriteDocument): void {
  const [copy, bytes] = [copyPath(workspace, path), writeAseprite(sprite)];
  if (!hasRoom(workspace, bytes.length)) return;
  workspace.project.write(copy, bytes);
  workspace.open(copy);
  workspace.notify(text().copied(copy, path));
}

/** Makes an .aseprite copy of any picture, and opens it. */
export function editCopy(workspace: Workspace, path: string): void {
  openCopy(workspace, path, read(workspace.project.read(path) ?? new Uint8Array()).sprite);
}

/**
 * Opens a file of the project for editing, and saves each edit with `author` as its author. It throws an error with a
 * message for the user if the file cannot be edited.
 */
export function editSpriteFile(workspace: Workspace, path: string, author: object): Editing {
  const { project } = workspace;
  const original = project.read(path) ?? new Uint8Array();
  const { sprite: opened, format } = read(original);

  let isAsking = false;
  const offerCopy = async (sprite: SpriteDocument): Promise<void> => {
    // A slider that is dragged makes several edits before the dialog stops it.
    if (isAsking) return;
    isAsking = true;
    const reasons = [
      format === 'png' ? text().pngIsFlat : text().cannotSave,
      text().copyWillBe(copyPath(workspace, path), path),
    ];
    const answer = await ask(text().askCopy, reasons, { copy: text().makeCopy });
    isAsking = false;
    if (answer) openCopy(workspace, path, sprite);
  };
  const editing = new Editing(opened, (sprite) => {
    const fits = format === 'aseprite' || (format === 'png' && fitsPng(opened, sprite));
    if (!fits) offerCopy(sprite);
    return fits;
  });

  const encode = (): Bytes => {
    if (editing.sprite === opened) return original;
    return format === 'png' ? encodePng(composeFrame(editing.sprite, 0)) : writeAseprite(editing.sprite);
  };
  let last = opened;
  editing.onChange((change) => {
    if (change !== 'sprite') return;
    if (editing.sprite.bytesPerPixel > last.bytesPerPixel) {
      workspace.notify(text().becameRgba(path));
    }
    last = editing.sprite;
    project.writeSoon(path, encode, author);
  });
  if (format === 'other') {
    workspace.notify(text().cannotSave, {
      action: { label: text().makeCopy, run: () => openCopy(workspace, path, opened) },
    });
  }
  return editing;
}
