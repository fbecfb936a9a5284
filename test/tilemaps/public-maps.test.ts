import { addTilemap, loadTilemap, Stage, Surface } from 'calque';
import { describe, expect } from 'vitest';
import { eachPublicFile, expectedPicture, expectSamePicture, publicPath, readPublic } from '../support/public-files.ts';

let last: { file: Uint8Array; picture: unknown } | undefined;

/** Several maps in a row share one picture of ten million pixels, which is slow to decode. */
function decoded(path) {
  const file = readPublic(path);
  if (!last || Buffer.compare(file, last.file) !== 0) last = { file, picture: expectedPicture(path) };
  return last.picture;
}

describe("a map's picture equals Tiled's image export", () => {
  eachPublicFile('tiled', async ({ path, expected, note = '' }) => {
    const map = await loadTilemap(publicPath(path));
    // The Tiled that made this export ignored the repeats of a JSON map, and so sized the picture otherwise.
    const older = note.includes('ignoring repeatx');
    if (older) {
      for (const layer of map.layers) Object.assign(layer, { repeatX: false, repeatY: false });
    }
    // Tiled also draws the outlines of shapes, so a picture with objects is held less strictly.
    const withoutObjects = expected.find((name) => name.includes('no-objects'));
    const share = withoutObjects || map.objects.length === 0 ? 1 : 0.95;
    if (expected.length > 0) {
      const wanted = decoded(withoutObjects ?? expected[0]);
      const from = older ? { x: 0, y: 0, width: wanted.width, height: wanted.height } : undefined;
      const actual = map.toSurface({ objects: !withoutObjects, from });
      const identical = actual.width === wanted.width && Buffer.from(actual.copyBytes().buffer).equals(wanted.bytes);
      if (!identical) expectSamePicture(actual, wanted, { tolerance: 3, share });
    }

    const stage = new Stage(200, 120);
    addTilemap(stage, map);
    for (const x of [-37.5, 90.2, 131]) {
      Object.assign(stage.camera, { x, y: x / 2 });
      stage.update(0.4);
      const erased = stage.render().copyBytes();
      expect(Buffer.compare(Buffer.from(erased), Buffer.from(stage.render({ full: true }).copyBytes()))).toBe(0);
    }
  });
});

eachPublicFile('ldtk', async ({ path, expected }) => {
  const { levels } = JSON.parse(new TextDecoder().decode(readPublic(path)));
  for (const { identifier: level, layerInstances } of levels) {
    const map = await loadTilemap(publicPath(path), { level });
    expect(map.layers.length).toBeGreaterThan(0);
    for (const { __identifier: name, __cWid: columns, intGridCsv, entityInstances } of layerInstances ?? []) {
      const layer = map.layers.find((each) => each.name === name);
      expect(layer.objects?.length ?? 0).toBe(entityInstances.length);
      const valueAt = (_, at) => layer.getTile(at % columns, Math.floor(at / columns))?.properties.value ?? 0;
      expect(intGridCsv.map(valueAt)).toEqual(intGridCsv);
    }
    for (const picture of expected.filter((each) => each.includes(`/${level}_`))) {
      const isBackground = picture.endsWith('_bg.png');
      for (const layer of map.layers) layer.visible = isBackground === (layer.kind === 'image');
      const drawn = new Surface(map.bounds.width, map.bounds.height);
      if (isBackground) drawn.clear(map.backgroundColor);
      drawn.blit(map.toSurface({ from: map.bounds }), 0, 0);
      expectSamePicture(drawn, expectedPicture(picture));
    }
  }
});
