/** Proves a list of claims, each from those before it. It suits laws that are laid out so that each takes one induction. */
import { type Conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { and } from '../trusted/logic/formulas.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { ProofAttempt } from './attempt.ts';
import type { Context } from './context.ts';
import { asWritten } from './formulations.ts';
import type { ModuleTheory } from './module-theory.ts';
import { after, DONE, type Proved } from './proofs.ts';
import { type Proofs, proofsOf } from './proven.ts';
import { smt } from './smt/solver.ts';
import { inductionsOn, opened } from './verifier/goals.ts';
import { concludeJointly, Member } from './verifier/joint-induction.ts';
import { Verifier } from './verifier/verifier.ts';

const DEEP = { depth: 6, optionalSteps: 10_000 };

export interface Allowance {
  /** For each method, at each claim. */
  readonly steps: number;
  readonly outOfTime: () => boolean;
}

/** The derivations of those closed formulas that could be proved, with the lemmas under them. `stored` ones are tried first. */
export function provedInTurn(
  theory: ModuleTheory,
  claims: readonly Term[],
  stored: Proofs,
  { steps, outOfTime }: Allowance,
): Proofs {
  const model = { types: new Map(), meaning: () => undefined };
  const formulation = asWritten({ variables: [], formula: and(claims), model });
  const attempt = new ProofAttempt(formulation, theory.forProving(formulation, { outOfTime }), []);
  const { context } = attempt;
  attempt.learn(stored.map((proven) => ({ ...proven, inert: true })));
  const proved: Term[] = [];
  for (const claim of claims) {
    const goal = openUp(claim);
    const isProved = (): boolean => context.lemmas.get(statementOf(goal)) !== undefined;
    const byVerifier = (): void => {
      const verifier = new Verifier(context, goal, proved, { predicates: [] });
      while (!isProved() && !verifier.stuck) verifier.advance(goal);
    };
    for (const method of [(): void => byPlainInduction(context, goal, proved), byVerifier])
      if (!isProved()) context.effort.within(steps, outOfTime, method);
    if (!isProved()) byRewriting(attempt, goal, proved, { steps, outOfTime });
    if (isProved()) proved.push(statementOf(goal));
  }
  return proofsOf(
    context.lemmas,
    proved.flatMap((claim) => context.lemmas.get(claim) ?? []),
  );
}

/** By structural induction on one of the variables, with every function unfolded and nothing guessed. */
function byPlainInduction(context: Context, goal: Conjecture, lemmas: readonly Term[]): void {
  const statement = statementOf(goal);
  const open = opened(statement, goal.variables);
  for (const subject of goal.variables.filter(({ type }) => context.recursion.isRecursive(type))) {
    const member = new Member(context, statement, open, inductionsOn(context, open, subject)[0]);
    const proofs: Proved[] = [];
    const isClosed = member.cases.every(({ claim, variables }, index) => {
      const { hypotheses, conclusion } = member.at(index, variables);
      const part = opened(conclusion, [], hypotheses);
      const proved = claim ? smt(context, { ...part, lemmas, ...DEEP }).proved : DONE;
      return proved && proofs.push(claim ? after(part.moves, proved) : proved);
    });
    if (isClosed) return concludeJointly(context, [member], (_, index) => proofs[index]);
  }
}

/** By the usual search, which alone calculates well with numbers that wrap around. */
function byRewriting(
  base: ProofAttempt,
  goal: Conjecture,
  lemmas: readonly Term[],
  { steps, outOfTime }: Allowance,
): void {
  const known = base.context.lemmas;
  const attempt = new ProofAttempt(base.formulation, base.admitted, [goal]);
  attempt.learn(
    proofsOf(
      known,
      lemmas.flatMap((lemma) => known.get(lemma) ?? []),
    ),
  );
  if (attempt.prove(steps, outOfTime))
    base.learn(attempt.stored.proofs.map((proven) => ({ ...proven, inert: true })));
}
