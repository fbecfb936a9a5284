import { loadSheet, Sheet, type Surface, smoothSampling } from 'calque';
import { element } from '../../../shell/dom.ts';
import { checkbox } from '../../../shell/widgets.ts';
import { baseName, extensionOf, folderOf } from '../../project/paths.ts';
import type { Bytes, Project } from '../../project/project.ts';
import { kindOf } from '../kinds.ts';
import { urlOf, variableOf } from '../loading-line.ts';
import { offerLine } from '../offer-line.ts';
import { decodeApart, type Still } from './decode.ts';
import { type Display, fill, section } from './display.ts';
import { playReel, playSheet, showSpriteCode } from './frames.ts';
import { Projector } from './projector.ts';
import { text } from './text.ts';

function playGif(display: Display, projector: Projector, frames: Still[]): void {
  let [index, time] = [0, 0];
  const advance = (seconds: number): number => {
    for (time += seconds; time >= frames[index].duration; index = (index + 1) % frames.length) {
      time -= frames[index].duration;
    }
    return index;
  };
  playReel(display, projector, { frames, advance });
  showSpriteCode(display, variableOf(display.path, 'sheet'));
}

/** The pictures whose names differ from this one's only by a number, or else those of its format in its folder. */
function seriesOf(project: Project, path: string): string[] {
  const beside = project.paths.filter(
    (other) => folderOf(other) === folderOf(path) && extensionOf(other) === extensionOf(path),
  );
  const numbered = beside.filter((other) => other.replace(/\d+/g, '') === path.replace(/\d+/g, ''));
  return (numbered.length > 1 ? numbered : beside).sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** The fields of a grid. `onChange` may throw, and its message is shown under them. */
function gridForm(
  grid: Record<keyof ReturnType<typeof text>['gridSetting'], number>,
  onChange: () => void,
): HTMLElement {
  const problem = element('p', { class: 'preview-problem', role: 'alert' });
  const fields = (Object.keys(grid) as (keyof typeof grid)[]).map((name) => {
    const input = element('input', { type: 'number', class: 'field', min: Math.min(grid[name], 1), value: grid[name] });
    input.addEventListener('input', () => {
      if (input.value === '') return;
      grid[name] = input.valueAsNumber;
      try {
        onChange();
        fill(problem);
      } catch (error) {
        fill(problem, `${text().gridRefused} `, element('span', { lang: 'en' }, (error as Error).message));
      }
    });
    return element('label', {}, text().gridSetting[name], input);
  });
  return element('div', { class: 'preview-grid', hidden: true }, ...fields, problem);
}

/** A picture: whole, cut along a grid, or played with its neighbours. */
function showStill(display: Display, projector: Projector, picture: Surface): void {
  const { path, workspace } = display;
  const { width, height } = picture;
  const variable = variableOf(path, 'sheet');
  // A strip of squares is the likeliest sheet.
  const side = Math.min(width, height);
  const grid = { frameWidth: side, frameHeight: side, margin: 0, spacing: 0 };
  const series = seriesOf(workspace.project, path);
  const clips = element('div');

  function whole(): void {
    const isSheet = kindOf(workspace.project, path) === 'gif';
    fill(display.facts, `${width} × ${height} pixels`);
    fill(display.frames);
    if (isSheet) showSpriteCode(display, variable);
    else display.code([], `game.stage.background.surface\n  .blit(${variableOf(path, 'picture')}, 0, 0);`);
    offerLine(display.element, undefined);
    projector.show({
      width,
      height,
      draw: (screen, { x, y, zoom }) =>
        screen.blit(picture, x, y, { scale: zoom, sampling: zoom < 1 ? smoothSampling : undefined }),
    });
  }
  function play(sheet: Sheet, name: string, source: string): void {
    fill(clips, playSheet(display, projector, sheet, name));
    offerLine(display.element, { imports: ['loadSheet'], variable: name, value: `await loadSheet(${source})` });
  }
  function cut(): void {
    const options = Object.entries(grid).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
    play(Sheet.fromGrid(picture, grid), variable, `${urlOf(path)}, { ${options.join(', ')} }`);
  }
  async function together(): Promise<void> {
    const sheet = await loadSheet(
      series.map((each) => new File([workspace.project.read(each) as Bytes], baseName(each))),
    );
    const name = variableOf(path.replace(/\d+(?=\.\w+$)/, ''), 'sheet');
    if (isOn(joins)) play(sheet, name, `[${series.map(urlOf).join(', ')}]`);
  }

  const isOn = (box: HTMLLabelElement): boolean => (box.control as HTMLInputElement).checked;
  const choose = (other: HTMLLabelElement): void => {
    (other.control as HTMLInputElement).checked = false;
    form.hidden = !isOn(cuts);
    fill(clips);
    whole();
    if (isOn(cuts)) form.querySelector('input')?.dispatchEvent(new Event('input'));
    if (isOn(joins)) together().catch((error) => display.fail(error));
  };
  const form = gridForm(grid, cut);
  const cuts: HTMLLabelElement = checkbox(text().grid, false, () => choose(joins));
  const joins: HTMLLabelElement = checkbox(text().together(series.length), false, () => choose(cuts));
  fill(display.settings, section(text().animation, cuts, form, series.length > 1 && joins), clips);
  whole();
}

export async function showPicture(display: Display): Promise<void> {
  const { path, workspace } = display;
  const frames = await decodeApart(path, workspace.project.read(path) as Bytes, workspace.signal);
  const projector = new Projector(display);
  if (frames.length > 1) playGif(display, projector, frames);
  else showStill(display, projector, frames[0].picture);
}
