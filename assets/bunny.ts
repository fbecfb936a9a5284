// A bunny in four coats, and the meadow that it hops in.
import { linearGradient, Random, Surface, sin, spriteFromText } from 'calque';

/** The left half, which is mirrored: the whole is 26 × 36 pixels. */
const HALF = `
  .....ooo.....
  ....offfo....
  ...offpffo...
  ...ofpppfo...
  ...ofpppfo...
  ...ofpppfo...
  ...ofpppfo...
  ...offppffo..
  ....ofppffo..
  ....offpffo..
  .....offffooo
  ....offffffff
  ...offfffffff
  ..offffffffff
  ..offffffffff
  .offfffwoffff
  .offfffooffff
  .offfffoofffl
  .offpppffflln
  .osfpppffloll
  .osfffffflloo
  ..ossffffllll
  ...oossffflll
  .....oooooooo
  .....occccccc
  ....ofokkcccc
  ...offfffokcl
  ...offfffolll
  ...osoooollll
  ...osffflllll
  ...osffflllll
  ..oooooofllll
  .offffffollll
  .ofpfpffossss
  .offppffooooo
  ..oooooo.....`;

const COATS = [
  { f: '#fffaf2', s: '#ddd3d8', l: '#ffffff', c: '#e5484d', k: '#b02e45' },
  { f: '#e0a868', s: '#b97f4b', l: '#fbe9cc', c: '#3e7bd6', k: '#2c559f' },
  { f: '#b4b8cc', s: '#8b8fab', l: '#eceef7', c: '#ffc53d', k: '#d9932a' },
  { f: '#a06f55', s: '#7c5141', l: '#e9cfb2', c: '#46b98a', k: '#2b8467' },
];
const FACE = { o: '#3a2838', p: '#ff9fb0', n: '#e8607e', w: '#ffffff' };

/** One picture for each coat, all of the same size, with hard edges. */
export function drawBunnies(): Surface[] {
  return COATS.map((coat) => {
    const half = spriteFromText(HALF, { ...FACE, ...coat });
    const bunny = new Surface(2 * half.width, half.height);
    bunny.blit(half, 0, 0);
    bunny.blit(half, half.width, 0, { flipX: true });
    return bunny;
  });
}

/** An opaque picture of hills under a morning sky. */
export function drawMeadow(width: number, height: number): Surface {
  const meadow = new Surface(width, height);
  const random = new Random(3);
  meadow.clear(linearGradient(0, 0, 0, 0.7 * height, ['#6fb4ee', '#c9e8f7', '#fff3d6']));
  for (let cloud = 0; cloud < 5; cloud++) {
    const [x, y] = [((cloud + 0.4) * width) / 5, random.between(0.1, 0.4) * height];
    for (const [puff, radius] of [16, 26, 34, 24, 14].entries())
      meadow.fillCircle(x + 26 * puff, y - radius, radius, '#f7fbff');
    meadow.fillRect(x, y - 14, 104, 15, '#f7fbff');
  }
  for (const [hill, color] of ['#b2d9b8', '#8fc98a', '#6bb45f'].entries()) {
    for (let x = 0; x < width; x++) {
      meadow.fillRect(
        x,
        height * (0.62 + 0.11 * hill + 0.04 * sin(x / (130 + 50 * hill) + 2 * hill)),
        1,
        height,
        color,
      );
    }
  }
  for (let flower = 0; flower < 90; flower++) {
    meadow.fillCircle(
      random.between(0, width),
      random.between(0.89, 1) * height,
      2,
      flower % 3 ? '#fffaf2' : '#ffd75e',
    );
  }
  return meadow;
}
