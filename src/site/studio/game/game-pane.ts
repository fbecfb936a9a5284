import { RewindBar } from '../../../browser/rewind/bar.ts';
import type { SharedRun } from '../../../rewind/astray/shared-run.ts';
import type { Bookmark } from '../../../rewind/messages.ts';
import { element } from '../../shell/dom.ts';
import { download } from '../../shell/download.ts';
import { language } from '../../shell/language.ts';
import { prefersReducedMotion } from '../../shell/motion.ts';
import { isCode } from '../project/paths.ts';
import { type Files, isSameBytes, type ProjectChange } from '../project/project.ts';
import { fileStem } from '../sharing/file-name.ts';
import { isPressed, showKeys } from '../ui/keys.ts';
import type { Workspace } from '../workspace.ts';
import { ConsoleView, placeLink } from './console-view.ts';
import { describeEnding } from './endings.ts';
import { isSeedEdited, type PlaceSwitch } from './keeping-place.ts';
import { Player } from './player.ts';
import type { Place } from './refusal.ts';
import type { Ending } from './sandbox.ts';
import { hasStalled, markOf, noteStalled } from './stalls.ts';
import { text } from './text.ts';
import { Toolbar } from './toolbar.ts';
import './game.css';

/** Gathers the files that change together, such as a map and its tiles, into one restart. */
const RESTART_DELAY_MS = 40;
const AFRESH_KEYS = 'Mod+Shift+Enter';

export interface GamePaneOptions {
  keepsPlace: PlaceSwitch;
  /** The game stopped at a line that has not been edited since it was run. */
  onError(path: string, line: number, message: string): void;
  /** A run begins, perhaps because a file has changed, so an earlier error no longer holds. */
  onStart?(): void;
}

const codeIn = (files: Files): Files => new Map([...files].filter(([path]) => isCode(path)));

