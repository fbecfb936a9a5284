import { expect, test } from 'vitest';
import { decodeText } from '../../src/formats/text.ts';

test.each([
  ['UTF-8', Buffer.from('forêt d’été'), 'forêt d’été'],
  ['Latin-1', Buffer.from('forêt « été »', 'latin1'), 'forêt « été »'],
  ['UTF-16', Buffer.from('\ufeffforêt', 'utf16le'), 'forêt'],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('forêt '), Buffer.of(0xe9)]), 'forêt \ufffd'],
])('%s keeps its accents', (_, bytes, text) => expect(decodeText(bytes)).toBe(text));
