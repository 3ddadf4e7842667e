/** How the proof tree describes steps about inductive predicates: names for rules, and the cases of a rule induction. */
import type { Program } from '../program.ts';
import { citations } from '../search/citations.ts';
import { groupOf, ownRules, rulesOf } from '../search/predicates/atoms.ts';
import { functionOf } from '../search/predicates/domains.ts';
import { isInversion } from '../search/tactics/inversion.ts';
import type { Derivation, Instance, Rules, Symbols } from '../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../trusted/logic/conjecture.ts';
import { FALSE } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import { apply, type Constant, headName, type Term, type Variable } from '../trusted/logic/terms.ts';
import { uncurry } from '../trusted/logic/types.ts';

/** Such as `rule 2 of even`. The rules of each predicate are counted apart from those of its group. */
export function ruleName(symbols: Symbols, program: Program, predicate: Constant, index: number): string {
  const rule = rulesOf(symbols, predicate)[index];
  const defined = functionOf(symbols, rule.conclusion)?.definition;
  const { label } = program.origin(defined?.name ?? (headName(rule.conclusion) as string));
  const nth = ownRules(symbols, rule.conclusion).indexOf(rule) + 1;
  return `rule ${nth} of ${defined ? 'the domain of ' : ''}${label}`;
}

export interface RuleCase {
  /** The rule's conclusion, given the variables that the case fixes. */
  readonly conclusion: (fixed: readonly Variable[]) => Term;
  /** How many premises the rule has, and how many induction hypotheses follow them. */
  readonly premises: number;
  readonly inductive: number;
}

export interface RuleInduction {
  readonly atom: Term;
  readonly isInversion: boolean;
  readonly cases: readonly RuleCase[];
}

export function ruleInductionOf(
  symbols: Symbols,
  rules: Rules,
  constant: Constant,
  { fact, terms = [] }: Instance,
): RuleInduction {
  const group = groupOf(symbols, constant);
  const args = terms.slice(group.length, group.length + uncurry(constant.type).from.length);
  const shapes = openUp(rules.instance({ fact }, [], [])).premises;
  const cases = rulesOf(symbols, constant).map(({ premises }, index): RuleCase => {
    const rule = openUp(rules.instance({ fact: { kind: 'introduction', constant, index } }, [], []));
    return {
      conclusion: (fixed) =>
        substitute(rule.conclusion, substitution(rule.variables, fixed.slice(0, rule.variables.length))),
      premises: premises.length,
      inductive: openUp(shapes[index]).premises.length - premises.length,
    };
  });
  return {
    atom: apply(constant, args),
    isInversion: isInversion(terms[group.indexOf(constant.name)], args),
    cases,
  };
}

/** Whether a case of an inversion is closed by one equation: the rule's conclusion cannot have the form at hand. */
export function isImpossibleCase(goal: Term, proof: Derivation, { premises, inductive }: RuleCase): boolean {
  for (; proof.rule === 'fix'; proof = proof.next) goal = bodyAt(goal, proof.variable);
  const pins = openUp(goal).premises.slice(premises + inductive);
  const used = citations(proof).flatMap((fact) => (fact.kind === 'hypothesis' ? [fact.formula] : []));
  return (
    pins.length === 0 ||
    (used.includes(FALSE) && used.every((formula) => formula === FALSE || pins.includes(formula)))
  );
}
