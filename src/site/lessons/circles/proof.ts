import { translations } from '../../shell/language.ts';
import type { ProofStep } from '../prose.ts';

export const proof = translations<{ title: string; steps: ProofStep[] }>({
  en: {
    title: 'Derivation: where 3 − 2r, 4i + 6 and 4(i − j) + 10 come from',
    steps: [
      [
        'Two candidates',
        'The centre is (0, 0), and the radius is a whole number r ≥ 1. We start at (0, r), and go on while i ≤ j. In this octant the circle’s slope, −x/y, is between −1 and 0. So after (i, j) comes the outer pixel (i + 1, j) or the inner pixel (i + 1, j − 1). With E(x, y) = x² + y² − r², their errors are',
        '> Δh = E(i + 1, j)',
        '> Δb = E(i + 1, j − 1) = Δh − (2j − 1)',
      ],
      [
        'A test with no absolute value',
        'We want the outer pixel when |Δh| < |Δb|, which means Δh² − Δb² < 0. But Δh² − Δb² = (2j − 1)·(Δh + Δb), and 2j − 1 is positive. So only the sign of the sum matters, even when both pixels are on the same side of the circle. This sum is the *decision variable*:',
        '> d(i, j) = Δh + Δb = 2(i + 1)² + j² + (j − 1)² − 2r²',
        'If d < 0, we keep j. Otherwise we lower it. There is never a tie: exactly one of j and j − 1 is odd, so d is odd.',
      ],
      [
        'From one d to the next',
        'Subtract d from its next value, and the squares cancel. After the outer pixel, then after the inner one:',
        '> d(i + 1, j) − d(i, j) = 2(i + 2)² − 2(i + 1)² = 4i + 6',
        '> d(i + 1, j − 1) − d(i, j) = 4i + 6 + (j − 2)² − j² = 4(i − j) + 10',
        'Both use i and j as they were before the move. So a program must update d first.',
      ],
      [
        'The first value',
        '> d(0, r) = 2 + r² + (r − 1)² − 2r² = 3 − 2r',
        'For r = 5, d is tested at −7, −1, 9 and 7, for (0, 5), (1, 5), (2, 5) and (3, 4). Then comes (4, 3), where i > j, and the loop stops.',
      ],
      [
        'The midpoint gives the same circle',
        'Many books ask instead whether the point halfway between the candidates is inside the circle. Their variable starts at 5/4 − r. Expanding both sides shows that',
        '> d(i, j) = 2·E(i + 1, j − ½) + ½',
        'As d is odd, it is at most −1 or at least 1, so taking ½ from it never changes its sign. The two tests always agree. So the pixel with the smaller error is also the one that is nearer to the circle along its column.',
      ],
    ],
  },
  fr: {
    title: 'Démonstration : d’où viennent 3 − 2r, 4i + 6 et 4(i − j) + 10',
    steps: [
      [
        'Deux candidats',
        'Le centre est (0 ; 0), et le rayon un entier r ≥ 1. On part de (0 ; r) et l’on continue tant que i ≤ j. Dans cet octant, la pente du cercle, −x/y, est comprise entre −1 et 0. Après (i ; j) vient donc le pixel extérieur (i + 1 ; j) ou le pixel intérieur (i + 1 ; j − 1). Avec E(x, y) = x² + y² − r², leurs erreurs sont',
        '> Δh = E(i + 1, j)',
        '> Δb = E(i + 1, j − 1) = Δh − (2j − 1)',
      ],
      [
        'Un test sans valeur absolue',
        'On veut le pixel extérieur lorsque |Δh| < |Δb|, c’est-à-dire Δh² − Δb² < 0. Or Δh² − Δb² = (2j − 1)·(Δh + Δb), et 2j − 1 est positif. Seul compte donc le signe de la somme, même si les deux pixels sont du même côté du cercle. Cette somme est la *variable de décision* :',
        '> d(i, j) = Δh + Δb = 2(i + 1)² + j² + (j − 1)² − 2r²',
        'Si d < 0, on garde j. Sinon, on le diminue de 1. Il n’y a jamais d’égalité : un seul des entiers j et j − 1 est impair, donc d est impair.',
      ],
      [
        'D’une valeur de d à la suivante',
        'Dans la différence de deux valeurs successives, les carrés se simplifient. Après le pixel extérieur, puis après le pixel intérieur :',
        '> d(i + 1, j) − d(i, j) = 2(i + 2)² − 2(i + 1)² = 4i + 6',
        '> d(i + 1, j − 1) − d(i, j) = 4i + 6 + (j − 2)² − j² = 4(i − j) + 10',
        'Ces formules utilisent i et j avant le déplacement : un programme doit donc mettre d à jour en premier.',
      ],
      [
        'La valeur initiale',
        '> d(0, r) = 2 + r² + (r − 1)² − 2r² = 3 − 2r',
        'Pour r = 5, on teste d = −7, −1, 9 puis 7, en (0 ; 5), (1 ; 5), (2 ; 5) et (3 ; 4). Vient ensuite (4 ; 3), où i > j : la boucle s’arrête.',
      ],
      [
        'Le point milieu donne le même cercle',
        'Beaucoup d’ouvrages regardent plutôt si le milieu des deux candidats est dans le cercle. Leur variable vaut 5/4 − r au départ. En développant les deux membres, on vérifie que',
        '> d(i, j) = 2·E(i + 1, j − ½) + ½',
        'Comme d est impair, il vaut au plus −1 ou au moins 1 : lui retirer ½ ne change pas son signe. Les deux tests concordent toujours. Le pixel de plus petite erreur est donc aussi, dans sa colonne, le plus proche du cercle.',
      ],
    ],
  },
});
