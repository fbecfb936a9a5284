// The valley at dusk, as sheets that stand one behind another. The stage adds the haze.
import { cos, type LayerOptions, linearGradient, Random, type Stage, type Surface, sin, withAlpha } from 'calque';
import { type Area, leaf, paint, trace } from './paint.ts';

/** The row on which the actors stand. */
export const GROUND = 308;

function hill(paper: Surface, top: (x: number) => number, from: number, to: number, colors: string[]): void {
  const skyline = trace(400, (t) => [1700 * t - 500, top(1700 * t - 500)]);
  paper.fillPolygon([...skyline, [1200, 600], [-500, 600]], linearGradient(0, from, 0, to, colors));
}

function cloud(paper: Surface, x: number, y: number, scale: number, color: string): void {
  paper.withTransform({ x, y, scale }, () => {
    paper.fillRect(-70, -9, 140, 9, color, { radius: 4 });
    paper.withClip(-70, -40, 140, 38, () => {
      for (const [along, radius] of [
        [-34, 13],
        [-10, 23],
        [17, 16],
        [38, 9],
      ])
        paper.fillCircle(along, -7, radius, color);
    });
  });
}

function cottage(paper: Surface, x: number, y: number, scale: number): void {
  paper.withTransform({ x, y, scale }, () => {
    paper.fillRect(-9, -12, 18, 20, '#5a4a8c');
    paper.fillRect(4, -23, 3, 8, '#27235c');
    paper.fillTriangle(-12, -11, 0, -23, 12, -11, '#27235c');
    for (const left of [-6, 2]) paper.fillRect(left, -8, 4, 5, '#ffe070');
  });
}

function poplar(paper: Surface, x: number, y: number, height: number, shade: string, light: string): void {
  paper.fillRect(x - height / 40, y - height / 4, height / 20, height / 2, shade);
  leaf(paper, x, y - height / 14, height, 0, light, 0.19);
  leaf(paper, x - height / 30, y - height / 14, height * 0.96, 0, shade, 0.16);
}

function oak(paper: Surface, x: number, y: number, scale: number, random: Random, colors: string[]): void {
  paper.withTransform({ x, y, scale }, () => {
    const side = (t: number): number => 6 + 14 * t * t * t * t;
    const left = trace(12, (t) => [5 * sin(5 * t) - side(t), 150 * t - 140]);
    const right = trace(12, (t) => [5 * sin(5 * t) + side(t), 150 * t - 140]);
    paper.fillPolygon([...left, ...right.reverse()], colors[0]);
    paper.line(2, -70, 42, -125, colors[0], { width: 6 });
    paper.line(0, -88, -40, -130, colors[0], { width: 5 });
    for (const [tier, color] of colors.entries()) {
      for (let i = 0; i < 420 - 110 * tier; i++) {
        const [angle, far] = [random.between(0, 7), Math.sqrt(random.between(0, 1)) * (1 - 0.17 * tier)];
        const [across, down] = [74 * far * cos(angle), 46 * far * sin(angle) - 158 - 8 * tier];
        leaf(paper, across + 5 * tier, down, 17, angle + 1.6, color, 0.3);
      }
    }
  });
}

function fern(paper: Surface, x: number, y: number, height: number, lean: number, color: string): void {
  for (const [along, up] of trace(13, (t) => [t * t, t])) {
    for (const side of [-1.1, 1.1]) {
      const length = height * 0.27 * (1.15 - up);
      leaf(
        paper,
        x + along * lean * height * 0.6,
        y - up * height,
        length,
        side * (1.2 - up / 2) + lean * up,
        color,
        0.16,
      );
    }
  }
}

function meadow(paper: Surface, random: Random): void {
  const edge = (x: number): number => GROUND - 16 + 4 * sin(x / 90);
  for (let i = 0; i < 700; i++) {
    const x = random.between(-460, 1000);
    leaf(paper, x, edge(x) + 4, random.between(7, 19), random.between(-0.5, 0.5), i % 2 ? '#3f9c8c' : '#2b7c80', 0.09);
  }
  hill(paper, edge, GROUND - 16, 390, ['#52b08f', '#2a7a7c', '#17405e']);
  for (let i = 0; i < 260; i++) {
    const [x, y] = [random.between(-460, 1000), random.between(GROUND + 10, 440)];
    for (const lean of [-0.6, 0, 0.6]) leaf(paper, x, y, random.between(6, 12), lean, '#1b5468', 0.1);
  }
  for (let i = 0; i < 110; i++) {
    const x = random.between(-460, 1000);
    const y = i % 3 ? random.between(GROUND + 14, 420) : edge(x) - random.between(2, 12);
    leaf(paper, x, y + 14, 14, 0, '#3f9c8c', 0.06);
    for (let petal = 0; petal < 5; petal++)
      leaf(paper, x, y, 4.5, i + petal * 1.26, i % 4 ? '#e6dcff' : '#ff9db4', 0.35);
    paper.fillEllipse(x, y, 1, 1, '#ffd45c');
  }
}

