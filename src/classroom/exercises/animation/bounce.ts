import { defineExercise } from '../../grading/define-exercise.ts';
import { pythonStarter } from '../starter.ts';
import { type Bitmap, beachBall, bitmap, gridOver, pixelOf, sky } from './art.ts';
import { type Rehearsal, recognizing } from './mistakes.ts';
import { reworded } from './reworded.ts';
import { Screen, SPRITES } from './screen.ts';

interface Toss {
  ball: { x: number; y: number; vx: number; vy: number; size: number };
  width: number;
  height: number;
  sprite: Bitmap;
  steps: number;
}

function toss(x: number, y: number, vx: number, vy: number, steps: number, size: 3 | 4 = 4, width = 18): Toss {
  return { ball: { x, y, vx, vy, size }, width, height: size + 8, sprite: beachBall(size), steps };
}

function beach({ width, height }: Toss): Bitmap {
  const above = sky(width, height);
  return bitmap(width, height, (x, y) => {
    if (y >= height - 2) return (x + 3 * y) % 7 === 0 ? 0xe0bd7c : 0xf5dca0;
    if (y >= height - 4) return (x + 2 * y) % 6 === 0 ? 0xbfe8f5 : 0x2b8fc9;
    return pixelOf(above, x, y);
  });
}

const MISTAKES = {
  still: {
    en: 'The ball does not move. Change `ball.x` and `ball.y` themselves, not copies of them.',
    fr: 'Le ballon ne bouge pas. Modifiez `ball.x` et `ball.y` eux-mêmes, et non des copies.',
  },
  never: {
    en: 'The ball goes through the edge without bouncing. When its next step would take it out, change the sign of its speed.',
    fr: 'Le ballon traverse le bord sans rebondir. Quand son prochain pas le ferait sortir, changez le signe de sa vitesse.',
  },
  noSize: {
    en: 'The ball sinks into the right or bottom edge. (x, y) is its top left corner: take `ball.size` into account.',
    fr: 'Le ballon s’enfonce dans le bord droit ou le bord inférieur. (x, y) est son coin supérieur gauche : tenez compte de `ball.size`.',
  },
  late: {
    en: 'The ball bounces one frame late, when it is already out. Test where it is about to be, before you move it.',
    fr: 'Le ballon rebondit avec une image de retard, alors qu’il est déjà sorti. Testez la position qu’il va prendre, avant de le déplacer.',
  },
  earlyFar: {
    en: 'The ball turns back before it touches the right or bottom edge. It may be at `width - ball.size` exactly: use `>`, not `>=`.',
    fr: 'Le ballon fait demi-tour avant de toucher le bord droit ou le bord inférieur. Il a le droit d’être exactement en `width - ball.size` : utilisez `>`, et non `>=`.',
  },
  earlyNear: {
    en: 'The ball turns back before it touches the left or top edge. It may be at 0 exactly: use `<`, not `<=`.',
    fr: 'Le ballon fait demi-tour avant de toucher le bord gauche ou le bord supérieur. Il a le droit d’être exactement en 0 : utilisez `<`, et non `<=`.',
  },
  openLeft: {
    en: 'The ball escapes by the left. It must also bounce when x would become negative.',
    fr: 'Le ballon s’échappe par la gauche. Il doit aussi rebondir quand x deviendrait négatif.',
  },
  openTop: {
    en: 'The ball escapes by the top. It must also bounce when y would become negative.',
    fr: 'Le ballon s’échappe par le haut. Il doit aussi rebondir quand y deviendrait négatif.',
  },
  sidesOnly: {
    en: 'The ball bounces off the sides, but not where it should off the top or bottom. Test y too, against `height`.',
    fr: 'Le ballon rebondit sur les côtés, mais pas comme il faut en haut ou en bas. Testez aussi y, en le comparant à `height`.',
  },
  both: {
    en: 'The ball goes back the way it came. A side reverses only `vx`; the top or the bottom reverses only `vy`.',
    fr: 'Le ballon repart par où il est venu. Un côté n’inverse que `vx` ; le haut ou le bas n’inverse que `vy`.',
  },
  corner: {
    en: 'In a corner, the ball bounces off only one edge. Make the two tests separate, with no `else`.',
    fr: 'Dans un coin, le ballon ne rebondit que sur un bord. Faites deux tests indépendants, sans `else`.',
    python: {
      en: 'In a corner, the ball bounces off only one edge. Make the two tests separate: two `if`, with no `elif`.',
      fr: 'Dans un coin, le ballon ne rebondit que sur un bord. Faites deux tests indépendants : deux `if`, sans `elif`.',
    },
  },
  pauses: {
    en: 'The ball stops for a frame at the edge. After reversing its speed, move it in the same call.',
    fr: 'Le ballon s’arrête au bord pendant une image. Après avoir inversé sa vitesse, déplacez-le dans le même appel.',
  },
};

