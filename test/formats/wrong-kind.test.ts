import { encodePng, loadImage, loadReplay, loadSheet, loadSound, loadTilemap, Surface } from 'calque';
import { expect, it, vi } from 'vitest';

const LOADERS = { loadImage, loadSheet, loadTilemap, loadReplay, loadSound };

async function complaint(load, bytes) {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const message = await load(bytes).then(
    () => logged.mock.calls[0]?.[0],
    ({ message }) => message,
  );
  logged.mockRestore();
  return message;
}

it.each([
  ['TrueType', '\0\x01\0\0\0\x0c\0\x80', /a font.*loadFont/],
  ['OpenType', 'OTTO\0\x0a', /a font/],
  ['WOFF', 'wOFF\0\x01', /a font/],
  ['WOFF2', 'wOF2\0\x01', /a font/],
  ['BMFont text', 'info face="Tiny" size=8', /BMFont/],
  ['BMFont XML', '<?xml version="1.0"?><font><info/></font>', /BMFont/],
  ['WAV', 'RIFF\0\0\0\0WAVEfmt ', /a sound.*loadSound/, loadSound],
  ['Ogg', 'OggS\0\x02', /a sound.*loadSound/, loadSound],
  ['MP3', '\xff\xfb\x90\0', /a sound.*loadSound/, loadSound],
  ['M4A', '\0\0\0 ftypM4A ', /a sound.*loadSound/, loadSound],
  ['MIDI', 'MThd\0\0\0\x06', /MIDI.*Save it as Ogg/],
  ['MP4', '\0\0\0 ftypisom', /a video/, loadSound],
  ['an icon', '\0\0\x01\0\x01\0\x10\x10', /an icon.*PNG/],
  ['gzip', '\x1f\x8b\x08\0', /archive.*Unpack/],
  ['PNG', encodePng(new Surface(1, 1)), /a PNG picture.*loadImage/, loadImage, loadSheet],
  ['TMX', '<map width="1"><tileset firstgid="1"/></map>', /a Tiled map.*loadTilemap/, loadTilemap],
  ['TMJ', '{"type": "map", "tilesets": []}', /a Tiled map.*loadTilemap/, loadTilemap],
  ['TSX', '<tileset name="a"/>', /a Tiled tile set.*the map that uses it/],
  ['an atlas', '{"frames": [{"frame": {}}]}', /a JSON atlas.*loadSheet/, loadSheet],
  ['an XML atlas', '<TextureAtlas imagePath="a.png"/>', /an XML atlas.*loadSheet/, loadSheet],
  ['a libGDX atlas', 'p1.png\nhero\nbounds:0,0,1,1', /a libGDX atlas.*loadSheet/, loadSheet],
  ['LDtk', '{"defs": {"tilesets": []}}', /an LDtk project.*loadTilemap/, loadTilemap],
  ['a replay', '{"format": "calque-replay"}', /a replay.*loadReplay/, loadReplay],
])('every other loader names %s, and says what to do', async (_, content, message, ...own) => {
  for (const [name, load] of Object.entries(LOADERS)) {
    if (!own.includes(load)) expect(await complaint(load, Buffer.from(content, 'latin1')), name).toMatch(message);
  }
});
