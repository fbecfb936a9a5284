import { element } from '../../shell/dom.ts';
import { takeDropsAndPastes } from '../files/drop.ts';
import { GamePane } from '../game/game-pane.ts';
import { PlaceSwitch } from '../game/keeping-place.ts';
import { watchPictures } from '../map/watch-pictures.ts';
import type { Project } from '../project/project.ts';
import { bookmarkOf } from '../sharing/carried-run.ts';
import { Keeper } from '../storage/keeper.ts';
import type { Saver } from '../storage/saver.ts';
import type { Command } from '../ui/command.ts';
import { Commands } from '../ui/commands.ts';
import { icons } from '../ui/icon.ts';
import { firstView } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import { projectBar } from './bar.ts';
import { FileList } from './file-list.ts';
import { Notices } from './notices.ts';
import { OpenViews } from './open-views.ts';
import { text } from './text.ts';
import './desk.css';

/** Under this width, the files slide over the editor instead of standing beside it. */
const NARROW = '(width < 60rem)';

/** Lays out an open project: its bar, then its files, the view of one of them, and its game. */
export function openDesk(
  root: HTMLElement,
  project: Project,
  signal: AbortSignal,
  saver?: Saver,
  run?: unknown,
): GamePane {
  const desk = element('div', { class: 'studio dark' });
  const commands = new Commands(desk);
  const notices = new Notices();
  const workspace: Workspace = {
    project,
    signal,
    async open(path, line) {
      if (matchMedia(NARROW).matches) showPanel(files.element, false);
      const view = await views.show(path);
      if (line) view?.goToLine?.(line);
    },
    run() {
      showPanel(game.element, true);
      game.run();
    },
    currentRun: () => game.sharedRun(),
    notify: (message, options) => notices.add(message, options),
  };

  const keeper = new Keeper(workspace, saver);

  watchPictures(workspace);
  const files = new FileList(workspace);
  const views = new OpenViews(workspace, (path) => files.markCurrent(path));

  const game = new GamePane(workspace, {
    keepsPlace: new PlaceSwitch(() => keeper.projectId, project.isSketch),
    onError: (path, line, message) => views.markError(path, line, message),
    onStart() {
      views.clearErrors();
      keeper.takeThumbnail(() => game.toPng());
    },
  });

  function showPanel(panel: HTMLElement, isShown: boolean): void {
    panel.hidden = !isShown;
    commands.refresh();
  }
  const toggle = (label: string, icon: string, panel: HTMLElement): Command => ({
    label,
    icon,
    isOn: () => !panel.hidden,
    run: () => showPanel(panel, Boolean(panel.hidden)),
  });
  files.element.hidden = matchMedia(NARROW).matches;
  game.element.classList.add('studio-side');
  const bar = projectBar(workspace, {
    commands,
    storage: [commands.button(keeper.versions), keeper.status],
    toggleFiles: toggle(text().files, icons.leftPanel, files.element),
    toggleGame: toggle(text().showGame, icons.rightPanel, game.element),
  });
  desk.append(
    element('h1', {}, text().title),
    bar,
    keeper.warning,
    element('div', { class: 'studio-panels' }, files.element, views.element, game.element),
    notices.element,
  );
  root.append(desk);

  takeDropsAndPastes(workspace, desk);

  void views.show(firstView(), false);
  game.open(bookmarkOf(run, workspace));
  return game;
}
