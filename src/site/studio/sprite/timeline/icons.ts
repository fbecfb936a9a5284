import type { Icon } from '../../ui/icon.ts';

export const timelineIcons = {
  previous: { line: 'M5.5 5v10', fill: 'M14.5 5.5v9L8.5 10z' },
  next: { line: 'M14.5 5v10', fill: 'M5.5 5.5v9l6-4.5z' },
  emptyFrame: 'M3.5 3.5h13v13h-13zM10 7v6M7 10h6',
  onion: 'M12.5 5a5 5 0 1 0 0 10 5 5 0 0 0 0-10M7.5 5a5 5 0 0 0 0 10',
  clip: 'M3 3.5h6.5l7.5 7.5-6 6-8-7.5zM6.5 7v.1',
  clock: 'M10 3.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M10 6.5V10l2.5 1.8',
  merge: 'M10 3v8M6.5 8l3.5 3.5L13.5 8M3.5 14h13v2.5h-13z',
  lock: 'M5 9h10v7.5H5zM7 9V6.5a3 3 0 0 1 6 0V9',
  resize: 'M5.5 2v12.5H18M2 5.5h12.5V18',
  film: 'M3 4h14v12H3zM6.5 4v12M13.5 4v12M3 8h3.5M3 12h3.5M13.5 8H17M13.5 12H17',
} satisfies Record<string, Icon>;
