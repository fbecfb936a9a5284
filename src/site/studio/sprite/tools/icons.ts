import type { Icon } from '../../ui/icon.ts';

export const toolIcons = {
  line: 'M4 16L16 4',
  ellipse: 'M10 4.5c-4 0-7 2.5-7 5.5s3 5.5 7 5.5 7-2.5 7-5.5-3-5.5-7-5.5z',
  filled: { fill: 'M3.5 3.5h7v2.2a7.5 7.5 0 0 0-4.8 4.8H3.5zM12.5 8.5a4 4 0 1 0 0 8 4 4 0 0 0 0-8' },
  pixelPerfect: { fill: 'M3.5 14h2.5v2.5H3.5zM7 10.5h2.5V13H7zM10.5 7H13v2.5h-2.5zM14 3.5h2.5V6H14z' },
  mirrorX: 'M10 2.5v2M10 7v2M10 11.5v2M10 16v1.5M7 6.5L3 10l4 3.5M13 6.5l4 3.5-4 3.5',
  mirrorY: 'M2.5 10h2M7 10h2M11.5 10h2M16 10h1.5M6.5 7L10 3l3.5 4M6.5 13l3.5 4 3.5-4',
  smaller: 'M5 10h10',
  cut: 'M6 3l6.5 10M14 3L7.5 13M5.5 12.5a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4M14.5 12.5a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4',
} satisfies Record<string, Icon>;
