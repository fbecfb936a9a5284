import { decodeText } from '../../../formats/text.ts';
import { element } from '../../shell/dom.ts';
import { ENTRY } from '../project/project.ts';
import { icon, icons } from '../ui/icon.ts';
import type { Workspace } from '../workspace.ts';
import { lineOf, type Snippet, withSnippet } from './snippet.ts';
import { text } from './text.ts';
import './files.css';

function addToEntry({ project, open, run, notify }: Workspace, snippet: Snippet): void {
  const before = project.read(ENTRY);
  const original = before ? decodeText(before) : '';
  const existing = lineOf(original, snippet.value);
  if (existing) {
    open(ENTRY, existing);
    notify(text().alreadyThere(existing));
    return;
  }
  const { source, line } = withSnippet(original, snippet);
  project.write(ENTRY, source);
  open(ENTRY, line);
  if (snippet.stagedBy) run();
  notify(text().lineAdded(line));
}

async function copy({ notify }: Workspace, code: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(code);
    notify(text().copied);
  } catch {
    // Only a secure page has a clipboard.
    notify(text().notCopied, { isProblem: true });
  }
}

export function copyButton(workspace: Workspace, code: () => string): HTMLButtonElement {
  const onclick = (): void => void copy(workspace, code());
  return element('button', { type: 'button', class: 'button take-code', onclick }, icon(icons.copy), text().copy);
}

export function addButton(workspace: Workspace, snippet: () => Snippet): HTMLButtonElement {
  const onclick = (): void => addToEntry(workspace, snippet());
  return element('button', { type: 'button', class: 'button take-code', onclick }, icon(icons.add), text().addToEntry);
}
