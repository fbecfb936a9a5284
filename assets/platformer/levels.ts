/** A thing at a column, standing at a height. Heights are in tiles, up from the bottom of the map. */
export type Placed = [
  type: string,
  column: number,
  height: number,
  properties?: Record<string, number | string | boolean>,
];

/** What a level's map is made from. A full jump climbs three tiles and clears four; none asks for that much of both. */
export interface Plan {
  /** The key of its name in the game's texts. */
  name: string;
  /** The sky's top, middle and horizon, then the tint of the land. */
  colors: string[];
  night: boolean;
  /** Stretches of land as [last column + 1, height], left to right. A height of 0 is water. */
  land: number[][];
  /** Floating ground, one-way planks and thorns, as [column, height of the top, length]. */
  islands: number[][];
  planks: number[][];
  thorns: number[][];
  /** Rows of fireflies, as [column, height, count, how far the middle rises]. */
  fireflies: number[][];
  trees: number[];
  things: Placed[];
}

export const PLANS: Plan[] = [
  {
    // Each idea comes alone, on safe ground, before any water.
    name: 'wood',
    colors: ['#6a5aa8', '#f08f8a', '#ffd9a0', '#ffffff'],
    night: false,
    land: [
      [13, 3],
      [18, 4],
      [21, 3],
      [26, 6],
      [39, 4],
      [52, 3],
      [55, 0],
      [65, 3],
      [75, 8],
      [78, 6],
      [88, 4],
      [91, 0],
      [95, 4],
      [98, 0],
      [112, 5],
    ],
    islands: [[33, 9, 4]],
    planks: [
      [28, 7, 3],
      [61, 6, 4],
      [81, 7, 3],
    ],
    thorns: [
      [46, 4, 2],
      [82, 5, 2],
    ],
    fireflies: [
      [8, 3, 3, 0],
      [14, 5, 3, 0],
      [22, 7, 3, 0],
      [33, 10, 4, 0],
      [45, 5, 4, 1],
      [52, 5, 3, 1],
      [62, 7, 2, 0],
      [68, 9, 5, 1],
      [81, 8, 3, 0],
      [88, 6, 3, 1],
      [95, 7, 3, 1],
    ],
    trees: [0, 22, 40, 69, 100, 108],
    things: [
      ['start', 4, 3],
      ['sign', 5, 3, { text: 'run' }],
      ['sign', 19, 3, { text: 'hold' }],
      ['sign', 27, 4, { text: 'stomp' }],
      ['beetle', 35, 4, { speed: 20, range: 48 }],
      ['sign', 41, 3, { text: 'lantern' }],
      ['lantern', 43, 3],
      ['sign', 59, 3, { text: 'plank' }],
      ['lantern', 66, 8],
      ['beetle', 72, 8, { speed: 26, range: 32 }],
      ['beetle', 102, 5, { speed: 30, range: 24 }],
      ['beacon', 107, 5],
    ],
  },
  {
    name: 'marsh',
    colors: ['#27306e', '#7a62b0', '#f0a5b8', '#e0dcff'],
    night: false,
    land: [
      [12, 3],
      [21, 0],
      [36, 3],
      [44, 9],
      [47, 6],
      [53, 4],
      [56, 0],
      [59, 4],
      [62, 0],
      [70, 4],
      [80, 0],
      [83, 4],
      [93, 0],
      [102, 4],
      [116, 5],
    ],
    islands: [],
    planks: [
      [46, 11, 3],
      [64, 7, 3],
    ],
    thorns: [[97, 5, 2]],
    fireflies: [
      [14, 4, 5, 1],
      [27, 6, 3, 0],
      [34, 7, 1, 0],
      [34, 9, 1, 0],
      [38, 10, 4, 0],
      [46, 12, 3, 0],
      [53, 6, 3, 1],
      [59, 6, 3, 1],
      [64, 8, 3, 0],
      [73, 5, 4, 2],
      [86, 5, 4, 2],
      [96, 6, 4, 1],
    ],
    trees: [1, 23, 38, 104],
    things: [
      ['start', 3, 3],
      ['sign', 9, 3, { text: 'raft' }],
      ['raft', 12, 3, { dx: 96, dy: 0, seconds: 5 }],
      ['lantern', 22, 3],
      ['bat', 28, 4, { dx: 0, dy: -36, seconds: 3 }],
      ['sign', 31, 3, { text: 'mushroom' }],
      ['mushroom', 34, 3],
      ['beetle', 41, 9, { speed: 28, range: 32 }],
      ['lantern', 49, 4],
      ['beetle', 65, 4, { speed: 24, range: 12 }],
      ['lantern', 68, 4],
      ['raft', 70, 4, { dx: 112, dy: 0, seconds: 5 }],
      ['raft', 83, 4, { dx: 112, dy: 0, seconds: 5 }],
      ['bat', 88, 7, { dx: 0, dy: -24, seconds: 2.5 }],
      ['lantern', 94, 4],
      ['bat', 106, 6, { dx: 0, dy: -32, seconds: 2 }],
      ['beacon', 111, 5],
    ],
  },
  {
    // Nothing new: what the first two taught, in pairs.
    name: 'peak',
    colors: ['#0d0f33', '#25357a', '#5c86b8', '#bcc8ff'],
    night: true,
    land: [
      [10, 3],
      [13, 0],
      [22, 4],
      [25, 0],
      [29, 4],
      [32, 0],
      [40, 10],
      [54, 0],
      [64, 8],
      [67, 5],
      [76, 3],
      [84, 9],
      [94, 0],
      [97, 9],
      [100, 0],
      [103, 10],
      [106, 0],
      [120, 11],
    ],
    islands: [[47, 9, 4]],
    planks: [
      [42, 9, 3],
      [58, 11, 3],
    ],
    thorns: [
      [16, 5, 2],
      [58, 9, 3],
      [69, 4, 2],
    ],
    fireflies: [
      [10, 5, 3, 1],
      [15, 6, 4, 1],
      [22, 6, 3, 1],
      [30, 7, 1, 0],
      [30, 9, 1, 0],
      [42, 10, 3, 0],
      [47, 11, 4, 1],
      [58, 12, 3, 0],
      [68, 5, 4, 1],
      [74, 8, 1, 0],
      [87, 10, 4, 2],
      [97, 11, 3, 1],
      [103, 12, 3, 1],
    ],
    trees: [0, 34, 77, 108],
    things: [
      ['start', 3, 3],
      ['beetle', 20, 4, { speed: 22, range: 12 }],
      ['lantern', 26, 4],
      // A lift is solid: whoever comes late bumps into it, rather than walking through it into the water.
      ['raft', 29, 3.5, { dx: 0, dy: -108, seconds: 5, solid: true }],
      ['beetle', 36, 10, { speed: 36, range: 24 }],
      ['bat', 49, 12, { dx: 0, dy: -24, seconds: 2 }],
      ['lantern', 55, 8],
      ['mushroom', 74, 3],
      ['bat', 79, 10, { dx: 0, dy: -36, seconds: 2.5 }],
      ['lantern', 82, 9],
      ['raft', 84, 9, { dx: 112, dy: 0, seconds: 4 }],
      ['bat', 86, 12, { dx: 80, dy: 0, seconds: 3 }],
      ['beetle', 111, 11, { speed: 40, range: 24 }],
      ['beacon', 116, 11],
    ],
  },
];
