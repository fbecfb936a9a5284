import { cos, sin } from '../../../math/trigonometry.ts';
import { defineExercise } from '../../grading/define-exercise.ts';
import { type Bitmap, beachBall, bitmap, gridOver } from './art.ts';
import { judgedByResults, SHORT } from './results.ts';
import { reworded } from './reworded.ts';
import { SPRITES } from './screen.ts';

interface Gesture {
  x: number;
  y: number;
  upper: number;
  fore: number;
  /** The angles of the shoulder and of the elbow in each frame. */
  poses: number[][];
  ball: Bitmap;
}

const [WIDTH, HEIGHT, FLOOR] = [34, 28, 26];
const CALL = 'arm(x, y, upper, fore, shoulder, elbow)';

/** The joints turn evenly from the first pose to the last. */
function gesture([x, y, upper, fore]: number[], first: number[], last: number[], frames: number): Gesture {
  const poses = Array.from({ length: frames }, (_, frame) =>
    first.map((angle, joint) => Math.round(angle + ((last[joint] - angle) * frame) / (frames - 1))),
  );
  return { x, y, upper, fore, poses, ball: beachBall(4) };
}

/** A tiled wall, and the robot's stand, which reaches up to the shoulder. */
const workshop = (shoulder: Gesture) =>
  bitmap(WIDTH, HEIGHT, (x, y) => {
    const across = Math.abs(x + 0.5 - shoulder.x);
    if (y >= FLOOR) return (x + y) % 4 < 2 ? 0xffd84a : 0x2b2438;
    if (y >= shoulder.y && across < (y >= FLOOR - 2 ? 4 : 2)) return x < shoulder.x ? 0x8d93a3 : 0x6b7185;
    return x % 7 === 6 || y % 7 === 6 ? 0xd3e1ec : 0xe8f1f7;
  });

const MISTAKES = {
  rigid: {
    en: 'The forearm does not follow the upper arm. Its direction is the sum of the two angles, `shoulder + elbow`.',
    fr: 'L’avant-bras ne suit pas le bras. Sa direction est la somme des deux angles, `shoulder + elbow`.',
  },
  straight: {
    en: 'The elbow never bends. The direction of the forearm is `shoulder + elbow`.',
    fr: 'Le coude ne plie jamais. La direction de l’avant-bras est `shoulder + elbow`.',
  },
  degrees: {
    en: 'The arm jumps about: `Math.cos` and `Math.sin` take radians. Multiply each angle by `Math.PI / 180`.',
    fr: 'Le bras part dans tous les sens : `Math.cos` et `Math.sin` attendent des radians. Multipliez chaque angle par `Math.PI / 180`.',
    python: {
      en: 'The arm jumps about: `cos` and `sin` take radians. Convert each angle with `radians`, from the module `math`.',
      fr: 'Le bras part dans tous les sens : `cos` et `sin` attendent des radians. Convertissez chaque angle avec `radians`, du module `math`.',
    },
  },
  elbowDegrees: {
    en: 'The forearm jumps about: the angle `elbow` is still in degrees. Convert it to radians too.',
    fr: 'L’avant-bras part dans tous les sens : l’angle `elbow` est resté en degrés. Convertissez-le lui aussi en radians.',
  },
  detached: {
    en: 'The hand turns round the shoulder. The forearm starts at the elbow: add to the elbow’s coordinates, not to x and y.',
    fr: 'La main tourne autour de l’épaule. L’avant-bras part du coude : ajoutez aux coordonnées du coude, et non à x et y.',
  },
  upsideDown: {
    en: 'The arm turns the wrong way. Here, an angle of 90° points the way that y grows: add the sine, do not subtract it.',
    fr: 'Le bras tourne dans le mauvais sens. Ici, un angle de 90° pointe vers les y croissants : ajoutez le sinus au lieu de le soustraire.',
  },
  bendsBack: {
    en: 'The elbow bends the wrong way. Add `elbow` to `shoulder`, do not subtract it.',
    fr: 'Le coude plie dans le mauvais sens. Ajoutez `elbow` à `shoulder` au lieu de le soustraire.',
  },
  swapped: {
    en: 'The sine and the cosine are swapped. The cosine goes with x, and the sine with y.',
    fr: 'Le sinus et le cosinus sont inversés. Le cosinus va avec x, et le sinus avec y.',
  },
  corner: {
    en: 'The arm is worked out from (0, 0). It starts at the shoulder: add x and y.',
    fr: 'Le bras est calculé à partir de (0, 0). Il part de l’épaule : ajoutez x et y.',
  },
  oneLength: {
    en: 'The forearm is as long as the upper arm. Its own length is `fore`.',
    fr: 'L’avant-bras est aussi long que le bras. Sa longueur à lui est `fore`.',
  },
  noForearm: {
    en: 'The hand is at the elbow. From there, go on by `fore`, in the direction of the forearm.',
    fr: 'La main est sur le coude. À partir de là, avancez de `fore` dans la direction de l’avant-bras.',
  },
};

