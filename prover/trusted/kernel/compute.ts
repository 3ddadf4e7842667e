/** The laws of the logic's own constants and of constructors, as one step of computation. */
import { and, comparison, equals, FALSE, forall, operands, TRUE } from '../logic/formulas.ts';
import { Names } from '../logic/substitution.ts';
import { apply, argsOf, headOf, type Literal, literal, type Term } from '../logic/terms.ts';
import { isArrow, sameItems } from '../logic/types.ts';
import { caseAnalysis } from './functions.ts';
import { calculate } from './integers.ts';
import type { Symbols } from './vocabulary.ts';

/** A term that equals the given one, if some law applies at its root. */
export function compute(symbols: Symbols, term: Term): Term | undefined {
  if (term.kind !== 'application' || term.head.kind !== 'constant') return undefined;

  const analysis = caseAnalysis(symbols, term);
  if (analysis) {
    const entry = symbols.headEntry(analysis.subject);
    return entry?.kind === 'constructor' ? analysis.branch(entry.index, argsOf(analysis.subject)) : undefined;
  }
  if (isArrow(term.type) || symbols.headEntry(term)?.kind !== 'primitive') return undefined;

  const equation = operands('=', term);
  if (equation) return computeEquation(symbols, equation[0], equation[1]);

  // No type is empty, so a quantifier over nothing in its body says nothing.
  const [range] = operands('forall', term) ?? [];
  if (range) return range.kind === 'lambda' && range.body.loose === 0 ? range.body : undefined;

  const descent = operands('below', term);
  if (descent && isPart(symbols, descent[0], descent[1])) return TRUE;

  if (!term.args.every((arg): arg is Literal => arg.kind === 'literal')) {
    if (!descent || descent[0].type !== descent[1].type || !symbols.sort(descent[0].type)) return undefined;
    const [a, b] = descent;
    const less = comparison('less', a.type);
    return and([apply(less, [a, b]), apply(less, [literal(0n, a.type), b])]);
  }
  const numbers = term.args.map((arg) => arg.value);
  const result = calculate(symbols, term.head, numbers);
  if (result === undefined) return undefined;
  return typeof result === 'bigint' ? literal(result, term.type) : result ? TRUE : FALSE;
}

function computeEquation(symbols: Symbols, left: Term, right: Term): Term | undefined {
  if (left === right) return TRUE;
  if (right === TRUE) return left;
  if (left === TRUE) return right;
  if (left.kind === 'literal' && right.kind === 'literal') return left.value === right.value ? TRUE : FALSE;
  if (isArrow(left.type)) {
    const x = new Names([left, right]).fresh('x', left.type.args[0]);
    return forall([x], equals(apply(left, [x]), apply(right, [x])));
  }
  if (isConstructed(symbols, left) && isConstructed(symbols, right)) {
    if (headOf(left) !== headOf(right)) return FALSE;
    return and(argsOf(left).map((field, i) => equals(field, argsOf(right)[i])));
  }
  return isPart(symbols, left, right) || isPart(symbols, right, left) ? FALSE : undefined;
}

function isConstructed(symbols: Symbols, term: Term): boolean {
  return symbols.headEntry(term)?.kind === 'constructor' && !isArrow(term.type);
}

/** Whether `part` is a field of `whole`, a result of a field, or a part of a field. */
export function isPart(symbols: Symbols, part: Term, whole: Term): boolean {
  const isResultOf = (field: Term): boolean =>
    headOf(part) === headOf(field) && sameItems(argsOf(part).slice(0, argsOf(field).length), argsOf(field));
  return (
    isConstructed(symbols, whole) &&
    argsOf(whole).some((field) => isResultOf(field) || isPart(symbols, part, field))
  );
}
