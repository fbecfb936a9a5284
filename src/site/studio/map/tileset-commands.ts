import type { Tileset } from 'calque';
import { hasRoom } from '../files/room.ts';
import { openFile } from '../project/open-file.ts';
import { askFields } from '../ui/dialog.ts';
import type { Workspace } from '../workspace.ts';
import type { MapEditing } from './editing.ts';
import type { Part } from './file/document.ts';
import { type Mark, setMark } from './file/marks.ts';
import { embedded, findTileset, picturePath, withTileset } from './file/tilesets.ts';
import { MAX_TILE_SIZE } from './limits.ts';
import { pictureChoices, STARTER, withPicture } from './pictures.ts';
import { text } from './text.ts';

async function reporting({ notify }: Pick<Workspace, 'notify'>, work: () => Promise<void>): Promise<void> {
  await work().catch((error: Error) => notify(error.message, { isProblem: true }));
}

export async function askTileset(editing: MapEditing, workspace: Workspace): Promise<void> {
  const { project, path, tilemap } = editing;
  if (!hasRoom(workspace, 0)) return;
  const choices = pictureChoices(project);
  const unused = Object.keys(choices).find((each) => each !== STARTER && !editing.live.paths.has(each));
  const max = Math.max(4 * MAX_TILE_SIZE, tilemap.tileWidth, tilemap.tileHeight);
  const fields = {
    path: { label: text().picture, value: unused ?? STARTER, choices },
    tileWidth: { label: text().tileWidth, value: tilemap.tileWidth, min: 1, max },
    tileHeight: { label: text().tileHeight, value: tilemap.tileHeight, min: 1, max },
    margin: { label: text().margin, value: 0, min: 0, max: MAX_TILE_SIZE },
    spacing: { label: text().spacing, value: 0, min: 0, max: MAX_TILE_SIZE },
  };
  const answer = await askFields(text().addTileset, fields, text().add);
  if (!answer) return;
  await reporting(workspace, async () => {
    const firstId = Math.max(1, ...tilemap.tilesets.map((set) => set.firstId + Math.max(1, set.count)));
    editing.commit(withPicture(project, editing.document, path, firstId, answer));
    await editing.loading;
    editing.choose({ stamp: { columns: 1, rows: 1, codes: [firstId] } });
  });
}

/** Opens the picture of a tile set in its own editor. In a collection, that is the picture of the chosen tile. */
export function editPicture(editing: MapEditing, workspace: Workspace, { firstId }: Tileset): Promise<void> {
  return reporting(workspace, async () => {
    const file = await openFile(editing.project, editing.path);
    const tileset = await embedded(findTileset(editing.document, firstId) ?? {}, file);
    const index = editing.tiles[0]?.index;
    const tile = Array.isArray(tileset.tiles) ? tileset.tiles.find(({ id }) => Number(id) === index) : undefined;
    const path = await picturePath(tileset.image ? tileset : (tile ?? {}), file);
    if (path) workspace.open(path);
    else workspace.notify(text().noPicture);
  });
}

/** Gives a mark, or none, to the tiles of the stamp. */
export function markTiles(
  editing: MapEditing,
  workspace: Pick<Workspace, 'notify'>,
  mark: Mark | undefined,
): Promise<void> {
  return reporting(workspace, async () => {
    const { tiles } = editing;
    const file = await openFile(editing.project, editing.path, new Uint8Array());
    let map = editing.history.state;
    for (const { firstId } of new Set(tiles.map(({ tileset }) => tileset))) {
      const entry = findTileset(map, firstId);
      if (!entry) continue;
      const tileset: Part = await embedded(entry, file);
      if (tileset !== entry) workspace.notify(text().embedded(String(entry.source)));
      const indices = tiles.filter((tile) => tile.tileset.firstId === firstId).map(({ index }) => index);
      map = setMark(
        withTileset(map, firstId, () => tileset),
        firstId,
        indices,
        mark,
        (index) => tiles.find((tile) => tile.tileset.firstId === firstId && tile.index === index)?.picture,
      );
    }
    editing.commit(map);
  });
}