const rehearse: Rehearsal<Toss, keyof typeof MISTAKES> = function* (input, has) {
  const backdrop = beach(input);
  let { x, y, vx, vy, size } = input.ball;
  const leaves = (position: number, speed: number, room: number, isOpen: boolean) => {
    const next = has('late') ? position : position + speed;
    const last = has('noSize') ? room : room - size;
    const isBefore = !isOpen && next < (has('earlyNear') ? 1 : 0);
    return !has('never') && (isBefore || next > (has('earlyFar') ? last - 1 : last));
  };
  for (let step = 0; step <= input.steps; step++) {
    yield new Screen(backdrop).drawBitmap(input.sprite, x, y);
    if (has('still')) continue;
    const across = leaves(x, vx, input.width, has('openLeft'));
    const down = leaves(y, vy, input.height, has('openTop')) && !has('sidesOnly') && !(across && has('corner'));
    if (across || (down && has('both'))) vx = -vx;
    if (down || (across && has('both'))) vy = -vy;
    if (!(across && has('pauses'))) x += vx;
    if (!(down && has('pauses'))) y += vy;
  }
};

const STATEMENT = {
  en: `A ball is an object \`{ x, y, vx, vy, size }\`. It fills a square of \`size\` pixels a side, whose top left corner is (x, y). In each frame it moves by \`vx\` across and \`vy\` down.

Write \`bounce(ball, width, height)\`, which is called once a frame and changes \`ball\`. The drawing is done for you, on a screen \`width\` by \`height\`.

First, if adding \`vx\` would put any of the ball off the screen, change the sign of \`vx\`. Do the same for \`vy\`. Then move the ball. It may touch an edge, but never cross it.`,
  fr: `Un ballon est un objet \`{ x, y, vx, vy, size }\`. Il occupe un carré de \`size\` pixels de côté, dont le coin supérieur gauche est (x, y). À chaque image, il se déplace de \`vx\` vers la droite et de \`vy\` vers le bas.

Écrivez \`bounce(ball, width, height)\`, qui est appelée une fois par image et modifie \`ball\`. Le dessin est fait pour vous, sur un écran de \`width\` sur \`height\` pixels.

D’abord, si un déplacement de \`vx\` doit faire sortir de l’écran une partie du ballon, changez le signe de \`vx\`. Faites de même pour \`vy\`. Déplacez ensuite le ballon. Il peut toucher un bord, mais jamais le franchir.`,
};

const HINTS = [
  {
    en: 'Treat x and y separately. Start by working out where the ball is about to be: `ball.x + ball.vx`.',
    fr: 'Traitez x et y séparément. Calculez d’abord la position que le ballon va prendre : `ball.x + ball.vx`.',
  },
  {
    en: 'The ball is wholly on the screen while x is from 0 to `width - ball.size`, both included.',
    fr: 'Le ballon est entièrement dans l’écran tant que x est compris entre 0 et `width - ball.size` inclus.',
  },
  {
    en: 'With `nextX` as the coming position: `if (nextX < 0 || nextX + ball.size > width) ball.vx = -ball.vx;`',
    fr: 'En notant `nextX` la position à venir : `if (nextX < 0 || nextX + ball.size > width) ball.vx = -ball.vx;`',
  },
];

