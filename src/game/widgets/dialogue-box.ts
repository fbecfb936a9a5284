import type { Box } from '../../basics/box.ts';
import { clamp } from '../../basics/scalar.ts';
import type { Picture } from '../../surface/picture.ts';
import type { Surface } from '../../surface/surface.ts';
import { measureText } from '../../surface/text/measure.ts';
import type { Skin } from './look.ts';
import type { TypedPage } from './typed-text.ts';

/** In the widget's own pixels. */
const [SIDE, TOP] = [9, 7];

/** Where the parts of a dialogue box go, and how they are drawn. */
export class DialogueBox {
  readonly #skin: Skin;
  readonly #screenHeight: number;

  constructor(skin: Skin, screenHeight: number) {
    this.#skin = skin;
    this.#screenHeight = screenHeight;
  }

  heightFor(lines: number): number {
    return lines * this.#skin.linePitch + 2 * TOP * this.#skin.unit;
  }

  /** How wide the text may be. The arrow keeps a margin on the right. */
  textWidth(panel: Box, portrait: Picture | undefined): number {
    return Math.max(panel.width - this.#indent(portrait) - (SIDE + 5) * this.#skin.unit, 1);
  }

  /** The choices are on the side of the panel that has more room. */
  rows(panel: Box, choices: readonly string[]): Box[] {
    const { unit, linePitch, text } = this.#skin;
    const width = Math.max(36 * unit, ...choices.map((choice) => measureText(choice, text).width)) + 12 * unit;
    const height = linePitch + 3 * unit;
    const all = choices.length * height;
    const isAbove = 2 * panel.y + panel.height > this.#screenHeight;
    const wanted = isAbove ? panel.y - all - 5 * unit : panel.y + panel.height + 5 * unit;
    const y = clamp(wanted, 0, Math.max(this.#screenHeight - all, 0));
    const x = Math.max(panel.x + panel.width - width - 3 * unit, 0);
    return choices.map((_, index) => ({ x, y: y + index * height, width, height }));
  }

  draw(screen: Surface, panel: Box, page: TypedPage, name: string | undefined, portrait: Picture | undefined): void {
    const skin = this.#skin;
    const { unit, linePitch } = skin;
    const x = panel.x + this.#indent(portrait);
    skin.drawPanel(screen, panel);
    if (portrait) {
      // A tall one stands in the box, and looks over its top.
      const spare = panel.height - portrait.height * unit;
      const y = panel.y + Math.min(Math.floor(spare / 2), spare - 2 * unit);
      screen.withTransform({ x: panel.x + TOP * unit, y, scale: unit }, () => screen.blit(portrait, 0, 0));
    }
    if (name) {
      const y = Math.max(panel.y - linePitch + 3 * unit, 0);
      const width = measureText(name, skin.text).width + 8 * unit;
      screen.fillRect(x - 4 * unit, y, width, linePitch + unit, skin.accent, { radius: 2 * unit });
      screen.text(name, x, y + this.#drop, skin.onAccent, skin.text);
    }
    page.draw(screen, x, panel.y + TOP * unit + this.#drop);
  }

  /** The sign that a press will go on. */
  drawArrow(screen: Surface, panel: Box, isLow: boolean): void {
    const { unit, accent } = this.#skin;
    const [x, y] = [panel.x + panel.width - 13 * unit, panel.y + panel.height - (isLow ? 9 : 10) * unit];
    for (let row = 0; row < 4; row++)
      screen.fillRect(x + row * unit, y + row * unit, (7 - 2 * row) * unit, unit, accent);
  }

  drawChoices(screen: Surface, panel: Box, choices: readonly string[], selected: number): void {
    const skin = this.#skin;
    const { unit } = skin;
    const rows = this.rows(panel, choices);
    const [{ x, y, width, height }] = rows;
    const around = { width: width + 6 * unit, height: rows.length * height + 6 * unit };
    skin.drawPanel(screen, { x: x - 3 * unit, y: y - 3 * unit, ...around });
    screen.fillRect(x, rows[selected].y, width, height, skin.accent, { radius: 2 * unit });
    choices.forEach((choice, index) => {
      screen.text(
        choice,
        x + 6 * unit,
        rows[index].y + unit + this.#drop,
        index === selected ? skin.onAccent : skin.color,
        skin.text,
      );
    });
  }

  /** How far down its line a small font's text sits. */
  get #drop(): number {
    const { linePitch, lineHeight, unit } = this.#skin;
    return Math.ceil((linePitch - lineHeight) / 2 / unit) * unit;
  }

  #indent(portrait: Picture | undefined): number {
    return (portrait ? portrait.width + 2 * TOP : SIDE) * this.#skin.unit;
  }
}
