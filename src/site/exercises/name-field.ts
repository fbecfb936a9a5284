import { element } from '../shell/dom.ts';
import { read, savedWork, write } from './saved-work.ts';
import { claimAnswers } from './work-files.ts';

/** The student's name. Answers that are already here may be someone else's, so a name typed over them is held back. */
export class NameField {
  readonly input = element('input', { class: 'field', maxlength: 60, autocomplete: 'off', spellcheck: 'false' });
  #isHeldBack = false;

  constructor() {
    this.input.addEventListener('input', () => {
      this.#isHeldBack = Object.keys(savedWork().answers).length > 0;
      if (!this.#isHeldBack) write('name', this.input.value);
    });
  }

  /** Shows the stored name, unless another is being typed. */
  refresh(): void {
    if (!this.#isHeldBack) this.input.value = read('name') ?? '';
  }

  /** Asks whose the answers are, if a name is held back. Gives undefined if the student cancels. */
  async settle(): Promise<'mine' | 'erase' | undefined> {
    if (!this.#isHeldBack) return 'mine';
    this.#isHeldBack = false;
    const name = this.input.value;
    const choice = name.trim() ? await claimAnswers(name) : 'mine';
    if (choice) write('name', name);
    this.refresh();
    return choice;
  }
}
