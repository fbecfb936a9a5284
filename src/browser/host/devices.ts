import type { AttachDevices } from '../../game/input/host.ts';
import { PageDevices } from '../input/page-devices.ts';
import type { InputTarget } from '../input/view.ts';

export const attachDevices: AttachDevices = (port, view) => new PageDevices(port, view as InputTarget);
