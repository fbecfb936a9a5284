import { Random } from '../../../math/random.ts';
import { defineExercise } from '../../grading/define-exercise.ts';
import { pythonStarter } from '../starter.ts';
import { type Bitmap, bitmap, gridOver } from './art.ts';
import { type Rehearsal, recognizing } from './mistakes.ts';
import { reworded } from './reworded.ts';
import { Screen, SPRITES } from './screen.ts';

interface Block {
  x: number;
  y: number;
  z: number;
  kind: keyof typeof FACES;
}

interface Building {
  /** The blocks of each frame, in no useful order. */
  frames: Block[][];
  cubes: Record<string, Bitmap>;
}

/** Top, left and right. */
const FACES = {
  grass: [0x7cc653, 0x8a5632, 0x65401f],
  stone: [0xe4e2ee, 0xa9a8c0, 0x7c7b99],
  gold: [0xffe680, 0xf5b431, 0xc9821c],
};
const [SIZE, LEFT, TOP] = [28, 10, 10];
const night = () => bitmap(SIZE, SIZE, (x, y) => ((x * 7 + y * y * 3) % 61 === 5 ? 0x8f9bd8 : 0x1b2350));

/** No pixel centre lies on an edge, so cubes tile exactly and every valid order gives the same picture. */
const cube = ([top, left, right]: number[]) =>
  bitmap(8, 8, (x, y) => {
    const slope = Math.abs(x - 3.5) / 2;
    if (y + 0.5 < slope || y + 0.5 > 8 - slope) return null;
    if (y + 0.5 < 4 - slope) return top;
    return x < 4 ? left : right;
  });

/** Each word is a block's x, y and z. */
const blocks = (kind: Block['kind'], places: string): Block[] =>
  places.split(' ').map(([x, y, z]) => ({ x: Number(x), y: Number(y), z: Number(z), kind }));

const building = (...frames: Block[][]): Building => ({
  frames,
  cubes: { grass: cube(FACES.grass), stone: cube(FACES.stone), gold: cube(FACES.gold) },
});

function roundTheTower(): Building {
  const random = new Random('tower');
  const still = [...blocks('grass', '000 100 200 010 110 210 020 120 220'), ...blocks('stone', '111 112')];
  const path = blocks('gold', '001 101 201 211 221 121 021 011');
  return building(...path.map((gold) => random.shuffle([...still, gold])));
}

const MISTAKES = {
  unsorted: {
    en: 'The blocks are drawn in the order of the array, so far ones cover near ones. Sort them first; a comparison must return a number, not `true` or `false`.',
    fr: 'Les cubes sont dessinés dans l’ordre du tableau : les plus lointains recouvrent donc les plus proches. Triez-les d’abord ; une comparaison doit renvoyer un nombre, et non `true` ou `false`.',
    python: {
      en: 'The blocks are drawn in the order of the list, so far ones cover near ones. Sort them first. `sorted` returns a new list, and leaves `blocks` as it was.',
      fr: 'Les cubes sont dessinés dans l’ordre de la liste : les plus lointains recouvrent donc les plus proches. Triez-les d’abord. `sorted` renvoie une nouvelle liste et ne modifie pas `blocks`.',
    },
  },
  reversed: {
    en: 'The order is back to front: you draw the nearest blocks first. Start with the furthest.',
    fr: 'L’ordre est inversé : vous dessinez d’abord les cubes les plus proches. Commencez par les plus lointains.',
  },
  noZ: {
    en: 'Your order ignores height. In a pile, draw the block with the smaller z first.',
    fr: 'Votre ordre ne tient pas compte de la hauteur. Dans une pile, dessinez d’abord le cube dont le z est le plus petit.',
  },
  noX: {
    en: 'Your order ignores x. Of two blocks in a row, the one with the larger x is in front.',
    fr: 'Votre ordre ne tient pas compte de x. De deux cubes alignés, celui dont le x est le plus grand est devant.',
  },
  noY: {
    en: 'Your order ignores y. Of two blocks in a row, the one with the larger y is in front.',
    fr: 'Votre ordre ne tient pas compte de y. De deux cubes alignés, celui dont le y est le plus grand est devant.',
  },
  topDown: {
    en: 'Piles are drawn from the top down. A higher block hides the top of the one below, so it comes later.',
    fr: 'Les piles sont dessinées de haut en bas. Un cube cache le dessus de celui qui le porte : il doit donc venir après.',
  },
};

const rehearse: Rehearsal<Building, keyof typeof MISTAKES> = function* ({ frames, cubes }, has) {
  const nearness = ({ x, y, z }: Block) =>
    (has('noX') ? 0 : x) + (has('noY') ? 0 : y) + (has('noZ') ? 0 : has('topDown') ? -z : z);
  const direction = has('unsorted') ? 0 : has('reversed') ? -1 : 1;
  for (const frame of frames) {
    const screen = new Screen(night());
    for (const { x, y, z, kind } of [...frame].sort((a, b) => direction * (nearness(a) - nearness(b)))) {
      screen.drawBitmap(cubes[kind], LEFT + 4 * (x - y), TOP + 2 * (x + y) - 4 * z);
    }
    yield screen;
  }
};

