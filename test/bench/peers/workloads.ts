export const SIDES = ['node', 'chromium', 'pygame', 'canvas'];

/**
 * What every side draws. `target` bounds Calque's time over the faster peer's. `tolerance` is how far a peer's picture
 * may be from Calque's (see likeness.ts): it is wider where a peer rounds otherwise, smooths edges or has its own font.
 */
export const WORKLOADS = [
  { name: 'copy', title: 'A plain copy of the screen (the floor)' },
  { name: 'hard', title: '5,000 blits, 32×32, hard edges', target: 1 },
  { name: 'soft', title: '5,000 blits, 32×32, soft alpha', target: 0.7, tolerance: 0.05 },
  { name: 'erases', title: '5,000 erases, 32×32', target: 0.5 },
  { name: 'rectangles', title: '5,000 filled rectangles, 32×32', target: 0.3 },
  { name: 'lines', title: '5,000 lines', target: 0.45, tolerance: 0.1 },
  { name: 'circles', title: '5,000 filled circles, radius 16', target: 0.3, tolerance: 0.1 },
  { name: 'triangles', title: '5,000 triangles, about 32 across', target: 0.2, tolerance: 0.1 },
  { name: 'translucent', title: 'A full-screen translucent blit', target: 4.5, tolerance: 0.05 },
  { name: 'stage', title: 'Scrolling: a sky and six hazed ridges', target: 0.7 },
  { name: 'scaled', title: '1,000 blits, enlarged 1 to 3 times', target: 1, tolerance: 0.1 },
  { name: 'rotated', title: '1,000 blits, 32×32, rotated', target: 1, tolerance: 0.15 },
  { name: 'vertical', title: 'A full-screen vertical gradient', target: 1 },
  { name: 'diagonal', title: 'A full-screen diagonal gradient', target: 1 },
  { name: 'radial', title: 'A full-screen radial gradient', target: 1 },
  { name: 'labels', title: '300 lines of changing text', target: 1, tolerance: 0.3, block: 80, ownFont: true },
  { name: 'tiles', title: 'A scrolling map; peers blit each tile', target: 1 },
  { name: 'baked', title: 'The same; peers blit a picture of it' },
  { name: 'flood', title: 'A flood fill round 300 rings', target: 1 },
];
