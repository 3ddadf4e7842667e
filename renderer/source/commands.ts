/** What the source pane adds to the palette, and its shortcuts. */
import { redo, toggleComment, undo } from '@codemirror/commands';
import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Command } from '../state/commands.svelte.ts';
import { IS_MAC } from '../state/keys.ts';
import { goToLine } from './finding.ts';
import type { Jumps } from './jumps.ts';
import { goToDefinition, showType } from './names.ts';

interface Parts {
  readonly view: EditorView;
  readonly jumps: Jumps;
  readonly find: { open(replacing: boolean): void; step(forwards: boolean): void };
  readonly panel: {
    has(tab: 'Problems' | 'Answers'): boolean;
    show(tab: 'Problems' | 'Answers' | 'Definitions'): void;
    evaluate(expression: string): void;
    toggle(): void;
  };
}

export function sourceCommands({ view, jumps, find, panel }: Parts): readonly Command[] {
  const inEditor = (action: (view: EditorView) => unknown) => (): void => {
    view.focus();
    action(view);
  };
  const selected = (): string => {
    const { from, to } = view.state.selection.main;
    return view.state.sliceDoc(from, to).trim();
  };
  const hasProblems = (): boolean => panel.has('Problems');
  return [
    { id: 'source.find', title: 'Find in the file', keys: 'Mod-f', run: () => find.open(false) },
    {
      id: 'source.replace',
      title: 'Replace in the file',
      // On macOS, Cmd-H hides the application.
      keys: IS_MAC ? 'Mod-Alt-f' : 'Mod-h',
      run: () => find.open(true),
    },
    { id: 'source.next-match', title: 'Go to the next match', keys: 'F3', run: () => find.step(true) },
    {
      id: 'source.previous-match',
      title: 'Go to the previous match',
      keys: 'Shift-F3',
      run: () => find.step(false),
    },
    { id: 'source.line', title: 'Go to a line', keys: 'Mod-g', run: inEditor(goToLine) },
    { id: 'source.type', title: 'Show the type at the cursor', keys: 'Mod-i', run: inEditor(showType) },
    { id: 'source.definition', title: 'Go to the definition', keys: 'F12', run: inEditor(goToDefinition) },
    { id: 'source.back', title: 'Go back from the definition', keys: 'Shift-F12', run: () => jumps.back() },
    {
      id: 'source.next-problem',
      title: 'Go to the next problem',
      keys: 'F8',
      when: hasProblems,
      run: inEditor(nextDiagnostic),
    },
    {
      id: 'source.previous-problem',
      title: 'Go to the previous problem',
      keys: 'Shift-F8',
      when: hasProblems,
      run: inEditor(previousDiagnostic),
    },
    {
      id: 'source.problems',
      title: 'Show the problems',
      keys: 'Mod-Shift-m',
      when: hasProblems,
      run: () => panel.show('Problems'),
    },
    {
      id: 'source.answers',
      title: 'Show the answers',
      when: () => panel.has('Answers'),
      run: () => panel.show('Answers'),
    },
    {
      id: 'source.termination',
      title: 'Show termination and the induction rule',
      keys: 'Mod-Shift-d',
      run: () => panel.show('Definitions'),
    },
    {
      id: 'source.evaluate',
      title: 'Evaluate an expression',
      keys: 'Mod-Shift-x',
      run: () => panel.evaluate(''),
    },
    {
      id: 'source.evaluate-selection',
      title: 'Evaluate the selection',
      keys: 'Mod-Enter',
      when: () => selected() !== '',
      run: () => panel.evaluate(selected()),
    },
    {
      id: 'source.panel',
      title: 'Show or hide the panel under the source',
      keys: 'Mod-j',
      run: () => panel.toggle(),
    },
    // The editor has the keys of these itself: they are not to act on it from another field.
    { id: 'source.comment', title: 'Comment or uncomment the lines', run: inEditor(toggleComment) },
    { id: 'source.undo', title: 'Undo the last edit', run: inEditor(undo) },
    { id: 'source.redo', title: 'Redo the last edit', run: inEditor(redo) },
  ];
}
