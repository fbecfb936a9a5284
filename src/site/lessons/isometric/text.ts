import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    projecting: 'From the map to the screen, and back',
    projectingText:
      'Turn a square map by 45° and squash it to half its height: each cell becomes a diamond, here of 48 × 24 pixels. The *projection* gives its top corner: `x = 24 × (column − row)` and `y = 12 × (column + row)`. Solving for the column and the row finds the cell under the pointer, which is called *picking*.',
    plan: 'Point at a diamond, or use the arrow keys. Click, or press Enter, to add a storey.',
    pointer: 'Pointer (x, y)',
    column: 'Column = ⌊y/24 + x/48⌋',
    row: 'Row = ⌊y/24 − x/48⌋',
    projection: 'Projection of the corner',
    storeys: 'Storeys',
    origin: 'x and y are measured from the top corner of the map. ⌊ ⌋ rounds down.',
    ordering: 'What hides what',
    orderingText:
      'The screen knows nothing of depth: whatever is drawn last is in front. So draw from far to near, as a painter does: this is the *painter’s algorithm*. For towers of one cell, sort by `column + row`, the number on each roof. The village below starts out wrong. Can you mend it?',
    skyline: 'The towers of the map above.',
    order: 'Drawing order',
    orders: {
      placed: 'As they were built',
      nearFirst: 'Largest column + row first',
      farFirst: 'Smallest column + row first',
    },
    drawn: 'Towers drawn',
    right: '✓ Every tower is where it should be.',
    wrong: '✗ A far tower is painted over a nearer one.',
  },
  fr: {
    projecting: 'De la carte à l’écran, et retour',
    projectingText:
      'Tournez une carte carrée de 45° et réduisez sa hauteur de moitié : chaque case devient un losange, ici de 48 × 24 pixels. La *projection* donne son sommet : `x = 24 × (colonne − ligne)` et `y = 12 × (colonne + ligne)`. En résolvant ce système, on retrouve la case sous le pointeur : c’est la *sélection*.',
    plan: 'Survolez un losange ou utilisez les flèches. Un clic ou la touche Entrée ajoute un étage.',
    pointer: 'Pointeur (x, y)',
    column: 'Colonne = ⌊y/24 + x/48⌋',
    row: 'Ligne = ⌊y/24 − x/48⌋',
    projection: 'Projection du sommet',
    storeys: 'Étages',
    origin: 'x et y sont mesurés depuis le sommet de la carte. ⌊ ⌋ désigne la partie entière.',
    ordering: 'Qui cache qui ?',
    orderingText:
      'L’écran ignore la profondeur : ce qui est dessiné en dernier passe devant. On dessine donc du plus lointain au plus proche : c’est l’*algorithme du peintre*. Pour des tours d’une case, il suffit de trier selon `colonne + ligne`, le nombre écrit sur chaque toit. Le village ci-dessous est mal dessiné : saurez-vous le réparer ?',
    skyline: 'Les tours de la carte ci-dessus.',
    order: 'Ordre de dessin',
    orders: {
      placed: 'Ordre de construction',
      nearFirst: 'Colonne + ligne décroissant',
      farFirst: 'Colonne + ligne croissant',
    },
    drawn: 'Tours dessinées',
    right: '✓ Chaque tour est à sa place.',
    wrong: '✗ Une tour lointaine recouvre une tour plus proche.',
  },
});
