/**
 * Proves a goal from instances of lemmas, with no induction. A lemma is taken at the terms where its calls match those
 * of the goal, whatever else it mentions. So `fmap kind (exec r e) == check (kinds r) e` gives
 * `fmap kind (exec [] e) == check [] e`, by `exec r e`, though no rewrite rule could find `kinds r` in `[]`.
 */
import { type Conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { isDeclared } from '../trusted/dependencies.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import { headName, headOf, subterms, type Term } from '../trusted/logic/terms.ts';
import type { Context } from './context.ts';
import { copyOf, instantiate, type Match, match } from './matching.ts';
import { after, fix, type Proved } from './proofs.ts';
import { sequentOf } from './sequent.ts';
import { Diverged, Simplifier } from './simplifier.ts';
import { inventedIn } from './termination/sizes.ts';
import { bySplits, routine } from './waterfall.ts';
import { type Specialisation, withInstances } from './tactics/instances.ts';
import { sequence, solve } from './tactics/tactic.ts';

const MOST_OF_A_LEMMA = 4;
/** How many pairs of calls are compared for one lemma. */
const MATCHING_BUDGET = 400;
/** Of the instances at the goal's own terms, so many are tried singly. */
const MOST_SINGLY = 12;
const MOST_TOGETHER = 16;
/** The terms of an instance call for further instances, so many times over. */
const ROUNDS = 3;
const EFFORT = { singly: 3_000, together: 20_000 };

interface Instance extends Specialisation {
  /** The share of its calls that the goal has too. */
  readonly fit: number;
}

/** If it succeeds, the goal is a lemma of the context. */
export function byLemmaInstances(context: Context, goal: Conjecture): boolean {
  const formula = implies(goal.premises, goal.conclusion);
  const lemmas = context.lemmas.statements.filter((statement) => inventedIn(statement).length === 0);
  const present = new Set(callsIn(context, formula));
  const chosen = new Map<Term, Instance>();

  function tries(
    instances: readonly Instance[],
    steps: number,
    folded: readonly Term[] = [],
  ): Proved | undefined {
    for (const head of folded) context.opaque.add(head);
    try {
      const finish = solve(context, sequence(routine, bySplits(1)));
      return context.effort.atMost(steps, () =>
        withInstances(context, sequentOf(formula), instances)(finish),
      );
    } catch (error) {
      if (error instanceof Diverged) return undefined;
      throw error;
    } finally {
      for (const head of folded) context.opaque.delete(head);
    }
  }

  function* attempts(): Generator<Proved | undefined> {
    for (let round = 0; round < ROUNDS && chosen.size < MOST_TOGETHER; round++) {
      const found = lemmas
        .flatMap((lemma) => instancesOf(context, lemma, present))
        .filter((each) => !chosen.has(each.formula))
        .sort((a, b) => b.fit - a.fit);
      if (found.length === 0) return;
      for (const each of round === 0 ? found.slice(0, MOST_SINGLY) : []) yield tries([each], EFFORT.singly);
      for (const each of found.slice(0, MOST_TOGETHER - chosen.size)) {
        chosen.set(each.formula, each);
        for (const call of callsIn(context, each.formula)) present.add(call);
      }
      // The lemmas may say all that matters of a function, whose definition would then only multiply the cases.
      const together = [...chosen.values()];
      yield tries(together, EFFORT.together, [...present].map(headOf));
      if (together.length > 1) yield tries(together, EFFORT.together);
    }
  }

  for (const proved of attempts()) {
    if (!proved) continue;
    context.lemmas.keep(statementOf(goal), after(goal.variables.map(fix), proved).proof);
    return true;
  }
  return false;
}

/** The calls of the program's functions in a formula, as it is written and in its normal form. */
function callsIn(context: Context, formula: Term): readonly Term[] {
  const parts = subterms(formula);
  try {
    const { premises, conclusion } = openUp(formula);
    const simplifier = new Simplifier(context, []);
    for (const each of [...premises, conclusion]) subterms(simplifier.normalise(each).term, parts);
  } catch (error) {
    if (!(error instanceof Diverged)) throw error;
  }
  return [...parts].filter((part) => {
    const entry =
      part.kind === 'application' && part.loose === 0 ? context.symbols.headEntry(part) : undefined;
    return entry && entry.kind !== 'constructor' && entry.kind !== 'case' && isDeclared(entry.name);
  });
}

/** Those in which calls of the lemma that hold all its variables are among the present ones. The best fits come first. */
function instancesOf(context: Context, statement: Term, present: ReadonlySet<Term>): readonly Instance[] {
  const { variables, premises, conclusion } = openUp(statement);
  const body = implies(premises, conclusion);
  const calls = callsIn(context, body);
  const triggers = calls.toSorted((a, b) => b.variables.length - a.variables.length || b.size - a.size);
  let budget = MATCHING_BUDGET;

  function* completed(found: Match, rest: readonly Term[]): Generator<Match> {
    if (variables.every((v) => found.terms.has(v))) return yield found;
    for (const [i, trigger] of rest.entries()) {
      if (trigger.variables.every((v) => found.terms.has(v))) continue;
      context.effort.spend(1);
      for (const target of present) {
        const extended = headName(target) === headName(trigger) && budget-- > 0 ? copyOf(found) : undefined;
        if (extended && match(trigger, target, variables, extended))
          yield* completed(extended, rest.slice(i + 1));
      }
    }
  }

  const instances = new Map<Term, Instance>();
  for (const found of completed({ terms: new Map(), types: new Map() }, triggers)) {
    const formula = instantiate(body, found);
    if (instances.has(formula)) continue;
    const types = typeVariablesOf(statement).map((type) => found.types?.get(type) ?? type);
    const terms = variables.map((v) => found.terms.get(v) as Term);
    const fit = calls.filter((call) => present.has(instantiate(call, found))).length / (calls.length || 1);
    instances.set(formula, { instance: { fact: { kind: 'lemma', statement, types }, terms }, formula, fit });
  }
  return [...instances.values()].sort((a, b) => b.fit - a.fit).slice(0, MOST_OF_A_LEMMA);
}
