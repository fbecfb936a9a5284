import { type Box, type Entity, measureText, Surface } from 'calque';
import { drawSails, LOOKS } from './art/buildings.ts';
import { CREAM, GOLD, INK } from './art/palette.ts';
import { ICONS } from './art/sprites.ts';
import type { Builder } from './builder.ts';
import { GOAL, isBuilding, LAST_DAY, PLANS, STEPS_PER_DAY, TOOLS, type Tool } from './catalog.ts';
import { HEIGHT, PAUSE_BUTTON, SPEED_BUTTON, TOOL_BUTTONS, WIDTH } from './layout.ts';
import type { Town } from './town.ts';
import type { Words } from './words.ts';

const NEEDS = ['beds', 'food', 'shops'] as const;
const WARNING = '#ff9585';

/** What the town needs most, which is all the tutorial there is. */
export function hintFor(town: Town): keyof Words['hints'] {
  if ([...town.pieces].filter(isBuilding).length > town.working.length) return 'link';
  if (town.supply.beds === 0) return 'start';
  const need = NEEDS.find((name) => town.supply[name] <= town.people);
  if (!need) return 'growing';
  return town.coins < PLANS.cottage.cost && town.people > 0 ? 'earn' : need;
}

/** A line of text on a dark strip, centred on `x`, which stays legible over a busy town. */
export function drawLabel(screen: Surface, text: string, y: number, color: string, x = WIDTH / 2): void {
  const width = measureText(text).width + 10;
  screen.fillRect(x - width / 2, y, width, 14, `${INK}d8`, { radius: 4 });
  screen.text(text, x, y + 1, color, { align: 'center' });
}

function drawButton(screen: Surface, { x, y, width, height }: Box, isOn: boolean): void {
  screen.fillRect(x + 1, y + 1, width - 2, height - 2, INK, { radius: 4 });
  screen.fillRect(x + 2, y + 2, width - 4, height - 5, isOn ? GOLD : '#62557a', { radius: 3 });
}

function drawTool(screen: Surface, tool: Tool, box: Box, isChosen: boolean, coins: number): void {
  drawButton(screen, box, isChosen);
  const [x, y] = [box.x + box.width / 2, box.y + (isChosen ? 16 : 18)];
  if (tool === 'look' || tool === 'bulldozer') {
    screen.blit(ICONS[tool], x, y - 2, { scale: 2, anchor: { x: 0.5, y: 0.5 } });
    return;
  }
  const [art] = LOOKS[tool];
  const { cost, size } = PLANS[tool];
  screen.withClip(box.x + 2, box.y + 2, box.width - 4, box.height - 5, () => {
    const ground = y + (tool === 'mill' ? 16 : tool === 'road' ? -4 : size === 1 ? 3 : 1);
    screen.blit(art.picture, x - art.x / size, ground - art.y / size, { scale: 1 / size });
    if (tool === 'mill') drawSails(screen, x, ground, 0.5);
  });
  screen.text(cost, box.x + box.width - 3, box.y + 20, cost > coins ? WARNING : CREAM, {
    align: 'right',
    outline: INK,
  });
}

function drawFigures(screen: Surface, town: Town, words: Words): void {
  const figure = (icon: keyof typeof ICONS, x: number, text: string | number, color = CREAM) => {
    screen.blit(ICONS[icon], x, 10, { anchor: { x: 1, y: 0.5 } });
    screen.text(text, x + 2, 3, color);
  };
  const gauge = (x: number, width: number, share: number, color: string) => {
    screen.fillRect(x, 15, width, 1, '#62557a');
    screen.fillRect(x, 15, width * Math.min(share, 1), 1, color);
  };
  screen.fillRect(2, 1, 336, 17, INK, { radius: 4 });
  figure('coins', 14, Math.min(town.coins, 99999), GOLD);
  figure('people', 60, town.won ? town.people : `${town.people}/${GOAL}`);
  gauge(54, 50, town.people / GOAL, '#8fd06a');
  NEEDS.forEach((need, index) => {
    figure(need, 136 + 42 * index, town.supply[need], town.supply[need] <= town.people ? WARNING : CREAM);
  });
  const date = town.won ? town.day : `${Math.min(town.day, LAST_DAY)}/${LAST_DAY}`;
  screen.text(`${words.day} ${date}`, 270, 3, !town.won && town.day > LAST_DAY - 5 ? WARNING : CREAM);
  gauge(270, 60, (town.steps % STEPS_PER_DAY) / STEPS_PER_DAY, GOLD);
}

function drawToolbar(picture: Surface, chosen: Tool, coins: number): void {
  picture.clear();
  picture.withOrigin(0, -TOOL_BUTTONS[0].y, () => {
    TOOLS.forEach((tool, index) => {
      drawTool(picture, tool, TOOL_BUTTONS[index], tool === chosen, coins);
    });
  });
}

/** The figures, the hint and the buttons. `warning` gives a message that matters more than the hint. */
export function hud(
  town: Town,
  builder: Builder,
  clock: { isFast: boolean },
  words: Words,
  warning: () => string | undefined,
): Entity {
  let hint = hintFor(town);
  let steps = 0;
  // The toolbar seldom changes, so it is kept as a picture.
  const toolbar = new Surface(WIDTH, TOOL_BUTTONS[0].height);
  let painted = '';
  return {
    update() {
      if (++steps % 20 === 0) hint = hintFor(town);
    },
    draw(screen) {
      drawFigures(screen, town, words);
      drawLabel(screen, warning() ?? words.hints[hint], 19, GOLD, SPEED_BUTTON.x / 2);
      drawLabel(screen, words.tools[builder.tool], HEIGHT - 48, CREAM);
      const state = `${builder.tool} ${Object.values(PLANS).filter(({ cost }) => cost <= town.coins).length}`;
      if (state !== painted) drawToolbar(toolbar, builder.tool, town.coins);
      painted = state;
      screen.blit(toolbar, 0, TOOL_BUTTONS[0].y);
      drawButton(screen, SPEED_BUTTON, clock.isFast);
      drawButton(screen, PAUSE_BUTTON, false);
      for (const offset of [0, 7]) {
        const x = SPEED_BUTTON.x + 9 + offset;
        screen.fillTriangle(x, 8, x + 7, 13, x, 18, clock.isFast ? INK : CREAM);
        screen.fillRect(PAUSE_BUTTON.x + 10 + offset, 8, 3, 10, CREAM);
      }
    },
  };
}
