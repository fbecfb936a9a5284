import { type EffectName, Game, hsv, Input, Save, Sound } from 'calque';

const game = new Game({ width: 320, height: 180 });
const input = new Input(game, { touchControls: [] });
const save = new Save('gallery-sound', { defaults: { taps: 0 } });
const melody = 'E5 . G5 E5 D5 - C5 . | A4 C5 E5 - D5 C5 A4 . | F4 A4 C5 E5 D5 - C5 A4 | G4 - B4 D5 G5 - . .';
const bass = 'do2:3 sol2:3 do2:2 | la1:3 mi2:3 la1:2 | fa1:3 do2:3 fa1:2 | sol1:3 ré2:3 si1:2';
const theme = Sound.tune([melody, { notes: bass, wave: 'triangle' }, { notes: 'kick hat snare hat', wave: 'drums' }], {
  notesPerBeat: 2,
});
game.stage.background.surface.clear('#1b1440');

const names: EffectName[] = ['coin', 'jump', 'hit', 'explosion', 'laser', 'power-up', 'build', 'win', 'lose'];
for (const [i, name] of names.entries()) {
  const sound = Sound.effect(name);
  const wave = new Int16Array(sound.toWav().buffer, 44);
  const [x, y] = [7 + (i % 3) * 104, 7 + Math.floor(i / 3) * 52];
  game.stage.add({
    glow: 0,
    update(dt) {
      this.glow = Math.max(0, this.glow - 3 * dt);
      const { pointer } = input;
      if (!pointer.pressed || Math.abs(pointer.x - x - 49) > 49 || Math.abs(pointer.y - y - 23) > 23) return;
      sound.play({ pan: (pointer.x - 160) / 200 });
      theme.playMusic({ volume: 0.5 });
      save.write({ taps: save.data.taps + 1 });
      this.glow = 1;
    },
    draw(screen) {
      screen.fillRect(x, y, 98, 46, hsv(i / 9, 0.6, 0.35 + 0.5 * this.glow));
      for (let column = 0; column < 90; column++) {
        const from = Math.floor((column * wave.length) / 90);
        const height = Math.max(...wave.subarray(from, from + 200)) / 1800;
        screen.line(x + 4 + column, y + 29 - height, x + 4 + column, y + 29 + height, hsv(i / 9, 0.5, 1));
      }
      screen.text(name, x + 49, y + 3, 'white', { align: 'center' });
    },
  });
}
game.stage.add({ draw: (screen) => screen.text(`Tap a pad. Taps saved: ${save.data.taps}`, 7, 165, '#ffbd66') });
export default game;
