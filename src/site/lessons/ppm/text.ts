import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    heading: 'Write a picture by hand',
    introduction:
      'A *PPM* file starts with a *header*: `P3`, the width and the height, then the number that means full power. Then come red, green and blue for each pixel, row by row from the top left. `#` starts a comment. Change a number, or click a pixel to find its numbers.',
    editor: 'The text of the PPM file',
    picture: 'The picture that the file describes',
    sample: 'File',
    samples: { six: 'Six pixels', heart: 'A heart', gradient: 'A gradient' },
    valid: (width: number, height: number) => `✓ A valid picture of ${width} × ${height} pixels.`,
    invalid: (line: number, cause: string) => `✗ Line ${line}. ${cause}`,
    notSaved: 'Not saved: the browser’s storage is blocked or full. Download the PPM.',
    downloadPpm: 'Download the PPM',
    downloadPng: 'Download as PNG',
  },
  fr: {
    heading: 'Écrire une image à la main',
    introduction:
      'Un fichier *PPM* commence par un *en-tête* : `P3`, la largeur et la hauteur, puis la valeur maximale. Viennent ensuite le rouge, le vert et le bleu de chaque pixel, rangée par rangée, à partir du coin supérieur gauche. `#` ouvre un commentaire. Modifiez un nombre, ou cliquez sur un pixel pour retrouver les siens.',
    editor: 'Le texte du fichier PPM',
    picture: 'L’image que décrit le fichier',
    sample: 'Fichier',
    samples: { six: 'Six pixels', heart: 'Un cœur', gradient: 'Un dégradé' },
    valid: (width, height) => `✓ Image valide de ${width} × ${height} pixels.`,
    invalid: (line, cause) => `✗ Ligne ${line}. ${cause}`,
    notSaved: 'Non enregistré : le stockage du navigateur est bloqué ou plein. Téléchargez le fichier PPM.',
    downloadPpm: 'Télécharger en PPM',
    downloadPng: 'Télécharger en PNG',
  },
});
