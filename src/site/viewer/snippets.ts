// The programs that the viewer offers to copy.
import type { GridOptions } from 'calque';
import { pathOf } from './files.ts';

const quoted = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
const urlOf = (file: File): string =>
  `new URL(${quoted(`./${pathOf(file).replace(/[%#?]/g, encodeURIComponent)}`)}, import.meta.url)`;

function program(names: string, load: string, use: string, [width, height] = [320, 180]): string {
  return [
    `import { Game, ${names} } from 'calque';\n`,
    `${load}\n`,
    `const game = new Game({ width: ${width}, height: ${height} });`,
    use,
    'export default game;',
  ].join('\n');
}

type Size = { width: number; height: number };
const screenFor = ({ width, height }: Size): [number, number] => [Math.max(320, width), Math.max(180, height)];

export function pictureCode(file: File, size: Size): string {
  const load = `const picture = await loadImage(\n  ${urlOf(file)},\n);`;
  return program('loadImage', load, 'game.stage.background.surface.blit(picture, 0, 0);', screenFor(size));
}

export function sheetCode(files: File[], size: Size, clip?: string, grid?: GridOptions): string {
  const urls = files.map((file) => `  ${urlOf(file)},\n`).join('');
  const settings = Object.entries(grid ?? {}).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  const source = files.length > 1 ? `[\n${urls}]` : `\n${urls}${grid ? `  { ${settings.join(', ')} },\n` : ''}`;
  const use = `game.stage.add(new Sprite(sheet)).play(${clip === undefined ? '' : quoted(clip)});`;
  return program('loadSheet, Sprite', `const sheet = await loadSheet(${source});`, use, screenFor(size));
}

export function mapCode(file: File): string {
  const load = `const map = await loadTilemap(\n  ${urlOf(file)},\n);`;
  return program('addTilemap, loadTilemap', load, 'addTilemap(game.stage, map);');
}
