import type { Point } from 'calque';
import { element } from '../../../shell/dom.ts';
import { isErasing } from '../../ui/gestures.ts';
import { type Stroke, Viewport } from '../../ui/viewport.ts';
import type { Workspace } from '../../workspace.ts';
import type { Editing } from '../editing.ts';
import { drawCanvas, type Guides } from './canvas.ts';
import { contains, wholeOf } from './geometry.ts';
import { text } from './text.ts';
import type { Held, Toolbox } from './toolbox.ts';

const pixelAt = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });

const heldIn = ({ shiftKey, altKey, button }: PointerEvent): Held => ({
  shift: shiftKey,
  alt: altKey,
  erases: isErasing({ button }),
});

export interface Easel {
  viewport: Viewport;
  guides: Guides;
}

/** The canvas, with the pointer joined to the tools. `onChange` follows whatever the buttons may have to show. */
export function easel(workspace: Workspace, editing: Editing, toolbox: Toolbox, onChange: () => void): Easel {
  const guides: Guides = { hasPixelGrid: true, hasTileGrid: false, tile: { width: 16, height: 16 } };
  const status = element('div', { class: 'sprite-status readout' });

  function press(point: Point, event: PointerEvent): Stroke | undefined {
    if (toolbox.tool === 'hand') return undefined;
    // A finger that lands does not hover first.
    guides.pointed = pixelAt(point);
    const { color } = toolbox;
    toolbox.press(guides.pointed, heldIn(event));
    workspace.project.delayWrites();
    onChange();
    return {
      move(to, moved) {
        const before = toolbox.color;
        toolbox.move(pixelAt(to), heldIn(moved));
        // Saving the last stroke, and starting the game again, would make this one stumble.
        workspace.project.delayWrites();
        if (toolbox.color !== before) onChange();
      },
      end() {
        toolbox.release();
        onChange();
      },
      cancel() {
        toolbox.cancel();
        toolbox.color = color;
        onChange();
      },
    };
  }

  function cursor(): string {
    if (toolbox.tool === 'hand') return 'grab';
    return guides.pointed && toolbox.movesFrom(guides.pointed) ? 'move' : '';
  }

  function describe(zoom: number): string {
    const { sprite } = editing;
    const { pointed } = guides;
    const { box } = toolbox;
    const parts = [`${sprite.width} × ${sprite.height}`, zoom < 1 ? `×1/${1 / zoom}` : `×${zoom}`];
    if (pointed && contains(wholeOf(sprite), pointed)) parts.push(`x ${pointed.x}  y ${pointed.y}`);
    if (box) parts.push(`[${box.width} × ${box.height}]`);
    return parts.join('     ');
  }

  const viewport = new Viewport({
    label: text().canvas,
    signal: workspace.signal,
    size: () => editing.sprite,
    press,
    hover(point, { altKey }) {
      guides.pointed = point && pixelAt(point);
      guides.isPicking = altKey;
    },
    draw(screen, framing) {
      drawCanvas(screen, framing, editing, toolbox, guides);
      framing.element.style.cursor = cursor();
      const words = describe(framing.zoom);
      if (status.textContent !== words) status.textContent = words;
    },
  });
  viewport.element.append(status);
  // On Windows, letting go of Alt would send the keys to the browser's menu.
  viewport.element.addEventListener('keyup', (event) => event.key === 'Alt' && event.preventDefault());

  let { width, height } = editing.sprite;
  editing.onChange(() => {
    if (editing.sprite.width === width && editing.sprite.height === height) return;
    ({ width, height } = editing.sprite);
    viewport.fit();
  });
  return { viewport, guides };
}
