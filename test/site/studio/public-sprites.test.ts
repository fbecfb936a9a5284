import { loadSheet, Random } from 'calque';
import { expect } from 'vitest';
import { Editing } from '../../../src/site/studio/sprite/editing.ts';
import { composeFrame } from '../../../src/site/studio/sprite/file/compose.ts';
import { readSprite } from '../../../src/site/studio/sprite/file/read.ts';
import { writeAseprite } from '../../../src/site/studio/sprite/file/write-aseprite.ts';
import { eachPublicFile, expectSamePicture, readPublic } from '../../support/public-files.ts';
import { expectSavedAs, randomEdit } from '../../support/sprite-edits.ts';

/** Every chunk but the palettes, whose old forms are rewritten, and the tags, whose unused bytes are not kept. */
function chunksOf(bytes) {
  const file = Buffer.from(bytes);
  const chunks = [];
  for (let frame = 128; frame < file.readUInt32LE(0); frame += file.readUInt32LE(frame)) {
    for (let at = frame + 16; at < frame + file.readUInt32LE(frame); at += file.readUInt32LE(at)) {
      const type = file.readUInt16LE(at + 4);
      if (![4, 0x11, 0x2018, 0x2019].includes(type))
        chunks.push(file.toString('latin1', at + 4, at + file.readUInt32LE(at)));
    }
  }
  return chunks;
}

eachPublicFile('aseprite', async ({ path }) => {
  const original = readPublic(path);
  const { sprite } = readSprite(original, 'Layer');
  const saved = writeAseprite(sprite);
  const [before, after] = [await loadSheet(original), await loadSheet(saved)];
  expect(after.frames.map(({ duration }) => duration)).toEqual(before.frames.map(({ duration }) => duration));
  expect([after.clips, after.slices]).toEqual([before.clips, before.slices]);
  for (const [frame, picture] of before.frames.entries()) {
    expectSamePicture(after.frames[frame], picture);
    expectSamePicture(composeFrame(sprite, frame), picture);
  }
  const kept = new Set(chunksOf(saved));
  expect(
    chunksOf(original)
      .filter((chunk) => !kept.has(chunk))
      .map((chunk) => Buffer.from(chunk.slice(0, 24), 'latin1').toString('hex')),
  ).toEqual([]);

  if (sprite.width * sprite.height * sprite.frames.length > 20_000) return;
  const [editing, random] = [new Editing(sprite), new Random(path)];
  for (let edit = 0; edit < 12; edit++) randomEdit(editing, random);
  await expectSavedAs(editing.sprite, writeAseprite(editing.sprite));
});
