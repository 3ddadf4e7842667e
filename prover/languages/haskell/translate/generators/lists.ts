/** The draws of a generated list are a list of the draws of its elements. */
import { and, caseOf, TRUE } from '../../../../trusted/logic/formulas.ts';
import type { Names } from '../../../../trusted/logic/substitution.ts';
import { apply, argsOf, lambda, literal, type Term, type Variable } from '../../../../trusted/logic/terms.ts';
import { type NamedType, namedType, type Type, uncurry } from '../../../../trusted/logic/types.ts';
import { applyType } from '../../../inference/types.ts';
import { LIST, tuple } from '../../builtins.ts';
import type { DataType } from '../../core.ts';
import type { HaskellTheory } from '../theory.ts';
import { constructorOf } from '../unwrapping.ts';
import { folded, logicFunction } from './forms.ts';
import type { Drawing } from './plans.ts';

export interface ListSetting {
  readonly theory: HaskellTheory;
  readonly names: Names;
  readonly literal: boolean;
  /** Whether a draw may be of a type that has an instance of the user's, although that does not make it. */
  readonly drawsValues: boolean;
}

/** The lists of the values of `element` whose length is `allowed`. Without an element, there is only the empty one. */
export function listDrawing(
  allowed: Term,
  element: Drawing | undefined,
  type: Type,
  hint: string,
  { theory, names, literal: isLiteral, drawsValues }: ListSetting,
): Drawing {
  const mayBeEmpty = folded(apply(allowed, [literal(0n, uncurry(allowed.type).from[0])]));
  if (!element)
    return { draws: [], fits: [mayBeEmpty], canFit: false, value: theory.types.constructorsOf(type)[0] };
  const call = (label: string, types: readonly Type[], args: readonly Term[]): Term =>
    apply(logicFunction(label, types, theory, isLiteral), args);
  const { draws, fits, value } = element;
  const leaves = leavesOf(value, theory);
  const isPattern = leaves?.length === draws.length && draws.every((each) => leaves.includes(each));
  const pattern = isPattern && (drawsValues || value.kind === 'variable') ? value : packed(draws, theory);
  const over = (body: Term): Term => {
    const one = pattern.kind === 'variable' ? pattern : names.fresh('x', pattern.type);
    return lambda([one], matched(one, pattern, body, names, theory));
  };
  const list = names.fresh(hint, typeOf(LIST, [pattern.type], theory));
  return {
    draws: [list],
    fits: [
      folded(apply(allowed, [call('countDraws', [pattern.type], [list])])),
      and(fits) === TRUE ? TRUE : call('allDraws', [pattern.type], [over(and(fits)), list]),
    ],
    canFit: element.canFit || mayBeEmpty === TRUE,
    value: pattern === value ? list : call('mapDraws', [pattern.type, value.type], [over(value), list]),
  };
}

/** The variables of a term that has nothing else but the constructors of types that have only one. */
function leavesOf(term: Term, theory: HaskellTheory): readonly Term[] | undefined {
  if (term.kind === 'variable') return [term];
  const isOnly = constructorOf(term, theory)?.datatype.constructors.length === 1;
  const parts = argsOf(term).map((arg) => leavesOf(arg, theory));
  const isWhole = isOnly && uncurry(term.type).from.length === 0;
  return isWhole && parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function typeOf(datatype: DataType, args: readonly Type[], theory: HaskellTheory): Type {
  return namedType((theory.types.logical(applyType(datatype, datatype.params)) as NamedType).name, args);
}

function packed(draws: readonly Variable[], theory: HaskellTheory): Term {
  if (draws.length === 1) return draws[0];
  const types = draws.map(({ type }) => type);
  return apply(theory.types.constructorsOf(typeOf(tuple(draws.length), types, theory))[0], draws);
}

/** `body`, with the variables of `pattern` bound to the parts of `subject`. */
function matched(subject: Variable, pattern: Term, body: Term, names: Names, theory: HaskellTheory): Term {
  if (pattern.kind === 'variable') return body;
  const parts = argsOf(pattern);
  if (parts.length === 0) return body;
  const fields = parts.map((part) => (part.kind === 'variable' ? part : names.fresh('x', part.type)));
  const inner = parts.reduceRight((rest, part, i) => matched(fields[i], part, rest, names, theory), body);
  return caseOf(subject, [lambda(fields, inner)], body.type);
}
