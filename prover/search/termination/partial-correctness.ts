/**
 * Where one recursive call takes the result of another, termination needs to know something of that result first.
 * This proves it of the calls that return, by induction over the domain, or along the recursion if that is known to end.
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

/** `laws` are, for each function, formulas about its call on its own parameters. Gives `domain ⟹ laws` for each, or just the laws. */
export function proveOnDomain(
  context: Context,
  group: readonly FunctionEntry[],
  laws: readonly (readonly Term[])[],
): readonly Conjecture[] | undefined {
  const domains = group.map(({ definition }) => constantOf(domainOf(definition)));
  const heads = group.map(({ definition }) => constantOf(signatureOf(definition)));
  const isTotal = context.theory.terminates(heads[0].name);
  const claims = group.map(({ definition: { params }, clauses }, i): Claim => {
    const fact = isTotal
      ? ({ kind: 'recursion-induction', constant: heads[i] } as const)
      : ({ kind: 'rule-induction', constant: domains[i] } as const);
    const names = clauses.map(({ variables }) => variables.map(({ name }) => name));
    const scheme = { fact, params, args: params, pinned: [], fixed: [], names };
    return { scheme, hypotheses: [], conclusion: and(laws[i]) };
  });
  const inCase = solve(
    context,
    anyOf(
      bySolver(TERMINATION.solver),
      within(TERMINATION.rewritingSteps, sequence(routine, bySplits(SPLITTING.nested))),
    ),
  );
  const proveCase = sharingCases(unfoldingCall(context, heads[0], inCase));
  const lemmas: Conjecture[] = [];
  for (const [i, claim] of claims.entries()) {
    const proved = induct(context, claim, claims, proveCase);
    if (!proved) return undefined;
    const { params } = claim.scheme;
    const lemma = {
      variables: params,
      premises: isTotal ? [] : [apply(domains[i], params)],
      conclusion: claim.conclusion,
    };
    context.lemmas.add(
      statementOf(lemma),
      after([...params.map(fix), ...lemma.premises.map(assume)], proved).proof,
    );
    lemmas.push(lemma);
  }
  return lemmas;
}
