import type { AttachDevices } from '../../game/input/host.ts';

/** Node has no devices: input comes from scripts and replays. */
export const attachDevices: AttachDevices = () => undefined;
