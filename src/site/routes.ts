import type { Route } from './shell/page.ts';

/** Every page of the site, in the order of the navigation. The first is the home page. */
export const routes: Route[] = [
  {
    name: 'landscape',
    title: { en: 'Landscape', fr: 'Paysage' },
    load: () => import('./landscape/page.ts'),
    immersive: true,
  },
  { name: 'games', title: { en: 'Games', fr: 'Jeux' }, load: () => import('./games/page.ts') },
  { name: 'gallery', title: { en: 'Gallery', fr: 'Galerie' }, load: () => import('./gallery/page.ts') },
  { name: 'lessons', title: { en: 'Lessons', fr: 'Leçons' }, load: () => import('./lessons/overview.ts') },
  { name: 'lesson', title: { en: 'Lesson', fr: 'Leçon' }, load: () => import('./lessons/page.ts'), under: 'lessons' },
  { name: 'exercises', title: { en: 'Exercises', fr: 'Exercices' }, load: () => import('./exercises/overview.ts') },
  {
    name: 'exercise',
    title: { en: 'Exercise', fr: 'Exercice' },
    load: () => import('./exercises/page.ts'),
    under: 'exercises',
  },
  { name: 'marking', title: { en: 'Marking', fr: 'Correction' }, load: () => import('./marking/page.ts') },
  { name: 'studio', title: { en: 'Studio', fr: 'Studio' }, load: () => import('./studio/page.ts') },
  {
    name: 'playground',
    title: { en: 'Studio', fr: 'Studio' },
    load: () => import('./studio/home/playground.ts'),
    under: 'studio',
  },
  {
    name: 'viewer',
    title: { en: 'Studio', fr: 'Studio' },
    load: () => import('./studio/files/viewer-page.ts'),
    under: 'studio',
  },
  { name: 'manual', title: { en: 'Manual', fr: 'Manuel' }, load: () => import('./manual/page.ts') },
  {
    name: 'assignment',
    title: { en: 'Assignment', fr: 'Devoir' },
    load: () => import('./assignment/page.ts'),
    under: 'exercises',
  },
  {
    name: 'assign',
    title: { en: 'Make an assignment', fr: 'Créer un devoir' },
    load: () => import('./assignment/compose-page.ts'),
    under: 'exercises',
  },
  {
    name: 'author',
    title: { en: 'Write an exercise', fr: 'Écrire un exercice' },
    load: () => import('./assignment/author/page.ts'),
    under: 'exercises',
  },
  {
    name: 'bunnymark',
    title: { en: 'Bunnymark', fr: 'Bunnymark' },
    load: () => import('./bunnymark/page.ts'),
    under: 'gallery',
  },
];
