/** Shows a theory's named symbols as characters, and offers them as they are typed. The text itself is not changed. */
import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
  WidgetType,
} from '@codemirror/view';
import { ABBREVIATIONS, SCRIPT, spell, SYMBOLS, WRITTEN } from './symbols.ts';

class Glyph extends WidgetType {
  readonly #tag: 'span' | 'sub' | 'sup';
  readonly #text: string;

  constructor(tag: 'span' | 'sub' | 'sup', text: string) {
    super();
    this.#tag = tag;
    this.#text = text;
  }

  override eq(other: Glyph): boolean {
    return other.#tag === this.#tag && other.#text === this.#text;
  }

  override toDOM(): HTMLElement {
    const element = document.createElement(this.#tag);
    element.className = 'cm-symbol';
    element.textContent = this.#text;
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

const decorator = new MatchDecorator({
  regexp: new RegExp(`${SCRIPT.source}|${WRITTEN.source}`, 'g'),
  decoration([, control, script, name]) {
    const text = script ?? SYMBOLS.get(name);
    const tag = !control ? 'span' : /sub|⇩/.test(control) ? 'sub' : 'sup';
    return text ? Decoration.replace({ widget: new Glyph(tag, text) }) : null;
  },
});

const glyphs = ViewPlugin.fromClass(
  class {
    decorations: DecorationSet;

    constructor(view: EditorView) {
      this.decorations = decorator.createDeco(view);
    }

    update(update: ViewUpdate): void {
      this.decorations = decorator.updateDeco(update, this.decorations);
    }
  },
  {
    decorations: ({ decorations }) => decorations,
    provide: (plugin) =>
      EditorView.atomicRanges.of((view) => view.plugin(plugin)?.decorations ?? Decoration.none),
  },
);

function option(name: string): Completion {
  return {
    label: `\\<${name}>`,
    displayLabel: SYMBOLS.get(name),
    detail: `\\<${name}>`,
    apply(view, _, from, to) {
      const insert = spell(name, view.state.doc.toString());
      view.dispatch({
        changes: { from, to, insert },
        selection: { anchor: from + insert.length },
        userEvent: 'input.complete',
      });
    },
  };
}

/** After an abbreviation, its symbol. After `\for` or `\<for`, the symbols whose names begin so, the shortest first. */
function offer(context: CompletionContext): CompletionResult | null {
  const named = context.matchBefore(/(?<!\/)\\(?:<\^?[A-Za-z]*|\^?[A-Za-z]+)/);
  if (named) {
    const start = named.text.replace(/^\\<?/, '');
    const names = [...SYMBOLS.keys()].filter((name) => name.startsWith(start));
    if (start !== '') names.sort((a, b) => a.length - b.length);
    return { from: named.from, options: names.map(option), filter: false };
  }
  // The end of `\<and>` and a `=` after it are no abbreviation.
  const before = context.state.sliceDoc(Math.max(0, context.pos - 32), context.pos).replace(WRITTEN, ' ');
  const found = [...ABBREVIATIONS].find(
    ([typed]) =>
      before.endsWith(typed) && !(/^\w/.test(typed) && /[\w']/.test(before.at(-typed.length - 1) ?? '')),
  );
  return found ? { from: context.pos - found[0].length, options: [option(found[1])], filter: false } : null;
}

export const symbolEditing: Extension = [
  glyphs,
  autocompletion({
    override: [offer],
    icons: false,
    activateOnTypingDelay: 0,
    interactionDelay: 0,
    maxRenderedOptions: 8,
  }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
];
