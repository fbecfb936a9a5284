import { translations } from '../../shell/language.ts';
import type { ProofStep } from '../prose.ts';

export const proof = translations<{ title: string; steps: ProofStep[] }>({
  en: {
    title: 'Derivation: where the decision variable d comes from',
    steps: [
      [
        'Two candidates',
        'The line runs from (0, 0) to (Δx, Δy), in whole numbers, with 0 ≤ Δy ≤ Δx and Δx > 0. We have just plotted (i, j), the pixel nearest to the line in column i. The slope is between 0 and 1, so the next pixel is (i + 1, j) or (i + 1, j + 1). In that column, the line is at',
        '> y = (i + 1)·Δy / Δx',
      ],
      [
        'A test in whole numbers',
        'Row j is the nearer one when y − (j + ½) < 0. Multiplying by 2Δx, which is positive, keeps the sign and clears both fractions. The result is the *decision variable*:',
        '> d(i, j) = 2Δy·(i + 1) − 2Δx·j − Δx',
        'If d < 0, we stay on row j. If d > 0, we step to row j + 1. If d = 0, both are equally near, and a convention must choose. Here we step.',
      ],
      [
        'From one d to the next',
        'There is no need to work d out afresh. Subtract its value from the next one, and i and j disappear. After staying, then after stepping:',
        '> d(i + 1, j) − d(i, j) = 2Δy = p',
        '> d(i + 1, j + 1) − d(i, j) = 2Δy − 2Δx = m',
      ],
      [
        'The first value',
        '> d(0, 0) = 2Δy − Δx',
        'From (0, 0) to (5, 2), p = 4 and m = −6. So d is tested at −1, 3, −3, 1 and −5, and j is 0, 0, 1, 1, 2, 2.',
      ],
      [
        'Why it never drifts',
        'The loop keeps the *invariant* m ≤ d < p. It holds at the start, since d = p − Δx = m + Δx. If m ≤ d < 0, then m ≤ d + p < p, because p ≥ 0. If 0 ≤ d < p, then m ≤ d + m < p, because m ≤ 0. Now let e = i·Δy/Δx − j be the error of the plotted pixel. Then',
        '> d = 2Δx·(e + Δy/Δx − ½)',
        'and the invariant reads −½ ≤ e < ½: every pixel is the nearest in its column. At i = Δx, the error Δy − j is a whole number, so it is 0, and the line ends exactly on B.',
      ],
      [
        'Three algorithms, one test',
        'The last formula shows that d < 0 is the test on the real error. The midpoint algorithm uses F(x, y) = 2Δx·y − 2Δy·x, which is zero on the line, and',
        '> F(i + 1, j + ½) = −d(i, j)',
        'So in exact arithmetic the three can differ only on a tie. A tie needs an even Δx, because d and Δx are both odd or both even.',
      ],
    ],
  },
  fr: {
    title: 'Démonstration : d’où vient la variable de décision d',
    steps: [
      [
        'Deux candidats',
        'Le segment va de (0 ; 0) à (Δx ; Δy), à coordonnées entières, avec 0 ≤ Δy ≤ Δx et Δx > 0. On vient d’allumer (i ; j), le pixel de la colonne i le plus proche du segment. La pente étant comprise entre 0 et 1, le suivant est (i + 1 ; j) ou (i + 1 ; j + 1). Dans cette colonne, le segment a pour ordonnée',
        '> y = (i + 1)·Δy / Δx',
      ],
      [
        'Un test en nombres entiers',
        'La rangée j est la plus proche lorsque y − (j + ½) < 0. Multiplier par 2Δx, qui est positif, conserve le signe et chasse les deux dénominateurs. On obtient la *variable de décision* :',
        '> d(i, j) = 2Δy·(i + 1) − 2Δx·j − Δx',
        'Si d < 0, on reste sur la rangée j. Si d > 0, on avance à la rangée j + 1. Si d = 0, les deux sont à égale distance, et il faut une convention : ici, on avance.',
      ],
      [
        'D’une valeur de d à la suivante',
        'Inutile de recalculer d : dans la différence de deux valeurs successives, i et j disparaissent. Selon que l’on reste ou que l’on avance :',
        '> d(i + 1, j) − d(i, j) = 2Δy = p',
        '> d(i + 1, j + 1) − d(i, j) = 2Δy − 2Δx = m',
      ],
      [
        'La valeur initiale',
        '> d(0, 0) = 2Δy − Δx',
        'De (0 ; 0) à (5 ; 2), p = 4 et m = −6. On teste donc d = −1, 3, −3, 1 puis −5, et j vaut 0, 0, 1, 1, 2, 2.',
      ],
      [
        'Pourquoi le tracé ne dérive jamais',
        'La boucle a pour *invariant* m ≤ d < p. Il est vrai au départ, car d = p − Δx = m + Δx. Si m ≤ d < 0, alors m ≤ d + p < p, car p ≥ 0. Si 0 ≤ d < p, alors m ≤ d + m < p, car m ≤ 0. Notons e = i·Δy/Δx − j l’erreur du pixel allumé. On a',
        '> d = 2Δx·(e + Δy/Δx − ½)',
        'et l’invariant s’écrit −½ ≤ e < ½ : chaque pixel est bien le plus proche de sa colonne. Pour i = Δx, l’erreur Δy − j est entière, donc nulle : le tracé finit exactement en B.',
      ],
      [
        'Trois algorithmes, un seul test',
        'La dernière formule montre que d < 0 n’est autre que le test sur l’erreur réelle. L’algorithme du point milieu utilise F(x, y) = 2Δx·y − 2Δy·x, qui s’annule sur la droite, et',
        '> F(i + 1, j + ½) = −d(i, j)',
        'En calcul exact, les trois ne peuvent donc différer qu’en cas d’égalité. Il faut pour cela que Δx soit pair, car d et Δx ont la même parité.',
      ],
    ],
  },
});
