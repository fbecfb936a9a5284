// Hazel Cup: a kart race in perspective. This module holds its scenes; race.ts holds the rules, and view.ts shows them.
import {
  after,
  everyStep,
  Game,
  Input,
  Menu,
  type MenuItem,
  type MenuOptions,
  Particles,
  Save,
  Scenes,
  Sound,
  type Stage,
  type Surface,
} from 'calque';
import { type Lap, stillHolds } from './ghost.ts';
import { drawHud, drawResults, drawTitle } from './hud.ts';
import { CREAM, GOLD, HEIGHT, ICE, INK, RED, WIDTH } from './palette.ts';
import { type Controls, Race } from './race.ts';
import { createSounds, soundsOfRace } from './sounds.ts';
import { textIn } from './text.ts';
import { addView } from './view.ts';

export function createGame({ language = 'en' } = {}) {
  const game = new Game({ width: WIDTH, height: HEIGHT });
  const text = textIn(language);
  // A touch button shows the name of its action, so these two names are in the player's language.
  const input = new Input(game, {
    actions: {
      [text.drift]: ['Space', 'ShiftLeft', 'ShiftRight', 'PadA', 'PadR1'],
      [text.brake]: ['ArrowDown', 'KeyS', 'PadB', 'PadL2', 'PadDown'],
    },
  });
  const scenes = new Scenes(game);
  const save = new Save('hazel-cup', { defaults: { ghost: null as Lap | null } });
  const sounds = createSounds();
  const progress: { phase: 'title' | 'playing' | 'won' | 'lost'; race?: Race } = { phase: 'title' };
  let best = stillHolds(save.data.ghost) ? save.data.ghost : undefined;

  const start = (level: number) => scenes.go((stage) => compete(stage, level), { transition: 'iris', color: INK });
  const again = (level: number) => ({ label: text.restart, choose: () => start(level) });
  const quit = { label: text.quit, choose: () => scenes.go(title, { transition: 'fade' }) };
  const menu = (items: MenuItem[], options: MenuOptions) =>
    new Menu(input, items, { accent: GOLD, onEvent: () => sounds.select.play({ volume: 0.4 }), ...options });

  // A stick's position is rounded, so that the ghost's moves are short to store.
  const readControls = (): Controls => [
    Math.round(10 * input.axis('left', 'right')) / 10,
    Number(input.held(text.brake)),
    Number(input.held(text.drift)),
  ];

  function title(stage: Stage) {
    Object.assign(progress, { phase: 'title', race: undefined });
    input.touchControls = [];
    sounds.title.playMusic({ volume: 0.4 });
    const parade = new Race(0);
    parade.clock = 0;
    everyStep(stage, () => {
      parade.step();
      if (input.pressed('confirm') || input.pointer.pressed) start(0);
    });
    addView(stage, parade, { isParade: true });
    stage.foreground.add({ draw: (screen: Surface) => drawTitle(screen, text, game.time, best?.moves.length) });
  }

  function compete(stage: Stage, level: number) {
    const race = new Race(level, best);
    Object.assign(progress, { phase: 'playing', race });
    input.touchControls = ['left', 'right', text.drift, text.brake, 'pause'];
    Sound.stopMusic();
    const { play, hush } = soundsOfRace(race, sounds);
    everyStep(stage, () => {
      race.step(race.isOver ? undefined : readControls());
      play();
      if (race.best !== best) {
        best = race.best;
        save.write({ ghost: best });
      }
      if (progress.phase !== 'playing') return;
      if (race.isOver) finish(stage, race, level);
      else if (input.pressed('pause')) {
        hush();
        scenes.push((over) => pause(over, level));
      }
    });
    addView(stage, race);
    stage.foreground.add({ draw: (screen: Surface) => (race.isOver ? drawResults : drawHud)(screen, race, text) });
    return hush;
  }

  function pause(stage: Stage, level: number) {
    const resume = () => scenes.pop();
    const items = [
      { label: text.resume, choose: resume },
      { label: () => (Sound.muted ? text.soundOff : text.soundOn), choose: () => (Sound.muted = !Sound.muted) },
      { label: text.fullScreen, choose: () => input.toggleFullScreen() },
      again(level),
      quit,
    ];
    stage.add(menu(items, { title: text.paused, onBack: resume }));
    everyStep(stage, () => input.pressed('pause') && resume());
  }

  function finish(stage: Stage, race: Race, level: number) {
    const hasWon = race.place === 1;
    progress.phase = hasWon ? 'won' : 'lost';
    input.touchControls = [];
    Sound.stopMusic({ fade: 0.4 });
    sounds[progress.phase].play();
    for (const color of hasWon ? [GOLD, RED, ICE, CREAM] : []) {
      const confetti = new Particles({
        colors: [color],
        shape: 'square',
        size: [2, 3],
        life: 4,
        gravity: 14,
        seed: color,
      });
      stage.foreground
        .add(confetti)
        .stream({ x: 0, y: -4 }, 10, { offsetX: [140, WIDTH], angle: [1.2, 1.9], speed: [30, 70] });
    }
    // The menu waits, or a last press of the drift button would choose from it.
    const onward = hasWon ? [{ label: text.onward, choose: () => start(level + 1) }] : [];
    after(stage, 1, () => stage.foreground.add(menu([...onward, again(level), quit], { x: 317, y: 172 })));
  }

  scenes.go(title);
  return { game, input, progress };
}
