import type { Box, MapObject, Tile, Tilemap } from 'calque';
import type { Bytes, Project } from '../project/project.ts';
import { History } from '../ui/history.ts';
import { allLayers, CELLS, findLayer, KEY, type LayerPart, type MapDocument } from './file/document.ts';
import type { ObjectPlace } from './file/objects.ts';
import type { Stamp } from './file/stamp.ts';
import { writeMap } from './file/write.ts';
import { LiveMap, tileOf } from './live-map.ts';

export type ToolName = 'brush' | 'rectangle' | 'fill' | 'eraser' | 'picker' | 'object' | 'hand';

/** What the user has chosen. None of it is saved or undone. */
export interface Choices {
  tool: ToolName;
  /** The key of the current layer. */
  layer: number | undefined;
  stamp: Stamp;
  object: ObjectPlace | undefined;
  showsGrid: boolean;
  showsMarks: boolean;
  showsPreview: boolean;
}

export interface EditingListener {
  /** A place of the world looks different; with no place, all of it may. */
  repaint?(place?: Box): void;
  /** The document or a choice has changed, other than in the middle of a stroke. */
  refresh?(): void;
}

/** About how much memory a step does not share with the one before it. */
const stepBytes = (before: MapDocument, after: MapDocument): number => {
  const kept = new Set(allLayers(before).flatMap((layer) => layer[CELLS]?.blocks ?? []));
  const blocks = allLayers(after).flatMap((layer) => layer[CELLS]?.blocks ?? []);
  return blocks.reduce((sum, block) => sum + (kept.has(block) ? 32 : block.codes.byteLength), 0);
};

/** A map that is being edited. The canvas, the tools and the panels all change it here, and listen here. */
export class MapEditing {
  readonly project: Project;
  readonly path: string;
  readonly history: History<MapDocument>;
  choices: Readonly<Choices>;
  live: LiveMap;
  /** Why the map cannot be shown as it is now, such as a picture that was deleted. */
  problem: string | undefined;
  /** Settles when `live` has caught up with the last edit. */
  loading: Promise<void> = Promise.resolve();
  readonly #listeners: EditingListener[] = [];
  #draft: MapDocument | undefined;
  #isLoading = false;

  constructor(project: Project, path: string, document: MapDocument, live: LiveMap, author?: object) {
    this.project = project;
    this.path = path;
    this.live = live;
    const original = project.read(path) as Bytes;
    this.history = new History(document, (state) => {
      project.writeSoon(path, () => (state === document ? original : writeMap(state)), author);
      this.#draft = undefined;
      this.#follow();
      this.choose({});
    });
    const tiles = allLayers(document).filter((layer) => layer[CELLS]);
    const layer = (tiles.filter(({ visible }) => visible).at(-1) ?? tiles.at(-1))?.[KEY];
    const stamp = { columns: 1, rows: 1, codes: [0] };
    this.choices = {
      tool: 'brush',
      layer,
      stamp,
      object: undefined,
      showsGrid: true,
      showsMarks: false,
      showsPreview: false,
    };
    this.choose({});
  }

  /** With the stroke in progress. */
  get document(): MapDocument {
    return this.#draft ?? this.history.state;
  }

  get tilemap(): Tilemap {
    return this.live.tilemap;
  }

  get layer(): LayerPart | undefined {
    return findLayer(this.document, this.choices.layer);
  }

  /** The different tiles of the stamp. */
  get tiles(): Tile[] {
    return [...new Set(this.choices.stamp.codes.flatMap((code) => tileOf(this.tilemap, code) ?? []))];
  }

  objectAt(place: ObjectPlace | undefined): MapObject | undefined {
    const layer = place && this.live.layer(place.layer);
    return place && layer?.kind === 'objects' ? layer.objects[place.index] : undefined;
  }

  listen(listener: EditingListener): void {
    this.#listeners.push(listener);
  }

  /** Also drops any choice of something that the map no longer has. */
  choose(changes: Partial<Choices>): void {
    const choices = { ...this.choices, ...changes };
    const { document, tilemap } = this;
    const layers = allLayers(document);
    if (!findLayer(document, choices.layer)) {
      choices.layer = (layers.filter((layer) => layer[CELLS]).at(-1) ?? layers.at(-1))?.[KEY];
    }
    const { object, stamp } = choices;
    if (object && !findLayer(document, object.layer)?.objects?.[object.index]) choices.object = undefined;
    if (!stamp.codes.some(Boolean) || stamp.codes.some((code) => code && !tileOf(tilemap, code))) {
      choices.stamp = { columns: 1, rows: 1, codes: [tilemap.tilesets.find((set) => set.tile(0))?.firstId ?? 0] };
    }
    const repaints = choices.showsMarks !== this.choices.showsMarks;
    this.choices = choices;
    if (repaints) this.#repaint();
    if (!this.#isLoading) for (const listener of this.#listeners) listener.refresh?.();
  }

  /** Shows a stroke in progress. With no document, it is taken back. */
  preview(document: MapDocument | undefined): void {
    this.#draft = document;
    this.#follow();
  }

  /** Makes a step that can be undone. Steps in a row with the same `mergeKey` become one. */
  commit(document: MapDocument, mergeKey?: string): void {
    if (document === this.history.state) this.preview(undefined);
    else this.history.push(document, { mergeKey, bytes: stepBytes(this.history.state, document) });
  }

  /** Reads the map's pictures and tile sets again. */
  reload(): void {
    if (this.#isLoading) return;
    this.#isLoading = true;
    this.loading = this.#load();
  }

  async #load(): Promise<void> {
    for (let loaded: MapDocument | undefined; loaded !== this.document; ) {
      loaded = this.document;
      try {
        this.live = await LiveMap.load(this.project, this.path, loaded);
        this.problem = undefined;
      } catch (error) {
        this.problem = (error as Error).message;
      }
    }
    this.#isLoading = false;
    this.#repaint();
    this.choose({});
  }

  #follow(): void {
    try {
      if (!this.#isLoading && !this.problem && this.live.follow(this.document, (place) => this.#repaint(place))) return;
    } catch {
      // Such as a tile whose picture is missing. The loader says it better.
    }
    this.reload();
  }

  #repaint(place?: Box): void {
    for (const listener of this.#listeners) listener.repaint?.(place);
  }
}
