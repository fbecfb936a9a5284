import { expect, it } from 'vitest';
import { decodePicture } from '../../src/formats/picture.ts';
import { pixelAt } from '../support/oracles.ts';

// 7 × 6 red pixels, blue from (4, 2) on, packed by `cjpeg -quality 90 -optimize -sample …`. The colours are djpeg's.
const PLACES = [
  [0, 0],
  [3, 1],
  [4, 2],
  [3, 4],
  [5, 1],
  [6, 5],
];
const FILES = [
  {
    halved: 'both ways',
    file: `/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgMCAgMDAwMEAwMEBQgFBQQEBQoHBwYIDAoMDAsKCwsNDhIQDQ4RDgsLEBYQERMUFRUV
      DA8XGBYUGBIUFRT/2wBDAQMEBAUEBQkFBQkUDQsNFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQU
      FBT/wAARCAAGAAcDASIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAf/xAAeEAABAwQDAAAAAAAAAAAAAAAAAQQRAgMSEwUhUf/E
      ABUBAQEAAAAAAAAAAAAAAAAAAAYH/8QAHxEAAQMEAwEAAAAAAAAAAAAAAQIEEQADBQYSITFx/9oADAMBAAIRAxEAPwCCcs6uttWurHKZ
      6RfAAXnQcFiXmttb7lpbWs85KkJJMXFASSJ86+Uh3rN5RpsLmw2dXEIHCAlagBKEkwAY97r/2Q==`,
    colors: [
      [200, 43, 34],
      [194, 47, 57],
      [110, 44, 131],
      [160, 51, 93],
      [168, 47, 88],
      [36, 58, 222],
    ],
  },
  {
    halved: 'across',
    file: `/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgMCAgMDAwMEAwMEBQgFBQQEBQoHBwYIDAoMDAsKCwsNDhIQDQ4RDgsLEBYQERMUFRUV
      DA8XGBYUGBIUFRT/2wBDAQMEBAUEBQkFBQkUDQsNFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQU
      FBT/wAARCAAGAAcDASEAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAf/xAAeEAAABgIDAAAAAAAAAAAAAAAAAQQREhMCAwUhUf/E
      ABUBAQEAAAAAAAAAAAAAAAAAAAYH/8QAHxEAAQMDBQAAAAAAAAAAAAAAAQIEBQYREgADITFB/9oADAMBAAIRAxEAPwCCcsq2pqq8oyd+
      iPwBXaKoqBl4Fu9et8txWVzksXstQHAUB0B5p3WVZTsVOuGbNxjtpxsMUG10JJ5KSeyfdf/Z`,
    colors: [
      [207, 39, 38],
      [206, 43, 48],
      [81, 53, 164],
      [169, 48, 83],
      [190, 42, 56],
      [42, 57, 210],
    ],
  },
  {
    halved: 'down',
    file: `/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgMCAgMDAwMEAwMEBQgFBQQEBQoHBwYIDAoMDAsKCwsNDhIQDQ4RDgsLEBYQERMUFRUV
      DA8XGBYUGBIUFRT/2wBDAQMEBAUEBQkFBQkUDQsNFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQU
      FBT/wAARCAAGAAcDARIAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAAAAf/xAAeEAAABgIDAAAAAAAAAAAAAAAAAQQREhMCAwUhUf/E
      ABUBAQEAAAAAAAAAAAAAAAAAAAYH/8QAHxEAAQMDBQAAAAAAAAAAAAAAEQECEgMFFAAEBxNx/9oADAMBAAIRAxEAPwCCcsq2pqq8oyd+
      iPwA44otmxuOdm0GVY9Yk1HAzIKKCEPmq7ylct7b8LDrvpy7DFytIgCFQgqPdf/Z`,
    colors: [
      [204, 39, 45],
      [196, 46, 57],
      [91, 50, 154],
      [203, 39, 37],
      [160, 50, 97],
      [45, 55, 212],
    ],
  },
];

it.each(FILES)('smooths colour that was halved $halved, as libjpeg does', ({ file, colors }) => {
  const picture = decodePicture(new Uint8Array(Buffer.from(file, 'base64')));
  const gaps = PLACES.flatMap(([x, y], at) =>
    colors[at].map((value, i) => Math.abs(pixelAt(picture, x, y)[i] - value)),
  );
  expect(Math.max(...gaps)).toBeLessThanOrEqual(3);
});