export function addScenery(stage: Stage): void {
  const random = new Random('valley');
  const sheet = (options: LayerOptions, area: Area, painter: (paper: Surface) => void): void => {
    stage.addLayer({ ...options, x: area[0], y: area[1], surface: paint(area, painter) });
  };
  stage.haze.color = '#c78bc4';
  stage.haze.strength = 0.6;

  const sky = stage.background.surface;
  sky.clear(linearGradient(0, 0, 0, 250, ['#1b1a5c', '#38308a', '#7c4aa6', '#e87ca0', '#ffc9a0']));
  for (let i = 0; i < 130; i++) {
    const [x, y] = [random.between(0, 640), random.between(0, 150)];
    sky.fillDisk(x, y, i % 9 ? 0 : 1, withAlpha('#fff0dc', (1 - y / 160) * random.between(90, 255)));
  }

  sheet({ depth: 0.9 }, [-90, 100, 800, 230], (paper) => {
    cloud(paper, 130, 160, 1.2, '#f78fb0');
    cloud(paper, 450, 178, 0.9, '#ffb0b0');
    cloud(paper, 640, 150, 1, '#e07cb4');
    const peaks = (x: number): number => 180 + 44 * Math.abs(sin(x / 83 + 0.4)) + 9 * sin(x / 47);
    hill(paper, peaks, 175, 260, ['#5446b4', '#e08cb0']);
  });
  sheet({ depth: 0.7 }, [-160, 180, 900, 180], (paper) => {
    const top = (x: number): number => 238 + 15 * sin(x / 75 + 4.2) + 5 * sin(x / 37);
    for (const x of [96, 124, 150, 478, 505]) cottage(paper, x, top(x), random.between(0.7, 1));
    for (const x of [-60, 62, 74, 172, 330, 341, 452, 530, 542, 660])
      poplar(paper, x, top(x), 26, '#2e2c80', '#3c3a94');
    hill(paper, top, 220, 290, ['#34348e', '#8a6cc0']);
  });
  sheet({ depth: 0.45 }, [-270, 150, 1100, 240], (paper) => {
    const top = (x: number): number => 266 + 11 * sin(x / 95 + 4.6);
    for (const x of [-220, -130, -100, 10, 44, 590, 622, 720, 760]) {
      poplar(paper, x, top(x), random.between(60, 105), '#173c70', '#285c8c');
    }
    hill(paper, top, 255, 320, ['#1f5484', '#5c74b4']);
  });
  sheet({ depth: 0.2 }, [-380, -10, 1320, 400], (paper) => {
    const colors = ['#10284e', '#173f62', '#215c74', '#358086'];
    for (const [x, scale] of [
      [-250, 1],
      [22, 1.25],
      [770, 1.15],
    ])
      oak(paper, x, 295, scale, random, colors);
    for (let i = 0; i < 900; i++) {
      const x = random.between(-380, 940);
      const y = 304 - random.between(0, 1) * (14 + 20 * sin(x / 41) * sin(x / 97));
      leaf(paper, x, y, 14, random.between(-1.3, 1.3), colors[1 + (i % 2)], 0.28);
    }
    hill(paper, () => 296, 296, 340, [colors[1], colors[0]]);
  });
  sheet({ depth: 0 }, [-460, 260, 1460, 200], (paper) => meadow(paper, random));

  // The rest is nearer than the actors, so it parts like curtains as the camera moves in.
  const dark = ['#0a122e', '#0e1c3e', '#142c50'];
  const tree = paint([-340, -800, 680, 840], (paper) => oak(paper, 0, 0, 3.6, random, dark));
  for (const x of [-760, 690]) stage.addLayer({ parallax: 1.5, inFront: true, surface: tree, x, y: -330 });
  for (const [parallax, color, gap, y] of [
    [1.3, '#112648', 285, 392],
    [1.8, '#0a122e', 520, 500],
  ] as const) {
    sheet({ parallax, inFront: true }, [-780, y - 340, 1920, 400], (paper) => {
      for (let i = 0; i < 26; i++) {
        const far = random.between(0, 560);
        const x = 320 + (i % 2 ? 1 : -1) * (gap + (i < 6 ? far / 12 : far));
        fern(paper, x, y + 30, random.between(70, 105) * parallax, random.between(-0.8, 0.8), color);
      }
      hill(paper, (x) => y + 5 + 8 * sin(x / 60), y, y + 1, [color, color]);
    });
  }
}
