/** Search and replace. CodeMirror finds and marks the matches, and `FindBar` takes the place of its panel. */
import { gotoLine, highlightSelectionMatches, search, SearchQuery } from '@codemirror/search';
import type { EditorState, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { patternFor } from './symbols.ts';

export interface Wanted {
  search: string;
  replace: string;
  caseSensitive: boolean;
  wholeWord: boolean;
  regexp: boolean;
}

/** Counting follows each keystroke, so it has to be quick. */
const LONGEST_COUNTED = 100_000;
const MOST_COUNTED = 999;

export const finding: Extension = [
  // Matches are marked only while there is a panel.
  search({
    createPanel: () => ({ dom: document.createElement('div'), top: true }),
    scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: 60 }),
  }),
  highlightSelectionMatches(),
];

export function queryFor(wanted: Wanted, hasSymbols: boolean): SearchQuery {
  if (wanted.regexp || !hasSymbols) return new SearchQuery({ ...wanted, literal: !wanted.regexp });
  const replace = wanted.replace.replaceAll('$', '$$$$');
  return new SearchQuery({
    ...wanted,
    search: patternFor(wanted.search),
    replace,
    regexp: true,
    literal: true,
  });
}

/** Such as `2 of 5`. */
export function tally(state: EditorState, query: SearchQuery): string {
  if (query.search === '') return '';
  if (!query.valid) return 'Bad pattern';
  if (state.doc.length > LONGEST_COUNTED) return '';
  const { from, to } = state.selection.main;
  const matches = query.getCursor(state);
  let [count, current] = [0, 0];
  for (let match = matches.next(); !match.done; match = matches.next()) {
    if (++count > MOST_COUNTED) return `${MOST_COUNTED}+ found`;
    if (match.value.from === from && match.value.to === to) current = count;
  }
  return count === 0 ? 'No results' : current > 0 ? `${current} of ${count}` : `${count} found`;
}

/** Inside a shadow root, CodeMirror's dialog does not give the focus back when it closes. */
export function goToLine(view: EditorView): void {
  gotoLine(view);
  const dialog = view.dom.querySelector<HTMLElement>('.cm-dialog');
  dialog?.addEventListener('submit', () => view.focus());
  dialog?.addEventListener('keydown', ({ key }) => (key === 'Enter' || key === 'Escape') && view.focus());
  dialog?.querySelector('.cm-dialog-close')?.addEventListener('click', () => view.focus());
}
