import { addTilemap, type LayerGroup, type Tilemap } from 'calque';
import { element } from '../shell/dom.ts';
import { checkbox } from '../shell/widgets.ts';
import type { Display } from './display.ts';
import { mapCode } from './snippets.ts';
import { text } from './text.ts';

/** A layer's groups from the outermost, then itself. */
const lineage = (layer: LayerGroup): LayerGroup[] => [...(layer.group ? lineage(layer.group) : []), layer];

export function showMap(display: Display, map: Tilemap, file: File): void {
  const { bounds } = map;
  const switches = [...new Set(map.layers.flatMap(lineage))].map((layer) => {
    const onChange = (visible: boolean): void => {
      layer.visible = visible;
      display.redraw();
    };
    const box = checkbox(layer.name || text().unnamed, layer.visible, onChange);
    box.style.marginLeft = `${1.5 * (lineage(layer).length - 1)}rem`;
    return box;
  });
  display.facts(
    `${bounds.width} × ${bounds.height} ${text().pixels} · ${text().tiles} ${map.tileWidth} × ${map.tileHeight}`,
  );
  display.settings(
    element('h2', {}, text().layers),
    element('div', { class: 'viewer-layers', role: 'group', 'aria-label': text().layers }, ...switches),
  );
  display.frames();
  display.code(mapCode(file));
  display.scene({ bounds, background: map.backgroundColor, addTo: (stage) => addTilemap(stage, map) });
}
