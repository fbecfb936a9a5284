import { Sound } from 'calque';

/** The game's effects, and a slow waltz. */
export function makeSounds() {
  return {
    build: Sound.effect('build'),
    road: Sound.effect('land'),
    clear: Sound.effect('explosion', { seed: 3 }),
    refuse: Sound.effect('error'),
    click: Sound.effect('click'),
    coin: Sound.effect('coin'),
    win: Sound.effect('win'),
    lose: Sound.effect('lose'),
    bell: Sound.tune('G5 D5:2', { wave: 'sine', tempo: 200, name: 'bell' }),
    music: Sound.tune(
      [
        {
          wave: 'triangle',
          notes: `B4:2 D5 | G5:2 D5 | E5 D5 C5 | D5:3 | C5:2 E5 | B4:2 G4 | A4 B4 C5 | A4:3 |
            B4:2 D5 | G5 F#5 G5 | E5:2 G5 | D5:2 B4 | C5 E5 C5 | B4 D5 G4 | A4:2 F#4 | G4:3`,
        },
        {
          wave: 'sine',
          volume: 0.6,
          notes: `G2 B3+D4 B3+D4 | E3 G3+B3 G3+B3 | C3 G3+E4 G3+E4 | G2 B3+D4 B3+D4 |
            A2 C4+E4 C4+E4 | G2 B3+D4 B3+D4 | D3 A3+C4 A3+C4 | G2 A3+D4 A3+D4`,
        },
      ],
      { tempo: 126, name: 'waltz' },
    ),
  };
}

export type Sounds = ReturnType<typeof makeSounds>;