/** @internal Position, speed, and edges. */
export const bounce = defineExercise<Toss>({
  id: 'bounce',
  title: { en: 'Bounce', fr: 'Rebondir' },
  statement: STATEMENT,
  hints: HINTS,
  starter: {
    en: `export function bounce(ball, width, height) {
  // Reverse ball.vx or ball.vy here if the ball is about to leave.

  ball.x += ball.vx;
  ball.y += ball.vy;
}
`,
    fr: `export function bounce(ball, width, height) {
  // Inversez ici ball.vx ou ball.vy si le ballon est sur le point de sortir.

  ball.x += ball.vx;
  ball.y += ball.vy;
}
`,
  },
  model: `export function bounce(ball, width, height) {
  const nextX = ball.x + ball.vx;
  const nextY = ball.y + ball.vy;
  if (nextX < 0 || nextX + ball.size > width) ball.vx = -ball.vx;
  if (nextY < 0 || nextY + ball.size > height) ball.vy = -ball.vy;
  ball.x += ball.vx;
  ball.y += ball.vy;
}
`,
  python: {
    statement: reworded(STATEMENT, {
      'object `{ x, y, vx, vy, size }`': 'object with the attributes `x`, `y`, `vx`, `vy` and `size`',
      'objet `{ x, y, vx, vy, size }`': 'objet qui a pour attributs `x`, `y`, `vx`, `vy` et `size`',
    }),
    hints: [
      HINTS[0],
      HINTS[1],
      {
        en: 'With `next_x` as the coming position, test `next_x < 0 or next_x + ball.size > width`. If it is true, write `ball.vx = -ball.vx`.',
        fr: 'En notant `next_x` la position à venir, testez `next_x < 0 or next_x + ball.size > width`. Si c’est vrai, écrivez `ball.vx = -ball.vx`.',
      },
    ],
    starter: pythonStarter(
      'bounce(ball, width, height)',
      {
        en: 'Reverse ball.vx or ball.vy here if the ball is about to leave.',
        fr: 'Inversez ici ball.vx ou ball.vy si le ballon est sur le point de sortir.',
      },
      '',
      'ball.x += ball.vx',
      'ball.y += ball.vy',
    ),
    model: `def bounce(ball, width, height):
    next_x = ball.x + ball.vx
    next_y = ball.y + ball.vy
    if next_x < 0 or next_x + ball.size > width:
        ball.vx = -ball.vx
    if next_y < 0 or next_y + ball.size > height:
        ball.vy = -ball.vy
    ball.x += ball.vx
    ball.y += ball.vy
`,
  },
  call: 'bounce(ball, width, height)',
  driver: `${SPRITES}
for (let step = 0; step <= steps; step++) {
  if (step > 0) bounce(ball, width, height);
  wipe();
  drawBitmap(sprite, ball.x, ball.y);
  show();
}`,
  grid: (input) => gridOver(beach(input)),
  cases: [
    toss(11, 5, 1, 0, 9),
    toss(2, 5, -1, 0, 5),
    toss(7, 6, 0, 1, 5),
    toss(7, 2, 0, -1, 5),
    toss(12, 1, 1, 1, 5),
    toss(12, 6, 1, 1, 5),
    toss(10, 4, 3, 0, 7, 3),
    toss(2, 2, 2, 1, 24),
    toss(1, 4, 1, 1, 8, 4, 7),
  ],
  randomCount: 4,
  randomCase(random) {
    const speed = () => random.pick([-3, -2, -1, 1, 2, 3]);
    const [x, y] = [random.integer(0, 10), random.integer(0, 8)];
    return toss(x, y, speed(), speed(), 10, random.pick([3, 4] as const), random.integer(14, 20));
  },
  diagnose: recognizing(MISTAKES, rehearse),
});
