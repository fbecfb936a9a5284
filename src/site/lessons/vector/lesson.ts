import { Surface } from 'calque';
import type { Lesson } from '../lesson.ts';
import { bitmapOf, closeUps } from './pictures.ts';

export default {
  title: { en: 'Vector and bitmap', fr: 'Vectoriel et matriciel' },
  summary: {
    en: 'Store the pixels, or the recipe? Zoom in to find out.',
    fr: 'Garder les pixels ou la recette ? Zoomez pour trancher.',
  },
  picture() {
    const picture = new Surface(320, 180);
    const [pixels, shapes] = closeUps(bitmapOf(25), 180, 1, { x: 0, y: 0 });
    picture.blit(pixels, -15, 0);
    picture.blit(shapes, 160, 0, { from: { x: 12, y: 0, width: 160, height: 180 } });
    picture.fillRect(159, 0, 2, 180, 'white');
    return picture;
  },
  questions: {
    en: [
      [
        'Zoom in on the porthole. Can zooming further bring the face back in the bitmap?',
        'No. The detail was lost when the pixels were computed, and zooming only makes them larger. It takes a new bitmap with more pixels.',
      ],
      [
        'Double the side of the bitmap. What happens to the size of each picture?',
        'The bitmap takes four times as much memory. The list of shapes does not change.',
      ],
      [
        'Which would you choose for a logo, and which for a photograph?',
        'Vector for the logo: a few shapes, sharp at any size. Bitmap for the photograph: it would take about one shape for each pixel.',
      ],
    ],
    fr: [
      [
        'Zoomez sur le hublot. En zoomant davantage, peut-on retrouver le visage dans l’image matricielle ?',
        'Non. Le détail a été perdu lors du calcul des pixels, et le zoom ne fait que les agrandir. Il faut une nouvelle image, de plus grande définition.',
      ],
      [
        'Doublez le côté de l’image matricielle. Que devient le poids de chaque image ?',
        'L’image matricielle pèse quatre fois plus. La liste de formes ne change pas.',
      ],
      [
        'Que choisiriez-vous pour un logo ? Et pour une photographie ?',
        'Le vectoriel pour le logo : quelques formes, nettes à toutes les tailles. Le matriciel pour la photographie : il faudrait presque une forme par pixel.',
      ],
    ],
  },
  exercises: ['rectangles', 'disk'],
  load: () => import('./page.ts'),
} satisfies Lesson;
