import { blaming } from '../../../../formats/file-error.ts';
import { wrongKind } from '../../../../formats/sniff.ts';
import { ldtkProject, levelsOf } from '../../../../tilemaps/ldtk/levels.ts';
import { readLdtk } from '../../../../tilemaps/ldtk/read.ts';
import { element } from '../../../shell/dom.ts';
import { openFile } from '../../project/open-file.ts';
import { loadingLine, urlOf } from '../loading-line.ts';
import { offerLine } from '../offer-line.ts';
import { quoted } from '../snippet.ts';
import { type Display, fill, section } from './display.ts';
import { presentMap } from './map.ts';
import { Projector } from './projector.ts';
import { text } from './text.ts';

/** Shows an LDtk project, one level at a time. The loading line follows the level that is chosen. */
export async function showLevels(display: Display): Promise<void> {
  const { path, workspace } = display;
  const file = await openFile(workspace.project, path);
  const { project, levels } = await blaming(file, () => {
    const project = ldtkProject(file);
    if (!project) throw wrongKind(file.bytes, 'an LDtk project');
    return { project, levels: levelsOf(project) };
  });
  const options = levels.map(({ name }) => element('option', {}, name));
  const choice = element('select', { class: 'field', 'aria-label': text().level }, ...options);
  const layers = element('div');
  fill(display.settings, section(text().level, choice), layers);
  const projector = new Projector(display);

  async function show(): Promise<void> {
    const position = Math.max(0, choice.selectedIndex);
    const map = await blaming(file, () => readLdtk(file, project, position));
    if (position !== choice.selectedIndex) return;
    display.clearFailure();
    presentMap(display, projector, map, layers);
    const usual = loadingLine(workspace.project, path);
    const value = `await loadTilemap(${urlOf(path)}, { level: ${quoted(levels[position].name)} })`;
    offerLine(display.element, usual && position > 0 ? { ...usual, value } : undefined);
  }

  choice.addEventListener('change', () => show().catch((error) => display.fail(error)));
  await show();
}
