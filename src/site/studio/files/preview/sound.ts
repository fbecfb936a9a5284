import { loadSound } from 'calque';
import type { Bytes } from '../../project/project.ts';
import { SoundPlayer } from '../../sounds/player.ts';
import { variableOf } from '../loading-line.ts';
import { type Display, fill, Refusal } from './display.ts';
import { secondsText } from './lanes.ts';
import { text } from './text.ts';

const SAMPLES_A_SECOND = 44_100;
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
  // A browser may play a format that Calque refuses.
  const { error } = await loadSound(new File([bytes], path));
  if (error) throw error;
  const player = new SoundPlayer(commands, workspace.signal);
  player.load(decoded);
  fill(display.tools, ...player.buttons);
  fill(display.main, player.waveform);
  fill(display.facts, `${secondsText(decoded.duration)} · ${text().channels(decoded.numberOfChannels)}`);
  display.code([], `${variableOf(path, 'sound')}.${decoded.duration > LONGEST_EFFECT ? 'playMusic' : 'play'}();`);
}
