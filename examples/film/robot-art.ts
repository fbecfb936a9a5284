// The pieces of the robot. Each is drawn round the joint that it turns on, and a limb points along +x.
import { cos, linearGradient, type Surface, sin } from 'calque';
import { bow, cutOut, leaf, type Painter, trace } from './paint.ts';

const INK = '#201a45';
const GLOW = '#8ffff0';
const CREAM = '#fff3dc';
const STEEL = '#b8b4dc';
const TEAL = '#2fd0c0';

/** The length of each half of an arm or a leg. */
export const BONE = 15;

/** A rounded box that is lit from above. */
function shell(paper: Surface, x: number, y: number, width: number, height: number, radius: number, colors: string[]) {
  paper.fillRect(x - 1, y - 1, width + 2, height + 2, INK, { radius: radius + 1 });
  paper.fillRect(x, y, width, height, colors[1], { radius });
  paper.fillRect(x + 3, y, width - 3, height - 4, colors[0], { radius: radius - 1 });
}

export const body = cutOut([-22, -36, 44, 44], (paper) => {
  shell(paper, -18, -32, 36, 37, 15, ['#ff9440', '#e05a3c']);
  paper.fillEllipse(5, -12, 8, 8, '#c8463c');
  paper.fillEllipse(5, -12, 6.5, 6.5, CREAM);
  for (const side of [-0.55, 0.55]) leaf(paper, 5, -8, 8, side, '#ff4f6a', 0.3);
});

export const head = cutOut([-40, -54, 78, 58], (paper) => {
  shell(paper, -7, -51, 14, 12, 4, ['#ff9440', '#e05a3c']);
  shell(paper, 24, -31, 11, 17, 5, ['#e05a3c', '#c8463c']);
  shell(paper, -31, -46, 62, 46, 19, [CREAM, '#dcb8c0']);
  shell(paper, -37, -32, 13, 19, 6, ['#ff9440', '#e05a3c']);
  paper.fillRect(-19, -39, 46, 32, linearGradient(0, -39, 0, -7, [INK, '#33307c']), { radius: 13 });
  bow(paper, -7, -34, 4, -1.5, '#5a569c', 1.6);
});

export const bone = cutOut([-4, -4, BONE + 8, 8], (paper) => {
  paper.fillRect(-4, -4, BONE + 8, 8, INK, { radius: 4 });
  paper.fillRect(-3, -3, BONE + 6, 6, STEEL, { radius: 3 });
  for (const x of [3, 7, 11]) paper.fillRect(x, -3, 1, 6, '#7c76b0');
});

export const mitten = cutOut([BONE - 8, -11, 18, 19], (paper) => {
  shell(paper, BONE - 3, -9, 6, 10, 3, [CREAM, CREAM]);
  shell(paper, BONE - 5, -5, 13, 11, 5, [CREAM, '#dcb8c0']);
});

export const boot = cutOut([-10, -6, 26, 15], (paper) => {
  shell(paper, -7, -4, 20, 11, 5, ['#ff9440', '#e05a3c']);
  paper.fillRect(-7, 5, 20, 2, CREAM);
});

export const collar = cutOut([-20, -6, 40, 14], (paper) => shell(paper, -17, -4, 34, 10, 5, [TEAL, '#1a94a4']));
export const scarf = cutOut([-13, -5, 16, 10], (paper) => {
  paper.fillRect(-12, -4, 14, 8, TEAL, { radius: 3 });
  paper.fillRect(-8, -4, 3, 8, CREAM);
});

export const wire = cutOut([-3, -8, 6, 10], (paper) => {
  paper.fillRect(-2, -7, 4, 8, INK, { radius: 1 });
  paper.fillRect(-1, -7, 2, 8, STEEL);
});
export const bulb = (glass: string): Painter =>
  cutOut([-8, -16, 16, 18], (paper) => {
    paper.fillEllipse(0, -8, 6.5, 6.5, glass);
    paper.fillEllipse(-2, -10, 1.5, 2, '#fffa');
    paper.fillRect(-3, -3, 6, 4, STEEL, { radius: 1 });
  });

/** Draws the right eye, and its mirror image for the left one. */
function face(eye: (paper: Surface) => void, mouth: (paper: Surface) => void): Painter {
  return cutOut([-20, -14, 40, 28], (paper) => {
    for (const side of [-1, 1]) paper.withTransform({ x: 9 * side, y: -2, scale: { x: side, y: 1 } }, eye);
    paper.withOrigin(0, 7, mouth);
  });
}

/** An eye whose upper lid slopes. The lid is higher on the outside if `slope` is negative. */
const lidded = (height: number, slope: number) => (paper: Surface) => {
  const outline = trace(30, (t) => [5 * cos(2 * Math.PI * t), 6.5 * sin(2 * Math.PI * t)]);
  paper.fillPolygon(
    outline.map(([x, y]) => [x, Math.max(y, slope * x - height)]),
    GLOW,
  );
};
const lips = (radius: number, sag: number) => (paper: Surface) => bow(paper, 0, -sag / 3, radius, sag, GLOW, 1.4);
const gasp = (paper: Surface): void => paper.fillEllipse(0, 1, 2, 2.6, GLOW);

export const faces = {
  calm: face(lidded(9, 0), lips(3, 2)),
  shut: face((paper) => bow(paper, 0, 1, 4.5, 2, GLOW), lips(2, 0)),
  sad: face(lidded(1.5, 0.6), lips(3, -2)),
  keen: face(lidded(2.6, -0.25), lips(2.5, 0)),
  amazed: face((paper) => {
    paper.fillEllipse(0, 0, 6.5, 8, GLOW);
    paper.fillEllipse(-1, 0, 2.2, 2.6, INK);
  }, gasp),
  dazed: face((paper) => {
    for (const side of [-4, 4]) paper.line(-3, 0, 4, side, GLOW, { width: 2 });
  }, gasp),
  happy: face(
    (paper) => {
      bow(paper, 0, 1, 4.5, -5, GLOW, 2.6);
      paper.fillEllipse(5, 6.5, 3.4, 1.8, '#ff7c9c');
    },
    (paper) => paper.fillArc(0, -1, 5, 0, Math.PI, GLOW),
  ),
};
