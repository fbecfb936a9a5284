import { element } from '../../shell/dom.ts';
import { type Command, Commands } from '../ui/commands.ts';
import { type Icon, icons } from '../ui/icon.ts';
import type { Player } from './player.ts';
import { text } from './text.ts';

const drawings = {
  step: { line: 'M14.5 5v10', fill: 'M5.5 5.5v9l6-4.5z' },
  camera: 'M2.5 6.5h3.5l1.5-2.5h5L14 6.5h3.5V16h-15zM10 8.2a2.8 2.8 0 1 0 0 5.6 2.8 2.8 0 0 0 0-5.6',
  gif: 'M3.5 3.5h13v13h-13zM6.5 3.5v13M13.5 3.5v13M3.5 7.8h3M3.5 12.2h3M13.5 7.8h3M13.5 12.2h3',
  video: 'M2.5 5.5h10v9h-10zM12.5 9l5-3v8l-5-3',
  recording: { fill: 'M10 6.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7' },
} satisfies Record<string, Icon>;

/** The buttons over the game. They have no keys, which all belong to the game. */
export class Toolbar {
  readonly element = element('div', { class: 'toolbar' });
  readonly #player: Player;
  readonly #commands = new Commands(this.element);
  readonly #state = element('span', { class: 'game-state' });
  readonly #endFilm: HTMLElement;

  constructor(player: Player, actions: { stop(): void; savePng(): void; saveRun(): void; hasRun(): boolean }) {
    this.#player = player;
    const isLive = (): boolean => player.state !== 'stopped';
    const hasPicture = (): boolean => player.hasPicture;
    const canFilm = (): boolean => isLive() && player.state !== 'loading' && !player.filming;
    const button = (command: Command): HTMLElement => this.#commands.button(command);
    const finish = { label: text().endFilm, icon: drawings.recording, run: () => player.endFilm() };
    this.#endFilm = this.#commands.button(finish, { showLabel: true });
    this.#endFilm.classList.add('game-recording');
    this.element.append(
      button({
        label: text().pause,
        icon: icons.pause,
        run: () => player.setPaused(!player.isPaused),
        isOn: () => player.isPaused,
        isEnabled: isLive,
      }),
      button({ label: text().step, icon: drawings.step, run: () => player.step(), isEnabled: isLive }),
      button({ label: text().stop, icon: icons.stop, run: actions.stop, isEnabled: isLive }),
      this.#state,
      this.#endFilm,
      this.#commands.menu(text().save, drawings.camera, [
        { label: text().png, icon: icons.picture, run: actions.savePng, isEnabled: hasPicture },
        { label: text().gif, icon: drawings.gif, run: () => player.startFilm('gif'), isEnabled: canFilm },
        { label: text().video, icon: drawings.video, run: () => player.startFilm('video'), isEnabled: canFilm },
        { label: text().saveRun, icon: icons.download, run: actions.saveRun, isEnabled: actions.hasRun },
      ]),
      button({
        label: text().fullScreen,
        icon: icons.fit,
        run: () => player.toggleFullScreen(),
        isEnabled: hasPicture,
      }),
    );
  }

  refresh(): void {
    this.#state.textContent = text().states[this.#player.state];
    this.#endFilm.hidden = !this.#player.filming;
    this.#commands.refresh();
  }
}
