import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    introduction:
      'A circle has eight mirror-image parts, so one *octant* is enough. Drag the centre C, and R to set the radius.',
    choiceTitle: 'The same choice as for a line',
    choice:
      'Within the octant, the circle never slopes by more than 45°. So there are only two candidates: straight on, or one step inward. A pixel’s *error*, x² + y² − r², is positive outside the circle and negative inside. The candidate whose error is nearer 0 wins, with no square root and no sine.',
    mirrorsTitle: 'Eight for the price of one',
    mirrors: 'Counted from the centre, each pixel (x, y) gives (±x, ±y) and (±y, ±x).',
  },
  fr: {
    introduction:
      'Par symétrie, il suffit de calculer un huitième du cercle : un *octant*. Déplacez le centre C, et R pour régler le rayon.',
    choiceTitle: 'Le même choix que pour un segment',
    choice:
      'Dans l’octant, la pente du cercle ne dépasse jamais 45°. Il n’y a donc que deux candidats : tout droit, ou un pas vers l’intérieur. L’*erreur* d’un pixel, x² + y² − r², est positive hors du cercle et négative dedans. On garde celle qui est la plus proche de 0, sans racine carrée ni sinus.',
    mirrorsTitle: 'Huit pixels pour un calcul',
    mirrors: 'En comptant depuis le centre, chaque pixel (x ; y) donne (±x ; ±y) et (±y ; ±x).',
  },
});