const STATEMENT = {
  en: `In an isometric view, what is drawn last covers the rest. So, like a painter, start with what is furthest away.

\`blocks\` is a jumbled array of cubes \`{ x, y, z }\`, all of one size and with whole coordinates. On the screen, x comes toward you and to the right, y comes toward you and to the left, and z goes up. You look from above.

Write \`drawBlocks(blocks, draw)\`, which calls \`draw(block)\` for each cube, in an order that makes the picture right. Several orders do: any of them is accepted.`,
  fr: `En vue isométrique, ce qui est dessiné en dernier recouvre le reste. Comme un peintre, commencez donc par ce qui est le plus loin.

\`blocks\` est un tableau, en désordre, de cubes \`{ x, y, z }\` de même taille et de coordonnées entières. À l’écran, l’axe x vient vers vous et vers la droite, l’axe y vers vous et vers la gauche, et l’axe z monte. Vous regardez d’en haut.

Écrivez \`drawBlocks(blocks, draw)\`, qui appelle \`draw(block)\` pour chaque cube, dans un ordre qui donne une image juste. Plusieurs ordres conviennent : tous sont acceptés.`,
};

const HINTS = [
  {
    en: 'A cube can hide its neighbour only if its x, its y or its z is larger.',
    fr: 'Un cube ne peut cacher son voisin que si son x, son y ou son z est plus grand.',
  },
  {
    en: 'Look for one number that grows with each of the three coordinates, and draw from the smallest to the largest.',
    fr: 'Cherchez un nombre qui augmente avec chacune des trois coordonnées, puis dessinez du plus petit au plus grand.',
  },
  {
    en: '`blocks.sort((a, b) => nearness(a) - nearness(b))` sorts by a function of your own. Try x + y + z.',
    fr: '`blocks.sort((a, b) => nearness(a) - nearness(b))` trie selon une fonction de votre choix. Essayez x + y + z.',
  },
];

/** @internal The painter's algorithm on a grid of cubes. */
export const isometricOrder = defineExercise<Building>({
  id: 'isometric-order',
  title: { en: 'Isometric order', fr: 'L’ordre isométrique' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: `export function drawBlocks(blocks, draw) {
  // Sort the blocks here, from the furthest to the nearest.

  for (const block of blocks) draw(block);
}
`,
    fr: `export function drawBlocks(blocks, draw) {
  // Triez ici les cubes, du plus lointain au plus proche.

  for (const block of blocks) draw(block);
}
`,
  },
  model: `function nearness(block) {
  return block.x + block.y + block.z;
}

export function drawBlocks(blocks, draw) {
  blocks.sort((a, b) => nearness(a) - nearness(b));
  for (const block of blocks) draw(block);
}
`,
  python: {
    statement: reworded(STATEMENT, {
      drawBlocks: 'draw_blocks',
      'array of cubes `{ x, y, z }`, all of one size and with whole coordinates':
        'list of cubes, all of one size. A cube has the whole coordinates `block.x`, `block.y` and `block.z`',
      'un tableau': 'une liste',
      '`{ x, y, z }` de même taille et de coordonnées entières':
        'de même taille. Un cube a pour coordonnées les entiers `block.x`, `block.y` et `block.z`',
    }),
    hints: [
      HINTS[0],
      HINTS[1],
      {
        en: '`sorted(blocks, key=nearness)` returns the cubes sorted by `nearness(block)`, a function of your own. Try x + y + z.',
        fr: '`sorted(blocks, key=nearness)` renvoie les cubes triés selon `nearness(block)`, une fonction de votre choix. Essayez x + y + z.',
      },
    ],
    starter: pythonStarter(
      'draw_blocks(blocks, draw)',
      {
        en: 'Sort the blocks here, from the furthest to the nearest.',
        fr: 'Triez ici les cubes, du plus lointain au plus proche.',
      },
      '',
      'for block in blocks:',
      '    draw(block)',
    ),
    model: `def nearness(block):
    return block.x + block.y + block.z


def draw_blocks(blocks, draw):
    for block in sorted(blocks, key=nearness):
        draw(block)
`,
  },
  call: 'drawBlocks(blocks, draw)',
  // A cube's colours go by its place, since the statement gives it no other field.
  driver: `${SPRITES}
for (const blocks of frames) {
  const kinds = new Map(blocks.map(({ x, y, z, kind }) => [[x, y, z].join(), kind]));
  function draw({ x, y, z }) {
    if ([x, y, z].includes(undefined)) throw new TypeError('not a cube');
    drawBitmap(cubes[kinds.get([x, y, z].join()) ?? 'stone'], ${LEFT} + 4 * (x - y), ${TOP} + 2 * (x + y) - 4 * z);
  }
  wipe();
  drawBlocks(blocks, draw);
  show();
}`,
  grid: () => gridOver(night()),
  cases: [
    building([...blocks('stone', '110'), ...blocks('gold', '210'), ...blocks('grass', '010')]),
    building([...blocks('stone', '110'), ...blocks('gold', '120'), ...blocks('grass', '100')]),
    building([...blocks('stone', '111'), ...blocks('gold', '112'), ...blocks('grass', '110')]),
    roundTheTower(),
  ],
  randomCount: 3,
  randomCase(random) {
    const kinds = ['grass', 'stone', 'gold'] as const;
    const piles = blocks('grass', '000 100 200 010 110 210 020 120 220').flatMap(({ x, y }) =>
      kinds.slice(0, random.integer(1, 3)).map((kind, z) => ({ x, y, z, kind })),
    );
    return building(random.shuffle(piles));
  },
  diagnose: recognizing(MISTAKES, rehearse),
});
