import { translations } from '../shell/language.ts';
import { TARGET_RATE } from './search.ts';

export const text = translations({
  en: {
    introduction: `How many bunnies can this computer move at ${TARGET_RATE} frames a second? More hop in until the rate drops.`,
    picture: 'Bunnies hopping in a meadow',
    calque: 'Stage entities, drawn by the processor',
    canvas: 'The browser’s drawImage, on the GPU if there is one',
    measure: (name: string) => `Measure ${name}`,
    stop: 'Stop',
    counting: 'Counting…',
    unmeasured: 'Not measured yet',
    held: `bunnies at ${TARGET_RATE} frames/s`,
    live: (count: string, rate: string) => `${count} bunnies · ${rate} frames/s`,
    note: 'The screen is 1280 × 720. Close other tabs for a fair count. To compare with Pixi’s own sprites too, run this in a clone of Calque:',
  },
  fr: {
    introduction: `Combien de lapins cet ordinateur anime-t-il à ${TARGET_RATE}\u00a0images par seconde\u202f? Il en arrive jusqu’à ce que la cadence baisse.`,
    picture: 'Des lapins qui bondissent dans un pré',
    calque: 'Des entités de la scène, dessinées par le processeur',
    canvas: 'Le drawImage du navigateur, sur la carte graphique s’il y en a une',
    measure: (name: string) => `Mesurer ${name}`,
    stop: 'Arrêter',
    counting: 'Comptage…',
    unmeasured: 'Pas encore mesuré',
    held: `lapins à ${TARGET_RATE}\u00a0images/s`,
    live: (count: string, rate: string) => `${count}\u00a0lapins · ${rate}\u00a0images/s`,
    note: 'L’écran fait 1280\u00a0×\u00a0720. Fermez les autres onglets pour un compte juste. Pour comparer aussi avec les sprites de Pixi, lancez ceci dans un clone de Calque\u00a0:',
  },
});
