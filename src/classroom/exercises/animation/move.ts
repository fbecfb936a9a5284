import { defineExercise } from '../../grading/define-exercise.ts';
import { bitmap, gridOver } from './art.ts';
import { type Rehearsal, recognizing } from './mistakes.ts';
import { Screen } from './screen.ts';

interface Flight {
  start: number;
  end: number;
  y: number;
}

const FIREFLY = 0xffd84a;
const NIGHT = 0x1b2350;
const COLORS = 'const FIREFLY = 0xffd84a;\nconst NIGHT = 0x1b2350;\n';
const PYTHON_COLORS = 'FIREFLY = 0xFFD84A\nNIGHT = 0x1B2350\n\n';

const garden = () =>
  bitmap(12, 7, (x, y) => {
    if (y === 0 && x % 4 === 1) return 0x8f9bd8;
    if (y === 6) return 0x1f6b45;
    return y === 5 && (x * x) % 5 === 1 ? 0x2f8a4c : NIGHT;
  });

const MISTAKES = {
  trail: {
    en: 'The firefly leaves a trail. After `show()`, paint the cell that it is leaving with `NIGHT`, before x changes.',
    fr: 'La luciole laisse une traînée. Après `show()`, repeignez avec `NIGHT` la case qu’elle quitte, avant de modifier x.',
  },
  unseen: {
    en: 'The firefly is never seen. It must be lit when you call `show()`: light it, show, and only then erase.',
    fr: 'On ne voit jamais la luciole. Elle doit être allumée à l’appel de `show()` : allumez, affichez, et seulement ensuite effacez.',
  },
  late: {
    en: 'The firefly is one frame late. Light its cell before you call `show()`, not after.',
    fr: 'La luciole a une image de retard. Allumez sa case avant d’appeler `show()`, et non après.',
  },
  noLast: {
    en: 'The last frame is missing: the firefly must reach `end`. Should your loop use `<=`?',
    fr: 'Il manque la dernière image : la luciole doit atteindre `end`. Votre boucle ne devrait-elle pas utiliser `<=` ?',
    python: {
      en: 'The last frame is missing: the firefly must reach `end`. `range` leaves out its end, so write `range(start, end + 1)`.',
      fr: 'Il manque la dernière image : la luciole doit atteindre `end`. `range` exclut sa borne de fin : écrivez `range(start, end + 1)`.',
    },
  },
  noFirst: {
    en: 'The first frame is missing. Show the firefly at `start` before it moves.',
    fr: 'Il manque la première image. Affichez la luciole en `start` avant de la déplacer.',
  },
  fromZero: {
    en: 'The firefly always sets off from column 0. It should set off from `start`.',
    fr: 'La luciole part toujours de la colonne 0. Elle doit partir de `start`.',
  },
};

const rehearse: Rehearsal<Flight, keyof typeof MISTAKES> = function* ({ start, end, y }, has) {
  const screen = new Screen(garden());
  const first = has('fromZero') ? 0 : start;
  for (let x = has('noFirst') ? first + 1 : first; x <= (has('noLast') ? end - 1 : end); x++) {
    const lit = has('late') ? x - 1 : x;
    if (!has('unseen') && lit >= first) screen.plot(lit, y, FIREFLY);
    yield screen;
    if (!has('trail')) screen.plot(lit, y, NIGHT);
  }
};

/** @internal Animation in one dimension: show, erase, advance. */
export const move = defineExercise<Flight>({
  id: 'move',
  title: { en: 'Move along a row', fr: 'Avancer sur une ligne' },
  statement: {
    en: `A firefly crosses the night. Write \`move(start, end, y, plot, show)\`, which flies it along row \`y\`, one cell to the right at a time, from column \`start\` to column \`end\`, both included. \`start\` is never greater than \`end\`.

\`plot(x, y, FIREFLY)\` lights a cell, and \`plot(x, y, NIGHT)\` erases it. \`show()\` takes a picture of the grid: one frame of the animation. Make exactly one frame for each position, with only that cell lit.`,
    fr: `Une luciole traverse la nuit. Écrivez \`move(start, end, y, plot, show)\`, qui la fait avancer sur la ligne \`y\`, case par case vers la droite, de la colonne \`start\` à la colonne \`end\` incluses. \`start\` n’est jamais supérieur à \`end\`.

\`plot(x, y, FIREFLY)\` allume une case et \`plot(x, y, NIGHT)\` l’efface. \`show()\` photographie la grille : c’est une image de l’animation. Produisez exactement une image par position, où seule cette case est allumée.`,
  },
  hints: [
    {
      en: 'Use a loop in which x goes from `start` to `end`. Each turn of the loop makes one frame.',
      fr: 'Utilisez une boucle où x va de `start` à `end`. Chaque tour de boucle produit une image.',
    },
    {
      en: 'The grid forgets nothing: a cell stays lit until you paint it with `NIGHT`.',
      fr: 'La grille n’oublie rien : une case reste allumée tant que vous ne la repeignez pas avec `NIGHT`.',
    },
    {
      en: 'For each x, in this order: light (x, y), call `show()`, erase (x, y).',
      fr: 'Pour chaque x, dans cet ordre : allumez (x, y), appelez `show()`, effacez (x, y).',
    },
  ],
  starter: {
    en: `${COLORS}
export function move(start, end, y, plot, show) {
  // This is the first frame. Make the others, up to end.
  plot(start, y, FIREFLY);
  show();
}
`,
    fr: `${COLORS}
export function move(start, end, y, plot, show) {
  // Voici la première image. Produisez les suivantes, jusqu’à end.
  plot(start, y, FIREFLY);
  show();
}
`,
  },
  model: `${COLORS}
export function move(start, end, y, plot, show) {
  for (let x = start; x <= end; x++) {
    plot(x, y, FIREFLY);
    show();
    plot(x, y, NIGHT);
  }
}
`,
  python: {
    starter: {
      en: `${PYTHON_COLORS}
def move(start, end, y, plot, show):
    # This is the first frame. Make the others, up to end.
    plot(start, y, FIREFLY)
    show()
`,
      fr: `${PYTHON_COLORS}
def move(start, end, y, plot, show):
    # Voici la première image. Produisez les suivantes, jusqu’à end.
    plot(start, y, FIREFLY)
    show()
`,
    },
    model: `${PYTHON_COLORS}
def move(start, end, y, plot, show):
    for x in range(start, end + 1):
        plot(x, y, FIREFLY)
        show()
        plot(x, y, NIGHT)
`,
  },
  call: 'move(start, end, y, plot, show)',
  // The statement names the two colours, so they exist even in an answer that has lost the starter's first lines.
  driver: `Object.assign(globalThis, { FIREFLY: ${FIREFLY}, NIGHT: ${NIGHT} });
return move(start, end, y, plot, show);`,
  // Erasing the cell before the first is a fair way to write the loop, even at column 0.
  grid: () => gridOver(garden()),
  cases: [
    { start: 0, end: 3, y: 2 },
    { start: 4, end: 8, y: 3 },
    { start: 5, end: 5, y: 1 },
    { start: 0, end: 11, y: 3 },
  ],
  randomCount: 4,
  randomCase: (random) => ({ start: random.integer(0, 5), end: random.integer(6, 11), y: random.integer(1, 4) }),
  diagnose: recognizing(MISTAKES, rehearse),
});
