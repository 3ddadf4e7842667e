/** Lemma calculation for predicates: a stuck goal's conclusion, from as few of its hypotheses as will do. */
import { conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import { substitute, substitution } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { clausesOf } from '../chaining/clauses.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { cite } from '../lemmas.ts';
import { Namer } from '../naming.ts';
import { replaceIn } from '../occurrences.ts';
import { atomsIn, isAtom, isParameter } from '../predicates/atoms.ts';
import { partialCalls } from '../predicates/domains.ts';
import { by, hypothesis, type Proved } from '../proofs.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { PREDICATE_LEMMAS, TESTING } from '../tuning.ts';
import type { ConjectureGenerator } from './generator.ts';
import type { Cut } from './lemma-calculation.ts';

/** The goal is an instance of each, so the lemma closes it. */
export const predicateLemmas: ConjectureGenerator = function* (context, goal) {
  for (const { conjecture: lemma, terms } of predicateCuts(context, goal)) {
    const values = substitution(lemma.variables, terms);
    const premises = lemma.premises.map((premise) => by(hypothesis(substitute(premise, values))));
    yield { conjecture: lemma, use: (): Proved => by(cite(statementOf(lemma), terms), premises) };
  }
};

/** The lemmas that would close a goal and that testing does not refute, the ones with fewer premises first. */
export function* predicateCuts(context: Context, sequent: Sequent): Generator<Cut> {
  const { symbols, tester, effort } = context;
  const { conclusion } = sequent;
  const usable = hypothesesOf(sequent).filter((formula) => !isQuantified(denied(formula) ?? formula));
  // What is claimed to exist stands among the hypotheses, denied.
  const claimed = hypothesesOf(sequent).filter(
    (formula) =>
      isQuantified(formula) &&
      clausesOf(formula).some((clause) => clause.premises.length === 1 && clause.conclusion === conclusion),
  );
  const goal = implies(claimed, conclusion);
  const akin = (premises: readonly Term[]): number =>
    premises.filter((premise) => atomsIn(symbols, goal).some((atom) => headOf(atom) === headOf(premise)))
      .length;
  const choices = subsets(usable.slice(-PREDICATE_LEMMAS.hypotheses))
    .filter(
      (premises) => atomsIn(symbols, implies(premises, goal)).length > 0 && hangTogether(premises, goal),
    )
    .sort((a, b) => a.length - b.length || akin(b) - akin(a));
  const seen = new Set<Term>();
  const doubtful: Cut[] = [];
  let offered = 0;
  for (const premises of choices) {
    if (offered >= PREDICATE_LEMMAS.cuts || seen.size >= PREDICATE_LEMMAS.tests) break;
    const plain = conjecture([...premises, ...claimed], conclusion);
    for (const cut of [
      generalised(context, sequent, plain.premises),
      { conjecture: plain, terms: plain.variables },
    ]) {
      if (seen.has(statementOf(cut.conjecture))) continue;
      seen.add(statementOf(cut.conjecture));
      effort.spend(TESTING.steps);
      const outcome = tester.test(cut.conjecture.premises, cut.conjecture.conclusion);
      const covers = goal.variables.every((v) => premises.some(({ variables }) => variables.includes(v)));
      if (outcome === 'holds' || (outcome !== 'false' && covers)) {
        offered++;
        yield cut;
      } else if (outcome !== 'false') doubtful.push(cut);
    }
  }
  yield* doubtful.slice(0, Math.max(0, PREDICATE_LEMMAS.cuts - offered));
}

function subsets(formulas: readonly Term[]): readonly (readonly Term[])[] {
  return formulas.reduce<Term[][]>(
    (all, formula) => [
      ...all,
      ...all.filter(({ length }) => length < PREDICATE_LEMMAS.premises).map((some) => [...some, formula]),
    ],
    [[]],
  );
}

/** Whether each premise shares a variable with the goal or another premise. */
function hangTogether(premises: readonly Term[], goal: Term): boolean {
  return (
    premises.length + goal.variables.length <= 1 ||
    premises.every((premise) =>
      [goal, ...premises].some(
        (other) => other !== premise && other.variables.some((v) => premise.variables.includes(v)),
      ),
    )
  );
}

/** An argument of a premise becomes a variable if it recurs, so that an induction need not hold it by an equation. */
function generalised(context: Context, sequent: Sequent, premises: readonly Term[]): Cut {
  let formulas: readonly Term[] = [sequent.conclusion, ...premises];
  const names = new Namer(formulasOf(sequent));
  const values = new Map<Term, Term>();
  const calls = partialCalls(context, sequent);
  for (const atom of premises.filter((premise) => isAtom(context.symbols, premise))) {
    for (const [i, arg] of argsOf(atom).entries()) {
      if (arg.kind === 'variable' || formulas.filter((formula) => subterms(formula).has(arg)).length < 2)
        continue;
      if (isParameter(context.symbols, atom, i)) continue;
      const v = names.fresh(arg.variables.find(({ type }) => type === arg.type)?.name, arg.type);
      values.set(v, arg);
      // A constant may stand elsewhere for other reasons, so only a call and its domain give it up.
      const { call } = calls.find(({ domain }) => domain === atom) ?? {};
      formulas = call
        ? [atom, call].reduce(
            (all, old) => replaceIn(all, old, apply(headOf(old), argsOf(old).with(i, v))),
            formulas,
          )
        : replaceIn(formulas, arg, v);
    }
  }
  const claim = conjecture(formulas.slice(1), formulas[0]);
  return { conjecture: claim, terms: claim.variables.map((v) => values.get(v) ?? v) };
}
