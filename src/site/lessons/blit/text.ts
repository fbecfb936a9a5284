import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    row: 'On one row',
    rowText:
      'A pixel cannot move: it can only change colour. To animate a dot, *erase* it, change its position `p`, and *draw* it again. Speed it up until you see movement, then switch the erasing off.',
    rowLines: ['erase cell p', 'p ← (p + 1) mod 10', 'draw in cell p'],
    cells: (lit: string) => `Ten cells. Lit: ${lit || 'none'}.`,
    erase: 'Erase',
    speed: 'Speed',
    perSecond: (count: number) => `${count} a second`,
    plane: 'Over a landscape',
    planeText:
      'To *blit* is to copy a rectangle of pixels from one picture to another, leaving out the transparent ones. A small picture that moves this way is a *sprite*. It destroys the pixels that it covers, so the program keeps a clean *background*, and erases by copying a piece of it back.',
    planeLines: ['erase the rectangle at (x, y)', 'change x and y', 'blit the sprite at (x, y)'],
    screen: 'The screen. Drag the balloon, or use the arrow keys.',
    memory: 'Kept in memory: the background and the sprite.',
    erasing: 'How to erase',
    erasings: { copy: 'Copy the background', black: 'Paint black', none: 'Do not erase' },
    trace:
      'A real game erases in the same way. Pause one, and ask any pixel what was copied back and what was drawn over it.',
  },
  fr: {
    row: 'Sur une rangée',
    rowText:
      'Un pixel ne se déplace pas : il ne peut que changer de couleur. Pour animer un point, on l’*efface*, on modifie sa position `p`, puis on l’*affiche* de nouveau. Accélérez jusqu’à voir un mouvement, puis désactivez l’effacement.',
    rowLines: ['effacer la case p', 'p ← (p + 1) mod 10', 'afficher dans la case p'],
    cells: (lit) => `Dix cases. Allumées : ${lit || 'aucune'}.`,
    erase: 'Effacer',
    speed: 'Vitesse',
    perSecond: (count) => `${count} par seconde`,
    plane: 'Devant un paysage',
    planeText:
      'Un *blit* copie un rectangle de pixels d’une image vers une autre, sauf les pixels transparents. Une petite image déplacée ainsi est un *sprite*. Il détruit les pixels qu’il recouvre : le programme garde donc un *fond* intact, et efface en recopiant un morceau de ce fond.',
    planeLines: ['effacer le rectangle en (x, y)', 'modifier x et y', 'copier le sprite en (x, y)'],
    screen: 'L’écran. Faites glisser la montgolfière ou utilisez les flèches.',
    memory: 'Gardés en mémoire : le fond et le sprite.',
    erasing: 'Pour effacer',
    erasings: { copy: 'Recopier le fond', black: 'Peindre en noir', none: 'Ne pas effacer' },
    trace:
      'Un vrai jeu efface de la même façon. Mettez-en un en pause, et demandez à un pixel ce qui a été recopié, puis dessiné par-dessus.',
  },
});
