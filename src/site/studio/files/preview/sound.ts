import { loadSound } from 'calque';
import type { Bytes } from '../../project/project.ts';
import { SoundPlayer } from '../../sounds/player.ts';
import { variableOf } from '../loading-line.ts';
import { type Display, fill, Refusal } from './display.ts';
import { secondsText } from './lanes.ts';
import { text } from './text.ts';

/** Enough for a drawing, and a long piece of music then takes little memory. */
const SAMPLES_A_SECOND = 22_050;
/** A longer sound is taken for music. */
const LONGEST_EFFECT = 10;

export async function showSound(display: Display): Promise<void> {
  const { path, workspace, commands } = display;
  const bytes = workspace.project.read(path) as Bytes;
  const decoded = await new OfflineAudioContext(1, 1, SAMPLES_A_SECOND)
    .decodeAudioData(bytes.slice().buffer)
    .catch(() => {
      throw new Refusal(text().badSound);
    });
  const sound = await loadSound(new File([bytes], path));
  if (sound.error) throw sound.error;
  const player = new SoundPlayer(commands, workspace.signal);
  player.load({ samples: decoded.getChannelData(0), seconds: decoded.duration, start: () => sound.play() });
  fill(display.tools, ...player.buttons);
  fill(display.main, player.waveform);
  fill(display.facts, `${secondsText(decoded.duration)} · ${text().channels(decoded.numberOfChannels)}`);
  display.code([], `${variableOf(path, 'sound')}.${decoded.duration > LONGEST_EFFECT ? 'playMusic' : 'play'}();`);
}
