/** The induction rule that the kernel offers for a function or a predicate, in the user's syntax. */
import type { Notation } from '../surface/surface.ts';
import type { InductionRule } from '../replies.ts';
import { domainOf, type Fact, type Theory } from '../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../trusted/logic/conjecture.ts';
import { constantOf } from '../trusted/logic/declarations.ts';
import { implies, operands } from '../trusted/logic/formulas.ts';
import { Names } from '../trusted/logic/substitution.ts';
import type { Constant, Term } from '../trusted/logic/terms.ts';

export function inductionOf(theory: Theory, constant: Constant, notation: Notation): InductionRule | null {
  const fact = factFor(theory, constant);
  if (!fact) return null;
  const rule = openUp(theory.rules([]).instance({ fact }, [], []));
  const show = (formula: Term): string => notation.term(formula).text;
  // The notation leaves outermost quantifiers implicit, and those of a premise are not the case's.
  const showPremise = (premise: Term): string => {
    if (!operands('forall', premise)) return show(premise);
    const { variables, premises, conclusion } = openUp(premise);
    return `for all ${variables.map(({ name }) => name).join(', ')}: ${show(implies(premises, conclusion))}`;
  };
  const cases = rule.premises.map((each) => {
    const { premises, conclusion } = openUp(each, new Names(rule.variables));
    return { premises: premises.map(showPremise), conclusion: show(conclusion) };
  });
  const entry = theory.symbols.entry(constant.name);
  const params = entry?.kind === 'function' ? entry.definition.params : [];
  const isFree = params.every(({ name }) => rule.variables.every((predicate) => predicate.name !== name));
  const { premises, conclusion } = openUp(isFree ? params.reduce(bodyAt, rule.conclusion) : rule.conclusion);
  return { cases, conclusion: show(implies(premises, conclusion)) };
}

/** A function that is not known to terminate has the induction of its domain. */
function factFor(theory: Theory, constant: Constant): Fact | undefined {
  const entry = theory.symbols.entry(constant.name);
  if (entry?.kind === 'predicate') return { kind: 'rule-induction', constant };
  if (entry?.kind !== 'function' || entry.group.length === 0 || entry.definition.params.length === 0)
    return undefined;
  if (theory.terminates(constant.name)) return { kind: 'recursion-induction', constant };
  return { kind: 'rule-induction', constant: constantOf(domainOf(entry.definition)) };
}
