import {
  after,
  everyStep,
  Game,
  Input,
  Menu,
  type MenuItem,
  type MenuOptions,
  Save,
  Scenes,
  Sound,
  type Stage,
} from 'calque';
import { maps } from './files.ts';
import { CREAM, GOLD, INK } from './hud.ts';
import { addLevel } from './level.ts';
import { addTitle, addVictory } from './screens.ts';
import { HEARTS, type Progress } from './session.ts';
import { makeSounds } from './sounds.ts';
import { textsFor } from './texts.ts';

/** Wick: a fox runs and jumps through three levels made in Tiled, to light the beacon at the end of each. */
export function createGame({ language = 'en' } = {}) {
  const game = new Game({ width: 320, height: 180 });
  const input = new Input(game, {
    actions: { jump: ['Space', 'KeyZ', 'ArrowUp', 'KeyW', 'PadA'] },
    touchControls: ['left', 'right', 'down', 'jump', 'pause'],
  });
  const scenes = new Scenes(game);
  const save = new Save('calque-wick', { defaults: { best: 0 } });
  const progress: Progress = { phase: 'title', level: 0, hearts: HEARTS, fireflies: 0, seconds: 0 };
  const [sounds, texts] = [makeSounds(), textsFor(language)];
  const session = { input, progress, sounds, texts };

  const iris = { transition: 'iris', color: INK } as const;
  const quit = { label: texts.quit, choose: () => scenes.go(title, iris) };
  const retry = { label: texts.retry, choose: () => scenes.restart(iris) };

  function addMenu(stage: Stage, items: MenuItem[], options: MenuOptions): void {
    const onEvent = () => sounds.menu.play({ volume: 0.4 });
    stage.foreground.add(
      new Menu(input, items, { color: CREAM, accent: GOLD, background: `${INK}e0`, onEvent, ...options }),
    );
  }

  function title(stage: Stage): void {
    progress.phase = 'title';
    addTitle(stage, session, save.data.best);
    sounds.music[1].playMusic({ volume: 0.35 });
    everyStep(stage, () => (input.pressed('confirm') || input.pointer.pressed) && startOver());
  }

  function startOver(): void {
    progress.seconds = 0;
    startLevel(0, 0);
  }

  function startLevel(level: number, fireflies: number): void {
    scenes.go((stage) => {
      Object.assign(progress, { phase: 'playing', level, fireflies, hearts: HEARTS });
      sounds.music[level].playMusic({ volume: 0.35 });
      everyStep(stage, () => input.pressed('pause') && scenes.push(pause));
      addLevel(stage, maps[level], session, {
        win() {
          Sound.stopMusic();
          sounds.beacon.play();
          after(stage, 2.2, () =>
            level + 1 < maps.length ? startLevel(level + 1, progress.fireflies) : scenes.go(victory, iris),
          );
        },
        lose() {
          Sound.stopMusic();
          after(stage, 1, () => scenes.push(defeat));
        },
      });
    }, iris);
  }

  function pause(stage: Stage): void {
    const resume = () => scenes.pop();
    const items = [
      { label: texts.resume, choose: resume },
      { label: () => (Sound.muted ? texts.soundOff : texts.soundOn), choose: () => (Sound.muted = !Sound.muted) },
      { label: texts.fullScreen, choose: () => input.toggleFullScreen() },
      retry,
      quit,
    ];
    addMenu(stage, items, { title: texts.paused, onBack: resume });
    everyStep(stage, () => input.pressed('pause') && !input.pressed('back') && resume());
  }

  function defeat(stage: Stage): void {
    progress.phase = 'lost';
    sounds.lose.play();
    addMenu(stage, [retry, quit], { title: texts.lost });
  }

  function victory(stage: Stage): void {
    progress.phase = 'won';
    save.write({ best: Math.max(save.data.best, progress.fireflies) });
    sounds.music[0].playMusic({ volume: 0.35 });
    addVictory(stage, session);
    addMenu(stage, [{ label: texts.again, choose: startOver }, quit], { x: 76, y: 104 });
  }

  scenes.go(title);
  return { game, input, progress };
}
