import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { button, checkbox, type SliderOptions, slider } from '../shell/widgets.ts';
import { keepControl } from './keep-control.ts';
import type { Player } from './player.ts';
import { RANGES, type Setting } from './settings.ts';
import { text } from './text.ts';

export interface Control {
  element: HTMLElement;
  /** Catches up with what changed by other means. */
  refresh?: () => void;
}

type Scale = Pick<SliderOptions, 'step' | 'format'>;

function settingControl(player: Player, setting: Setting, scale: Scale): Control {
  const onInput = (value: number): void => {
    player.landscape[setting] = value;
  };
  const { element, show } = slider({
    ...RANGES[setting],
    ...scale,
    label: text()[setting],
    value: player.landscape[setting],
    onInput,
  });
  return { element, refresh: () => show(player.landscape[setting]) };
}

function formatHour(hour: number): string {
  const minutes = Math.round(hour * 60);
  return text().clock(Math.floor(minutes / 60), minutes % 60);
}

function seedControl(player: Player): Control {
  const readout = element('span', { class: 'note landscape-seed' });
  const refresh = (): void => {
    readout.textContent = `${text().seed} ${player.seed}`;
  };
  const newSeed = button(text().newSeed, () => {
    player.seed = String(crypto.getRandomValues(new Uint16Array(1))[0]);
    player.rebuild();
    history.replaceState(null, '', address('landscape', player.seed));
  });
  return { element: element('div', { class: 'row' }, newSeed, readout), refresh };
}

function layersControl(player: Player): Control {
  const chips = player.landscape.layers.map(({ name, visible }, index) => {
    const onChange = (checked: boolean): void => {
      player.landscape.layers[index].visible = checked;
    };
    return checkbox(text().layerNames[name], visible, onChange, 'chip');
  });
  return { element: element('fieldset', { class: 'row' }, element('legend', {}, text().layers), ...chips) };
}

function erasedControl(player: Player): Control {
  const note = element('p', { class: 'note' });
  let shown = false;
  let speedBefore = 0;
  const box = checkbox(text().showErased, shown, (checked) => {
    shown = checked;
    player.showErased(shown);
    // A moving camera erases most of the picture, which hides what the entities erase.
    const { landscape } = player;
    if (shown) [speedBefore, landscape.speed] = [landscape.speed, 0];
    else if (landscape.speed === 0) landscape.speed = speedBefore;
  });
  const refresh = (): void => {
    note.textContent = shown ? text().erasedShare(text().percent(player.erasedShare())) : text().erasedHint;
  };
  return { element: element('div', {}, box, note), refresh };
}

function playbackControl(player: Player): Control {
  const pause = button('', () => player.togglePause(), { class: 'button primary' });
  const buttons = element(
    'div',
    { class: 'row landscape-buttons' },
    pause,
    button(text().step, () => player.step()),
    document.fullscreenEnabled && button(text().fullScreen, () => player.view.requestFullscreen()),
  );
  const refresh = (): void => {
    const label = player.runner.paused ? text().resume : text().pause;
    // Rewriting the same label would make a screen reader say it again.
    if (pause.textContent !== label) pause.textContent = label;
  };
  return { element: buttons, refresh };
}

function statusControl(player: Player): Control {
  const status = element('p', { class: 'note readout' });
  const refresh = (): void => {
    const { width, height } = player.landscape.game.stage;
    status.textContent = text().status(width, height, player.runner.paused ? 0 : Math.round(player.runner.fps));
  };
  return { element: status, refresh };
}

/** The panel's sections: the scene, ways to keep it, how it is made, and small print. */
export function controlSections(player: Player, signal: AbortSignal): Control[][] {
  const share = { step: 0.01, format: text().percent };
  return [
    [
      playbackControl(player),
      settingControl(player, 'speed', { step: 5, format: (speed) => `${Math.round(speed)} px/s` }),
      settingControl(player, 'hour', { step: 0.1, format: formatHour }),
      settingControl(player, 'haze', share),
      settingControl(player, 'zoom', { step: 0.01, format: text().times }),
      seedControl(player),
    ],
    [{ element: keepControl(player, signal) }],
    [layersControl(player), settingControl(player, 'spread', share), erasedControl(player)],
    [{ element: element('p', { class: 'note landscape-help' }, text().help) }, statusControl(player)],
  ];
}
