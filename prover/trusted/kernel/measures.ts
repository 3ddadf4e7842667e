/**
 * Well-founded induction. Every value has an ordinal rank: an integer's is `max n 0`, a constructed value's lies
 * above those of its fields, and a function's is the least bound on those of its results. `below` compares ranks.
 */
import { and, below, equals, FALSE, forall, implies, or } from '../logic/formulas.ts';
import { Names } from '../logic/substitution.ts';
import { apply, type Term } from '../logic/terms.ts';
import { arrow, BOOL, insist } from '../logic/types.ts';
import type { Measure } from './derivation.ts';
import type { Vocabulary } from './vocabulary.ts';

/** `∀ P₁ … Pₙ. steps ⟹ ∀xs. P₁ xs`, where the step for `Pᵢ xs` may assume every `Pⱼ ys` of a smaller measure. */
export function measureInduction(vocabulary: Vocabulary, measures: readonly Measure[]): Term {
  insist(measures.length > 0, 'induction needs a measure');
  for (const { domain, components } of measures) {
    for (const type of domain) vocabulary.checkType(type);
    for (const component of components) vocabulary.checkTerm(component);
  }
  const names = new Names(measures.flatMap(({ components }) => components));
  const predicates = measures.map(({ domain }) => names.fresh('P', arrow(domain, BOOL)));
  const [outer, inner] = ['x', 'y'].map((hint) =>
    measures.map(({ domain, components }, i) => {
      const args = domain.map((type) => names.fresh(hint, type));
      return { args, size: components.map((m) => apply(m, args)), holds: apply(predicates[i], args) };
    }),
  );
  const steps = outer.map((x) => {
    const hypotheses = inner.map((y) => forall(y.args, implies([lexicographic(y.size, x.size)], y.holds)));
    return forall(x.args, implies(hypotheses, x.holds));
  });
  return forall(predicates, implies(steps, forall(outer[0].args, outer[0].holds)));
}

function lexicographic([a, ...as]: readonly Term[], [b, ...bs]: readonly Term[]): Term {
  if (!a || !b) return FALSE;
  if (a.type !== b.type || as.length === 0) return below(a, b);
  return or([below(a, b), and([equals(a, b), lexicographic(as, bs)])]);
}
