import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import {
  ChangeSet,
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  Transaction,
} from '@codemirror/state';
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

/** What depends on the file's name, and is replaced when that changes. */
const naming = new Compartment();

function byName(path: string): Extension {
  return [
    isTheory({ path }) ? symbolEditing : [],
    languageOf(path),
    EditorView.contentAttributes.of({ 'aria-label': `Text of ${path}` }),
  ];
}

/** One CodeMirror view for all documents. Each keeps its own undo history, cursor and scroll position. */
export class Editor {
  readonly view: EditorView;
  readonly #host: EditorHost;
  readonly #parked = new WeakMap<SourceDocument, { state: EditorState; scroll?: StateEffect<unknown> }>();
  #shown: SourceDocument | null = null;

  constructor(element: HTMLElement, host: EditorHost) {
    // In a shadow root CodeMirror adopts its style sheets. Elsewhere it writes a <style>, which the CSP forbids.
    const root = element.attachShadow({ mode: 'open' });
    this.view = new EditorView({
      root,
      parent: root,
      // An update's listeners may dispatch again, so only here do the changes come in their order.
      dispatchTransactions: (transactions, view) => {
        for (const each of transactions)
          if (each.docChanged && !each.annotation(Transaction.remote)) this.#shown?.edit(each.changes);
        view.update(transactions);
      },
    });
    this.#host = host;
  }

  /** Also for a document that is shown already, if it has been renamed. */
  show(document: SourceDocument): void {
    const { view } = this;
    if (this.#shown !== document) {
      if (this.#shown) this.#parked.set(this.#shown, { state: view.state, scroll: view.scrollSnapshot() });
      this.#shown = document;
      const parked = this.#parked.get(document);
      view.scrollDOM.scrollTop = 0;
      view.setState(parked?.state ?? this.#createState(document));
      if (parked?.scroll) view.dispatch({ effects: parked.scroll });
    }
    view.dispatch({ effects: naming.reconfigure(byName(document.path)) });
    this.#host.moved(view.state);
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
      changes = changes.compose(
        ChangeSet.of({ from, to: offsetOf(doc, edit.end ?? edit), insert: edit.text }, doc.length),
      );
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

  /** Takes up a change from elsewhere, also in a document that is out of view. */
  #receive(document: SourceDocument, changes: ChangeSet, isUndoable: boolean): void {
    const undo = isUndoable ? isolateHistory.of('full') : Transaction.addToHistory.of(false);
    const change = { changes, annotations: [Transaction.remote.of(true), undo], filter: false };
    if (document === this.#shown) return this.view.dispatch(change);
    const parked = this.#parked.get(document);
    if (parked)
      this.#parked.set(document, {
        state: parked.state.update(change).state,
        scroll: parked.scroll?.map(changes),
      });
  }

  #createState(document: SourceDocument): EditorState {
    document.onChange = (changes, isUndoable) => this.#receive(document, changes, isUndoable);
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
        naming.of([]),
        names(this.#host.namesOf(document)),
        finding,
        tooltips({ tooltipSpace: ({ dom }) => dom.getBoundingClientRect() }),
        keymap.of([{ key: 'Escape', run: () => this.#host.escape() }, ...KEYS]),
        typingOverSelection,
        editorTheme,
        EditorView.lineWrapping,
        // Haskell's layout rule puts tab stops eight columns apart.
        EditorState.tabSize.of(8),
        EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
          if (docChanged || selectionSet) this.#host.moved(state);
        }),
      ],
    });
  }
}
