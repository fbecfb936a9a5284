import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    heading: 'Depth from flat sheets',
    introduction:
      'A scene is a stack of transparent *layers*, drawn from back to front. Each has a depth, from 0 (near) to 1 (the horizon). *Parallax*: when the camera moves, a layer slides by `camera × (1 − depth)`. *Haze*: the deeper a layer, the paler and greyer the air makes it. All four ridges here are painted in the same green.',
    picture: 'Drag the landscape, or use the arrow keys.',
    spread: 'Pull the layers apart',
    haze: 'Haze',
    parallax: 'Parallax',
    camera: 'Camera',
    columns: ['Layer', 'Depth', 'Slide'],
    sheets: { sky: 'Sky', mountains: 'Mountains', hills: 'Hills', forest: 'Forest', meadow: 'Meadow' },
    trace:
      'In a real program, click a pixel to see each layer that covers it, with its colour before and after the haze.',
  },
  fr: {
    heading: 'De la profondeur avec des feuilles plates',
    introduction:
      'Une scène est une pile de *calques* transparents, dessinés de l’arrière vers l’avant. Chacun a une profondeur, de 0 (tout près) à 1 (l’horizon). La *parallaxe* : quand la caméra avance, un calque glisse de `caméra × (1 − profondeur)`. La *perspective atmosphérique* : plus il est loin, plus la brume l’éclaircit et le désature. Ici, les quatre crêtes sont peintes du même vert.',
    picture: 'Faites glisser le paysage ou utilisez les flèches.',
    spread: 'Écarter les calques',
    haze: 'Brume',
    parallax: 'Parallaxe',
    camera: 'Caméra',
    columns: ['Calque', 'Profondeur', 'Décalage'],
    sheets: { sky: 'Ciel', mountains: 'Montagnes', hills: 'Collines', forest: 'Forêt', meadow: 'Prairie' },
    trace:
      'Dans un vrai programme, cliquez sur un pixel pour voir chaque calque qui le recouvre, avec sa couleur avant et après la brume.',
  },
});
