import type { AttachTextEntry } from '../../game/input/host.ts';
import { TextEntry, type TextEntryPage } from '../input/text-entry.ts';

export const attachTextEntry: AttachTextEntry = (port, page) => new TextEntry(port, page as TextEntryPage);
