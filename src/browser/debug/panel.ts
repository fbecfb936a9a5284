import { type FrameTimes, HISTORY, PHASES, type Phase } from './frame-times.ts';
import { LABELS, type Labels, type PanelLanguage } from './labels.ts';

const COLORS: Record<Phase, string> = { update: '#ffc247', draw: '#5cc8ff', upload: '#e79bff' };
const ACTIONS = ['close', 'pause', 'step', 'png', 'gif', 'video', 'replay'] as const;
const COUNTS = ['fps', 'entities', 'steps'] as const;
const SVG = 'http://www.w3.org/2000/svg';

// The panel is text of the page, not pixels of the game, so it is as readable over 320 × 180 as over any size.
const PANEL_STYLE =
  'position:fixed;top:8px;right:8px;z-index:1000;box-sizing:border-box;width:196px;max-height:calc(100% - 16px);' +
  'overflow:auto;padding:8px 10px;border-radius:6px;background:#12141ceb;color:#fff;color-scheme:dark;' +
  'font:12px/1.5 system-ui,sans-serif;font-variant-numeric:tabular-nums;text-align:left;cursor:default';
const ROW_STYLE = 'display:flex;justify-content:space-between;align-items:center;gap:4px';
const BUTTON_STYLE =
  'display:block;width:100%;min-height:24px;margin:4px 0 0;padding:0 4px;border:1px solid #767d96;' +
  'border-radius:4px;background:#2b3042;color:inherit;font:inherit;cursor:pointer';

export type Action = (typeof ACTIONS)[number];
export type PanelCounts = Record<(typeof COUNTS)[number], number>;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.style.cssText = style;
  made.append(...children);
  return made;
}

function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** The overlay's figures and controls. */
export class Panel {
  readonly root = element('div', PANEL_STYLE);
  readonly erased = element('input', 'margin:0');
  readonly boxes = element('input', 'margin:0');
  readonly labels: Labels;
  readonly #status = element('div', 'margin-top:4px;overflow-wrap:anywhere');
  readonly #scale = element('span', 'position:absolute;left:3px;top:0;font-size:10px;text-shadow:0 0 2px #000');
  readonly #buttons = {} as Record<Action, HTMLButtonElement>;
  readonly #values = {} as Record<Phase | keyof PanelCounts, HTMLElement>;
  readonly #areas = {} as Record<Phase, SVGElement>;
  readonly #time: Intl.NumberFormat;

  constructor(language: PanelLanguage, act: (action: Action) => void) {
    const labels = LABELS[language];
    this.labels = labels;
    this.#time = new Intl.NumberFormat(language, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    const { root } = this;
    const buttons = this.#buttons;
    for (const action of ACTIONS) {
      buttons[action] = element('button', BUTTON_STYLE, labels[action]);
      buttons[action].type = 'button';
      buttons[action].addEventListener('click', () => act(action));
    }
    Object.assign(buttons.close.style, { width: 'auto', margin: '0 0 4px' });
    root.lang = language;
    root.setAttribute('role', 'region');
    root.setAttribute('aria-label', labels.title);
    this.#status.setAttribute('role', 'status');
    root.append(
      element('div', ROW_STYLE, element('strong', '', labels.title), buttons.close),
      this.#graph(),
      ...PHASES.map((phase) => this.#row(phase, COLORS[phase])),
      ...COUNTS.map((count) => this.#row(count, 'inherit')),
      this.#switch('erased'),
      this.#switch('boxes'),
      element('div', ROW_STYLE, buttons.pause, buttons.step),
      ...[buttons.png, buttons.gif, buttons.video, buttons.replay, this.#status],
    );
    // Working the panel is not playing. Releases go through, or a key held on the way in would stay down.
    for (const type of ['keydown', 'pointerdown', 'wheel']) {
      root.addEventListener(type, (event) => event.stopPropagation());
    }
    // A click leaves the keyboard with the game.
    root.addEventListener('mousedown', (event) => event.preventDefault());
    for (const label of root.querySelectorAll('label')) {
      label.addEventListener('click', (event) => {
        if (event.target !== label) return;
        event.preventDefault();
        label.control?.click();
      });
    }
  }

  showState(paused: boolean, filming: 'gif' | 'video' | undefined): void {
    setText(this.#buttons.pause, this.labels[paused ? 'resume' : 'pause']);
    for (const kind of ['gif', 'video'] as const) {
      const button = this.#buttons[kind];
      setText(button, this.labels[filming === kind ? 'stop' : kind]);
      button.disabled = filming !== undefined && filming !== kind;
      button.style.opacity = button.disabled ? '0.5' : '';
    }
  }

  showFigures(times: FrameTimes, counts: PanelCounts): void {
    for (const count of COUNTS) setText(this.#values[count], String(Math.round(counts[count])));
    const totals = times.frames.map(({ update, draw, upload }) => update + draw + upload);
    let ceiling = 1;
    while (ceiling < Math.max(...totals)) ceiling *= 2;
    setText(this.#scale, `${ceiling}\u00a0ms`);
    const left = HISTORY - totals.length;
    for (const phase of [...PHASES].reverse()) {
      setText(this.#values[phase], `${this.#time.format(times.mean(phase))}\u00a0ms`);
      const bars = totals.map((total) => `V${(1 - total / ceiling).toFixed(3)}h1`);
      this.#areas[phase].setAttribute('d', `M${left} 1${bars.join('')}V1z`);
      for (const [index, frame] of times.frames.entries()) totals[index] -= frame[phase];
    }
  }

  say(message: string): void {
    setText(this.#status, message);
  }

  #row(name: Phase | keyof PanelCounts, color: string): HTMLElement {
    this.#values[name] = element('span', '');
    return element('div', `${ROW_STYLE};color:${color}`, this.labels[name], this.#values[name]);
  }

  #switch(name: 'erased' | 'boxes'): HTMLElement {
    this[name].type = 'checkbox';
    return element('label', 'display:flex;align-items:center;gap:6px;min-height:24px', this[name], this.labels[name]);
  }

  #graph(): HTMLElement {
    const graph = document.createElementNS(SVG, 'svg');
    graph.style.cssText = 'display:block;width:100%;height:40px;background:#000';
    graph.setAttribute('viewBox', `0 0 ${HISTORY} 1`);
    graph.setAttribute('preserveAspectRatio', 'none');
    graph.setAttribute('role', 'img');
    graph.setAttribute('aria-label', this.labels.graph);
    for (const phase of [...PHASES].reverse()) {
      this.#areas[phase] = graph.appendChild(document.createElementNS(SVG, 'path'));
      this.#areas[phase].setAttribute('fill', COLORS[phase]);
    }
    return element('div', 'position:relative;margin-bottom:4px', graph, this.#scale);
  }
}
