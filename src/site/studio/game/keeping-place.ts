import { decodeText } from '../../../formats/text.ts';
import { recall, remember } from '../../shell/storage.ts';
import type { Files } from '../project/project.ts';

const PREFIX = 'studio.keeps-place.1.';

/** Whether a project's game keeps its place after an edit. It is a preference of this browser, and not part of the project. */
export class PlaceSwitch {
  readonly #projectId: () => string;
  #isOn: boolean;
  #isUsual: boolean;

  /** A project's id changes if it becomes a copy. A sketch's game always started again, and still does. */
  constructor(projectId: () => string, isSketch: boolean) {
    const stored = recall(PREFIX + projectId());
    this.#projectId = projectId;
    this.#isOn = stored === undefined ? !isSketch : stored === 'on';
    this.#isUsual = stored === undefined && !isSketch;
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  set isOn(isOn: boolean) {
    this.#isOn = isOn;
    this.#isUsual = false;
    this.store();
  }

  store(): void {
    if (!this.#isUsual) remember(PREFIX + this.#projectId(), this.#isOn ? 'on' : 'off');
  }
}

const seedsIn = (code: Files): string =>
  [...code.values()].flatMap((bytes) => decodeText(bytes).match(/\bseed *[:=][^,;}\n]*/gi) ?? []).join();

/** A run keeps its own seed, so an edit to the seed would have no effect on it. */
export const isSeedEdited = (before: Files, after: Files): boolean => seedsIn(before) !== seedsIn(after);
