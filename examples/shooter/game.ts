// Ringfall: a shooter with no picture or sound file. This module holds its scenes; waves.ts holds the level.
import {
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
  type Surface,
  sequence,
} from 'calque';
import { addBackdrop } from './backdrop.ts';
import { Battle, type Outcome } from './battle.ts';
import { digits, drawHud, isPressed, PAUSE_BUTTON } from './hud.ts';
import { CYAN, GOLD, HEIGHT, INK, MINT, MIST, PINK, WHITE, WIDTH } from './palette.ts';
import { createSounds } from './sounds.ts';
import { textIn } from './text.ts';
import { addTitle } from './title.ts';
import { level } from './waves.ts';

export function createGame({ language = 'en' } = {}) {
  const game = new Game({ width: WIDTH, height: HEIGHT });
  const input = new Input(game, {
    actions: { bomb: ['Space', 'KeyX', 'PadA', 'MouseRight'], slow: ['ShiftLeft', 'ShiftRight', 'PadX', 'PadR2'] },
    touchControls: [],
  });
  const scenes = new Scenes(game);
  const save = new Save('ringfall', { defaults: { best: 0 } });
  const sounds = createSounds();
  const text = textIn(language);
  const progress: { phase: 'title' | 'playing' | Outcome; battle?: Battle } = { phase: 'title' };

  const launch = (previous?: Battle) =>
    scenes.go((stage) => fly(stage, previous), { transition: 'wipe', duration: 0.4 });
  const restart = { label: text.restart, choose: () => launch() };
  const quit = { label: text.quit, choose: () => scenes.go(title, { transition: 'fade' }) };
  const menu = (items: MenuItem[], options: MenuOptions) =>
    new Menu(input, items, { accent: CYAN, onEvent: () => sounds.select.play({ volume: 0.4 }), ...options });

  /** Saves the score if it is a record, and says whether it was. */
  function keepScore({ score }: Battle): boolean {
    if (score <= save.data.best) return false;
    save.write({ best: score });
    return true;
  }

  function title(stage: Stage) {
    progress.phase = 'title';
    sounds.drift.playMusic({ volume: 0.4 });
    addBackdrop(stage);
    addTitle(stage, text, save.data.best);
    everyStep(stage, () => {
      if (!input.pressed('confirm') && !input.pointer.pressed) return;
      sounds.gift.play({ volume: 0.5 });
      launch();
    });
  }

  /** After a victory, the next orbit takes over the `previous` one's score and ship. */
  function fly(stage: Stage, previous?: Battle) {
    addBackdrop(stage);
    const battle = new Battle(stage, { input, sounds, text }, (previous?.orbit ?? 0) + 1, (outcome) => {
      scenes.push((over) => ending(over, battle, outcome), { dim: outcome === 'won' ? 0.15 : 0.5 });
    });
    if (previous) {
      const { power, shields, bombs } = previous.ship;
      Object.assign(battle.ship, { power, shields, bombs });
      battle.score = previous.score;
    }
    Object.assign(progress, { phase: 'playing', battle });
    stage.foreground.add({ draw: (screen: Surface) => drawHud(screen, battle, save.data.best) });
    const waves = sequence(stage, () => level(battle));
    everyStep(stage, () => {
      if (battle.isOver) waves.cancel();
      else if (input.pressed('pause') || isPressed(input, PAUSE_BUTTON)) scenes.push((over) => pause(over, battle));
    });
  }

  function pause(stage: Stage, battle: Battle) {
    keepScore(battle);
    const resume = () => scenes.pop();
    const items = [
      { label: text.resume, choose: resume },
      { label: () => (Sound.muted ? text.soundOff : text.soundOn), choose: () => (Sound.muted = !Sound.muted) },
      { label: text.fullScreen, choose: () => input.toggleFullScreen() },
      restart,
      quit,
    ];
    stage.add(menu(items, { title: text.paused, onBack: resume }));
    everyStep(stage, () => input.pressed('pause') && resume());
  }

  function ending(stage: Stage, battle: Battle, outcome: Outcome) {
    progress.phase = outcome;
    Sound.stopMusic({ fade: 0.4 });
    sounds[outcome].play();
    const isRecord = keepScore(battle);
    const page = stage.foreground.surface;
    const centered = { align: 'center', outline: INK } as const;
    page.text(text[outcome], WIDTH / 2, 38, outcome === 'won' ? MINT : PINK, { ...centered, scale: 2 });
    page.text(digits(battle.score), WIDTH / 2, 66, WHITE, { ...centered, scale: 3 });
    const verdict = isRecord ? text.record : `${text.best} ${digits(save.data.best)}`;
    page.text(verdict, WIDTH / 2, 102, isRecord ? GOLD : MIST, centered);
    const onward = { label: text.onward, choose: () => launch(battle) };
    stage.add(menu(outcome === 'won' ? [onward, restart, quit] : [restart, quit], { y: 156 }));
  }

  scenes.go(title);
  return { game, input, progress };
}
