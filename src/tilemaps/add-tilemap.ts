import type { Point } from '../basics/box.ts';
import * as hidden from '../basics/hidden.ts';
import { inRange, knownOptions, refuse } from '../checks/values.ts';
import type { Layer, LayerDriver } from '../stage/layer.ts';
import { Stage } from '../stage/stage.ts';
import { Surface } from '../surface/surface.ts';
import { ObjectPainter } from './draw/object-painter.ts';
import { ScrollingPicture } from './draw/scrolling-picture.ts';
import { TilePainter } from './draw/tile-painter.ts';
import { appearanceOf, type ImageLayer, type LayerGroup, offsetOf, ownDepth } from './map-layer.ts';
import { checkShowable, MissingPicture } from './missing-picture.ts';
import { missing, Tilemap } from './tilemap.ts';
import type { MapLayer } from './tilemap-data.ts';

/** The options of `addTilemap`. A group's name stands for all the layers in it. */
export interface AddTilemapOptions {
  /** The names of the layers that go in front of the main layer, or `true` for all. The others go behind. */
  inFront?: boolean | readonly string[];
  /**
   * How far away the layers are, from 0 (near) to 1 (the horizon). Give one number for all the layers, or one for each
   * name. It sets the haze. It also sets the parallax, unless the map gives one. By default, a layer has the depth that
   * its `stageDepth` property gives, or else 0.
   */
  depth?: number | Readonly<Record<string, number>>;
}

/** A map on a stage. */
export interface StagedTilemap {
  /** A layer of the stage for each layer of the map, in the same order. */
  readonly layers: readonly Layer[];
  /** The stage's layer for the map's layer of this name. Entities added to it are drawn just in front of its tiles. */
  layer(name: string): Layer;
  /** Takes its layers off the stage, with their entities. */
  remove(): void;
}

const CALL = 'addTilemap';

/**
 * Shows a map on a stage: each of its layers becomes a layer there, and follows any change to the map.
 * @example
 * addTilemap(stage, map, { inFront: ['Treetops'] });
 */
export function addTilemap(stage: Stage, map: Tilemap, options: AddTilemapOptions = {}): StagedTilemap {
  if (!(stage instanceof Stage)) refuse(CALL, 'stage', 'a Stage, such as game.stage', stage);
  if (!(map instanceof Tilemap)) refuse(CALL, 'map', 'a Tilemap', map);
  const { inFront, depth } = checkOptions(map, options);
  const backdrop = addBackdrop(stage, map);
  const layers = map.layers.map((source) => {
    const names = namesOf(source);
    const nearest = typeof depth === 'number' ? undefined : names.find((name) => Object.hasOwn(depth, name));
    const layer = stage.addLayer({
      inFront: typeof inFront === 'boolean' ? inFront : names.some((name) => inFront.includes(name)),
      depth: typeof depth === 'number' ? depth : nearest === undefined ? ownDepth(CALL, source) : depth[nearest],
    });
    layer[hidden.driver] = drive(stage, map, source, layer);
    layer[hidden.driver].settle?.();
    return layer;
  });
  return {
    layers,
    layer(name) {
      const names = map.layers.map((layer) => layer.name);
      if (!names.includes(name)) throw missing('layer', 'layer named', name, names);
      return layers[names.indexOf(name)];
    },
    remove() {
      for (const layer of backdrop ? [backdrop, ...layers] : layers) stage.removeLayer(layer);
    },
  };
}

function checkOptions(map: Tilemap, options: AddTilemapOptions): Required<AddTilemapOptions> {
  knownOptions(CALL, options, ['inFront', 'depth']);
  const { inFront = false, depth = {} } = options;
  if (typeof inFront !== 'boolean' && !Array.isArray(inFront))
    refuse(CALL, 'inFront', 'an array of names, or true', inFront);
  const byName = typeof depth === 'object' && depth !== null ? depth : undefined;
  if (!byName) inRange(CALL, 'depth', depth as number, 0, 1);
  for (const [name, value] of Object.entries(byName ?? {})) inRange(CALL, `depth['${name}']`, value, 0, 1);
  const known = map.layers.flatMap(namesOf);
  for (const name of [...(typeof inFront === 'boolean' ? [] : inFront), ...Object.keys(byName ?? {})]) {
    if (!known.includes(name)) throw missing(CALL, 'layer named', name, known);
  }
  return { inFront, depth };
}

/** A layer's name, then those of its groups from the nearest. */
function namesOf(layer: LayerGroup): string[] {
  return [layer.name, ...(layer.group ? namesOf(layer.group) : [])];
}

/** The map's background colour, on a layer that shows only while it would hide nothing. */
function addBackdrop(stage: Stage, { backgroundColor }: Tilemap): Layer | undefined {
  if (backgroundColor === undefined || stage.layers[1] !== stage.main) return undefined;
  const layer = stage.addLayer({ parallax: 0 });
  layer.surface.clear(backgroundColor);
  layer[hidden.driver] = {
    settle() {
      layer.visible = !stage.background[hidden.picture] && stage.background[hidden.list].size === 0;
    },
  };
  return layer;
}

function drive(stage: Stage, map: Tilemap, source: MapLayer, layer: Layer): LayerDriver {
  const settle = followSettings(stage, map, source, layer);
  if (source.kind === 'image') {
    if (source.picture instanceof MissingPicture) return { settle, paint: () => checkShowable(source) };
    showImage(source, layer);
    return { settle };
  }
  const painter = source.kind === 'tiles' ? new TilePainter(source) : new ObjectPainter(map, source);
  let picture = new ScrollingPicture(painter, stage.width, stage.height);
  let time = 0;
  layer.repeat = 'both';
  return {
    settle,
    update(dt) {
      time += dt;
    },
    paint(x, y, width, height, full) {
      picture = picture.fittedTo(width, height);
      picture.refresh(x, y, time, full);
      if (picture.surface) layer.surface = picture.surface;
    },
  };
}

function showImage({ picture, repeatX, repeatY }: ImageLayer, layer: Layer): void {
  layer.repeat = repeatX ? (repeatY ? 'both' : 'x') : repeatY ? 'y' : 'none';
  if (picture instanceof Surface) layer.surface = picture;
  else if (picture) {
    layer.surface = new Surface(picture.width, picture.height);
    layer.surface.blit(picture, 0, 0, { blend: 'replace' });
  }
}

/** A function that copies whichever settings have changed in the map, so that a game may set them on either side. */
function followSettings(stage: Stage, map: Tilemap, source: MapLayer, layer: Layer): () => void {
  const copied: Record<string, unknown> = {};
  let copiedParallax: Point = { x: 1, y: 1 };
  return () => {
    const { parallax, opacity, tint, visible, blend } = appearanceOf(source);
    const offset = offsetOf(source);
    // Tiled measures parallax from the middle of the view, and the stage from its corner.
    const x = offset.x + (1 - parallax.x) * (stage.width / 2 - map[hidden.parallaxOrigin].x);
    const y = offset.y + (1 - parallax.y) * (stage.height / 2 - map[hidden.parallaxOrigin].y);
    for (const [name, value] of Object.entries({ x, y, opacity, tint, visible, blend })) {
      if (value !== copied[name]) Object.assign(layer, { [name]: value });
      copied[name] = value;
    }
    if (parallax.x !== copiedParallax.x || parallax.y !== copiedParallax.y) {
      copiedParallax = { ...parallax };
      layer.parallax = { ...parallax };
    }
  };
}
