import { translations } from '../../shell/language.ts';

export const text = translations({
  en: {
    zooming: 'Two ways to keep a picture',
    zoomingText:
      'A *bitmap* stores the colour of every pixel, as PNG and JPEG do. A *vector* picture stores a list of shapes, as SVG and fonts do, and its pixels are worked out afresh at each size. Someone is looking out of the porthole: zoom in.',
    bitmap: 'Bitmap. Drag it, or use the arrow keys.',
    vector: 'Vector',
    zoom: 'Zoom',
    side: 'Pixels in the bitmap',
    bitmapSize: 'Bitmap, at 3 bytes a pixel',
    vectorSize: 'Vector, as text',
    bytes: 'bytes',
    recipe: 'The whole recipe',
    recipeText:
      'These shapes, drawn in order, are the whole vector picture. But a screen only has pixels. Choosing the pixels of each shape is called *rasterising*, and the next lessons show how it is done.',
  },
  fr: {
    zooming: 'Deux façons de conserver une image',
    zoomingText:
      'Une image *matricielle* (PNG, JPEG) stocke la couleur de chaque pixel. Une image *vectorielle* (SVG, polices de caractères) stocke une liste de formes, et ses pixels sont recalculés pour chaque taille. Quelqu’un regarde par le hublot : zoomez.',
    bitmap: 'Image matricielle. Faites-la glisser ou utilisez les flèches.',
    vector: 'Image vectorielle',
    zoom: 'Zoom',
    side: 'Définition de l’image matricielle',
    bitmapSize: 'Matricielle, à 3 octets par pixel',
    vectorSize: 'Vectorielle, en texte',
    bytes: 'octets',
    recipe: 'Toute la recette',
    recipeText:
      'Ces formes, tracées dans l’ordre, constituent toute l’image vectorielle. Mais un écran n’a que des pixels. Choisir ceux de chaque forme s’appelle la *rastérisation* : c’est l’objet des prochaines leçons.',
  },
});
