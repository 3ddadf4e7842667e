/** What `value` says of a term. */
import { assign, assignment, type Monotype, spine, splitArrows } from '../../../languages/inference/types.ts';
import type { SourceTheory } from '../../../languages/isabelle/commands/theory.ts';
import { SourceError, Source } from '../../../languages/isabelle/syntax/source.ts';
import { parseTerm } from '../../../languages/isabelle/syntax/terms.ts';
import type { Constants } from '../../../languages/isabelle/translate/constants.ts';
import { MISSING } from '../../../languages/isabelle/translate/functions.ts';
import { freeIn } from '../../../languages/isabelle/translate/predicates.ts';
import { insistOnSameDomains } from '../../../languages/isabelle/translate/statements.ts';
import { Translator } from '../../../languages/isabelle/translate/terms.ts';
import { isSet, logicType } from '../../../languages/isabelle/translate/types.ts';
import { showType, Typing, within } from '../../../languages/isabelle/typing.ts';
import type { Typed } from '../../../languages/isabelle/entities.ts';
import { FALSE, operands } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  constant,
  headName,
  subterms,
  type Term,
  transformer,
  variable,
} from '../../../trusted/logic/terms.ts';
import { isArrow } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Evaluate, Notation, Valued } from '../../surface.ts';

/** What answering a question needs, which is available only once the whole theory has been read. */
export interface AnswerContext {
  readonly constants: Constants;
  readonly notation: Notation;
  readonly evaluate: Evaluate;
}

export function withType(text: string, { type }: Typed): string {
  return `"${text}" :: "${showType(type)}"`;
}

export function valueOf(term: Typed, means: AnswerContext): string {
  const { value, notes } = evaluated(term, means);
  return [withType(value, term), ...notes].join('\n');
}

/** Evaluates a term that is given as text. It may stand in quotes, as it would after `value`. */
export function valueOfText(text: string, { scope, isOld }: SourceTheory, means: AnswerContext): Valued {
  const source = new Source('', text.trim().replace(/^"([^"]*)"$|^‹(.*)›$/, '$1$2'));
  const typing = new Typing(scope, isOld);
  try {
    const term = typing.term(parseTerm({ source, start: 0, end: source.text.length }, scope, isOld));
    typing.generalise([term.type]);
    const { value, notes } = evaluated(term, means);
    const free = [...typing.free.keys()].map(
      (name) => `${name} is not defined, and is taken for a variable.`,
    );
    return { value, type: showType(term.type), notes: [...notes, ...free] };
  } catch (error) {
    throw error instanceof SourceError ? new Unsupported(error.message) : error;
  }
}

function evaluated(
  term: Typed,
  { constants, notation, evaluate }: AnswerContext,
): { value: string; notes: readonly string[] } {
  const translator = new Translator(constants, new Map());
  insistOnSameDomains(constants, term);
  const value = asCalls(evaluate(translator.binding(freeIn(term), () => translator.term(term))));
  // Without a focus, the notation leaves outermost quantifiers out.
  const show = (part: Term): string => notation.term(part, part).text;
  const vague = within(term).find(
    (part) => part.kind === 'number' && logicType(part.type).kind === 'variable',
  );
  const isHeldUp = [...subterms(value)].some(
    (part) => part.kind === 'constant' && ARITHMETIC.test(part.name),
  );
  const notes =
    vague?.kind === 'number' && isHeldUp
      ? [`Numbers are calculated only at a known type, as in (${vague.value}::nat).`]
      : [];
  return { value: show(withSets(value, term.type, constants, show)), notes };
}

const ARITHMETIC = /^Main\.(?:plus|minus|times|divide|modulo|less|less_eq|dvd)$/;

/** The value of a call that no equation covers is shown as that call. */
function asCalls(value: Term): Term {
  return transformer(
    () => false,
    (leaf) =>
      leaf.kind === 'constant' ? constant(leaf.name.replace(MISSING, ''), leaf.typeArgs, leaf.type) : leaf,
  )(value);
}

/** The logic takes a set for a predicate. Each is replaced by a variable that is named as the set is written. */
function withSets(value: Term, type: Monotype, constants: Constants, show: (term: Term) => string): Term {
  const { args } = spine(type);
  const inner = (part: Term, own: Monotype): Term => withSets(part, own, constants, show);
  if (value.kind === 'lambda' && isSet(type)) {
    const elements = elementsOf(value.body)?.map((element) => show(inner(element, args[0])));
    return variable(`{${elements?.join(', ') ?? show(value).slice('λ'.length)}}`, value.type);
  }
  const constructor = constants.entities.get(headName(value) ?? '');
  if (value.kind !== 'application' || constructor?.meaning.kind !== 'constructor' || isArrow(value.type))
    return value;
  const fields = splitArrows(
    assign(constructor.type, assignment(constructor.meaning.datatype.params, args)),
  ).from;
  return apply(
    value.head,
    value.args.map((arg, i) => inner(arg, fields[i])),
  );
}

/** Those of `x = a ∨ x = b`, where `x` is the nearest bound variable. */
function elementsOf(formula: Term): readonly Term[] | undefined {
  const [first, rest] = operands('or', formula) ?? [formula, FALSE];
  if (first === FALSE) return [];
  const [x, element] = operands('=', first) ?? [];
  const others = x?.kind === 'bound' && element.loose === 0 ? elementsOf(rest) : undefined;
  return others && [element, ...others];
}
