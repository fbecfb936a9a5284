import { after, everyStep, Game, Input, linearGradient, Menu, Particles, Scenes, type Stage, tween } from 'calque';

const game = new Game({ width: 320, height: 180 });
const input = new Input(game, { touchControls: [] });
const scenes = new Scenes(game);
const transitions = ['fade', 'wipe', 'iris', 'dissolve'] as const;

function scenery(stage: Stage, sky: string[], hills: string) {
  const { surface } = stage.background;
  surface.clear(linearGradient(0, 0, 0, 170, sky));
  for (const x of [30, 150, 290]) surface.fillEllipse(x, 185, 95, 30 + (x % 40), hills);
}

function title(stage: Stage) {
  scenery(stage, ['#1d2257', '#e0787a'], '#221c40');
  const items = transitions.map((transition) => ({ label: transition, choose: () => scenes.go(day, { transition }) }));
  const menu = stage.add(new Menu(input, items, { title: 'Go by…', y: -60 }));
  tween(stage, menu, { y: 84 }, { ease: 'backOut' });
}

function day(stage: Stage) {
  scenery(stage, ['#4aa3e8', '#d9f2ff'], '#4d9e58');
  const spray = new Particles({ angle: [-1.8, -1.34], speed: [110, 160], gravity: 160, life: 1.6 });
  stage.add(spray).stream({ x: 150, y: 126 }, 150);
  everyStep(stage, () => input.pressed('pause') && scenes.push(pause));
  after(stage, 4, () => scenes.go(title, { transition: 'fade' }));
}

function pause(stage: Stage) {
  const resume = { label: 'Resume', choose: () => scenes.pop() };
  const quit = { label: 'Quit', choose: () => scenes.go(title, { transition: 'iris' }) };
  stage.add(new Menu(input, [resume, quit], { title: 'Paused', onBack: resume.choose }));
}

scenes.go(title);
export default game;