function joints(
  { x, y, upper, fore, shoulder, elbow }: Record<string, number>,
  has: (mistake: keyof typeof MISTAKES) => boolean,
) {
  const unit = has('degrees') ? 1 : Math.PI / 180;
  const reach = ([startX, startY]: number[], length: number, angle: number) => {
    const [across, down] = has('swapped') ? [sin(angle), cos(angle)] : [cos(angle), sin(angle)];
    return [startX + length * across, startY + length * (has('upsideDown') ? -down : down)];
  };
  const start = has('corner') ? [0, 0] : [x, y];
  const middle = reach(start, upper, shoulder * unit);
  const bend = has('straight') ? 0 : (has('bendsBack') ? -elbow : elbow) * (has('elbowDegrees') ? 1 : unit);
  const length = has('noForearm') ? 0 : has('oneLength') ? upper : fore;
  return [middle, reach(has('detached') ? start : middle, length, (has('rigid') ? 0 : shoulder * unit) + bend)];
}

const STATEMENT = {
  en: `A robot’s arm has two parts. The upper arm, of length \`upper\`, goes from the shoulder at (x, y) to the elbow. The forearm, of length \`fore\`, goes from the elbow to the hand, which holds a ball.

The angles are in degrees. \`shoulder\` is the direction of the upper arm: 0 is toward larger x, and 90 toward larger y. \`elbow\` is how much further the forearm turns, the same way: at 0, the arm is straight.

Write \`${CALL}\`, which returns where the elbow and the hand are, as \`[[elbowX, elbowY], [handX, handY]]\`. Do not round them: the drawing is done for you.`,
  fr: `Le bras d’un robot est en deux parties. Le bras proprement dit, de longueur \`upper\`, va de l’épaule, en (x, y), jusqu’au coude. L’avant-bras, de longueur \`fore\`, va du coude à la main, qui tient un ballon.

Les angles sont en degrés. \`shoulder\` est la direction du bras : 0 vers les x croissants, 90 vers les y croissants. \`elbow\` est l’angle dont l’avant-bras tourne en plus, dans le même sens : à 0, le bras est tendu.

Écrivez \`${CALL}\`, qui renvoie les positions du coude et de la main, sous la forme \`[[elbowX, elbowY], [handX, handY]]\`. N’arrondissez pas : le dessin est fait pour vous.`,
};

const MALFORMED = {
  en: 'The arm cannot be drawn. Return two points of two numbers each: `[[elbowX, elbowY], [handX, handY]]`.',
  fr: 'Le bras ne peut pas être dessiné. Renvoyez deux points de deux nombres chacun : `[[elbowX, elbowY], [handX, handY]]`.',
};

const IN_PYTHON = { '[[elbowX, elbowY], [handX, handY]]': '((elbow_x, elbow_y), (hand_x, hand_y))' };

const drawing = (comment: string, handX: string, handY: string) => `export function ${CALL} {
  const angle = (shoulder * Math.PI) / 180;
  const elbowX = x + upper * Math.cos(angle);
  const elbowY = y + upper * Math.sin(angle);
  ${comment}
  const handX = ${handX};
  const handY = ${handY};
  return [[elbowX, elbowY], [handX, handY]];
}
`;

const pythonDrawing = (comment: string, handX: string, handY: string) => `from math import cos, radians, sin


def ${CALL}:
    angle = radians(shoulder)
    elbow_x = x + upper * cos(angle)
    elbow_y = y + upper * sin(angle)
    ${comment}
    hand_x = ${handX}
    hand_y = ${handY}
    return (elbow_x, elbow_y), (hand_x, hand_y)
`;

const TO_DO = {
  en: 'Work out the direction of the forearm, then where the hand is.',
  fr: 'Calculez la direction de l’avant-bras, puis la position de la main.',
};

