import { addTilemap, loadTilemap, Stage } from 'calque';
import { describe, expect } from 'vitest';
import { eachPublicFile, expectedPicture, expectSamePicture, publicPath } from '../support/public-files.ts';

describe("a map's picture equals Tiled's image export", () => {
  eachPublicFile('tiled', async ({ path, expected, note = '' }) => {
    const map = await loadTilemap(publicPath(path));
    // That export was made by a Tiled which ignored the repeats of a JSON map.
    if (note.includes('ignoring repeatx')) {
      for (const layer of map.layers) Object.assign(layer, { repeatX: false, repeatY: false });
    }
    // Tiled also draws the outlines of shapes, so a picture with objects is held less strictly.
    const withoutObjects = expected.find((name) => name.includes('no-objects'));
    const share = withoutObjects || map.objects.length === 0 ? 1 : 0.95;
    if (expected.length > 0) {
      const picture = map.toSurface({ objects: !withoutObjects });
      expectSamePicture(picture, expectedPicture(withoutObjects ?? expected[0]), { tolerance: 3, share });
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
