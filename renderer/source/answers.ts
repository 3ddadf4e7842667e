/** Shows each answer under the command that asks for it, and keeps it there while the text is edited. */
import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { Diagnostic } from '../../main/api.ts';
import { offsetOf } from './positions.ts';

export const showAnswers = StateEffect.define<readonly Diagnostic[]>();

class Answer extends WidgetType {
  readonly #message: string;

  constructor(message: string) {
    super();
    this.#message = message;
  }

  override eq(other: Answer): boolean {
    return other.#message === this.#message;
  }

  override toDOM(): HTMLElement {
    const block = document.createElement('div');
    block.className = 'cm-answer';
    block.appendChild(document.createElement('pre')).textContent = this.#message;
    return block;
  }
}

interface Placed {
  /** The end of the command. */
  readonly offset: number;
  readonly widget: Answer;
}

const answers = StateField.define<readonly Placed[]>({
  create: () => [],
  update(placed, { changes, effects, newDoc }) {
    const shown = effects.findLast((effect) => effect.is(showAnswers));
    if (shown)
      return shown.value.map(({ end, message }: Diagnostic) => ({
        offset: offsetOf(newDoc, end),
        widget: new Answer(message),
      }));
    return changes.empty ? placed : placed.map((each) => ({ ...each, offset: changes.mapPos(each.offset) }));
  },
});

export const inlineAnswers: Extension = [
  answers,
  EditorView.decorations.compute([answers], (state): DecorationSet => {
    const blocks = state
      .field(answers)
      .map(({ offset, widget }) =>
        Decoration.widget({ widget, block: true, side: 1 }).range(state.doc.lineAt(offset).to),
      );
    return Decoration.set(blocks, true);
  }),
];
