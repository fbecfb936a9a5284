import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    lights: 'One colour, two sets of numbers',
    lightsText:
      '*RGB* gives the strength of three lights, from 0 to 255. Lights add up: all three at full power make white. *HSV* names the same colour as a painter would: its *hue* (where in the rainbow), its *saturation* (how far from grey) and its *value* (how far from black). Move one set, and watch the other follow.',
    spotlights: 'RGB: the colour is in the middle, where the three lights meet.',
    picker: 'HSV: saturation across, value upward, hue below. Drag the rings.',
    r: 'Red',
    g: 'Green',
    b: 'Blue',
    h: 'Hue',
    s: 'Saturation',
    v: 'Value',
    hexadecimal: 'In hexadecimal',
    inks: 'Lights add, inks subtract',
    inksText:
      'A screen starts from black and adds light: this is *additive* colour. A printer starts from white paper, and each ink takes one light away: this is *subtractive* colour. Cyan absorbs red, magenta absorbs green, and yellow absorbs blue. Turn all three inks up, then all three down.',
    realInks:
      'Real inks are not so pure, and together they make a dark brown. So printers add a black ink, K, and the model is called *CMYK*.',
    paper: 'Subtractive: three inks on white paper.',
    sameInLight: 'Additive: the light that they leave. The middle has the same colour.',
    cyan: 'Cyan ink',
    magenta: 'Magenta ink',
    yellow: 'Yellow ink',
    mixing: 'Mixing',
    mixingText:
      'To mix colours A and B, work out `α × A + β × B` for each channel, round it, and *clamp* it: keep it between 0 and 255. When α + β = 1 the result lies between the two, which is how gradients and transparency are made. When α = β = 1, the lights add up.',
    mixture: 'A on the left, B on the right, and their mix between them. Below: every mix with α + β = 1.',
    first: 'Colour A',
    second: 'Colour B',
    alpha: 'α, the share of A',
    beta: 'β, the share of B',
  },
  fr: {
    lights: 'Une couleur, deux jeux de nombres',
    lightsText:
      'Le modèle *RVB* donne l’intensité de trois lumières, de 0 à 255. Elles s’ajoutent (c’est la *synthèse additive*) : à pleine puissance, elles font du blanc. Le modèle *TSV* décrit la même couleur comme un peintre : sa *teinte* (sa place dans l’arc-en-ciel), sa *saturation* (son écart au gris) et sa *valeur* (son écart au noir). Modifiez l’un, l’autre suit.',
    spotlights: 'RVB : la couleur est au centre, où les trois lumières se rencontrent.',
    picker: 'TSV : saturation vers la droite, valeur vers le haut, teinte en dessous. Déplacez les anneaux.',
    r: 'Rouge',
    g: 'Vert',
    b: 'Bleu',
    h: 'Teinte',
    s: 'Saturation',
    v: 'Valeur',
    hexadecimal: 'En hexadécimal',
    inks: 'Les lumières s’ajoutent, les encres soustraient',
    inksText:
      'Un écran part du noir et ajoute de la lumière. Une imprimante part du papier blanc, et chaque encre retire une lumière : c’est la *synthèse soustractive*. Le cyan absorbe le rouge, le magenta absorbe le vert, et le jaune absorbe le bleu. Mettez les trois encres au maximum, puis à zéro.',
    realInks:
      'Les vraies encres sont moins pures : à elles trois, elles donnent un brun foncé. On leur ajoute donc une encre noire, d’où le modèle *CMJN*.',
    paper: 'Synthèse soustractive : trois encres sur du papier blanc.',
    sameInLight: 'Synthèse additive : la lumière qu’elles laissent. Le centre a la même couleur.',
    cyan: 'Encre cyan',
    magenta: 'Encre magenta',
    yellow: 'Encre jaune',
    mixing: 'Mélanger',
    mixingText:
      'Pour mélanger deux couleurs A et B, on calcule `α × A + β × B` pour chaque composante, on arrondit, puis on *borne* le résultat entre 0 et 255. Si α + β = 1, on obtient une couleur intermédiaire : c’est le principe des dégradés et de la transparence. Si α = β = 1, les lumières s’additionnent.',
    mixture: 'A à gauche, B à droite, leur mélange au milieu. En dessous : tous les mélanges tels que α + β = 1.',
    first: 'Couleur A',
    second: 'Couleur B',
    alpha: 'α, la part de A',
    beta: 'β, la part de B',
  },
});
