// The side of the browser's software Canvas 2D.
import { HEIGHT, WIDTH } from './scene.ts';

function contextOf(width, height, alpha) {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    alpha,
    willReadFrequently: true,
  });
}

/** A canvas of a picture's rows from the first that shows, marked as opaque if it is, which lets it be copied. */
function canvasOf(picture, crop) {
  const bytes = new Uint8ClampedArray(picture.copyBytes());
  const isOpaque = bytes.every((value, at) => at % 4 < 3 || value === 255);
  const top = crop ? Math.floor(bytes.findIndex((value, at) => at % 4 === 3 && value > 0) / (4 * picture.width)) : 0;
  const context = contextOf(picture.width, picture.height - top, !isOpaque);
  context.putImageData(new ImageData(bytes, picture.width), 0, -top);
  return context.canvas;
}

/** The workloads that draw pictures. */
function imageJobs(context, data, images) {
  const tiles = data.cells.map((row) => row.map((cell) => images[`tile${cell}`]));
  const sprites = (image) => () => {
    for (const spot of data.spots) context.drawImage(image, spot[0], spot[1]);
  };
  return {
    copy: () => context.drawImage(images.sky, 0, 0),
    hard: sprites(images.disc),
    soft: sprites(images.glow),
    erases() {
      for (const at of data.spots) context.drawImage(images.sky, at[0], at[1], 32, 32, at[0], at[1], 32, 32);
    },
    translucent: () => context.drawImage(images.veil, 0, 0),
    stage(frame) {
      context.drawImage(images.sky, 0, 0);
      for (const [index, speed] of data.ridgeSpeeds.entries()) {
        const [ridge, x] = [images[`ridge${index}`], -((frame * speed) % WIDTH)];
        context.drawImage(ridge, x, HEIGHT - ridge.height);
        context.drawImage(ridge, x + WIDTH, HEIGHT - ridge.height);
      }
    },
    scaled() {
      for (const [x, y, size] of data.sizes) context.drawImage(images.disc, x, y, size, size);
    },
    rotated() {
      for (const [x, y, angle] of data.turns) {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        context.setTransform(cos, sin, -sin, cos, x + 16, y + 16);
        context.drawImage(images.disc, -16, -16);
      }
      context.resetTransform();
    },
    tiles(frame) {
      const left = (3 * frame) % WIDTH;
      for (const [y, row] of tiles.entries()) {
        for (let x = left >> 4; 16 * x < left + WIDTH; x++) context.drawImage(row[x], 16 * x - left, 16 * y);
      }
    },
    baked: (frame) => context.drawImage(images.map, -((3 * frame) % WIDTH), 0),
  };
}

export async function canvasPainter({ data, pictures }) {
  const [canvases, bitmaps] = [{}, {}];
  for (const [name, picture] of Object.entries(pictures)) {
    canvases[name] = canvasOf(picture, name.startsWith('ridge'));
    bitmaps[name] = await createImageBitmap(canvases[name]);
  }
  const context = contextOf(WIDTH, HEIGHT, false);
  Object.assign(context, { imageSmoothingEnabled: false, font: '12px sans-serif', textBaseline: 'top' });
  const [sample, width] = data.sample;
  context.font = `${Math.round((12 * width) / context.measureText(sample).width)}px sans-serif`;

  /** Two ways: a path for each shape, and a path for each colour. The half pixel puts lines on pixel centres. */
  const paths = (groups, trace, finish) =>
    [true, false].map((isOneEach) => () => {
      context.translate(0.5, 0.5);
      for (const { color, shapes } of groups) {
        context.fillStyle = context.strokeStyle = color;
        context.beginPath();
        for (const shape of shapes) {
          trace(shape);
          if (!isOneEach) continue;
          finish();
          context.beginPath();
        }
        finish();
      }
      context.resetTransform();
    });
  function fillWith(gradient) {
    for (const [index, color] of data.gradient.entries()) gradient.addColorStop(index / 2, color);
    context.fillStyle = gradient;
    context.fillRect(0, 0, WIDTH, HEIGHT);
  }
  function traceLine(at) {
    context.moveTo(at[0], at[1]);
    context.lineTo(at[2], at[3]);
  }
  function traceCircle(at) {
    context.moveTo(at[0] + 16.5, at[1]);
    context.arc(at[0], at[1], 16.5, 0, 2 * Math.PI);
  }
  function traceTriangle(points) {
    context.moveTo(points[0][0], points[0][1]);
    context.lineTo(points[1][0], points[1][1]);
    context.lineTo(points[2][0], points[2][1]);
  }

  const shapeJobs = {
    rectangles() {
      for (const { color, shapes } of data.rectangles) {
        context.fillStyle = color;
        for (const at of shapes) context.fillRect(at[0], at[1], 32, 32);
      }
    },
    lines: paths(data.lines, traceLine, () => context.stroke()),
    circles: paths(data.circles, traceCircle, () => context.fill()),
    triangles: paths(data.triangles, traceTriangle, () => context.fill()),
    vertical: () => fillWith(context.createLinearGradient(0, 0, 0, HEIGHT)),
    diagonal: () => fillWith(context.createLinearGradient(0, 0, WIDTH, HEIGHT)),
    radial: () => fillWith(context.createRadialGradient(WIDTH / 2, HEIGHT / 2, 0, WIDTH / 2, HEIGHT / 2, 730)),
    labels(frame) {
      context.fillStyle = 'white';
      for (const [label, x, y] of data.labels) context.fillText(label + frame, x, y);
    },
  };

  const jobs = [shapeJobs, imageJobs(context, data, canvases), imageJobs(context, data, bitmaps)];

  // A canvas only records its calls, until something reads it.
  const flushed = (job) => (frame) => {
    job(frame);
    context.getImageData(0, 0, 1, 1);
  };
  return {
    ways: (name) => jobs.flatMap((some) => some[name] ?? []).map(flushed),
    reset: (picture) => context.drawImage(bitmaps[picture], 0, 0),
    pixels: () => context.getImageData(0, 0, WIDTH, HEIGHT).data,
  };
}
