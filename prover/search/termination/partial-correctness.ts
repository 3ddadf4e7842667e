/**
 * Where one recursive call takes the result of another, termination needs to know something of that result first.
 * This proves it of the calls that return, by induction over the domain.
 */
import {
  type Derivation,
  domainOf,
  type FunctionEntry,
  type Instance,
  type Obligation,
  type Step,
} from '../../trusted/kernel/index.ts';
import { bodyAt, type Conjecture, conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { and } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, lambda, type Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { replaceIn, stepsAt } from '../occurrences.ts';
import { after, assume, by, DONE, fix, hypothesis, type Proved, rewrite } from '../proofs.ts';
import { normalise, sequentOf } from '../sequent.ts';
import { directly, routine } from '../tactics/routine.ts';

/** `laws` are, for each function, formulas about its call on its own parameters. Gives `domain ⟹ laws` for each. */
export function proveOnDomain(
  context: Context,
  group: readonly FunctionEntry[],
  laws: readonly (readonly Term[])[],
): readonly Conjecture[] | undefined {
  const domains = group.map(({ definition }) => constantOf(domainOf(definition)));
  const predicates = group.map(({ definition }, i) => lambda(definition.params, and(laws[i])));
  const clauses = group.flatMap((entry) => entry.clauses.map((_, index) => ({ entry, index })));
  const owed: Obligation[] = [];
  const induction = (member: number): Instance => ({
    fact: { kind: 'rule-induction', constant: domains[member] },
    terms: predicates,
  });
  context.theory.rules([]).instance({ ...induction(0), proofs: clauses.map(() => DONE.proof) }, [], owed);

  const cases: Proved[] = [];
  for (const [rule, { entry, index }] of clauses.entries()) {
    const proved = proveCase(context, entry, index, rule, owed[rule].conclusion);
    if (!proved) return undefined;
    cases.push(proved);
  }
  return group.map(({ definition: { params } }, member) => {
    const claim = { ...conjecture([apply(domains[member], params)], and(laws[member])), variables: params };
    context.lemmas.add(statementOf(claim), by(induction(member), cases).proof);
    return claim;
  });
}

/** Only the call that the case is about is unfolded. */
function proveCase(
  context: Context,
  entry: FunctionEntry,
  index: number,
  rule: number,
  goal: Term,
): Proved | undefined {
  const { variables, patterns, body } = entry.clauses[index];
  const { premises } = context.recursion.rules(entry)[rule];
  let conclusion = variables.reduce(bodyAt, goal);
  const assumed = [...premises, ...premises].map(() => {
    const [premise, rest] = argsOf(conclusion);
    conclusion = rest;
    return premise;
  });
  const head = constantOf(signatureOf(entry.definition));
  const inDomain: Derivation = by(
    {
      fact: { kind: 'introduction', constant: constantOf(domainOf(entry.definition)), index: rule },
      terms: variables,
    },
    premises.map((premise) => by(hypothesis(premise))),
  ).proof;
  const unfolding: Step = {
    kind: 'equation',
    instance: { fact: { kind: 'equation', constant: head, index }, terms: variables, proofs: [inDomain] },
  };
  const call = apply(head, patterns);
  const [unfolded] = replaceIn([conclusion], call, body);
  const proved = normalise(
    context,
    sequentOf(unfolded),
    assumed.slice(premises.length),
    routine(context, directly(context, 2)),
  );
  return (
    proved &&
    after(
      [...variables.map(fix), ...assumed.map(assume), rewrite(stepsAt(conclusion, call, unfolding))],
      proved,
    )
  );
}
