import { existsSync } from 'node:fs';
import { loadSheet } from 'calque';
import { expect } from 'vitest';
import { eachPublicFile, expectedPicture, expectSamePicture, publicPath, readPublic } from '../support/public-files.ts';

eachPublicFile('aseprite', async ({ path, features, expected }) => {
  const sheet = await loadSheet(publicPath(path));
  expect(sheet.frames.length > 1).toBe(features.includes('animated'));
  expect(sheet.clips.size > 0).toBe(features.includes('tags'));
  expect(sheet.slices.size > 0).toBe(features.includes('slices'));
  for (const [index, picture] of expected.entries()) {
    const wanted = expectedPicture(picture);
    if (features.includes('blend-saturation')) await skipTies(wanted, sheet.frames[index], readPublic(path));
    expectSamePicture(sheet.frames[index], wanted);
  }
});

/** Before 2025, Aseprite's Saturation was wrong where two channels of the backdrop tie, and the picture dates from then. */
async function skipTies(wanted, frame, file) {
  // A layer's chunk is of type 0x2004, and its flags follow. The lowest says that it is visible.
  let chunk = 144;
  const view = new DataView(file.buffer);
  for (let layers = 0; layers < 2; chunk += view.getUint32(chunk, true)) {
    if (view.getUint16(chunk + 4, true) === 0x2004 && ++layers === 2) file[chunk + 6] &= ~1;
  }
  const [backdrop, ours] = [(await loadSheet(file)).frames[0], frame].map((each) => each.toSurface().bytes);
  for (let at = 0; at < ours.length; at += 4) {
    if (new Set(backdrop.subarray(at, at + 3)).size < 3) wanted.bytes.set(ours.subarray(at, at + 4), at);
  }
}

// An export and the file that it came from go through different readers, and must agree.
eachPublicFile('aseprite-json', async ({ path }) => {
  const stem = publicPath(path.replace('aseprite-json', 'aseprite').replace(/(\.aseprite)?\.json$/, ''));
  const native = await loadSheet([`${stem}.aseprite`, `${stem}.ase`].find(existsSync));
  const sheet = await loadSheet(publicPath(path));
  expect(sheet.frames.map((frame) => frame.duration)).toEqual(native.frames.map((frame) => frame.duration));
  for (const [index, frame] of sheet.frames.entries()) expectSamePicture(frame, native.frames[index]);
  for (const [name, clip] of native.clips) expect(sheet.clips.get(name)).toEqual(clip);
  expect(sheet.slices).toEqual(native.slices);
});

eachPublicFile('texturepacker', async ({ path }) => {
  const { frames, meta, animations = {} } = JSON.parse(new TextDecoder().decode(readPublic(path)));
  const sheet = await loadSheet(publicPath(path));
  const image = expectedPicture(path.replace(/[^/]*$/, meta.image));
  const words = new Uint32Array(image.bytes.buffer);
  for (const [index, [key, entry]] of Object.entries(frames).entries()) {
    const { frame, rotated, spriteSourceSize: trim, sourceSize: size } = entry;
    // From the atlas to the frame, where the reader goes the other way.
    const whole = new Uint32Array(size.w * size.h);
    for (let y = 0; y < (rotated ? frame.w : frame.h); y++) {
      for (let x = 0; x < (rotated ? frame.h : frame.w); x++) {
        const at = rotated ? (trim.y + frame.h - 1 - x) * size.w + trim.x + y : (trim.y + y) * size.w + trim.x + x;
        whole[at] = words[(frame.y + y) * image.width + frame.x + x];
      }
    }
    expectSamePicture(sheet.frames[index], { width: size.w, height: size.h, bytes: new Uint8Array(whole.buffer) });
    expect(sheet.frames[index]).toMatchObject({ name: entry.filename ?? key, anchor: entry.anchor ?? entry.pivot });
  }
  for (const [name, members] of Object.entries(animations)) {
    expect(sheet.clips.get(name).frames.map((index) => sheet.frames[index].name)).toEqual(members);
  }
  if (meta.related_multi_packs) expect(sheet.frames).toHaveLength(5);
});

eachPublicFile('xml-atlas', async ({ path, frames }) => {
  const sheet = await loadSheet(publicPath(path));
  expect(sheet.frames).toHaveLength(frames);
  const image = expectedPicture(path.replace(/xml$/, 'png'));
  const listed = /name="(.+?)"\s+x="(\d+)"\s+y="(\d+)"\s+width="(\d+)"\s+height="(\d+)"/g;
  const entries = [...new TextDecoder().decode(readPublic(path)).matchAll(listed)];
  expect(entries).toHaveLength(frames);
  for (const [, name, ...box] of entries) {
    const [x, y, width, height] = box.map(Number);
    const rows = Array.from({ length: height }, (_, row) => 4 * ((y + row) * image.width + x));
    const bytes = Buffer.concat(rows.map((start) => image.bytes.subarray(start, start + 4 * width)));
    expectSamePicture(sheet.frame(name), { width, height, bytes });
  }
});

// The two atlases pack the same pictures, in different syntaxes, places and turns.
eachPublicFile('libgdx', async ({ path, frames }) => {
  const twin = path.replace(/Single|Multiple/, (word) => (word === 'Single' ? 'Multiple' : 'Single'));
  const [sheet, other] = await Promise.all([path, twin].map((each) => loadSheet(publicPath(each))));
  expect(sheet.frames).toHaveLength(frames);
  for (const frame of sheet.frames) expectSamePicture(frame, other.frame(frame.name));
  const walk = sheet.clips.get('robot_walk').frames.map((index) => sheet.frames[index].name);
  expect(walk).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((index) => `robot_walk_${index}`));
});
