import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    introduction:
      'A line seldom passes through the centres of pixels, so each step must choose between two. Drag A and B, then watch the choice.',
    octantsTitle: 'One loop, eight octants',
    octants:
      'The pseudocode assumes that the line starts at (0, 0) and that 0 ≤ Δy ≤ Δx: this is the first *octant*. Any other line is a mirror image of such a one. So `i` counts along the longer axis, `j` along the shorter, and `plot` mirrors the pixel back into place.',
    integersTitle: 'Getting rid of the fractions',
    integers:
      'Go down the list of algorithms: each improves on an earlier one. Bresenham’s idea is to keep only the *error*, the gap between the pixel and the line. Multiply the test e + Δy/Δx < ½ by 2Δx, and it becomes the sign of a whole number, `d`. No division, no rounding, and no drift.',
    worked: 'Worked example',
    gaps: 'Gaps in the naive line',
    tie: 'A tie',
    drift: 'Rounding error',
    backwards: 'Another octant',
  },
  fr: {
    introduction:
      'Un segment passe rarement par le centre des pixels : il faut choisir entre deux voisins. Déplacez A et B, puis observez ce choix.',
    octantsTitle: 'Une boucle, huit octants',
    octants:
      'Le pseudo-code suppose que le segment part de (0 ; 0) et que 0 ≤ Δy ≤ Δx : c’est le premier *octant*. Tout autre segment s’y ramène par symétrie. Ainsi, `i` compte le long du grand axe, `j` le long du petit, et `allumer` remet le pixel à sa vraie place.',
    integersTitle: 'Se débarrasser des fractions',
    integers:
      'Parcourez la liste des algorithmes : chacun en améliore un précédent. L’idée de Bresenham est de ne garder que l’*erreur*, l’écart entre le pixel et le segment. Multiplié par 2Δx, le test e + Δy/Δx < ½ se réduit au signe d’un entier, `d`. Plus de division, plus d’arrondi, plus de dérive.',
    worked: 'Exemple du cours',
    gaps: 'Les trous du tracé naïf',
    tie: 'Une égalité',
    drift: 'Erreur d’arrondi',
    backwards: 'Un autre octant',
  },
});
