import type { AttachTextEntry } from '../../game/input/host.ts';

/** Node has no keyboard: text comes from scripts and replays. */
export const attachTextEntry: AttachTextEntry = () => undefined;
