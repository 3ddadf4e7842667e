import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { ChangeSet, EditorState, type StateEffect, Transaction } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  tooltips,
} from '@codemirror/view';
import type { Diagnostic, Edit, Position, PropertyState } from '../../main/api.ts';
import type { SourceDocument } from '../state/document.svelte.ts';
import { isTheory } from '../state/verdicts.ts';
import { inlineAnswers, showAnswers } from './answers.ts';
import { editorTheme } from './editor-theme.ts';
import { finding } from './finding.ts';
import { languageOf } from './languages.ts';
import { names, type NameServices } from './names.ts';
import { offsetOf } from './positions.ts';
import { symbolEditing } from './symbol-editing.ts';
import { showVerdicts, verdictGutter } from './verdict-gutter.ts';

/** Left to type over a selection itself, Chromium copies its colour into an inline style, which the CSP forbids. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});

/** The window's commands have these keys. */
const RESERVED = ['Mod-i', 'Mod-Enter'];
const KEYS = [...defaultKeymap.filter(({ key = '' }) => !RESERVED.includes(key)), ...historyKeymap];

export interface EditorHost {
  choose(path: string, property: PropertyState): void;
  namesOf(document: SourceDocument): NameServices;
  /** The text, the cursor or the document is another. */
  moved(state: EditorState): void;
  /** Says whether Escape has closed something. */
  escape(): boolean;
}

/** One CodeMirror view for all documents. Each keeps its own undo history, cursor and scroll position. */
export class Editor {
  readonly view: EditorView;
  readonly #host: EditorHost;
  readonly #parked = new WeakMap<
    SourceDocument,
    { text: string; state: EditorState; scroll: StateEffect<unknown> }
  >();
  #shown: { document: SourceDocument; text: string } | null = null;

  constructor(element: HTMLElement, host: EditorHost) {
    // In a shadow root CodeMirror adopts its style sheets. Elsewhere it writes a <style>, which the CSP forbids.
    const root = element.attachShadow({ mode: 'open' });
    this.view = new EditorView({ root, parent: root });
    this.#host = host;
  }

  show(document: SourceDocument): void {
    const { text } = document;
    const shown = this.#shown;
    if (shown?.document === document) return shown.text === text ? undefined : this.#reload(document, text);
    if (shown)
      this.#parked.set(shown.document, {
        text: shown.text,
        state: this.view.state,
        scroll: this.view.scrollSnapshot(),
      });
    this.#shown = { document, text };
    const parked = this.#parked.get(document);
    const resumed = parked?.text === text ? parked : null;
    this.view.scrollDOM.scrollTop = 0;
    this.view.setState(resumed?.state ?? this.#createState(document));
    if (resumed) this.view.dispatch({ effects: resumed.scroll });
    this.#host.moved(this.view.state);
  }

  showVerdicts(properties: readonly PropertyState[], chosen: string | null): void {
    this.view.dispatch({ effects: showVerdicts.of({ properties, chosen }) });
  }

  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.view;
    const answers = diagnostics.filter(({ severity }) => severity === 'info');
    const problems = diagnostics.filter(({ severity }) => severity !== 'info');
    const underlines = problems.map(({ severity, message, end, ...start }) => {
      const from = offsetOf(state.doc, start);
      return { severity, message, from, to: Math.max(from, offsetOf(state.doc, end)) };
    });
    this.view.dispatch(setDiagnostics(state, underlines), { effects: showAnswers.of(answers) });
  }

  goTo(position: Position, focus: boolean): void {
    const anchor = offsetOf(this.view.state.doc, position);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    if (focus) this.view.focus();
  }

  insert(edits: readonly Edit[]): void {
    const { state } = this.view;
    let [changes, anchor] = [state.changes(), 0];
    for (const edit of edits) {
      const doc = changes.apply(state.doc);
      const from = offsetOf(doc, edit);
      changes = changes.compose(ChangeSet.of({ from, insert: edit.text }, doc.length));
      anchor = from + Math.max(0, edit.text.search(/\S/));
    }
    this.view.dispatch({
      changes,
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
      annotations: isolateHistory.of('full'),
    });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  /** Takes up a text from elsewhere by changing only what differs, so that the cursor and the scroll stay. */
  #reload(document: SourceDocument, text: string): void {
    const { state } = this.view;
    const [before, after] = [state.doc.toString(), state.toText(text).toString()];
    const most = Math.min(before.length, after.length);
    let [from, kept] = [0, 0];
    while (from < most && before[from] === after[from]) from++;
    while (from + kept < most && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
    this.#shown = { document, text };
    this.view.dispatch({
      changes: { from, to: before.length - kept, insert: after.slice(from, after.length - kept) },
      annotations: [Transaction.remote.of(true), isolateHistory.of('full')],
    });
  }

  #createState(document: SourceDocument): EditorState {
    let lineEnd = lineEndOf(document.text);
    return EditorState.create({
      doc: document.text,
      extensions: [
        lineNumbers(),
        verdictGutter((property) => this.#host.choose(document.path, property)),
        inlineAnswers,
        history(),
        highlightSpecialChars(),
        bracketMatching(),
        highlightActiveLineGutter(),
        isTheory(document) ? symbolEditing : [],
        names(this.#host.namesOf(document)),
        finding,
        tooltips({ tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
        keymap.of([{ key: 'Escape', run: () => this.#host.escape() }, ...KEYS]),
        typingOverSelection,
        languageOf(document.path),
        editorTheme,
        EditorView.lineWrapping,
        // Haskell's layout rule puts tab stops eight columns apart.
        EditorState.tabSize.of(8),
        EditorView.contentAttributes.of({ 'aria-label': `Text of ${document.path}` }),
        EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
          if (docChanged || selectionSet) this.#host.moved(state);
          if (transactions.some((each) => each.annotation(Transaction.remote)))
            lineEnd = lineEndOf(document.text);
          else if (docChanged) {
            const text = state.doc.sliceString(0, state.doc.length, lineEnd);
            this.#shown = { document, text };
            document.edit(text);
          }
        }),
      ],
    });
  }
}

function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}
