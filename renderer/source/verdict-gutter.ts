/** Verdicts beside their properties, and a tint on the chosen one. Both follow the text as it is edited. */
import { RangeSet, StateEffect, StateField, type Extension, type Range, type Text } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, type DecorationSet } from '@codemirror/view';
import type { PropertyState } from '../../main/api.ts';
import { describe, markOf, MARKS } from '../state/verdicts.ts';
import { offsetOf } from './positions.ts';

class VerdictMarker extends GutterMarker {
  readonly property: PropertyState;

  constructor(property: PropertyState) {
    super();
    this.property = property;
  }

  override eq({ property }: VerdictMarker): boolean {
    return property.name === this.property.name && describe(property) === describe(this.property);
  }

  override toDOM(): Node {
    const { glyph, colour } = MARKS[markOf(this.property)];
    const element = document.createElement('span');
    element.textContent = glyph;
    element.title = `${this.property.name}: ${describe(this.property)}`;
    element.style.color = colour;
    element.classList.toggle('cm-stale', this.property.pending);
    return element;
  }
}

/** Where a property stands in the present text. */
interface Span {
  readonly property: PropertyState;
  readonly from: number;
  readonly to: number;
}

interface Verdicts {
  readonly spans: readonly Span[];
  readonly chosen: string | null;
}

export const showVerdicts = StateEffect.define<{
  properties: readonly PropertyState[];
  chosen: string | null;
}>();

const verdicts = StateField.define<Verdicts>({
  create: () => ({ spans: [], chosen: null }),
  update(before, { changes, effects, newDoc }) {
    const shown = effects.findLast((effect) => effect.is(showVerdicts))?.value;
    if (!shown && changes.empty) return before;
    const moved = before.spans.map(({ property, from, to }) => ({
      property,
      from: changes.mapPos(from, 1),
      to: changes.mapPos(to, 1),
    }));
    if (!shown) return { ...before, spans: moved };
    // A pending property's place may be of an older text, while its span has moved with each edit.
    const byName = new Map(moved.map((span) => [span.property.name, span]));
    const spans = shown.properties.map((property): Span => {
      const known = property.pending && byName.get(property.name);
      if (known) return { ...known, property };
      return { property, from: offsetOf(newDoc, property.place), to: offsetOf(newDoc, property.place.end) };
    });
    return { spans, chosen: shown.chosen };
  },
});

const chosenLine = Decoration.line({ class: 'cm-chosen' });

function tint({ spans, chosen }: Verdicts, text: Text): DecorationSet {
  const span = spans.find(({ property }) => property.name === chosen);
  if (!span) return Decoration.none;
  const lines: Range<Decoration>[] = [];
  for (let line = text.lineAt(span.from).number; line <= text.lineAt(span.to).number; line++)
    lines.push(chosenLine.range(text.line(line).from));
  return Decoration.set(lines);
}

/** `choose` is told of the property into which the user moves the cursor, or whose verdict is clicked. */
export function verdictGutter(choose: (property: PropertyState) => void): Extension {
  function chooseBetween(view: EditorView, start: number, end: number): boolean {
    const span = view.state.field(verdicts).spans.find(({ from, to }) => from <= end && start <= to);
    if (span) choose(span.property);
    return span !== undefined;
  }
  /** What has just been typed may turn out to be a new property. */
  let hasTyped = false;
  return [
    verdicts,
    EditorView.decorations.compute([verdicts], (state) => tint(state.field(verdicts), state.doc)),
    EditorView.updateListener.of(({ view, state, transactions }) => {
      const { head } = state.selection.main;
      const byUser = (event: string): boolean => transactions.some((each) => each.isUserEvent(event));
      if (byUser('input')) hasTyped = true;
      else if (byUser('select') || hasTyped) hasTyped = !chooseBetween(view, head, head) && !byUser('select');
    }),
    gutter({
      class: 'cm-verdicts',
      markers: ({ state }) =>
        RangeSet.of(
          state
            .field(verdicts)
            .spans.map(({ property, from }) =>
              new VerdictMarker(property).range(state.doc.lineAt(from).from),
            ),
          true,
        ),
      domEventHandlers: { click: (view, line) => chooseBetween(view, line.from, line.to) },
    }),
  ];
}