/** The running game, its buttons, its error and its console. It ends with the workspace's signal. */
export class GamePane {
  readonly element: HTMLElement;
  readonly #workspace: Workspace;
  readonly #options: GamePaneOptions;
  readonly #player: Player;
  readonly #toolbar: Toolbar;
  readonly #bar: RewindBar;
  readonly #goTo = ({ path, line }: Place): void => {
    if (this.#workspace.project.has(path)) this.#workspace.open(path, line);
  };
  readonly #console = new ConsoleView(this.#goTo);
  readonly #view = element('div', { class: 'game-view', role: 'figure', 'aria-label': text().game });
  readonly #status = element('p', { class: 'game-status', role: 'status' });
  readonly #problem = element('div', { class: 'game-problem', role: 'alert' });
  /** The code of the latest run, and its mark for the stall guard. */
  #code: Files = new Map();
  #mark = '';
  readonly #edited = new Set<string>();
  /** Whether a change to a file restarts the game. It does not after Stop, or after a stall. */
  #followsFiles = false;
  /** After Stop, there is no place to keep. */
  #wasStopped = false;
  /** The files other than code that have changed since the run began. */
  readonly #changed = new Set<string>();
  /** Code that came from outside its editor, as with an earlier version, belongs with the files that came with it. */
  #isCodeReplaced = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(workspace: Workspace, options: GamePaneOptions) {
    this.#workspace = workspace;
    this.#options = options;
    this.#player = new Player(this.#view, {
      onChange: () => this.#refresh(),
      onFrame: () => this.#bar.show(this.#player.rewindState),
      onLog: (log) => this.#console.add(log),
      // Noted beforehand, in case the game takes the tab down with it.
      onSuspect: (isSuspect) => noteStalled(this.#mark, isSuspect),
      onEnd: (ending) => this.#showEnding(ending),
      onFilm: (kind, file) => this.#save(file, kind === 'gif' ? 'image/gif' : 'video/webm'),
      onVideoFailure: () => workspace.notify(text().noVideo, { isProblem: true }),
    });
    this.#toolbar = new Toolbar(this.#player, {
      stop: () => this.#stop(),
      saveRun: () => this.#save(JSON.stringify(this.sharedRun()?.replay), 'application/json'),
      hasRun: () => this.#player.usesInput && !this.#wasStopped && this.#player.bookmark() !== undefined,
      savePng: () => this.#save(this.#player.toPng() as BlobPart, 'image/png'),
    });
    this.#bar = this.#makeBar();
    this.element = element(
      'section',
      { class: 'game-pane', 'aria-label': text().game },
      this.#toolbar.element,
      this.#view,
      this.#bar.element,
      this.#status,
      this.#problem,
      this.#console.element,
    );
    workspace.project.onChange((change) => this.#onChange(change), workspace.signal);
    workspace.signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      this.#player.destroy();
      this.#bar.destroy();
    });
    // On its way down, since the code editor and the game would each keep the key.
    addEventListener('keydown', (event) => this.#onKey(event), { capture: true, signal: workspace.signal });
    this.#refresh();
  }

  /** Runs a project that has just been opened, unless it got stuck the last time. It waits at the bookmark, if given one. */
  open(bookmark?: Bookmark): void {
    if (hasStalled(markOf(codeIn(this.#workspace.project.files)))) {
      this.#problem.replaceChildren(element('p', {}, `⚠ ${text().stalled}`));
      return;
    }
    if (bookmark) this.#bar.setOpen(true);
    this.#runCode(bookmark !== undefined || prefersReducedMotion(), bookmark);
  }

  /** Pauses the game, and turns on "Who drew this pixel?". */
  openPixelTool(): void {
    this.#bar.openPixelTool();
  }

  /** The latest run and the place in it, even if an error has stopped its game. */
  bookmark(): Bookmark | undefined {
    return this.#wasStopped ? undefined : this.#player.bookmark();
  }

  sharedRun(): SharedRun | undefined {
    return this.#wasStopped ? undefined : this.#player.sharedRun();
  }

  toPng(): Uint8Array<ArrayBuffer> | undefined {
    return this.#player.toPng();
  }

  /** Runs the code as it is now: from the same step if it was edited, and otherwise from the start. */
  run(): void {
    // Reading the files writes the edits that wait, so it comes first.
    const code = codeIn(this.#workspace.project.files);
    const isEdit = this.#edited.size > 0 && !this.#isCodeReplaced && !isSeedEdited(this.#code, code);
    const bookmark = isEdit ? this.#placeToKeep() : undefined;
    this.#runCode(bookmark !== undefined && this.#player.wasPaused, bookmark);
  }

  #placeToKeep(): Bookmark | undefined {
    return this.#options.keepsPlace.isOn ? this.bookmark() : undefined;
  }

  #makeBar(): RewindBar {
    const player = this.#player;
    const { keepsPlace } = this.#options;
    return new RewindBar({
      language: language(),
      view: this.#view,
      send: (command) => player.command(command),
      ask: (question) => player.ask(question),
      isPaused: () => player.isPaused,
      setPaused: (isPaused) => isPaused === player.isPaused || player.setPaused(isPaused),
      startAfresh: () => this.#runCode(false),
      afreshKey: showKeys(AFRESH_KEYS),
      keepsPlace: () => keepsPlace.isOn,
      setKeepsPlace(isOn) {
        keepsPlace.isOn = isOn;
      },
      openSource: (path, line) => this.#goTo({ path, line }),
    });
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !isPressed(AFRESH_KEYS, event)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#runCode(false);
  }

  #runCode(paused: boolean, bookmark?: Bookmark): void {
    // First, since the end of a run is noted against its own code.
    this.#player.stop();
    this.#code = codeIn(this.#workspace.project.files);
    this.#mark = markOf(this.#code);
    this.#edited.clear();
    this.#isCodeReplaced = false;
    this.#problem.replaceChildren();
    this.#start(paused, bookmark);
  }

  /** Starts the code of the latest run, with the other files as they are now. */
  #start(paused: boolean, bookmark: Bookmark | undefined): void {
    if (this.#workspace.signal.aborted) return;
    const others = [...this.#workspace.project.files].filter(([path]) => !isCode(path));
    this.#followsFiles = true;
    this.#wasStopped = false;
    this.#changed.clear();
    this.#console.clear();
    this.#options.onStart?.();
    this.#player.start(new Map([...this.#code, ...others]), { paused, bookmark });
    if (this.#bar.isOpen) this.#player.command({ type: 'open', isOpen: true });
  }

  #stop(): void {
    this.#wasStopped = true;
    this.#followsFiles = false;
    this.#player.stop();
  }

  #onChange({ path, author }: ProjectChange): void {
    // A change is what makes the project a stored one.
    this.#options.keepsPlace.store();
    if (path === undefined) return;
    if (isCode(path)) {
      if (isSameBytes(this.#workspace.project.read(path), this.#code.get(path))) this.#edited.delete(path);
      else this.#edited.add(path);
      this.#isCodeReplaced = author === undefined;
    } else this.#changed.add(path);
    this.#refresh();
  }

  /** A file that the game has not asked for leaves it alone, until it does ask. Any file may mend a game that failed. */
  get #isRestartDue(): boolean {
    const anyCounts = this.#player.state === 'stopped' || this.#isCodeReplaced;
    return this.#followsFiles && [...this.#changed].some((path) => anyCounts || this.#player.hasSought(path));
  }

  /** A run that is loading is let finish, so that a steady flow of changes still shows. A film is not cut short. */
  #restartIfDue(): void {
    this.#timer = undefined;
    if (!this.#isRestartDue || this.#player.state === 'loading' || this.#player.filming) return;
    const bookmark = this.#placeToKeep();
    if (this.#isCodeReplaced) this.#runCode(this.#player.isPaused);
    else this.#start(bookmark ? this.#player.wasPaused : this.#player.isPaused, bookmark);
  }

  #refresh(): void {
    const { state, filming, usesInput } = this.#player;
    const isLive = state === 'running' || state === 'paused';
    const hint = this.#edited.size > 0 ? text().edited : state !== 'stopped' && usesInput ? text().clickToPlay : '';
    const status = filming ? text().filming[filming] : hint;
    if (this.#status.textContent !== status) this.#status.textContent = status;
    this.element.dataset.state = state;
    this.#toolbar.refresh();
    this.#bar.show(this.#player.rewindState);
    if (isLive) {
      this.#problem.replaceChildren();
      this.#player.prepare(this.#code);
    }
    if (this.#isRestartDue) this.#timer ??= setTimeout(() => this.#restartIfDue(), RESTART_DELAY_MS);
  }

  #save(content: BlobPart, type: string): void {
    download(`${fileStem(this.#workspace.project.name)}.${type.split('/')[1]}`, content, type);
  }

  #showEnding(ending: Ending): void {
    const { project } = this.#workspace;
    const { message, hint } = describeEnding(ending, project.paths);
    const place = ending.place && project.has(ending.place.path) ? ending.place : undefined;
    if (ending.cause === 'timeout') this.#followsFiles = false;
    if (document.fullscreenElement) void document.exitFullscreen();
    this.#problem.replaceChildren(element('p', {}, `✗ ${message}`));
    if (hint) this.#problem.append(element('p', { class: 'game-hint' }, hint));
    if (!place) return;
    this.#problem.append(placeLink(place, this.#goTo));
    // After an edit, that line may hold something else.
    if (!this.#edited.has(place.path)) this.#options.onError(place.path, place.line, message);
  }
}
