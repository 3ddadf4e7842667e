/**
 * A step of a Hedgehog test is a function of the rest of the test. Where the step makes a choice, the rest is an
 * argument of the whole `case`, and a test ends in `&& True`. This tidies both away.
 */
import { AND, caseOf, letIn, operands, seq, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headName, headOf, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { uncurry } from '../../../trusted/logic/types.ts';
import type { HaskellTheory } from './theory.ts';

const known = new WeakMap<HaskellTheory, boolean>();

/** Whether the module imports Hedgehog, directly or not. */
export function seesHedgehog(theory: HaskellTheory): boolean {
  const sees =
    known.get(theory) ??
    theory.root.instances.all().some(({ name, place }) => !place && name.startsWith('Hedgehog.'));
  known.set(theory, sees);
  return sees;
}

/** An equivalent formula. That of a module which cannot see Hedgehog stays as it is written. */
export function withoutSteps(whole: Term, theory: HaskellTheory): Term {
  if (!seesHedgehog(theory)) return whole;
  const names = new Names([whole]);

  /** `fn` is applied to `count` new variables, and then to `rest`. */
  function under(fn: Term, count: number, rest: readonly Term[]): Term {
    if (count === 0) return visit(apply(fn, rest));
    const variable = names.fresh(fn.kind === 'lambda' ? fn.hint : 'x', uncurry(fn.type).from[0]);
    return lambda([variable], under(apply(fn, [variable]), count - 1, rest));
  }

  function visit(term: Term): Term {
    if (term.kind === 'lambda') return under(term, 1, []);
    if (term.kind !== 'application') return term;
    const name = headName(term) ?? '';
    const [first, ...others] = argsOf(term);
    const constructors = name.startsWith('case ') ? theory.types.constructorsOf(first.type) : [];
    if (constructors.length > 0 && others.length > constructors.length) {
      const rest = others.slice(constructors.length);
      const branches = constructors.map(({ type }, i) => under(others[i], uncurry(type).from.length, rest));
      return caseOf(first, branches, term.type);
    }
    if (name === 'seq' && others.length > 1) return seq(first, visit(apply(others[0], others.slice(1))));
    if (name === 'let' && others.length > 1) {
      const [body, ...rest] = others;
      const variable = names.fresh(body.kind === 'lambda' ? body.hint : 'x', first.type);
      return letIn(variable, visit(first), visit(apply(body, [variable, ...rest])));
    }
    const tidied = apply(headOf(term), argsOf(term).map(visit));
    const [left, right] = operands(AND.name, tidied) ?? [];
    return right === TRUE ? left : tidied;
  }

  return visit(whole);
}
