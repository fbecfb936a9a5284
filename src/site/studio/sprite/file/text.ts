import { translations } from '../../../shell/language.ts';
import { MAX_SPRITE_FRAMES, MAX_SPRITE_LAYERS, MAX_SPRITE_PIXELS, MAX_SPRITE_SIDE } from './limits.ts';

const MILLIONS = Math.floor(MAX_SPRITE_PIXELS / 1e6);

export const text = translations({
  en: {
    layerName: (number: number) => `Layer ${number}`,
    tooLarge: `That is too large for the sprite editor. It takes up to ${MAX_SPRITE_SIDE} pixels a side, ${MAX_SPRITE_LAYERS} layers and ${MAX_SPRITE_FRAMES} frames, with ${MILLIONS} million pixels in all the frames together.`,
    notOpened: (cause: string) => `The sprite editor cannot open this file: ${cause}`,
    askCopy: 'Carry on in a copy?',
    pngIsFlat: 'A PNG holds one picture, with no layers, frames or clips. An Aseprite file holds them all.',
    cannotSave: 'The sprite editor cannot save this kind of picture, so it works on a copy in Aseprite’s format.',
    copyWillBe: (copy: string, path: string) => `The copy will be ${copy}, and ${path} stays as it is.`,
    makeCopy: 'Make the copy',
    copied: (copy: string, path: string) => `You are editing ${copy}, a copy of ${path}.`,
    becameRgba: (path: string) =>
      `${path} was in greys or indexed colours. This change needed full colour (RGBA). Undo brings the old mode back.`,
  },
  fr: {
    layerName: (number: number) => `Calque ${number}`,
    tooLarge: `C’est trop grand pour l’éditeur de sprites. Il accepte jusqu’à ${MAX_SPRITE_SIDE} pixels de côté, ${MAX_SPRITE_LAYERS} calques et ${MAX_SPRITE_FRAMES} images, avec ${MILLIONS} millions de pixels pour toutes les images réunies.`,
    notOpened: (cause: string) => `L’éditeur de sprites ne peut pas ouvrir ce fichier : ${cause}`,
    askCopy: 'Continuer dans une copie ?',
    pngIsFlat:
      'Un PNG ne contient qu’une image, sans calques ni animations. Un fichier Aseprite peut contenir tout cela.',
    cannotSave:
      'L’éditeur de sprites ne sait pas enregistrer ce type d’image : il travaille sur une copie au format Aseprite.',
    copyWillBe: (copy: string, path: string) => `La copie s’appellera ${copy}, et ${path} ne changera pas.`,
    makeCopy: 'Créer la copie',
    copied: (copy: string, path: string) => `Vous modifiez ${copy}, une copie de ${path}.`,
    becameRgba: (path: string) =>
      `${path} était en niveaux de gris ou en couleurs indexées. Cette modification l’a fait passer en RGBA. Annulez-la pour revenir à l’ancien mode.`,
  },
});
