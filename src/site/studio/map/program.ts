import { element } from '../../shell/dom.ts';
import { quoted, variableName } from '../files/snippet.ts';
import { copyButton } from '../files/take-code.ts';
import { baseName, relativePath, withoutExtension } from '../project/paths.ts';
import { ENTRY } from '../project/project.ts';
import { ask } from '../ui/dialog.ts';
import type { Workspace } from '../workspace.ts';
import type { MapEditing } from './editing.ts';
import { markOf } from './file/marks.ts';
import { screenSizeFor } from './panels/preview.ts';
import { text } from './text.ts';

/** The same name as in the line that loads the file. */
export const variableFor = (path: string): string => variableName(withoutExtension(baseName(path)), 'map');

/** A whole program for a map. Where there is solid ground, a box runs and jumps on it. */
export function programFor({ tilemap: map, path }: Pick<MapEditing, 'tilemap' | 'path'>): string {
  const { width, height } = screenSizeFor(map);
  const level = variableFor(path);
  const url = relativePath(ENTRY, path).replace(/[%#?]/g, encodeURIComponent);
  const start = `const ${level} = await loadTilemap(new URL(${quoted(url)}, import.meta.url));
const game = new Game({ width: ${width}, height: ${height} });
addTilemap(game.stage, ${level});`;
  const hasGround = map.layers.some((layer) => layer.kind === 'tiles' && layer.findCells(markOf).length > 0);
  if (!hasGround || map.orientation !== 'orthogonal') {
    return `import { addTilemap, Game, loadTilemap } from 'calque';\n\n${start}\n\nexport default game;\n`;
  }
  const hero = map.objects.find(({ name }) => /^h[eé]ros?$/i.test(name)) ?? map.objects.find(({ name }) => name);
  const cell = map.tileHeight;
  const side = Math.round(cell * 0.75);
  return `import { addTilemap, follow, Game, Input, loadTilemap, Physics } from 'calque';

${start}

const input = new Input(game);
const physics = new Physics({ gravity: ${50 * cell} }).addTiles(${level});
const { x, y } = ${hero ? `${level}.objectBounds(${level}.object(${quoted(hero.name)}))` : `{ x: ${2 * cell}, y: 0 }`};
const body = physics.addBody({ x, y, width: ${side}, height: ${side} });
follow(game.stage, body, { bounds: ${level}.bounds });

game.stage.add({
  update(dt: number) {
    body.vx = ${6 * cell} * input.axis('left', 'right');
    if (body.onGround && input.pressed('up')) body.vy = ${-19 * cell};
    body.move(dt);
    if (body.y > ${level}.bounds.height) Object.assign(body, { x, y, vy: 0 });
  },
  draw: (screen) => screen.fillRect(body.x, body.y, ${side}, ${side}, 'tomato'),
});

export default game;
`;
}

export async function offerProgram(editing: MapEditing, workspace: Workspace): Promise<void> {
  const { project } = workspace;
  const program = programFor(editing);
  const body = [
    text().programHint,
    element('pre', { class: 'map-program', tabindex: 0 }, program),
    copyButton(workspace, () => program),
  ];
  if (!(await ask(text().program, body, { replace: text().replaceEntry }))) return;
  const before = project.read(ENTRY) ?? '';
  project.write(ENTRY, program);
  workspace.run();
  workspace.notify(text().entryReplaced, { action: { label: text().undo, run: () => project.write(ENTRY, before) } });
}
