import { addTilemap, clamp, type LayerGroup, Stage, type Tilemap } from 'calque';
import { readTilemap } from '../../../../tilemaps/tiled/read.ts';
import { element } from '../../../shell/dom.ts';
import { checkbox } from '../../../shell/widgets.ts';
import { openFile } from '../../project/open-file.ts';
import { variableOf } from '../loading-line.ts';
import { type Display, fill, section } from './display.ts';
import { Projector, type Subject } from './projector.ts';
import { text } from './text.ts';

/** A stage holds every pixel that is in view, so a large map cannot be seen from very far. */
const MOST_PIXELS = 1 << 24;
/** Animated tiles need no more, and a large map costs much to draw. */
const REDRAW_SECONDS = 0.05;

/** A layer's groups from the outermost, then itself. */
const lineage = (layer: LayerGroup): LayerGroup[] => [...(layer.group ? lineage(layer.group) : []), layer];

function isAnimated({ tilesets }: Tilemap): boolean {
  return tilesets.some((set) => {
    for (let index = 0; index < Math.min(set.count, 4096); index++) if (set.tile(index)?.animation.length) return true;
    return false;
  });
}

/** The map as a game shows it, through a stage as large as the part in view. */
function staged(map: Tilemap): Subject {
  const { bounds } = map;
  let stage: Stage | undefined;
  let waited = 0;
  const update = (seconds: number): boolean => {
    stage?.update(seconds);
    waited = waited < REDRAW_SECONDS ? waited + seconds : 0;
    return waited === 0;
  };
  return {
    width: Math.max(1, bounds.width),
    height: Math.max(1, bounds.height),
    update: isAnimated(map) ? update : undefined,
    draw(screen, viewport) {
      const { x, y, zoom } = viewport;
      const width = Math.ceil(Math.min(this.width, screen.width / zoom + 1));
      const height = Math.ceil(Math.min(this.height, screen.height / zoom + 1));
      if (width * height > MOST_PIXELS || Math.max(width, height) > 8192) return viewport.zoomBy(1);
      if (stage?.width !== width || stage.height !== height) {
        stage = new Stage(width, height);
        stage.background.surface.clear(map.backgroundColor ?? '#343b4d');
        addTilemap(stage, map);
      }
      const left = clamp(Math.floor(-x / zoom), 0, Math.ceil(this.width) - width);
      const top = clamp(Math.floor(-y / zoom), 0, Math.ceil(this.height) - height);
      Object.assign(stage.camera, { x: bounds.x + left, y: bounds.y + top });
      screen.blit(stage.render(), x + left * zoom, y + top * zoom, { scale: zoom });
    },
  };
}

/** Shows a map, with a switch for each layer in `panel`. */
export function presentMap(display: Display, projector: Projector, map: Tilemap, panel: HTMLElement): void {
  const switches = [...new Set(map.layers.flatMap(lineage))].map((layer) => {
    const box = checkbox(layer.name || text().unnamed, layer.visible, (visible) => {
      layer.visible = visible;
      projector.show(staged(map));
    });
    box.style.marginLeft = `${lineage(layer).length - 1}rem`;
    return box;
  });
  const { width, height } = map.bounds;
  fill(display.facts, `${width} × ${height} pixels · ${text().tilesOf} ${map.tileWidth} × ${map.tileHeight}`);
  const layers = section(text().layers, element('div', { class: 'preview-list' }, ...switches));
  fill(panel, layers);
  display.code(['addTilemap'], `addTilemap(game.stage, ${variableOf(display.path, 'map')});`);
  projector.show(staged(map));
}

export async function showMap(display: Display): Promise<void> {
  const map = await readTilemap(await openFile(display.workspace.project, display.path));
  presentMap(display, new Projector(display), map, display.settings);
}