/** @internal A chain of two bones: a child starts where its parent ends, and turns with it. */
export const arm = defineExercise<Gesture>({
  id: 'arm',
  title: { en: 'A jointed arm', fr: 'Un bras articulé' },
  statement: STATEMENT,
  hints: [
    {
      en: 'Sketch the arm with `shoulder` at 90 and `elbow` at 0, then at 90. When the shoulder turns, the forearm turns with it.',
      fr: 'Dessinez le bras avec `shoulder` à 90 et `elbow` à 0, puis à 90. Quand l’épaule tourne, l’avant-bras tourne avec elle.',
    },
    {
      en: 'A part of length L, in the direction a, ends L × cos a further in x, and L × sin a further in y. The forearm starts at the elbow.',
      fr: 'Un segment de longueur L et de direction a fait avancer de L × cos a en x, et de L × sin a en y. L’avant-bras part du coude.',
    },
    {
      en: 'Repeat the three lines that find the elbow. Start from the elbow, with the length `fore` and the angle `shoulder + elbow`.',
      fr: 'Reprenez les trois lignes qui calculent le coude. Partez du coude, avec la longueur `fore` et l’angle `shoulder + elbow`.',
    },
  ],
  starter: {
    en: drawing(`// ${TO_DO.en}`, 'elbowX', 'elbowY'),
    fr: drawing(`// ${TO_DO.fr}`, 'elbowX', 'elbowY'),
  },
  model: drawing(
    'const total = ((shoulder + elbow) * Math.PI) / 180;',
    'elbowX + fore * Math.cos(total)',
    'elbowY + fore * Math.sin(total)',
  ),
  python: {
    statement: reworded(STATEMENT, IN_PYTHON),
    starter: {
      en: pythonDrawing(`# ${TO_DO.en}`, 'elbow_x', 'elbow_y'),
      fr: pythonDrawing(`# ${TO_DO.fr}`, 'elbow_x', 'elbow_y'),
    },
    model: pythonDrawing(
      'total = radians(shoulder + elbow)',
      'elbow_x + fore * cos(total)',
      'elbow_y + fore * sin(total)',
    ),
  },
  call: CALL,
  driver: `${SPRITES}
${SHORT}
const square = (color) => ({ width: 2, height: 2, pixels: [color, color, color, color] });
const put = (picture, [x, y]) => drawBitmap(picture, Math.round(x) - picture.width / 2, Math.round(y) - picture.height / 2);
function bone([x0, y0], [x1, y1], color) {
  const brush = square(color);
  for (let step = 0; step <= 10; step++) put(brush, [x0 + ((x1 - x0) * step) / 10, y0 + ((y1 - y0) * step) / 10]);
}
return poses.map(([shoulder, elbow]) => {
  const result = ${CALL};
  const [middle, hand] = [0, 1].map((joint) => [0, 1].map((axis) => short(result?.[joint]?.[axis])));
  const isArm = ![...middle, ...hand].includes(null);
  wipe();
  if (isArm) {
    bone([x, y], middle, 0xf59331);
    bone(middle, hand, 0x3566c4);
    for (const joint of [[x, y], middle]) put(square(0x2b2438), joint);
    put(ball, hand);
  }
  show();
  return isArm ? [middle, hand] : null;
});`,
  grid: (input) => gridOver(workshop(input)),
  cases: [
    gesture([13, 19, 10, 8], [-120, 100], [-30, 10], 7),
    gesture([12, 14, 10, 7], [0, -90], [0, 90], 5),
    gesture([16, 18, 8, 6], [-180, 0], [0, 0], 5),
    gesture([17, 13, 6, 7], [0, -150], [330, 180], 12),
  ],
  randomCount: 3,
  randomCase(random) {
    const pose = () => [random.integer(-180, 180), random.integer(-150, 150)];
    return gesture(
      [random.integer(14, 20), random.integer(12, 16), random.integer(5, 8), random.integer(4, 7)],
      pose(),
      pose(),
      3,
    );
  },
  ...judgedByResults({
    mistakes: MISTAKES,
    callsOf: ({ x, y, upper, fore, poses }: Gesture) =>
      poses.map(([shoulder, elbow]) => ({ x, y, upper, fore, shoulder, elbow })),
    methods: [joints],
    // Enough for an answer that takes 3.14 for π.
    margin: 0.1,
    malformed: { ...MALFORMED, python: reworded(MALFORMED, IN_PYTHON) },
  }),
});
