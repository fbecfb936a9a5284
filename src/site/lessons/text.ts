import { translations } from '../shell/language.ts';

export const text = translations({
  en: {
    title: 'From one pixel to a moving world',
    introduction: 'Short lessons on how a computer draws. Each has something to play with, then something to write.',
    all: 'All the lessons',
    number: (index: number, count: number) => `Lesson ${index} of ${count}`,
    tryThis: 'Try this',
    answer: 'Answer',
    exercises: 'Now write it',
    neighbors: 'Other lessons',
    previous: 'Previous',
    next: 'Next',
    percent: (value: string) => `${value}%`,
    play: 'Play',
    pause: 'Pause',
    step: 'One step',
    restart: 'Start again',
  },
  fr: {
    title: 'Du pixel au monde animé',
    introduction:
      'De courtes leçons pour comprendre comment un ordinateur dessine. On manipule d’abord, on programme ensuite.',
    all: 'Toutes les leçons',
    number: (index, count) => `Leçon ${index} sur ${count}`,
    tryThis: 'À vous d’essayer',
    answer: 'Réponse',
    exercises: 'À vous de programmer',
    neighbors: 'Autres leçons',
    previous: 'Précédente',
    next: 'Suivante',
    percent: (value) => `${value} %`,
    play: 'Lecture',
    pause: 'Pause',
    step: 'Un pas',
    restart: 'Recommencer',
  },
});
