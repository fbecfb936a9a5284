import { translations } from '../shell/language.ts';
import type { GameEntry } from './games.ts';

export const games: GameEntry[] = ['platformer', 'shooter', 'town'].map((name) => ({
  name,
  about: { en: { title: name, pitch: '', controls: '' }, fr: { title: name, pitch: '', controls: '' } },
}));

export const text = translations({
  en: {
    title: 'Games',
    introduction:
      'Three whole games, made with Calque alone. Play by keyboard, gamepad or touch, then read how they work.',
    all: 'All games',
    fullScreen: 'Full screen',
    watch: 'Watch a winning run',
    play: 'Play it yourself',
    debug: 'Inspect (F2)',
    source: 'Source code',
    file: 'File',
  },
  fr: {
    title: 'Jeux',
    introduction:
      'Trois jeux complets, faits avec Calque seul. Jouez au clavier, à la manette ou au doigt, puis lisez leur code.',
    all: 'Tous les jeux',
    fullScreen: 'Plein écran',
    watch: 'Regarder une partie gagnée',
    play: 'Jouer vous-même',
    debug: 'Inspecter (F2)',
    source: 'Code source',
    file: 'Fichier',
  },
});
