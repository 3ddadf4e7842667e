/** Two values differ if their sizes do, which no induction on one of them need show: `xs ≠ y : ys ++ xs`. */
import type { Step } from '../../../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { equals, FALSE, operands } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { denied } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { DENY, law } from '../../laws.ts';
import { cite } from '../../lemmas.ts';
import { after, assume, by, fix, hypothesis, type Proved } from '../../proofs.ts';
import type { Sizes } from '../../termination/sizes.ts';

/** The sides of an equation of recursive values that a claim denies. */
export function deniedSides({ recursion }: Context, { conclusion }: Conjecture): readonly Term[] | undefined {
  const sides = operands('=', denied(conclusion) ?? FALSE);
  return sides && recursion.isRecursive(sides[0].type) ? sides : undefined;
}

/** The same claim about the sizes of the sides, and how the claim follows once that is a lemma. */
export function bySizes(
  sizes: Sizes,
  claim: Conjecture,
  [a, b]: readonly Term[],
): { readonly lemma: Conjecture; readonly proved: Proved } {
  const { variables, premises } = claim;
  const lemma = { ...claim, conclusion: equals(equals(sizes.natural(a), sizes.natural(b)), FALSE) };
  const equation = equals(a, b);
  const inFirst = (...steps: Step[]): Step => ({ kind: 'argument', index: 0, steps });
  const steps: Step[] = [
    inFirst(inFirst(inFirst({ kind: 'equation', instance: hypothesis(equation) })), { kind: 'compute' }),
    { kind: 'compute' },
  ];
  const absurd = by(
    { ...cite(statementOf(lemma), variables), steps },
    premises.map((premise) => by(hypothesis(premise))),
  );
  const denial = by(law(DENY, [equation]), [assume(equation)(absurd)]);
  return { lemma, proved: after([...variables.map(fix), ...premises.map(assume)], denial) };
}
