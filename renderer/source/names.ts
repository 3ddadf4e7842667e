/** A name's type under the pointer or at the cursor, and the way to its definition. */
import { type EditorState, type Extension, Facet, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import type { Place, Position, Reply } from '../../main/api.ts';
import { offsetOf, positionOf } from './positions.ts';

export interface NameServices {
  ask(position: Position): Promise<Reply>;
  /** False if the place is in no file that can be opened. */
  jump(from: Position, to: Place): boolean;
}

type Name = Reply & { readonly kind: 'name' };

const services = Facet.define<NameServices, NameServices>({ combine: ([first]) => first });
const pin = StateEffect.define<Tooltip | null>();

/** What a command has to say stays at the cursor until that moves. */
const pinned = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }) {
    const effect = effects.findLast((each) => each.is(pin));
    return effect ? effect.value : docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

function tooltip(pos: number, end: number, code: string | null, remark: string | null): Tooltip {
  const dom = document.createElement('div');
  dom.className = 'cm-about';
  dom.role = 'tooltip';
  if (code !== null) dom.appendChild(document.createElement('code')).textContent = code;
  if (remark !== null) dom.appendChild(document.createElement('small')).textContent = remark;
  return { pos, end, above: true, create: () => ({ dom }) };
}

function about({ doc }: EditorState, { at, signature, definedAt }: Name): Tooltip {
  const origin = definedAt ? `${definedAt.file}:${definedAt.line}` : 'From the standard library';
  return tooltip(offsetOf(doc, at), offsetOf(doc, at.end), signature, origin);
}

function remark(view: EditorView, text: string): void {
  const { head } = view.state.selection.main;
  view.dispatch({ effects: [pin.of(tooltip(head, head, null, text)), EditorView.announce.of(text)] });
}

/** A new question would cancel the one before, so each waits its turn. */
let latest: Promise<unknown> = Promise.resolve();

/** Null if the text has changed meanwhile. */
async function ask(view: EditorView, offset: number): Promise<Reply | null> {
  const { state } = view;
  const isCurrent = (): boolean => view.state.doc === state.doc;
  const asked = latest.then(() =>
    isCurrent() ? state.facet(services).ask(positionOf(state.doc, offset)) : null,
  );
  latest = asked;
  const reply = await asked;
  return isCurrent() ? reply : null;
}

/** The name after the cursor, or else before it. If there is none, the user is told. */
async function nameAtCursor(view: EditorView): Promise<Name | null> {
  const { head } = view.state.selection.main;
  let reply = await ask(view, head);
  if (reply?.kind === 'none' && head > view.state.doc.lineAt(head).from) reply = await ask(view, head - 1);
  if (!reply || view.state.selection.main.head !== head) return null;
  if (reply.kind === 'name') return reply;
  remark(view, (reply.kind === 'none' && reply.reason) || 'There is no name here.');
  return null;
}

export async function showType(view: EditorView): Promise<void> {
  const name = await nameAtCursor(view);
  if (name)
    view.dispatch({ effects: [pin.of(about(view.state, name)), EditorView.announce.of(name.signature)] });
}

export async function goToDefinition(view: EditorView): Promise<void> {
  const name = await nameAtCursor(view);
  if (!name) return;
  const { doc, selection } = view.state;
  if (!name.definedAt) remark(view, 'This is from the standard library, whose source cannot be opened.');
  else if (!view.state.facet(services).jump(positionOf(doc, selection.main.head), name.definedAt))
    remark(view, `This is defined outside the project, at ${name.definedAt.file}:${name.definedAt.line}.`);
}

export function names(given: NameServices): Extension {
  return [
    services.of(given),
    pinned,
    hoverTooltip(
      async (view, offset, side) => {
        const reply = await ask(view, side < 0 ? Math.max(0, offset - 1) : offset);
        return reply?.kind === 'name' && !view.state.field(pinned) ? about(view.state, reply) : null;
      },
      { hideOnChange: true },
    ),
    keymap.of([
      {
        key: 'Escape',
        run: (view) => view.state.field(pinned) !== null && (view.dispatch({ effects: pin.of(null) }), true),
      },
    ]),
    EditorView.focusChangeEffect.of((_, focusing) => (focusing ? null : pin.of(null))),
    EditorView.domEventHandlers({
      click({ ctrlKey, metaKey }, view) {
        if ((ctrlKey || metaKey) && view.state.selection.main.empty) void goToDefinition(view);
      },
    }),
  ];
}
