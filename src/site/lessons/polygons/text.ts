import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    introduction:
      'A *scan line* sweeps the shape, row by row. Each edge that it crosses takes it in or out. Drag the vertices.',
    edgesTitle: 'The active edges',
    edges:
      'Only the edges that cross the current row matter: they are *active*. From one row to the next, a crossing moves by its edge’s *inverse slope*, Δx/Δy, so one addition finds it. A triangle is the simplest case, with two active edges on every row.',
    casesTitle: 'One rule for the special cases',
    cases:
      'An edge counts on the rows where ymin ≤ y < ymax. So a horizontal edge never counts, and a vertex on the scan line always leaves an even number of crossings. With x₁ ≤ x < x₂ as well, two polygons that share an edge meet with no gap and no overlap.',
  },
  fr: {
    introduction:
      'Une *ligne de balayage* parcourt la figure. À chaque arête franchie, elle y entre ou en sort. Déplacez les sommets.',
    edgesTitle: 'Les arêtes actives',
    edges:
      'Seules comptent les arêtes qui coupent la ligne courante : elles sont *actives*. D’une ligne à la suivante, l’intersection se décale de l’*inverse de la pente*, Δx/Δy : une addition suffit. Le triangle est le cas le plus simple, avec deux arêtes actives par ligne.',
    casesTitle: 'Une règle pour les cas particuliers',
    cases:
      'Une arête compte sur les lignes où ymin ≤ y < ymax. Une arête horizontale ne compte donc jamais, et un sommet situé sur la ligne laisse toujours un nombre pair d’intersections. Avec x₁ ≤ x < x₂ en plus, deux polygones qui partagent une arête se raccordent sans trou ni recouvrement.',
  },
});
