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
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--mono)',
    lineHeight: 'round(1.55em, 1px)',
    scrollbarWidth: 'thin',
  },
  '.cm-content': { padding: '8px 0 40px', caretColor: 'var(--accent)' },
  // The rest of a wrapped line hangs, so that it cannot be taken for a new declaration.
  '.cm-line': { padding: '0 10px 0 calc(4px + 8ch)', textIndent: '-8ch' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': {
    minWidth: '34px',
    paddingRight: '2px',
    fontSize: 'max(12px, 0.92em)',
  },
  '.cm-activeLineGutter': { background: 'none', color: 'var(--text)' },
  '.cm-verdicts': { width: '1.35em', fontSize: '1.15em', textAlign: 'center', cursor: 'default' },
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
    maxWidth: 'min(420px, 100cqw - 16px)',
    overflow: 'hidden',
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    background: 'var(--card)',
    boxShadow: '0 4px 14px var(--shadow)',
  },
  'span.cm-symbol': { color: 'var(--constructor)' },
  'sub.cm-symbol, sup.cm-symbol': { lineHeight: '0' },
  '.cm-about': { padding: '4px 8px 5px', overflowWrap: 'anywhere' },
  '.cm-about code': { display: 'block', font: '1em / 1.5 var(--mono)' },
  '.cm-about small': { display: 'block', color: 'var(--muted)', font: '12px / 1.45 var(--sans)' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    minWidth: '200px',
    maxHeight: 'none',
    fontFamily: 'var(--mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--selected)', color: 'inherit' },
  '.cm-completionLabel': { display: 'inline-block', width: '2ch' },
  '.cm-completionDetail': { color: 'var(--muted)', fontStyle: 'normal' },
  '.cm-searchMatch': { background: 'var(--mark)' },
  '.cm-searchMatch, .cm-searchMatch *': { color: 'var(--text)' },
  '.cm-searchMatch-selected': { background: 'var(--mark)', outline: '1.5px solid var(--conditional)' },
  '.cm-selectionMatch': { background: 'var(--hover)', outline: '1px solid var(--line-strong)' },
  '.cm-panels': { border: 'none', background: 'var(--chrome)', color: 'inherit' },
  '.cm-dialog': { padding: '5px 14px', borderTop: '1px solid var(--line)', fontSize: '13px' },
  '.cm-dialog label': { fontSize: 'inherit' },
  '.cm-dialog-close': { top: '7px', right: '10px', color: 'var(--muted)' },
  '.cm-textfield, .cm-button': {
    padding: '3px 8px',
    border: '1px solid var(--line-strong)',
    borderRadius: '6px',
    background: 'var(--surface)',
    color: 'inherit',
    font: 'inherit',
  },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--refuted)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--conditional)' },
});

export const editorTheme: Extension = [theme, syntaxHighlighting(highlighting)];
