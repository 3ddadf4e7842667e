/**
 * One form for the ways in which languages spell the same claim, such as `p ==> q`, `not p || q` and
 * `given (p :=: True) q`. Formulas with the same normal form are equivalent.
 */
import { and, FALSE, forall, not, operands, or, TRUE } from '../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../trusted/logic/terms.ts';
import { BOOL, isArrow, type NamedType } from '../trusted/logic/types.ts';

/** The negation normal form, with every function applied in full, and with the outer quantifiers' variables left free. */
export function normalForm(formula: Term): Term {
  let count = 0;

  function opened(fn: Term): readonly [variable: Variable, body: Term] {
    const fresh = variable(`#${count++}`, (fn.type as NamedType).args[0]);
    return [fresh, apply(fn, [fresh])];
  }

  function term(whole: Term): Term {
    if (whole.type === BOOL) return claim(whole, true, false);
    if (!isArrow(whole.type)) return call(whole);
    const [bound, body] = opened(whole);
    return lambda([bound], term(body));
  }

  function call(whole: Term): Term {
    return apply(headOf(whole), argsOf(whole).map(term));
  }

  /** The claim that `whole` has the truth value `holds`. Under `isOuter`, a universal variable can be left free. */
  function claim(whole: Term, holds: boolean, isOuter: boolean): Term {
    const name = headName(whole);
    const [left, right] = argsOf(whole);
    if (whole === TRUE || whole === FALSE) return (whole === TRUE) === holds ? TRUE : FALSE;
    if (name === 'not') return claim(left, !holds, isOuter);
    if (name === '=' && (right === TRUE || right === FALSE))
      return claim(left, holds === (right === TRUE), isOuter);
    if (name === 'and' || name === 'or' || name === 'implies') {
      const parts = [claim(left, holds !== (name === 'implies'), isOuter), claim(right, holds, isOuter)];
      return (name === 'and') === holds ? and(flattened('and', parts)) : or(flattened('or', parts));
    }
    if (name === 'forall' || name === 'exists') {
      const [bound, body] = opened(left);
      if ((name === 'forall') !== holds) return not(forall([bound], claim(body, !holds, false)));
      return isOuter ? claim(body, holds, true) : forall([bound], claim(body, holds, false));
    }
    return holds ? call(whole) : not(call(whole));
  }

  return claim(formula, true, true);
}

function flattened(connective: string, parts: readonly Term[]): readonly Term[] {
  return parts.flatMap((part) => {
    const inner = operands(connective, part);
    return inner ? flattened(connective, inner) : [part];
  });
}
