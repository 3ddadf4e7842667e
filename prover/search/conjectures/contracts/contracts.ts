/**
 * Contracts: what a function's result is like, under which premises. Each is about one target of an open branch. Its
 * conclusion comes from a few templates, and its premises are the fewest facts of the branch under which it passes tests.
 */
import { conjecture, type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { equals, FALSE, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { headOf, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { denied } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { simplified } from '../../simplifier.ts';
import { remakesTree } from '../trees/tree-words.ts';
import type { Surroundings } from './surroundings.ts';
import { Table } from './table.ts';
import { type Choice, choicesFor } from './templates.ts';

/** A conjecture that has survived testing. */
export interface Guess {
  readonly conjecture: Conjecture;
  /** The call whose recursion is likely to prove it. */
  readonly call?: Term;
  /** Or else the variable whose structure is. */
  readonly subject?: Variable;
  /** Those of one family are proved by one induction on their subjects. */
  readonly family?: string;
  /** The same under all the invariants of its variables. Tests may have missed that it needs them. */
  readonly fallback?: Conjecture;
  /** A plain function that it says so much about that this is better left folded. */
  readonly describes?: string;
  /** One of a few laws of known form. It counts as no level of nesting, and as tested even if it has a quantifier. */
  readonly isLikely?: boolean;
  /** It follows from other guesses, with no induction. */
  readonly isCorollary?: boolean;
}

/** The same for targets of which the same is known. */
export function situationOf({ target: { term, node, premises }, facts }: Surroundings): Term {
  const known = [node.truth ? TRUE : FALSE, ...premises, ...facts.map(({ formula }) => formula)];
  return statementOf(conjecture(known, equals(term, term)));
}

export function contractsFor(context: Context, around: Surroundings): readonly Guess[] {
  const { premises: given, call } = around.target;
  const choices = choicesFor(context, around);
  const invariants = around.invariants
    .map(({ formula }) => formula)
    .filter(({ variables }) => variables.length === 1);
  const table = new Table(
    context,
    given,
    choices.flatMap(({ claims, premises }) => [...claims, ...premises]),
  );
  // No random value would be the one that names a part of a result.
  const namings = around.facts.map(({ formula }) => formula).filter((each) => isNaming(context, each));
  for (const premises of [[], invariants, [...invariants, ...namings.slice(0, 2)]]) table.sample(premises);

  const found: Guess[] = [];
  for (const choice of choices) {
    const first = firstHolding(table, choice);
    if (!first) continue;
    const { premises, conclusion } = first;
    // What unfolding shows needs no lemma.
    if (simplified(context, conclusion) === TRUE) continue;
    const claim = conjecture([...given, ...premises], conclusion);
    const more = invariants.filter(
      (each) =>
        !premises.includes(each) &&
        [claim, call].every(({ variables }) => variables.includes(each.variables[0])),
    );
    const weaker = more.length > 0 ? conjecture([...more, ...claim.premises], conclusion) : undefined;
    // Few tested trees are deep, so a function that remakes one may rely on its invariant unseen.
    const isWary = weaker && remakesTree(context, call);
    found.push({
      conjecture: isWary ? weaker : claim,
      call: isRecursiveCall(context, call) ? call : undefined,
      fallback: isWary ? undefined : weaker,
    });
    // An equation that has the function on both sides says nothing of where its loop starts.
    const calls = [...subterms(conclusion)].filter(
      (part) => part.kind === 'application' && part.head === headOf(call),
    );
    const isEquation = operands('=', conclusion) && !denied(conclusion) && calls.length < 2;
    if (isEquation && (choice.isComplete || premises.length === 0)) break;
  }
  return found;
}

/** Whether a formula is `call = Just y`, or the like. */
function isNaming({ symbols }: Context, formula: Term): boolean {
  const [call, pattern] = operands('=', formula) ?? [];
  return (
    !!pattern &&
    symbols.headEntry(pattern)?.kind === 'constructor' &&
    pattern.variables.some((v) => !call.variables.includes(v))
  );
}

/** Of the claims that need the fewest premises, the first. */
function firstHolding(
  table: Table,
  { claims, premises, most }: Choice,
): Pick<Conjecture, 'premises' | 'conclusion'> | undefined {
  for (let room = 0; room <= most; room++)
    for (const claim of claims) {
      const others = premises.filter(({ formula }) => formula !== claim.formula);
      const found = table.premisesFor(claim, others, room);
      if (found) return { premises: found, conclusion: claim.formula };
    }
  return undefined;
}
