import { after, Button, everyStep, follow, Game, Input, linearGradient, Menu, type MenuItem, type MenuOptions, Scenes, Sound, Sprite, type Stage, type Surface, TextField, tween } from 'calque';
import { FEET, heroSheet, type RoomName, spriteOf } from './files.ts';
import { Hero } from './hero.ts';
import { addRoom, HEARTS, LOOK, newProgress, type Quest } from './room.ts';
import { makeSounds } from './sounds.ts';
import { CHARACTERS } from './story.ts';
import { textsFor } from './texts.ts';
import { THINGS } from './things.ts';

const GOLD = linearGradient(0, 16, 0, 38, ['#fffbe0', '#ffc845', '#e58637']);

function addWords(stage: Stage, text: string, y: number, scale = 1) {
  const options = { align: 'center', outline: '#221a33', scale } as const;
  const words = { y, draw: (screen: Surface) => screen.text(text, 160, words.y, scale > 1 ? GOLD : LOOK.color, options) };
  return stage.foreground.add(words);
}

/** The Stolen Bell: cross a wood and a dark cave, and take the village's bell back from the Slime King. */
export function createGame({ language = 'en' } = {}) {
  const game = new Game({ width: 320, height: 180 });
  const touchControls = ['left', 'right', 'up', 'down', 'fire', 'pause'];
  const input = new Input(game, { actions: { fire: ['Space', 'KeyX', 'PadA', 'PadX'] }, touchControls });
  const [scenes, progress, sounds, texts] = [new Scenes(game), newProgress(), makeSounds(), textsFor(language)];
  const win = () => scenes.go(victory, { transition: 'fade', color: 'white', duration: 1.2 });
  const quest: Quest = { input, progress, sounds, texts, enter, win, lose: () => scenes.push(defeat) };
  const quit = { label: texts.menu.quit, choose: () => scenes.go(title, { transition: 'iris' }) };
  const retry = { label: texts.menu.retry, choose: () => scenes.restart({ transition: 'iris' }) };
  const addMenu = (stage: Stage, items: MenuItem[], options: MenuOptions) =>
    stage.foreground.add(new Menu(input, items, { ...LOOK, onEvent: () => sounds.blip.play(), ...options }));

  /** The village, with its bell swinging. */
  function addFeast(stage: Stage, heading: string, scale: number): void {
    const { map, sparks } = addRoom(stage, 'village', quest);
    const { x, y } = map.object('hook');
    const bell = stage.add(spriteOf('bell', { x, y: y - 14, anchor: { x: 0.5, y: 0.5 }, rotation: -0.4 }));
    tween(stage, bell, { rotation: 0.4 }, { duration: 0.6, yoyo: true, repeat: Infinity });
    sparks.stream(bell, 10);
    stage.add(spriteOf('elder', { x: x + 22, y: y + 36 }));
    stage.add(new Sprite(heroSheet, { x: x - 22, y: y + 36, anchor: FEET }));
    Object.assign(stage.camera, { x: x - 160, y: y - 90 });
    addWords(stage, heading, 15 - 3 * scale, scale);
    sounds.village.playMusic({ volume: 0.35 });
  }

  function title(stage: Stage): void {
    Object.assign(progress, newProgress());
    stage.foreground.surface.fillRect(0, 150, 320, 30, LOOK.background);
    addFeast(stage, texts.title.name, 3);
    addWords(stage, `${texts.title.start}\n${texts.title.keys}`, 152);
    everyStep(stage, () => (input.pressed('confirm') || input.pointer.pressed) && scenes.push(naming, { dim: 0.7 }));
  }

  function naming(stage: Stage): void {
    progress.phase = 'naming';
    const onSubmit = () => {
      progress.name = field.value.trim() || texts.naming.usual;
      enter('village', 'start');
    };
    const field = new TextField(input, { ...LOOK, y: 78, maxLength: 12, placeholder: texts.naming.usual, onSubmit });
    addWords(stage, texts.naming.question, 52);
    stage.foreground.add(new Button(input, { ...LOOK, y: 104, label: texts.naming.go, onClick: onSubmit }));
    stage.foreground.add(field).focused = true;
  }

  function enter(name: RoomName, start: string): void {
    scenes.go((stage) => play(stage, name, start), { transition: 'iris' });
  }

  function play(stage: Stage, name: RoomName, start: string): void {
    Object.assign(progress, { phase: 'playing', hearts: progress.hearts || HEARTS });
    const room = addRoom(stage, name, quest);
    const hero = stage.add(new Hero(room, room.map.object(start)));
    follow(stage, hero, { bounds: room.map.bounds, smoothing: 0.12, offset: { x: 0, y: -12 } });
    for (const object of room.map.objects) (THINGS[object.type] ?? CHARACTERS[object.type])?.(room, hero, object);
    for (let i = 0; i < HEARTS; i++) {
      const heart = stage.foreground.add(spriteOf('heart', { x: 10 + 10 * i, y: 17 }));
      everyStep(stage, () => heart.play(i < progress.hearts ? 'heart' : 'heart lost'));
    }
    tween(stage, addWords(stage, texts.rooms[name], 4), { y: -14 }, { delay: 2.5 });
    sounds[name].playMusic({ volume: 0.35 });
    everyStep(stage, () => input.pressed('pause') && scenes.push(pause));
  }

  function pause(stage: Stage): void {
    const resume = { label: texts.menu.resume, choose: () => scenes.pop() };
    const mute = { label: texts.menu.sound, choose: () => (Sound.muted = !Sound.muted) };
    addMenu(stage, [resume, mute, retry, quit], { title: texts.menu.paused, onBack: resume.choose });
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
    addFeast(stage, texts.end.won(progress.name), 2);
    addMenu(stage, [{ ...quit, label: texts.end.again }], { y: 156 });
  }

  scenes.go(title);
  return { game, input, progress };
}
