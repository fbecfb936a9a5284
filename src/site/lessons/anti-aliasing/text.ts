import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    introduction:
      'Choosing one pixel of two makes a staircase, called *aliasing*. So do not choose: share the colour between them.',
    stairsTitle: 'Seen from further away',
    stairs:
      'The two shares always add up to 100%, so the line keeps its weight. From a distance the eye blends them, and sees the line where it really is. Here are the same lines without anti-aliasing, then with it.',
    coverageTitle: 'A share is a mix',
    coverage:
      'A pixel’s share α is its *coverage*. Each channel becomes α·ink + (1 − α)·background, so the algorithm must read the pixel before it writes it.',
    fans: 'Two fans of lines: jagged on the left, smooth on the right',
    worked: 'Worked example',
    gentle: 'Nearly flat',
    diagonal: 'Diagonal',
    supercover: 'Every pixel touched',
  },
  fr: {
    introduction:
      'Choisir entre deux pixels dessine un escalier : c’est le *crénelage*. Ne choisissons plus, et partageons la couleur entre les deux.',
    stairsTitle: 'Vu de plus loin',
    stairs:
      'Les deux parts font toujours 100 % : le trait garde son intensité. De loin, l’œil les confond et voit le segment là où il passe vraiment. Voici les mêmes segments sans anticrénelage, puis avec.',
    coverageTitle: 'Une part, c’est un mélange',
    coverage:
      'La part α d’un pixel est son *taux de couverture*. Chaque composante devient α·encre + (1 − α)·fond : il faut donc lire le pixel avant de l’écrire.',
    fans: 'Deux éventails de segments : crénelés à gauche, lissés à droite',
    worked: 'Exemple du cours',
    gentle: 'Presque horizontal',
    diagonal: 'Diagonale',
    supercover: 'Tous les pixels touchés',
  },
});
