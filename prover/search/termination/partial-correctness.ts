/**
 * Where one recursive call takes the result of another, termination needs to know something of that result first.
 * This proves it of the calls that return, by induction over the domain.
 */
import { domainOf, type FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { constantOf, signatureOf } from '../../trusted/logic/declarations.ts';
import { and } from '../../trusted/logic/formulas.ts';
import { apply, type Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { type Claim, induct, sharingCases } from '../induction/principle.ts';
import { unfoldingCall } from '../induction/recursion.ts';
import { after, assume, fix } from '../proofs.ts';
import { bySolver } from '../tactics/solver.ts';
import { anyOf, sequence, solve, within } from '../tactics/tactic.ts';
import { SPLITTING, TERMINATION } from '../tuning.ts';
import { bySplits, routine } from '../waterfall.ts';

/** `laws` are, for each function, formulas about its call on its own parameters. Gives `domain ⟹ laws` for each. */
export function proveOnDomain(
  context: Context,
  group: readonly FunctionEntry[],
  laws: readonly (readonly Term[])[],
): readonly Conjecture[] | undefined {
  const domains = group.map(({ definition }) => constantOf(domainOf(definition)));
  const claims = group.map(({ definition: { params }, clauses }, i): Claim => {
    const fact = { kind: 'rule-induction', constant: domains[i] } as const;
    const names = clauses.map(({ variables }) => variables.map(({ name }) => name));
    const scheme = { fact, params, args: params, pinned: [], fixed: [], names };
    return { scheme, hypotheses: [], conclusion: and(laws[i]) };
  });
  const first = constantOf(signatureOf(group[0].definition));
  const inCase = solve(
    context,
    anyOf(within(TERMINATION.rewritingSteps, sequence(routine, bySplits(SPLITTING.nested))), bySolver),
  );
  const proveCase = sharingCases(unfoldingCall(context, first, inCase));
  const lemmas: Conjecture[] = [];
  for (const [i, claim] of claims.entries()) {
    const proved = induct(context, claim, claims, proveCase);
    if (!proved) return undefined;
    const { params } = claim.scheme;
    const lemma = { variables: params, premises: [apply(domains[i], params)], conclusion: claim.conclusion };
    context.lemmas.add(
      statementOf(lemma),
      after([...params.map(fix), ...lemma.premises.map(assume)], proved).proof,
    );
    lemmas.push(lemma);
  }
  return lemmas;
}
