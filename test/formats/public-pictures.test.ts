import { describe, expect } from 'vitest';
import { decodeAnimation, decodePicture } from '../../src/formats/picture.ts';
import { pixelAt } from '../support/oracles.ts';
import { surfaceOf } from '../support/pictures.ts';
import { eachPublicFile, expectedPicture, expectSamePicture, readPublic } from '../support/public-files.ts';

const turnedClockwise = (picture) =>
  surfaceOf(picture.height, picture.width, (x, y) => pixelAt(picture, y, picture.height - 1 - x));

describe('pictures that other programs made', () => {
  eachPublicFile(['png', 'bmp', 'netpbm'], ({ path, features, expected }) => {
    const tolerance = features.includes('16-bit') ? 1 : 0;
    expectSamePicture(decodePicture(readPublic(path)), expectedPicture(expected[0]), { tolerance });
  });

  eachPublicFile('jpeg', ({ path, features, expected }) => {
    // The expected picture is as stored, and the one file with an orientation asks for a quarter turn.
    const stored = expectedPicture(expected[0]);
    const shown = features.includes('exif-orientation') ? turnedClockwise(stored) : stored;
    expectSamePicture(decodePicture(readPublic(path)), shown, { tolerance: 4 });
  });

  eachPublicFile('gif', ({ path, expected, delaysMs }) => {
    const frames = decodeAnimation(readPublic(path));
    expect(frames).toHaveLength(expected.length);
    for (const [index, frame] of frames.entries()) expectSamePicture(frame, expectedPicture(expected[index]));
    expectSamePicture(decodePicture(readPublic(path)), frames[0]);
    if (delaysMs) expect(frames.map(({ duration }) => duration)).toEqual(delaysMs.map((ms) => (ms || 100) / 1000));
  });
});

describe('the same pictures, cut off', () => {
  eachPublicFile(['png', 'bmp', 'netpbm', 'jpeg', 'gif'], ({ path }) => {
    const bytes = readPublic(path);
    for (const share of [0.4, 0.97]) {
      expect(() => decodePicture(bytes.subarray(0, Math.floor(bytes.length * share)))).toThrow(/cut off|the file has/);
    }
  });
});
