import { Sound, type Voice } from 'calque';
import { isOnGrass, sparksOf, speedOf, TOP_SPEED } from './kart.ts';
import { LAPS, type Race } from './race.ts';

const THEME = `G4 B4 D5 G5:2 D5 E5 D5 | E5:2 C5 E5 G5:3 . | F#5 E5 D5 A4:2 D5 F#5 A5 | G5:3 D5 B4:3 . |
  E5 E5 G5 B5:2 A5 G5 E5 | C5 E5 G5 A5:2 G5 E5 C5 | D5:2 F#5 A5 C6 B5 A5 F#5 | G5:2 D5 B4 G5:2 . .`;
const CHORDS = ['B3+D4', 'C4+E4', 'A3+D4', 'B3+D4', 'B3+E4', 'C4+E4', 'A3+F#4', 'B3+D4'];
const ROOTS = ['G', 'C', 'D', 'G', 'E', 'A', 'D', 'G'];
const OFFBEATS = CHORDS.map((chord) => `. ${chord} `.repeat(4)).join('| ');
const BASS = ROOTS.map((root) => `${root}2 ${root}2 ${root}3 ${root}2 `.repeat(2)).join('| ');

const raceTune = (tempo: number) =>
  Sound.tune(
    [
      { notes: THEME, wave: 'pulse', volume: 0.7 },
      { notes: OFFBEATS, wave: 'square', volume: 0.25 },
      { notes: BASS, wave: 'triangle' },
      { notes: 'kick hat snare hat kick kick snare hat', wave: 'drums', volume: 0.6 },
    ],
    { tempo, notesPerBeat: 2 },
  );

export function createSounds() {
  return {
    select: Sound.effect('select'),
    bump: Sound.effect('hit'),
    boost: Sound.effect('power-up'),
    spark: Sound.effect('click'),
    lap: Sound.effect('coin'),
    won: Sound.effect('win'),
    lost: Sound.effect('lose'),
    beep: Sound.tune('A4', { wave: 'square', tempo: 240, name: 'beep' }),
    engine: Sound.tune('A1+A2 '.repeat(16), { wave: 'saw', tempo: 240, notesPerBeat: 4, name: 'engine' }),
    title: Sound.tune(
      [
        { notes: THEME, wave: 'sine' },
        { notes: OFFBEATS, wave: 'triangle', volume: 0.6 },
      ],
      { tempo: 112, notesPerBeat: 2 },
    ),
    race: raceTune(152),
    lastLap: raceTune(176),
  };
}

/** `play` sounds what happened in a race's last step. `hush` stops the engine until the next one. */
export function soundsOfRace(race: Race, sounds: ReturnType<typeof createSounds>) {
  const { player } = race;
  const now = () => ({
    laps: race.lapTimes.length,
    boost: player.boost,
    sparks: sparksOf(player),
    isBumped: race.isBumped,
  });
  let before = now();
  let engine: Voice | undefined;
  const hush = () => {
    engine?.stop({ fade: 0.1 });
    engine = undefined;
  };
  const play = () => {
    if (race.isOver) return hush();
    const { clock } = race;
    const { laps, boost, sparks, isBumped } = now();
    if (clock <= 0 && clock % 50 === 0) sounds.beep.play({ volume: 0.5, pitch: clock === 0 ? 2 : 1 });
    if (clock === 0) sounds.race.playMusic({ volume: 0.4 });
    if (laps > before.laps) sounds.lap.play({ volume: 0.5 });
    if (laps > before.laps && laps === LAPS - 1) sounds.lastLap.playMusic({ volume: 0.4 });
    if (boost > before.boost + 10) sounds.boost.play({ volume: 0.4 });
    if (sparks > before.sparks) sounds.spark.play({ pitch: sparks });
    if (isBumped && !before.isBumped) sounds.bump.play({ volume: 0.4 });
    before = now();
    engine ??= sounds.engine.play({ loop: true, volume: 0.16 });
    if (clock % 4 === 0)
      engine.set({ pitch: 0.8 + (1.3 * speedOf(player)) / TOP_SPEED, volume: isOnGrass(player) ? 0.24 : 0.16 });
  };
  return { play, hush };
}
