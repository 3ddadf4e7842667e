/** Inductive predicates: the least ones that are closed under monotone rules. */
import { constantOf, type Signature } from '../logic/declarations.ts';
import { forall, implies, operands } from '../logic/formulas.ts';
import { Names, typeVariablesOf } from '../logic/substitution.ts';
import { apply, argsOf, headName, subterms, type Term, transformer } from '../logic/terms.ts';
import { BOOL, insist, uncurry } from '../logic/types.ts';
import {
  type Entry,
  insistVariables,
  insistWithin,
  type PredicateEntry,
  type Rule,
  type Vocabulary,
} from './vocabulary.ts';

/** Checks a definition and gives its entries. `pending` are other constants being defined with it. */
export function predicateEntries(
  vocabulary: Vocabulary,
  group: readonly Signature[],
  rules: readonly Rule[],
  pending: readonly Signature[] = [],
): readonly Entry[] {
  for (const rule of rules) {
    insistVariables(rule.variables);
    const formula = ruleFormula(rule);
    const defined = group.find(({ name }) => name === headName(rule.conclusion));
    insist(defined && isAtom(rule.conclusion, group), 'a rule must conclude the predicate that it defines');
    insist(formula.variables.length === 0, 'a rule has a free variable');
    vocabulary.checkTerm(formula, [...group, ...pending]);
    insistWithin(typeVariablesOf(formula), defined.typeParams);
    for (const premise of rule.premises) insist(isMonotone(premise, group), 'a premise is not monotone');
  }
  return group.map(({ name, typeParams, type }): Entry => {
    insist(uncurry(type).to === BOOL, 'a predicate returns a truth value');
    return { kind: 'predicate', name, typeParams, type, group, rules };
  });
}

export function ruleFormula({ variables, premises, conclusion }: Rule): Term {
  insist(conclusion.type === BOOL, 'a rule concludes a formula');
  return forall(variables, implies(premises, conclusion));
}

export function mentions(term: Term, group: readonly { readonly name: string }[]): boolean {
  return [...subterms(term)].some(
    (part) => part.kind === 'constant' && group.some((s) => s.name === part.name),
  );
}

function isAtom(formula: Term, group: readonly Signature[]): boolean {
  const applied = group.some(({ name }) => name === headName(formula));
  return applied && !argsOf(formula).some((arg) => mentions(arg, group));
}

function isMonotone(formula: Term, group: readonly Signature[]): boolean {
  const implication = operands('implies', formula);
  if (implication) return !mentions(implication[0], group) && isMonotone(implication[1], group);
  if (!mentions(formula, group) || isAtom(formula, group)) return true;
  const [range] = operands('forall', formula) ?? operands('exists', formula) ?? [];
  if (range) return isMonotone(range.kind === 'lambda' ? range.body : range, group);
  const parts = operands('and', formula) ?? operands('or', formula);
  return parts !== undefined && parts.every((part) => isMonotone(part, group));
}

/**
 * `∀ P₁ … Pₙ. cases ⟹ ∀xs. p xs ⟹ P xs`, where a case is a rule with the `P`s for the predicates, and with its
 * original premises too. Where all the predicates hold `everywhere`, the premises that say so are left out.
 */
export function ruleInduction({ group, rules }: PredicateEntry, name: string, everywhere: boolean): Term {
  const names = new Names(rules.flatMap((rule) => rule.variables));
  const predicates = group.map(({ type }) => names.fresh('P', type));
  const generalise = transformer(
    () => false,
    (leaf) => predicates[group.findIndex((member) => constantOf(member) === leaf)] ?? leaf,
  );
  const cases = rules.map(({ variables, premises, conclusion }) => {
    const recursive = premises.filter((premise) => mentions(premise, group));
    const kept = everywhere ? premises.filter((premise) => !recursive.includes(premise)) : premises;
    return forall(variables, implies([...kept, ...recursive.map(generalise)], generalise(conclusion)));
  });
  const predicate = constantOf(group.find((member) => member.name === name) as Signature);
  const xs = uncurry(predicate.type).from.map((type) => names.fresh('x', type));
  const holds = apply(predicate, xs);
  return forall(
    predicates,
    implies(cases, forall(xs, implies(everywhere ? [] : [holds], generalise(holds)))),
  );
}
