import { chosenSyntax } from '../../shell/syntax.ts';
import { type Draft, newKey } from './drafts.ts';
import { text } from './text.ts';

const PYTHON = `def frame(size, plot):
    for i in range(size):
        plot(i, 0)
        plot(i, size - 1)
        plot(0, i)
        plot(size - 1, i)
`;

const JAVASCRIPT = `export function frame(size, plot) {
  for (let i = 0; i < size; i++) {
    plot(i, 0);
    plot(i, size - 1);
    plot(0, i);
    plot(size - 1, i);
  }
}
`;

export const blankDraft = (): Draft => ({
  key: newKey(),
  syntax: chosenSyntax() ?? 'python',
  title: '',
  statement: '',
  hints: '',
  call: '',
  cases: '',
  width: '12',
  height: '8',
  paint: 'ink',
  javascript: { starter: '', model: '' },
  python: { starter: '', model: '' },
});

export const exampleDraft = (): Draft => ({
  ...blankDraft(),
  ...text().sample,
  call: 'frame(size, plot)',
  cases: '3\n5\n8\n1',
  javascript: { starter: '', model: JAVASCRIPT },
  python: { starter: '', model: PYTHON },
});
