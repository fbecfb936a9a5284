import { translations } from '../../../shell/language.ts';

export const text = translations({
  en: {
    palette: 'Palette',
    shade: 'Shade',
    hue: 'Hue',
    opacity: 'Opacity',
    hex: 'Code of the colour',
    hexHint: 'Type a colour such as #ff8800, #ff880080 or tomato.',
    swap: 'Swap the two colours',
    add: 'Add this colour to the palette',
    change: 'Put this colour in the marked place of the palette',
    remove: 'Remove the marked colour from the palette',
  },
  fr: {
    palette: 'Palette',
    shade: 'Nuance',
    hue: 'Teinte',
    opacity: 'Opacité',
    hex: 'Code de la couleur',
    hexHint: 'Tapez une couleur comme #ff8800, #ff880080 ou tomato.',
    swap: 'Échanger les deux couleurs',
    add: 'Ajouter cette couleur à la palette',
    change: 'Mettre cette couleur dans la case marquée de la palette',
    remove: 'Retirer de la palette la couleur marquée',
  },
});
