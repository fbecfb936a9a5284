import { createEditor } from '../editor/editor.ts';
import { examples } from '../gallery/examples.ts';
import { address } from '../shell/address.ts';
import { element } from '../shell/dom.ts';
import { language } from '../shell/language.ts';
import { notFoundNotice } from '../shell/notices.ts';
import type { CleanUp, PageContext } from '../shell/page.ts';
import { calqueCompletion } from './completion/extension.ts';
import { GamePane } from './game-pane.ts';
import { unpack } from './link.ts';
import { SketchBar } from './sketch-bar.ts';
import { Sketch } from './sketches.ts';
import { text } from './text.ts';
import './playground.css';

function notice(title: string, detail: string): HTMLElement {
  return element(
    'article',
    { class: 'prose', role: 'alert' },
    element('h1', {}, title),
    element('p', {}, detail),
    element('a', { class: 'button primary', href: address('playground') }, text().back),
  );
}

function fromExample(name: string, title?: string): Sketch | HTMLElement {
  const example = examples.find((candidate) => candidate.name === name);
  return example ? new Sketch(title ?? example.caption[language()][0], example.source) : notFoundNotice();
}

/** The sketch that an address names, or the notice to show in its place. */
async function sketchAt([kind, value = '']: string[]): Promise<Sketch | HTMLElement> {
  switch (kind) {
    case undefined: {
      const [latest] = Sketch.all();
      // Another tab may edit another sketch, and a reload must still find this one.
      if (latest) history.replaceState(null, '', address('playground', 'sketch', latest.id as string));
      return latest ?? fromExample('first-program');
    }
    case 'new':
      return fromExample('first-program', text().untitled);
    case 'example':
      return fromExample(value);
    case 'sketch':
      return Sketch.open(value) ?? notice(text().missing, text().missingDetail);
    case 'link': {
      const shared = await unpack(value);
      if (typeof shared === 'string') return notice(text().linkProblem, text().linkProblems[shared]);
      return new Sketch(shared.name || text().untitled, shared.code.replace(/\r\n?/g, '\n'));
    }
    default:
      return notFoundNotice();
  }
}

/** `#playground`, then nothing, `new`, `example/NAME`, `sketch/ID` or `link/DATA`. */
export default async function playgroundPage({ root, args, signal }: PageContext): Promise<CleanUp | undefined> {
  const sketch = await sketchAt(args);
  if (signal.aborted) return undefined;
  if (!(sketch instanceof Sketch)) return void root.append(sketch);

  const bar = new SketchBar(sketch);
  const editor = createEditor({
    value: sketch.code,
    label: text().code,
    extensions: calqueCompletion(),
    onRun: () => pane.run(),
    onChange(code) {
      sketch.code = code;
      bar.save();
      pane.refresh();
    },
  });
  const pane = new GamePane(sketch, editor);
  const code = element(
    'section',
    { class: 'playground-code', 'aria-label': text().code },
    bar.element,
    editor.element,
    bar.status,
  );
  root.append(element('div', { class: 'playground' }, element('h1', {}, text().title), code, pane.element));
  pane.open();
  return () => {
    pane.destroy();
    editor.destroy();
  };
}
