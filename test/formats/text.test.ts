import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/text.ts';

test.each([
  ['UTF-8', Buffer.from('forêt d’été'), 'forêt d’été'],
  ['Latin-1', Buffer.from('forêt « été »', 'latin1'), 'forêt « été »'],
  ['UTF-16', Buffer.from('\ufeffforêt', 'utf16le'), 'forêt'],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('forêt '), Buffer.of(0xe9)]), 'forêt \ufffd'],
])('%s keeps its accents', (_, bytes, text) => expect(decodeText(bytes)).toBe(text));

const bytes = (text) => Buffer.from(text, 'latin1');

test('Windows-1252 keeps the characters that Latin-1 lacks', () => {
  expect(decodeText(bytes('l\x92\x9cuf \xe0 2 \x80, \x93\x8c\x94\x85'))).toBe('l’œuf à 2 €, “Œ”…');
});

test.each([
  ['ISO-8859-1', '\xe9t\xe9 \x80', 'été €'],
  ['ISO-8859-15', '\xbduf \xa4', 'œuf €'],
  ['windows-1250', '\xa3\xf3d\x9f', 'Łódź'],
  ['windows-1251', '\xeb\xe5\xf1', 'лес'],
  ['macintosh', 'for\x90t', 'forêt'],
  ['Shift_JIS', '\x90\x58', '森'],
  ['UTF-8', 'c\x9cur', 'cœur'],
  ['windows-1250', 'for\xc3\xaat', 'forêt'],
])('XML that declares %s is read as it was saved', (name, saved, text) => {
  const start = `<?xml version="1.0" encoding="${name}"?>`;
  expect(decodeText(bytes(start + saved))).toBe(start + text);
});

test('an encoding that cannot be read is named', () => {
  expect(() => decodeText(bytes('<?xml version="1.0" encoding="IBM850"?>\x82'))).toThrow(/"IBM850".*UTF-8/);
});
