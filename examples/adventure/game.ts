import type { MenuItem, MenuOptions, Stage } from 'calque';
import { after, Button, everyStep, follow, Game, Input, Menu, Scenes, Sound, sequence, TextField, tween } from 'calque';
import { type RoomName, spriteOf } from './files.ts';
import { Hero } from './hero.ts';
import { addRoom, HEARTS, LOOK } from './room.ts';
import { addFeast, addWords } from './screens.ts';
import { makeSounds } from './sounds.ts';
import { PARTS } from './story.ts';
import { textsFor } from './texts.ts';
import { THINGS } from './things.ts';

const START = { phase: 'title', name: '', hearts: HEARTS, hasSword: false, isGateOpen: false };

/** The Stolen Bell: cross a wood and a dark cave, and take the village's bell back from the Slime King. */
export function createGame({ language = 'en' } = {}) {
  const game = new Game({ width: 320, height: 180 });
  const touchControls = ['left', 'right', 'up', 'down', 'fire', 'pause'];
  const input = new Input(game, { actions: { fire: ['Space', 'KeyX', 'PadA', 'PadX'] }, touchControls });
  const [scenes, progress, sounds, texts] = [new Scenes(game), { ...START }, makeSounds(), textsFor(language)];
  const iris = { transition: 'iris', color: '#221a33' } as const;
  const enter = (name: RoomName, start: string): void => scenes.go((stage) => play(stage, name, start), iris);
  const win = (): void => scenes.go(victory, { transition: 'fade', color: 'white', duration: 1.2 });
  const quest = { game, input, progress, sounds, texts, enter, win, lose: (): void => scenes.push(defeat) };
  const quit = { label: texts.end.quit, choose: () => scenes.go(title, iris) };
  const retry = { label: texts.pause.retry, choose: () => scenes.restart(iris) };
  const addMenu = (stage: Stage, items: MenuItem[], options: MenuOptions) =>
    stage.foreground.add(new Menu(input, items, { ...LOOK, onEvent: () => sounds.blip.play(), ...options }));

  function title(stage: Stage): void {
    Object.assign(progress, START);
    addFeast(stage, quest, texts.title.name, 3);
    stage.foreground.surface.fillRect(0, 150, 320, 30, LOOK.background);
    addWords(stage, texts.title.help, 152);
    everyStep(stage, () => (input.pressed('confirm') || input.pointer.pressed) && scenes.push(naming, { dim: 0.8 }));
  }

  function naming(stage: Stage): void {
    progress.phase = 'naming';
    function onSubmit(): void {
      progress.name = field.value.trim() || texts.naming.usual;
      enter('village', 'start');
    }
    const field = new TextField(input, { ...LOOK, y: 72, maxLength: 12, placeholder: texts.naming.usual, onSubmit });
    addWords(stage, texts.naming.question, 47);
    stage.foreground.add(new Button(input, { ...LOOK, y: 98, label: texts.naming.go, onClick: onSubmit }));
    stage.foreground.add(field).focused = true;
  }

  function play(stage: Stage, name: RoomName, start: string): void {
    Object.assign(progress, { phase: 'playing', hearts: progress.hearts || HEARTS });
    const room = addRoom(stage, name, quest);
    const hero = stage.add(new Hero(room, room.map.object(start)));
    follow(stage, hero, { bounds: room.map.bounds, smoothing: 0.12, offset: { x: 0, y: -12 } });
    for (const object of room.map.objects) THINGS[object.type]?.(room, hero, object);
    for (const object of room.map.objects) {
      if (PARTS[object.type]) sequence(stage, () => PARTS[object.type](room, hero, object));
    }
    stage.foreground.surface.fillRect(3, 3, 10 * HEARTS + 6, 14, LOOK.background, { radius: 4 });
    for (let i = 0; i < HEARTS; i++) {
      const heart = stage.foreground.add(spriteOf('heart', { x: 11 + 10 * i, y: 17 }));
      everyStep(stage, () => heart.play(i < progress.hearts ? 'heart' : 'heart lost'));
    }
    tween(stage, addWords(stage, texts.rooms[name], 4), { y: -14 }, { delay: 2 });
    sounds[name].playMusic({ volume: 0.35 });
    everyStep(stage, () => input.pressed('pause') && scenes.push(pause));
  }

  function pause(stage: Stage): void {
    const resume = { label: texts.pause.resume, choose: () => scenes.pop() };
    const mute = { label: texts.pause.mute, choose: () => (Sound.muted = !Sound.muted) };
    addMenu(stage, [resume, mute, retry, quit], { title: texts.pause.title, onBack: resume.choose });
    everyStep(stage, () => input.pressed('pause') && !input.pressed('back') && scenes.pop());
  }

  function defeat(stage: Stage): void {
    progress.phase = 'lost';
    Sound.stopMusic();
    sounds.lose.play();
    // The wait keeps a last swing of the sword from choosing in the menu.
    after(stage, 0.8, () => addMenu(stage, [retry, quit], { title: texts.end.lost }));
  }

  function victory(stage: Stage): void {
    progress.phase = 'won';
    addFeast(stage, quest, texts.end.won(progress.name), 2);
    addMenu(stage, [quit], { y: 158 });
  }

  scenes.go(title);
  return quest;
}

/** What lasts from room to room. */
export type Quest = ReturnType<typeof createGame>;
