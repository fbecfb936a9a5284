import type { Tile } from 'calque';
import { element } from '../../shell/dom.ts';
import { kindOf } from '../files/kinds.ts';
import { urlOf, variableOf } from '../files/loading-line.ts';
import { importLine, quoted } from '../files/snippet.ts';
import { copyButton } from '../files/take-code.ts';
import { baseName, withoutExtension } from '../project/paths.ts';
import { ENTRY, type Project } from '../project/project.ts';
import { ask } from '../ui/dialog.ts';
import type { Workspace } from '../workspace.ts';
import type { MapEditing } from './editing.ts';
import { markOf } from './file/marks.ts';
import { screenSizeFor } from './panels/preview.ts';
import { text } from './text.ts';

/** The same name as in the line that loads the file. */
export const variableFor = (path: string): string => variableOf(path, 'map');

const isHero = (name: string): boolean => /^h[eé]ros?$/i.test(name);

/** The sprite that is named as the hero, or else the project's first. */
function heroSprite(project: Project): string | undefined {
  const sprites = project.paths.filter((path) => kindOf(project, path) === 'sprite');
  return sprites.find((path) => isHero(withoutExtension(baseName(path)))) ?? sprites[0];
}

/** The parts of the program that show the hero: a sprite, or a box if the project has none. */
function heroCode(sprite: string | undefined, side: number): { imports: string[]; setUp: string; step: string } {
  if (!sprite) {
    const setUp = `game.stage.add({ draw: (screen) => screen.fillRect(body.x, body.y, ${side}, ${side}, 'tomato') });`;
    return { imports: ['loadTilemap', 'Physics'], setUp, step: '' };
  }
  const sheet = variableOf(sprite, 'sheet');
  return {
    imports: ['loadSheet', 'loadTilemap', 'Physics', 'Sprite'],
    setUp: `const ${sheet} = await loadSheet(${urlOf(sprite)});
const hero = game.stage.add(new Sprite(${sheet}, { body, anchor: { x: 0.5, y: 1 } }));`,
    step: `
  hero.paused = body.vx === 0;
  if (body.vx !== 0) hero.flipX = body.vx < 0;`,
  };
}

/** A whole program for a map. Where there is solid ground, a hero runs and jumps on it. */
export function programFor({ tilemap: map, path, project }: MapEditing): string {
  const { width, height } = screenSizeFor(map);
  const level = variableFor(path);
  const start = `const ${level} = await loadTilemap(${urlOf(path)});
const game = new Game({ width: ${width}, height: ${height} });
addTilemap(game.stage, ${level});`;
  const shows = (test: (tile: Tile) => unknown): boolean =>
    map.layers.some(
      (layer) => layer.kind === 'tiles' && !layer.properties.stageDepth && layer.findCells(test).length > 0,
    );
  if (!shows(markOf) || map.orientation !== 'orthogonal') {
    return `import { addTilemap, Game, loadTilemap } from 'calque';\n\n${start}\n\nexport default game;\n`;
  }
  const hero = map.objects.find(({ name }) => isHero(name)) ?? map.objects.find(({ name }) => name);
  const cell = map.tileHeight;
  const side = Math.round(cell * 0.75);
  const { imports, setUp, step } = heroCode(heroSprite(project), side);
  const hasLadders = shows((tile) => tile.properties.ladder);
  const hasSlopes = shows((tile) => tile.properties.slope || tile.shapes.some(({ points }) => points.length > 0));
  const options = [...(hasSlopes ? ['slopes: true'] : []), ...(hasLadders ? ["ladder: 'ladder'"] : [])].join(', ');
  const jump = hasLadders
    ? `body.climb(${4 * cell} * input.axis('up', 'down'));
  if ((body.onGround || body.climbing) && input.pressed('jump'))`
    : "if (body.onGround && (input.pressed('jump') || input.pressed('up')))";
  return `${importLine(['addTilemap', 'follow', 'Game', 'Input', ...imports])}

${start}

const input = new Input(game, { touchControls: ['left', 'right', ${hasLadders ? "'up', 'down', " : ''}'jump'] });
const physics = new Physics({ gravity: ${50 * cell} }).addTiles(${level}${options && `, { ${options} }`});
const { x, y } = ${hero ? `${level}.objectBounds(${level}.object(${quoted(hero.name)}))` : `{ x: ${2 * cell}, y: 0 }`};
const body = physics.addBody({ x, y, width: ${side}, height: ${side} });
follow(game.stage, body, { bounds: ${level}.bounds });

${setUp}

game.onStep((dt) => {
  body.vx = ${6 * cell} * input.axis('left', 'right');
  ${jump} body.vy = ${-19 * cell};
  body.move(dt);
  if (body.y > ${level}.bounds.height) Object.assign(body, { x, y, vy: 0 });${step}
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
