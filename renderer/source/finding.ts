/**
 * Search and replace in the editor, for `FindBar`. CodeMirror's own search cannot do it, as that goes by the text as it
 * is written, in which `le` occurs in `\<le>`.
 */
import { isolateHistory } from '@codemirror/commands';
import { gotoLine } from '@codemirror/search';
import {
  type EditorState,
  type Extension,
  type StateCommand,
  StateEffect,
  StateField,
  type TransactionSpec,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { lexiconOf } from './languages.ts';
import { findAll, type Match, substitute, type Wanted } from './query.ts';
import { SCRIPT, spellAll } from './symbols.ts';

export interface Search {
  readonly wanted: Wanted;
  /** Null if the regular expression is malformed. */
  readonly matches: readonly Match[] | null;
}

/** Null ends the search. */
export const setSearch = StateEffect.define<Wanted | null>();

export const search = StateField.define<Search | null>({
  create: () => null,
  update(before, { effects, docChanged, reconfigured, newDoc, state }) {
    const effect = effects.findLast((each) => each.is(setSearch));
    if (!effect && !docChanged && !reconfigured) return before;
    const wanted = effect ? effect.value : before?.wanted;
    return wanted ? { wanted, matches: findAll(newDoc.toString(), wanted, lexiconOf(state)) } : null;
  },
});

/** Only an inclusive mark covers a symbol at its edge. */
const markOf = (name: string): Decoration => Decoration.mark({ class: name, inclusive: true });

const MATCH = markOf('cm-searchMatch');
const SELECTED_MATCH = markOf('cm-searchMatch cm-searchMatch-selected');
const LIKE_SELECTION = markOf('cm-selectionMatch');
const LONGEST_SELECTION_MARKED = 200;
const LONGEST_ANNOUNCED = 200;

function matchesOf(state: EditorState): readonly Match[] {
  return state.field(search)?.matches ?? [];
}

function isSelected({ selection: { main } }: EditorState, { from, to }: Match): boolean {
  return from === main.from && to === main.to;
}

/** The other places in view that have the selected text. */
function likeSelection({ state, viewport }: EditorView): readonly Match[] {
  const { from, to } = state.selection.main;
  if (to - from > LONGEST_SELECTION_MARKED) return [];
  const wanted = { search: state.sliceDoc(from, to), caseSensitive: true, wholeWord: false, regexp: false };
  return (findAll(state.sliceDoc(viewport.from, viewport.to), wanted, lexiconOf(state)) ?? [])
    .map((match) => ({ ...match, from: match.from + viewport.from, to: match.to + viewport.from }))
    .filter((match) => match.to <= from || match.from >= to);
}

/** For each subscript or superscript in view, the offset of its `\<^sub>` or `\<^sup>`. */
function scriptStarts({ state, viewport: { from, to } }: EditorView): ReadonlyMap<number, number> {
  const scripts = lexiconOf(state).hasSymbols
    ? [...state.sliceDoc(from, to).matchAll(new RegExp(SCRIPT, 'g'))]
    : [];
  return new Map(scripts.map(({ 1: control, index }) => [from + index + control.length, from + index]));
}

function marks(view: EditorView): DecorationSet {
  const { state, viewport } = view;
  const isSearching = state.field(search) !== null;
  const inView = (isSearching ? matchesOf(state) : likeSelection(view)).filter(
    ({ from, to }) => from < to && to >= viewport.from && from <= viewport.to,
  );
  if (inView.length === 0) return Decoration.none;
  // A subscript is drawn as one piece with its `\<^sub>`, and shows a mark only if that covers both.
  const starts = scriptStarts(view);
  const ranges = inView.map((match) => {
    const mark = !isSearching ? LIKE_SELECTION : isSelected(state, match) ? SELECTED_MATCH : MATCH;
    return mark.range(starts.get(match.from) ?? match.from, match.to + (starts.has(match.to) ? 1 : 0));
  });
  return Decoration.set(ranges, true);
}

export const finding: Extension = [search, EditorView.outerDecorations.of(marks)];

/** Such as `2 of 5`. */
export function tally(state: EditorState): string {
  const found = state.field(search);
  if (found === null || found.wanted.search === '') return '';
  if (found.matches === null) return 'Bad pattern';
  const count = found.matches.length;
  const current = found.matches.findIndex((match) => isSelected(state, match)) + 1;
  return count === 0 ? 'No results' : current > 0 ? `${current} of ${count}` : `${count} found`;
}

function select(state: EditorState, { from, to }: Match): TransactionSpec {
  const { number, text } = state.doc.lineAt(from);
  return {
    selection: { anchor: from, head: to },
    effects: [
      EditorView.scrollIntoView(from, { yMargin: 60 }),
      EditorView.announce.of(`Line ${number}: ${text.slice(0, LONGEST_ANNOUNCED)}`),
    ],
    userEvent: 'select.search',
  };
}

/** Selects the match that `choose` gives. */
function finder(choose: (matches: readonly Match[], state: EditorState) => Match | undefined): StateCommand {
  return ({ state, dispatch }) => {
    const match = choose(matchesOf(state), state);
    if (match) dispatch(state.update(select(state, match)));
    return match !== undefined;
  };
}

/** For a search that is being typed: the match stays where it is for as long as it fits. */
export const findHere = finder(
  (matches, { selection }) => matches.find(({ from }) => from >= selection.main.from) ?? matches.at(0),
);

export const findNext = finder(
  (matches, state) =>
    matches.find((match) => match.from >= state.selection.main.to && !isSelected(state, match)) ??
    matches.at(0),
);

export const findPrevious = finder(
  (matches, state) =>
    matches.findLast((match) => match.to <= state.selection.main.from && !isSelected(state, match)) ??
    matches.at(-1),
);

/** The symbols of the replacement are spelt as the file spells its own. */
function replacing(state: EditorState, matches: readonly Match[], replacement: string): TransactionSpec {
  const template = lexiconOf(state).hasSymbols ? spellAll(replacement, state.doc.toString()) : replacement;
  const isRegexp = state.field(search)?.wanted.regexp;
  return {
    changes: matches.map((match) => ({
      from: match.from,
      to: match.to,
      insert: isRegexp ? substitute(template, match) : template,
    })),
    userEvent: 'input.replace',
    annotations: isolateHistory.of('full'),
  };
}

/** Replaces the match that is selected, if one is, and selects the next. */
export function replaceNext(replacement: string): StateCommand {
  return ({ state, dispatch }) => {
    const match = matchesOf(state).find((each) => isSelected(state, each));
    if (!match || state.readOnly) return findNext({ state, dispatch });
    const change = replacing(state, [match], replacement);
    const anchor = state.changes(change.changes).mapPos(match.to, 1);
    const replaced = state.update(change, { selection: { anchor }, sequential: true });
    dispatch(replaced);
    findNext({ state: replaced.state, dispatch });
    return true;
  };
}

export function replaceAll(replacement: string): StateCommand {
  return ({ state, dispatch }) => {
    const matches = matchesOf(state);
    if (matches.length === 0 || state.readOnly) return false;
    const effects = EditorView.announce.of(`Matches replaced: ${matches.length}`);
    dispatch(state.update(replacing(state, matches, replacement), { effects }));
    return true;
  };
}

/** Inside a shadow root, CodeMirror's dialog does not give the focus back when it closes. */
export function goToLine(view: EditorView): void {
  gotoLine(view);
  const dialog = view.dom.querySelector<HTMLElement>('.cm-dialog');
  dialog?.addEventListener('submit', () => view.focus());
  dialog?.addEventListener('keydown', ({ key }) => (key === 'Enter' || key === 'Escape') && view.focus());
  dialog?.querySelector('.cm-dialog-close')?.addEventListener('click', () => view.focus());
}
