import {
  every,
  everyStep,
  Game,
  Input,
  Menu,
  type MenuItem,
  type MenuOptions,
  Particles,
  Scenes,
  Sound,
  type Stage,
  shake,
} from 'calque';
import { CREAM, GOLD, INK, RED } from './art/palette.ts';
import { Builder } from './builder.ts';
import { ghost } from './ghost.ts';
import { drawLabel, hud } from './hud.ts';
import { contains, HEIGHT, PAUSE_BUTTON, SPEED_BUTTON, WIDTH } from './layout.ts';
import { postcardTown } from './postcard.ts';
import { makeSounds } from './sounds.ts';
import { openStorage } from './storage.ts';
import { Town } from './town.ts';
import { showTown } from './view.ts';
import { Crowd } from './walkers.ts';
import { wordsIn } from './words.ts';

const FAST = 3;
const CAPTION = { align: 'center', outline: INK } as const;

/** A fresh game of Puffin Isle, on its title screen. */
export function createGame({ language = 'en' } = {}) {
  const game = new Game({ width: WIDTH, height: HEIGHT, seed: 1 });
  const actions = { nextTool: ['KeyE', 'PadR1'], previousTool: ['KeyQ', 'PadL1'], speed: ['f', 'PadY'] };
  const input = new Input(game, { actions, touchControls: [] });
  const scenes = new Scenes(game);
  const words = wordsIn(language);
  const sounds = makeSounds();
  const storage = openStorage();
  const saved = storage.load();
  const progress = { phase: 'title' as 'title' | 'playing' | 'won' | 'lost', town: saved ?? Town.founded() };
  let canContinue = saved !== undefined;

  function addMenu(stage: Stage, items: MenuItem[], options: MenuOptions = {}) {
    const onEvent = () => sounds.click.play({ volume: 0.5 });
    stage.foreground.add(new Menu(input, items, { color: CREAM, accent: GOLD, background: INK, onEvent, ...options }));
  }

  function addHeading(stage: Stage, heading: string, line: string) {
    stage.foreground.add({
      draw(screen) {
        screen.text(heading, WIDTH / 2, 25, INK, { ...CAPTION, scale: 3 });
        screen.text(heading, WIDTH / 2, 22, (_, y) => (y < 43 ? CREAM : GOLD), { ...CAPTION, scale: 3 });
        drawLabel(screen, line, 64, CREAM);
      },
    });
  }

  const start = () => scenes.go(play, { transition: 'iris', color: INK });
  const goBack = () => scenes.pop();
  const toTitle = { label: words.quit, choose: () => scenes.go(title, { transition: 'fade', color: INK }) };
  function startAfresh() {
    progress.town = Town.founded();
    start();
  }

  function title(stage: Stage) {
    progress.phase = 'title';
    const town = storage.load() ?? postcardTown();
    const crowd = new Crowd(town);
    showTown(stage, town, crowd);
    Object.assign(stage.camera, { x: 50, y: 36 });
    everyStep(stage, () => crowd.step());
    addHeading(stage, words.name, storage.problem === 'damaged' ? words.damaged : words.pitch);
    stage.foreground.add({
      draw(screen) {
        screen.fillRect(0, HEIGHT - 32, WIDTH, 32, `${INK}d0`);
        screen.text(words.controls, WIDTH / 2, HEIGHT - 29, CREAM, { align: 'center' });
      },
    });
    const newTown = {
      label: words.newTown,
      choose: () => (canContinue ? scenes.push(confirm, { dim: 0.8 }) : startAfresh()),
    };
    // The first item lies on the middle of the screen.
    if (canContinue) addMenu(stage, [{ label: words.resume, choose: start }, newTown], { y: HEIGHT / 2 + 9 });
    else addMenu(stage, [newTown]);
    sounds.music.playMusic({ volume: 0.35 });
  }

  function confirm(stage: Stage) {
    const items = [
      { label: words.cancel, choose: goBack },
      { label: words.newTown, choose: startAfresh },
    ];
    addMenu(stage, items, { title: words.replace, onBack: goBack });
  }

  function play(stage: Stage) {
    progress.phase = 'playing';
    canContinue = true;
    const { town } = progress;
    const crowd = new Crowd(town);
    const view = showTown(stage, town, crowd);
    const clock = { isFast: false };
    const builder = new Builder(town, input, stage, (deed) => {
      if (!('piece' in deed)) return void (deed.type === 'chose' ? sounds.click : sounds.refuse).play({ volume: 0.4 });
      const sound = deed.type === 'removed' ? sounds.clear : deed.piece.kind === 'road' ? sounds.road : sounds.build;
      sound.play({ volume: 0.5, pitch: game.random.between(0.9, 1.15) });
      if (deed.type === 'removed') shake(stage, { strength: 2, duration: 0.15 });
      view.puff(deed.piece);
      storage.keep(town);
    });
    crowd.onPay = (place, coins) => {
      view.showCoins(place, coins);
      sounds.coin.play({ volume: 0.07, pitch: 0.7 + coins / 10 });
    };
    const warning = () => (storage.problem && storage.problem !== 'damaged' ? words.unsaved : undefined);
    const overlays = [
      stage.add(ghost(builder, town, words, stage)),
      stage.foreground.add(hud(town, builder, clock, words, warning)),
    ];

    storage.keep(town);
    every(stage, 2, () => storage.keep(town));
    everyStep(stage, () => {
      const { pointer } = input;
      const { day, won } = town;
      if (progress.phase !== 'playing') {
        progress.phase = 'playing';
        stage.add(overlays[0]);
        stage.foreground.add(overlays[1]);
      }
      builder.update();
      if (input.pressed('speed') || (pointer.pressed && contains(SPEED_BUTTON, pointer))) clock.isFast = !clock.isFast;
      for (let step = 0; step < (clock.isFast ? FAST : 1); step++) {
        town.step();
        crowd.step();
      }
      if (town.day > day) sounds.bell.play({ volume: 0.25 });
      if (town.lost || town.won !== won) {
        stage.main.remove(overlays[0]);
        stage.foreground.remove(overlays[1]);
        storage.keep(town);
        scenes.push(town.won ? victory : defeat, { dim: town.won ? 0.15 : 0 });
      } else if (input.pressed('pause') || (pointer.pressed && contains(PAUSE_BUTTON, pointer))) {
        storage.keep(town);
        scenes.push(pause);
      }
    });
    sounds.music.playMusic({ volume: 0.35 });
  }

  function pause(stage: Stage) {
    const items = [
      { label: words.resume, choose: goBack },
      { label: () => (Sound.muted ? words.soundOff : words.soundOn), choose: () => (Sound.muted = !Sound.muted) },
      { label: words.fullScreen, choose: () => input.toggleFullScreen() },
      { label: words.newTown, choose: () => scenes.push(confirm, { dim: 0.9 }) },
      toTitle,
    ];
    addMenu(stage, items, { title: words.paused, onBack: goBack });
    everyStep(stage, () => input.pressed('pause') && goBack());
  }

  function victory(stage: Stage) {
    progress.phase = 'won';
    sounds.win.play();
    const fireworks = [GOLD, RED, '#9fe8ff'].map((color) =>
      stage.add(
        new Particles({
          colors: ['white', color, color, 'transparent'],
          gravity: 40,
          drag: 2,
          speed: [50, 90],
          life: [0.8, 1.4],
        }),
      ),
    );
    every(stage, 0.25, (count) =>
      fireworks[count % 3].burst(game.random.between(30, 370), game.random.between(20, 130), 60),
    );
    addHeading(stage, words.won, words.wonIn(progress.town.day));
    addMenu(stage, [{ label: words.keepBuilding, choose: goBack }, toTitle], { y: 190 });
  }

  function defeat(stage: Stage) {
    progress.phase = 'lost';
    canContinue = false;
    Sound.stopMusic();
    sounds.lose.play();
    stage.add({ draw: (screen) => screen.fillRect(0, 0, WIDTH, HEIGHT, '#8fa6d8b0') });
    const snow = stage.add(
      new Particles({ colors: ['white'], angle: [1.6, 2], speed: [25, 50], life: 8, size: [1, 3], offsetX: [0, 500] }),
    );
    snow.burst(0, 0, 200, { offsetY: [0, HEIGHT] });
    snow.stream({ x: 0, y: -4 }, 40);
    addHeading(stage, words.lost, words.lostWith(progress.town.people));
    addMenu(stage, [{ label: words.newTown, choose: startAfresh }, toTitle], { y: 190 });
  }

  scenes.go(title);
  return { game, input, progress };
}
