import { svg } from '../../shell/svg.ts';

/** SVG path data on a grid of 20 by 20: a line drawing, and parts that are filled. */
export type Icon = string | { line?: string; fill: string };

export function icon(drawing: Icon): SVGElement {
  const { line, fill } = typeof drawing === 'string' ? { line: drawing, fill: undefined } : drawing;
  const made = svg('svg', { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' });
  if (line) made.append(svg('path', { d: line }));
  if (fill) made.append(svg('path', { d: fill, class: 'filled' }));
  return made;
}

/** The icons that several parts of the studio use. */
export const icons = {
  add: 'M10 4v12M4 10h12',
  close: 'M5 5l10 10M15 5L5 15',
  more: { fill: 'M4 9.5h1v1H4zM9.5 9.5h1v1h-1zM15 9.5h1v1h-1z' },
  check: 'M4 10.5l4 4 8-9',
  up: 'M5 12.5l5-5 5 5',
  down: 'M5 7.5l5 5 5-5',
  left: 'M12.5 5l-5 5 5 5',
  right: 'M7.5 5l5 5-5 5',
  undo: 'M7 4L3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16 7.5H8a4.25 4.25 0 0 0 0 8.5h4',
  trash: 'M3.5 5.5h13M8 5.5v-2h4v2M5 5.5l.8 11h8.4l.8-11M8.5 9v4.5M11.5 9v4.5',
  copy: 'M7.5 7.5h9v9h-9zM4.5 12.5h-1v-9h9v1',
  paste: 'M7 4.5H4.5v12.5h11V4.5H13M7 3h6v3H7z',
  download: 'M10 3v10M6 9l4 4 4-4M3.5 14v2.5h13V14',
  upload: 'M10 13V3M6 7l4-4 4 4M3.5 14v2.5h13V14',
  link: 'M8 12l4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1',
  history: 'M3.5 10A6.5 6.5 0 1 0 5.5 5.3L3.5 7.3M3.5 3.5v3.8h3.8M10 6.5V10l2.5 1.8',
  play: { fill: 'M6.5 4.5v11l9-5.5z' },
  pause: { fill: 'M6 5h1.5v10H6zM12.5 5H14v10h-1.5z' },
  stop: { fill: 'M5.5 5.5h9v9h-9z' },
  eye: 'M2 10s3-5.5 8-5.5 8 5.5 8 5.5-3 5.5-8 5.5S2 10 2 10zM10 7.75a2.25 2.25 0 1 0 0 4.5 2.25 2.25 0 0 0 0-4.5',
  eyeClosed: 'M2.5 8.5s2.7 4.5 7.5 4.5 7.5-4.5 7.5-4.5M10 13v2.5M5.5 11.7L4 14M14.5 11.7L16 14',
  settings: 'M3 6h7M14 6h3M3 14h3M10 14h7M12 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4M8 12a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  zoomIn: 'M8.5 3a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M12.5 12.5L17 17M6 8.5h5M8.5 6v5',
  zoomOut: 'M8.5 3a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M12.5 12.5L17 17M6 8.5h5',
  fit: 'M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4',
  grid: 'M3.5 3.5h13v13h-13zM7.8 3.5v13M12.2 3.5v13M3.5 7.8h13M3.5 12.2h13',
  pencil: 'M3.5 16.5l.8-3.8 9.2-9.2 3 3-9.2 9.2zM11.5 5.5l3 3',
  eraser: 'M8 16.5h8.5M8 16.5H6.5L3 13l8.5-9 5 5zM7 8.8l4.8 4.8',
  bucket: { line: 'M6.5 2.5L14 10l-6 6-5.5-5.5 6-6M3 10.5h10.5', fill: 'M16.3 13.5l-1 2a1.1 1.1 0 1 0 2 0z' },
  picker: 'M3.5 16.5l.5-3 7-7 2.5 2.5-7 7zM9.8 5.2l5 5M11.5 6l2-2a1.77 1.77 0 0 1 2.5 2.5l-2 2',
  rectangle: 'M3.5 5h13v10h-13z',
  select: 'M3.5 6V3.5H6M8.7 3.5h2.6M14 3.5h2.5V6M16.5 8.7v2.6M16.5 14v2.5H14M11.3 16.5H8.7M6 16.5H3.5V14M3.5 11.3V8.7',
  move: 'M10 2.5v15M2.5 10h15M8 4.5l2-2 2 2M8 15.5l2 2 2-2M4.5 8l-2 2 2 2M15.5 8l2 2-2 2',
  hand: 'M6.5 11V5a1.25 1.25 0 0 1 2.5 0v4-5.2a1.25 1.25 0 0 1 2.5 0V9 5A1.25 1.25 0 0 1 14 5v4.5V7.3a1.25 1.25 0 0 1 2.5 0v4.7c0 3.5-2 5.5-5 5.5-2.5 0-3.7-1-5-3l-2.7-4c-.5-1.3 1-2 1.7-1z',
  flipX: 'M10 2.5v15M7.5 6v8h-5zM12.5 6v8h5z',
  flipY: 'M2.5 10h15M6 7.5h8v-5zM6 12.5h8v5z',
  globe: 'M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14M3 10h14M10 3c-4 4-4 10 0 14M10 3c4 4 4 10 0 14',
  leftPanel: 'M3 4h14v12H3zM8 4v12',
  rightPanel: 'M3 4h14v12H3zM12 4v12',
  folder: 'M2.5 4.5h5l2 2h8v9.5h-15z',
  file: 'M5 2.5h6.5L15.5 6.5v11H5zM11.5 2.5v4h4',
  code: 'M6.5 6L2.5 10l4 4M13.5 6l4 4-4 4M11.3 4L8.7 16',
  sprite: 'M7 3h6v3h3v8h-3v3h-2v-3H9v3H7v-3H4V6h3zM8 8.5v1M12 8.5v1',
  picture: 'M3 4h14v12H3zM3 14l4.5-4.5 3.5 3.5 2-2 4 4M13 7.2v.1',
  map: 'M2.5 5.5l5-2 5 2 5-2v11l-5 2-5-2-5 2zM7.5 3.5v11M12.5 5.5v11',
  sound: 'M3 8v4h3l4 3.5v-11L6 8zM13 7.5a3.5 3.5 0 0 1 0 5M15 5a7 7 0 0 1 0 10',
} satisfies Record<string, Icon>;
