import { decodeWork, encodeWork, MAX_WORK_BYTES, type Work, WorkFileError } from 'calque/classroom';
import { eraseDrafts } from '../lessons/ppm/drafts.ts';
import { Sketch } from '../playground/sketches.ts';
import { element } from '../shell/dom.ts';
import { download } from '../shell/download.ts';
import { sourceView } from '../shell/source-view.ts';
import { button, checkbox } from '../shell/widgets.ts';
import { catalog, say } from './catalog.ts';
import { ask } from './dialog.ts';
import { eraseWork, read, savedWork, write } from './saved-work.ts';
import { workText } from './work-text.ts';

/** Downloads the name and every answer as one file, and returns the file's name. */
export function downloadWork(): string {
  const work = savedWork();
  const stem = work.name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-') ?? workText().unnamedFile;
  const fileName = `${stem}.calque.json`;
  download(fileName, encodeWork(work), 'application/json');
  return fileName;
}

/** To show when the browser will not keep the work. */
export function storageWarning(): HTMLElement {
  const words = element('span', {}, element('strong', {}, workText().notSaved), ` ${workText().notSavedDetail}`);
  return element('p', { class: 'warning', role: 'alert' }, words, button(workText().download, downloadWork));
}

const downloadFirst = (): HTMLElement => element('p', {}, button(workText().downloadFirst, downloadWork));

/** Erases all that a student has typed, once they confirm it. They may keep the playground's sketches. */
export async function startAfresh(): Promise<boolean> {
  const { afreshQuestion, afreshWarning, afreshSketches, erase } = workText();
  const sketches = Sketch.all();
  let withSketches = true;
  const tick = checkbox(afreshSketches(sketches.length), withSketches, (isTicked) => {
    withSketches = isTicked;
  });
  const choice = await ask(afreshQuestion, [afreshWarning, downloadFirst(), sketches.length > 0 && tick], { erase });
  if (choice === undefined) return false;
  eraseWork();
  eraseDrafts();
  if (withSketches) for (const sketch of sketches) sketch.delete();
  return true;
}

const titleOf = (id: string): string => say(catalog().find((entry) => entry.id === id)?.title ?? id);

/** Names the exercises answered here, which helps a student to tell whether the answers are theirs. */
const answeredHere = ({ answers }: Work): string => workText().answered(Object.keys(answers).map(titleOf).join(', '));

/** Asks whether the answers here belong to the student who has typed `name`, and erases them if not. */
export async function claimAnswers(name: string): Promise<'mine' | 'erase' | undefined> {
  const here = savedWork();
  const { claimQuestion, heldHere, claimDetail, mine, notMine } = workText();
  const body = [`${heldHere(here.name.trim())} ${claimDetail(name.trim())}`, answeredHere(here), downloadFirst()];
  const choice = await ask(claimQuestion, body, { erase: notMine, mine });
  if (choice === 'erase') eraseWork();
  return choice;
}

function conflictField(id: string, here: string, inFile: string): HTMLElement {
  const option = (value: string, label: string, source: string): HTMLElement => {
    const input = element('input', { type: 'radio', name: `keep ${id}`, value, checked: value === 'here' });
    return element('div', {}, element('label', { class: 'checkbox' }, input, label), sourceView(source, label));
  };
  return element(
    'fieldset',
    { class: 'conflict' },
    element('legend', {}, titleOf(id)),
    option('here', workText().versionHere, here),
    option('file', workText().versionInFile, inFile),
  );
}

/** Nothing tells which of two versions is the newer, so the student chooses. Gives the ids to take from the file. */
async function chooseAnswers(file: Work): Promise<string[] | undefined> {
  const ids = Object.keys(file.answers);
  const fields = new Map<string, HTMLElement>();
  for (const id of ids) {
    const here = read(`answer.${id}`);
    if (here !== undefined && here !== file.answers[id]) fields.set(id, conflictField(id, here, file.answers[id]));
  }
  if (fields.size === 0) return ids;
  const { conflictQuestion, conflictDetail, keepChosen, takeAll } = workText();
  const list = element('div', { class: 'conflicts' }, ...fields.values());
  const choice = await ask(conflictQuestion, [conflictDetail, list], { all: takeAll, chosen: keepChosen });
  if (choice === undefined) return undefined;
  return ids.filter((id) => choice === 'all' || !fields.get(id)?.querySelector('[value="here"]:checked'));
}

const sameName = (a: string, b: string): boolean =>
  a.trim().localeCompare(b.trim(), 'en', { sensitivity: 'base' }) === 0;

/** Two students may share a name, so an answer that the file lacks is in doubt even under the same one. */
function mayBeAnothers(here: Work, file: Work): boolean {
  const ids = Object.keys(here.answers);
  if (!here.name.trim()) return ids.some((id) => here.answers[id] !== file.answers[id]);
  return ids.some((id) => !sameName(here.name, file.name) || !Object.hasOwn(file.answers, id));
}

/** Adds a file's answers to those here, and gives the ids taken, unless cancelled. Throws a `WorkFileError`. */
export async function openWork(chosen: File): Promise<string[] | undefined> {
  if (chosen.size > MAX_WORK_BYTES) throw new WorkFileError('large');
  const file = decodeWork(new Uint8Array(await chosen.arrayBuffer()));
  // As the editor would have them.
  for (const [id, source] of Object.entries(file.answers)) file.answers[id] = source.replace(/\r\n?/g, '\n');
  const here = savedWork();
  if (mayBeAnothers(here, file)) {
    const { otherQuestion, heldHere, otherDetail, namesakes, merge, replace } = workText();
    const isNamesake = here.name.trim() !== '' && sameName(here.name, file.name);
    const detail = `${heldHere(here.name.trim())} ${isNamesake ? namesakes : otherDetail(file.name.trim())}`;
    const choice = await ask(otherQuestion, [detail, answeredHere(here), downloadFirst()], { merge, replace });
    if (choice === undefined) return undefined;
    if (choice === 'replace') eraseWork();
  }
  const taken = await chooseAnswers(file);
  if (!taken) return undefined;
  for (const id of taken) write(`answer.${id}`, file.answers[id]);
  if (file.name.trim()) write('name', file.name);
  return taken;
}
