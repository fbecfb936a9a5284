import { packColor } from '../../color/channels.ts';
import { TRANSPARENT } from '../grading/cases.ts';
import type { Attempt } from '../grading/exercise.ts';
import type { Advice, Bilingual } from '../grading/wording.ts';
import { defineInBothSyntaxes, paragraphs } from './both-syntaxes.ts';
import { type RgbImage, randomPicture, spelled } from './pictures.ts';
import { pythonStarter, starter } from './starter.ts';

const CALL = 'ppm(width, height, pixels)';
const TO_DO = { en: 'Finish the header, then add the pixels.', fr: 'Terminez l’en-tête, puis ajoutez les pixels.' };

const wordsOf = (text: string) => text.replace(/#.*/g, '').trim().split(/\s+/);
const same = (a: readonly number[], b: readonly number[]) =>
  a.length === b.length && a.every((each, at) => each === b[at]);

function headerFault({ width, height }: RgbImage, numbers: number[]): Bilingual | undefined {
  if (width !== height && same(numbers.slice(0, 2), [height, width])) {
    return {
      en: 'The width and the height are swapped. The width comes first.',
      fr: 'La largeur et la hauteur sont inversées. La largeur vient en premier.',
    };
  }
  if (!same(numbers.slice(0, 2), [width, height])) {
    return {
      en: `After \`P3\` come the width and the height, with a space between them: here, \`${width} ${height}\`.`,
      fr: `Après \`P3\` viennent la largeur et la hauteur, séparées par une espace : ici, \`${width} ${height}\`.`,
    };
  }
  return undefined;
}

function valuesFault({ width, height, pixels }: RgbImage, [maximum, ...values]: number[]): Bilingual | undefined {
  const wanted = pixels.flat(2);
  if (maximum !== 255 || same([maximum, ...values], wanted)) {
    return {
      en: 'The maximum value, `255`, must come between the height and the first pixel.',
      fr: 'La valeur maximale, `255`, doit figurer entre la hauteur et le premier pixel.',
    };
  }
  if (same(values, wanted)) return undefined;
  if (values.some((value) => value > 255)) {
    return {
      en: 'A number is above 255. Are two numbers stuck together? Put a space or a line break after each.',
      fr: 'Un nombre dépasse 255. Deux nombres seraient-ils collés ? Faites suivre chacun d’une espace ou d’un saut de ligne.',
    };
  }
  if (values.length !== wanted.length) {
    return {
      en: `A ${width} × ${height} picture needs ${wanted.length} numbers after the header, three for each pixel. Your text has ${values.length}.`,
      fr: `Une image de ${width} × ${height} demande ${wanted.length} nombres après l’en-tête, trois par pixel. Votre texte en contient ${values.length}.`,
    };
  }
  if (
    same(
      values,
      pixels[0].flatMap((_, x) => pixels.flatMap((row) => row[x])),
    )
  ) {
    return {
      en: 'The pixels are written column by column. Write them row by row: the loop on y goes outside.',
      fr: 'Les pixels sont écrits colonne par colonne. Écrivez-les ligne par ligne : la boucle sur y englobe celle sur x.',
    };
  }
  return {
    en: 'The file is well formed, but its picture differs. Start at the top left, and write red, green, then blue.',
    fr: 'Le fichier est bien formé, mais l’image diffère. Partez du coin supérieur gauche, et écrivez le rouge, le vert, puis le bleu.',
  };
}

/** The first thing wrong with the text. `decodePpm` would stop at it too, but speaks English only. */
function fault({ input, yours: { value } }: Attempt<RgbImage>): Advice | undefined {
  if (typeof value !== 'string') {
    return {
      en: 'The function must give the whole file back as one string, with `return`.',
      fr: 'La fonction doit renvoyer tout le fichier en une seule chaîne de caractères, avec `return`.',
      python: {
        en: 'The function must give the whole file back as one string, with `return`. `print` only shows it.',
        fr: 'La fonction doit renvoyer tout le fichier en une seule chaîne de caractères, avec `return`. `print` ne fait que l’afficher.',
      },
    };
  }
  if (!/^P3\s/.test(value)) {
    return {
      en: 'The text must begin with `P3`, with a capital and nothing before it, then a line break (`\\n`).',
      fr: 'Le texte doit commencer par `P3`, avec une majuscule et sans rien devant, puis un saut de ligne (`\\n`).',
    };
  }
  const words = wordsOf(value).slice(1);
  const odd = words
    .find((word) => !/^\d+$/.test(word))
    ?.replaceAll('`', '')
    .slice(0, 20);
  if (odd?.includes(',')) {
    return {
      en: 'There are commas between the numbers, as when an array is turned into text. Use spaces: `color.join(" ")`.',
      fr: 'Il y a des virgules entre les nombres, comme lorsqu’un tableau est converti en texte. Mettez des espaces : `color.join(" ")`.',
      python: {
        en: 'There are commas between the numbers, as when a list or a tuple is turned into text. Use spaces: `f"{red} {green} {blue}"`.',
        fr: 'Il y a des virgules entre les nombres, comme lorsqu’une liste ou un tuple est converti en texte. Mettez des espaces : `f"{red} {green} {blue}"`.',
      },
    };
  }
  if (odd !== undefined) {
    return {
      en: `The text holds \`${odd}\`, where there should be a whole number.`,
      fr: `Le texte contient \`${odd}\` là où il faudrait un nombre entier.`,
    };
  }
  const numbers = words.map(Number);
  return headerFault(input, numbers) ?? valuesFault(input, numbers.slice(2));
}

/** A picture, as the text of a file. */
export const ppm = defineInBothSyntaxes<RgbImage>({
  id: 'ppm',
  title: { en: 'Write a PPM file', fr: 'Écrire un fichier PPM' },
  statement: paragraphs(
    {
      en: `Write \`${CALL}\`, which returns the text of a PPM file. \`pixels[y][x]\` is the colour in row y and column x: an array \`[red, green, blue]\`.`,
      fr: `Écrivez \`${CALL}\`, qui renvoie le texte d’un fichier PPM. \`pixels[y][x]\` est la couleur à la ligne y et à la colonne x : un tableau \`[rouge, vert, bleu]\`.`,
      python: {
        en: `Write \`${CALL}\`, which returns the text of a PPM file. \`pixels[y][x]\` is the colour in row y and column x: a list \`[red, green, blue]\`.`,
        fr: `Écrivez \`${CALL}\`, qui renvoie le texte d’un fichier PPM. \`pixels[y][x]\` est la couleur à la ligne y et à la colonne x : une liste \`[rouge, vert, bleu]\`.`,
      },
    },
    {
      en: 'The text begins with a header: `P3`, the width, the height, and the maximum value, `255`. Then come the three numbers of each pixel, row by row from the top, and from left to right. Separate them all with spaces or line breaks, as you like.',
      fr: 'Le texte commence par un en-tête : `P3`, la largeur, la hauteur et la valeur maximale, `255`. Viennent ensuite les trois nombres de chaque pixel, ligne par ligne en partant du haut, et de gauche à droite. Séparez le tout par des espaces ou des sauts de ligne, à votre guise.',
    },
    {
      en: 'A red pixel with a blue one to its right gives `P3 2 1 255 255 0 0 0 0 255`.',
      fr: 'Un pixel rouge avec un pixel bleu à sa droite donne `P3 2 1 255 255 0 0 0 0 255`.',
    },
  ),
  hints: [
    {
      en: 'Build the text bit by bit with `text += …`. Finish the header first: `"\\n"` is a line break.',
      fr: 'Construisez le texte petit à petit avec `text += …`. Terminez d’abord l’en-tête : `"\\n"` est un saut de ligne.',
    },
    {
      en: 'Use two loops, one inside the other: y from 0 to height − 1 and, for each y, x from 0 to width − 1.',
      fr: 'Utilisez deux boucles imbriquées : y de 0 à height − 1 et, pour chaque y, x de 0 à width − 1.',
    },
    {
      en: '`pixels[y][x].join(" ")` gives the three numbers with spaces between them. Add a line break after it.',
      fr: '`pixels[y][x].join(" ")` donne les trois nombres séparés par des espaces. Ajoutez un saut de ligne à la suite.',
      python: {
        en: 'After `red, green, blue = pixels[y][x]`, the f-string `f"{red} {green} {blue}"` gives the three numbers with spaces between them. Add a line break after it.',
        fr: 'Après `red, green, blue = pixels[y][x]`, la f-string `f"{red} {green} {blue}"` donne les trois nombres séparés par des espaces. Ajoutez un saut de ligne à la suite.',
      },
    },
  ],
  starter: starter(CALL, TO_DO, "let text = 'P3\\n';", '', 'return text;'),
  model: `export function ${CALL} {
  let text = 'P3\\n' + width + ' ' + height + '\\n255\\n';
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [red, green, blue] = pixels[y][x];
      text += red + ' ' + green + ' ' + blue + '\\n';
    }
  }
  return text;
}
`,
  python: {
    starter: pythonStarter(CALL, TO_DO, 'text = "P3\\n"', '', 'return text'),
    model: `def ${CALL}:
    text = f"P3\\n{width} {height}\\n255\\n"
    for row in pixels:
        for red, green, blue in row:
            text += f"{red} {green} {blue}\\n"
    return text
`,
  },
  call: CALL,
  cases: [spelled('R'), spelled('RG', 'BY'), spelled('RB'), spelled('K', 'W', 'G'), spelled('RGB', 'YWK')],
  randomCount: 6,
  randomCase(random, difficulty) {
    const [width, height] = [random.integer(2, 4 + 8 * difficulty), random.integer(2, 3 + 4 * difficulty)];
    return randomPicture(random, width, height);
  },
  // Shows as much of the picture as the text holds.
  interpret(outcome, { width, height }) {
    const values = typeof outcome.value === 'string' ? wordsOf(outcome.value).slice(4).map(Number) : [];
    const pixels = Array.from({ length: width * height }, (_, at) => {
      const [r, g, b] = values.slice(3 * at, 3 * at + 3);
      return Number.isFinite(r + g + b) ? packColor(r, g, b, 255) : TRANSPARENT;
    });
    return { ...outcome, frames: [{ width, height, pixels }] };
  },
  accept: (attempt) => fault(attempt) === undefined,
  diagnose: fault,
});
