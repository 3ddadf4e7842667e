/** The editor's look. Its colours are the window's, whose custom properties reach into the shadow root. */
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const highlighting = HighlightStyle.define([
  { tag: [tags.keyword, tags.meta], color: 'var(--keyword)' },
  { tag: [tags.typeName, tags.modifier], color: 'var(--constructor)' },
  { tag: [tags.string, tags.number], color: 'var(--literal)' },
  { tag: tags.escape, color: 'var(--constructor)' },
  { tag: tags.comment, color: 'var(--muted)' },
]);

function underline(colour: string): Record<string, string> {
  return {
    backgroundImage: 'none',
    textDecoration: `underline wavy ${colour}`,
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  };
}

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    lineHeight: '20px',
    scrollbarWidth: 'thin',
  },
  '.cm-content': { padding: '8px 0 40px', caretColor: 'var(--accent)' },
  // The rest of a wrapped line hangs, so that it cannot be taken for a new declaration.
  '.cm-line': { padding: '0 10px 0 calc(4px + 8ch)', textIndent: '-8ch' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': {
    minWidth: '34px',
    paddingRight: '2px',
    fontSize: '12px',
    opacity: '0.7',
  },
  '.cm-verdicts': { width: '20px', fontSize: '15px', textAlign: 'center', cursor: 'default' },
  '.cm-stale': { opacity: '0.6', filter: 'grayscale(1)' },
  '.cm-chosen': { background: 'var(--selected)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--mark)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'none', color: 'var(--refuted)' },
  '.cm-lintRange-error': underline('var(--refuted)'),
  '.cm-lintRange-warning': underline('var(--conditional)'),
  // A margin would not count towards the height that the gutters follow.
  '.cm-answer': { padding: '1px 10px 3px 4px' },
  '.cm-answer pre': {
    maxHeight: '240px',
    margin: '0',
    padding: '1px 8px',
    overflowY: 'auto',
    borderLeft: '2px solid var(--accent)',
    background: 'var(--chrome)',
    color: 'var(--muted)',
    font: 'inherit',
    whiteSpace: 'pre-wrap',
  },
  '.cm-tooltip': {
    maxWidth: '420px',
    overflow: 'hidden',
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    background: 'var(--card)',
    boxShadow: '0 4px 14px var(--shadow)',
  },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--refuted)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--conditional)' },
});

export const editorTheme: Extension = [theme, syntaxHighlighting(highlighting)];
