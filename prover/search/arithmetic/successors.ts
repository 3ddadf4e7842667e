/** A natural number that is not zero is one more than another, and is better spoken of so: `n - 1` then goes away. */
import type { Derivation, Instance } from '../../trusted/kernel/index.ts';
import { equals, FALSE, forall, operands } from '../../trusted/logic/formulas.ts';
import { literal, type Term, variable, type Variable } from '../../trusted/logic/terms.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { DENY, law } from '../laws.ts';
import { hypothesis } from '../proofs.ts';
import { isNatural, operate } from '../../arithmetic/terms.ts';

/** The variable that a hypothesis says is a natural number other than zero. */
function positiveIn({ symbols }: Context, formula: Term): Variable | undefined {
  const [n, zero] = operands('=', denied(formula) ?? FALSE) ?? operands('less', formula)?.toReversed() ?? [];
  const isZero = zero?.kind === 'literal' && zero.value === 0n;
  return isZero && n.kind === 'variable' && isNatural(symbols, n.type) ? n : undefined;
}

/** From such a hypothesis, that `n ≠ m + 1` is not so for all `m`. */
export function predecessorFrom(
  context: Context,
  formula: Term,
): { readonly denial: Term; readonly instance: Instance } | undefined {
  const n = positiveIn(context, formula);
  if (!n) return undefined;
  const one = literal(1n, n.type);
  const differs = (m: Term): Term => equals(equals(n, operate('add', m, one)), FALSE);
  const [m, previous] = [variable(`${n.name}'`, n.type), operate('subtract', n, one)];
  const universal = forall([m], differs(m));
  const solution = context.solver.solve([formula, differs(previous)]);
  if (solution.kind !== 'refuted') return undefined;
  const absurd: Derivation = {
    rule: 'have',
    instance: { ...hypothesis(universal), terms: [previous] },
    next: { rule: 'arithmetic', refutation: solution.refutation },
  };
  const proof: Derivation = {
    rule: 'apply',
    instance: law(DENY, [universal], [{ rule: 'assume', next: absurd }]),
  };
  const denial = equals(universal, FALSE);
  return { denial, instance: { fact: { kind: 'claim', formula: denial, proof } } };
}
