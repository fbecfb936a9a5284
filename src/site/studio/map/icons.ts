import type { Icon } from '../ui/icon.ts';

export const mapIcons = {
  object: 'M5.5 17.5v-14M5.5 4h10l-2.5 3.25 2.5 3.25h-10',
  turn: 'M16.5 10a6.5 6.5 0 1 1-2-4.7l2 2M16.5 3.5v3.8h-3.8',
  marks: 'M3 11h14v6H3zM3 16l5-5M8 17l6-6M13.5 17l3.5-3.5M10 2.5v5.5M7.5 5.5l2.5 2.5 2.5-2.5',
  depth: 'M2 16.5l5.5-8 5.5 8zM10 12l3.5-7.5 4.5 12h-5',
  resize: 'M3.5 10.5h6v6h-6zM3.5 7.5v-4h13v13h-4M11 9l3-3M11.5 6H14v2.5',
} satisfies Record<string, Icon>;
