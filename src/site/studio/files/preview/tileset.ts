import { FileError, type Tile } from 'calque';
import { readTilemap } from '../../../../tilemaps/tiled/read.ts';
import { element } from '../../../shell/dom.ts';
import { openFile } from '../../project/open-file.ts';
import { baseName } from '../../project/paths.ts';
import { toBytes } from '../../project/project.ts';
import { missingCompanions } from '../companions.ts';
import { type Display, fill, section } from './display.ts';
import { Projector } from './projector.ts';
import { text } from './text.ts';

const MOST_TILES = 16_384;

function details(tile: Tile | undefined): HTMLElement {
  if (!tile) return section(text().tile, element('p', { class: 'note' }, text().pointAtTile));
  const rows = [
    ...(tile.type ? [[text().type, tile.type]] : []),
    ...Object.entries(tile.properties).map(([name, value]) => [name, JSON.stringify(value)]),
  ];
  const lines = rows.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]);
  return section(`${text().tile} ${tile.index}`, element('dl', {}, ...lines));
}

export async function showTileset(display: Display): Promise<void> {
  const { path, workspace } = display;
  // Only a map can load a tile set.
  const size = { width: 1, height: 1, tilewidth: 1, tileheight: 1 };
  const holder = {
    type: 'map',
    orientation: 'orthogonal',
    ...size,
    layers: [],
    tilesets: [{ firstgid: 1, source: baseName(path) }],
  };
  const file = await openFile(workspace.project, path, toBytes(JSON.stringify(holder)));
  const [set] = (await readTilemap({ ...file, identity: '' })).tilesets;
  const tiles = Array.from({ length: Math.min(set.count, MOST_TILES) }, (_, index) => set.tile(index) ?? []).flat();
  const missing = missingCompanions([path], workspace.project.files)[0]?.missing[0];
  if (missing) throw new FileError(path, 'a picture is missing.', { missing });
  const [width, height] = (['width', 'height'] as const).map((side) =>
    tiles.reduce((most, { picture }) => Math.max(most, picture[side]), 1),
  );
  const columns = set.columns || Math.ceil(Math.sqrt(tiles.length)) || 1;
  // One pixel is left between the tiles.
  const [across, down] = [width + 1, height + 1];
  let pointed: Tile | undefined;
  fill(display.facts, `${text().tileCount(tiles.length)} · ${width} × ${height} pixels`);
  fill(display.settings, details(undefined));
  new Projector(display).show({
    width: columns * across - 1,
    height: Math.max(1, Math.ceil(tiles.length / columns) * down - 1),
    draw(screen, { x, y, zoom }) {
      for (const [index, tile] of tiles.entries()) {
        const [left, top] = [x + (index % columns) * across * zoom, y + Math.floor(index / columns) * down * zoom];
        screen.blit(tile.picture, left, top, { scale: zoom });
        if (tile === pointed) screen.rect(left - 1, top - 1, width * zoom + 2, height * zoom + 2, '#ffbd66');
      }
    },
    hover({ x, y }) {
      const tile =
        x >= 0 && x < columns * across ? tiles[Math.floor(y / down) * columns + Math.floor(x / across)] : undefined;
      if (tile === pointed) return;
      pointed = tile;
      fill(display.settings, details(tile));
    },
  });
}
