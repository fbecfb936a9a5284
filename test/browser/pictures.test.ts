import { encodeGif, encodePng, encodePpm, Random } from 'calque';
import { expect } from 'vitest';
import { decodeAnimation, decodePicture } from '../../src/formats/picture.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { bmpFile, jpegFile } from '../support/picture-files.ts';
import { randomSurface, surfaceOf } from '../support/pictures.ts';
import { expectSamePicture } from '../support/public-files.ts';

/** Any address of the server will do, and this one runs no script. */
const BLANK = '/test/browser/blank.html';
const ramp = surfaceOf(40, 24, (x, y) => [x * 6, y * 10, 90, 255]);

browserTest('every format gives the same pixels in a page as in Node', async () => {
  const files = [
    encodePng(randomSurface(new Random(3))),
    encodeGif(ramp),
    jpegFile(ramp, 6),
    bmpFile(1, 1, 32, [10, 20, 30, 40]),
    encodePpm(ramp),
    Buffer.from('\ufeffP2 # été\r\n2 1 9 3 4', 'utf16le'),
  ];
  const page = await openPage(BLANK, { expectedErrors: [/favicon/] });
  const inPage = await page.evaluate(
    async (list) => {
      const formats = await importModule('/src/formats/picture.ts');
      return list.map((file) => formats.decodePicture(Uint8Array.from(file)).copyBytes().join());
    },
    files.map((file) => [...file]),
  );
  expect(inPage).toEqual(files.map((file) => decodePicture(file).copyBytes().join()));
});

browserTest("the browser's own decoder agrees on the GIFs that Calque writes", async () => {
  const random = new Random(1);
  const pictures = [
    surfaceOf(120, 90, () => [random.integer(0, 255), 0, 9, 255]),
    surfaceOf(120, 90, (x, y) => [x * 2, y * 2, 9, 255]),
    ...[10, 20, 30].map((left) =>
      surfaceOf(120, 90, (x, y) => [0, x & 3, 200, x > left && x < left + 30 && y > 9 ? 255 : 0]),
    ),
  ];
  const file = encodeGif(pictures, { fps: 30 });
  const page = await openPage(BLANK, { expectedErrors: [/favicon/] });
  const seen = await page.evaluate(
    async ([bytes, count]) => {
      const decoder = new ImageDecoder({ data: Uint8Array.from(bytes), type: 'image/gif' });
      const frames = [];
      for (let frameIndex = 0; frameIndex < count; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const context = new OffscreenCanvas(120, 90).getContext('2d');
        context.drawImage(image, 0, 0);
        frames.push({ duration: image.duration / 1e6, text: context.getImageData(0, 0, 120, 90).data.join() });
        image.close();
      }
      return frames;
    },
    [[...file], pictures.length],
  );
  expect(seen.map(({ duration }) => duration)).toEqual([0.03, 0.04, 0.03, 0.03, 0.04]);
  for (const [index, frame] of decodeAnimation(file).entries()) {
    const picture = { width: 120, height: 90, bytes: seen[index].text.split(',').map(Number) };
    expectSamePicture(picture, frame);
    expectSamePicture(picture, pictures[index], { tolerance: index === 1 ? 16 : 0 });
  }
});
