/** Draws the conclusions of conditional hypotheses and lemmas whose premises can be shown. */
import { openUp } from '../../trusted/logic/conjecture.ts';
import { conjuncts, FALSE, operands } from '../../trusted/logic/formulas.ts';
import { argsOf, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { after, claiming, type Move, type Proved } from '../proofs.ts';
import { formulasOf, normalise, type Continuation, type Sequent } from '../sequent.ts';
import { isQuantified, type Specialisation, specialise } from '../tactics/instances.ts';
import { hypothesesOf, isAtom, isConstructed } from '../predicates/atoms.ts';
import { Chainer } from './backward.ts';
import { assumed, type Clause, concluded, lemmasAbout, peeled, type Source, whole } from './clauses.ts';
import { isGround, isUnknown } from './unification.ts';

/** On one branch of a proof. A consequence can lead to another without end. */
const MOST_CONSEQUENCES = 14;
const MOST_OF_EACH = 3;
const TRIES = 60;
const EFFORT = 1_000;

export interface Consequence {
  readonly formula: Term;
  readonly move: Move;
  /** The hypothesis that it comes from, if that has no other consequence. */
  readonly exhausts: Term | undefined;
}

export function consequences(context: Context, sequent: Sequent): readonly Consequence[] {
  if (sequent.instances.length >= MOST_CONSEQUENCES) return [];
  const hypotheses = hypothesesOf(sequent);
  const seen = new Set([...sequent.instances, ...hypotheses]);
  const present = new Set(formulasOf(sequent).flatMap((formula) => [...subterms(formula)]));
  // An atom about a new call invites another, and chaining backwards will find it if it is needed.
  const isFarFetched = (formula: Term): boolean =>
    isAtom(context.symbols, formula) &&
    argsOf(formula).some(
      (arg) => arg.kind === 'application' && !isConstructed(context.symbols, arg) && !present.has(arg),
    );
  return [...hypotheses.map(assumed), ...lemmasFrom(context, hypotheses)].flatMap(
    ({ fact, formula: general }) => {
      const clause = firstPremises(whole(general, 0));
      if (clause.premises.length === 0) return [];
      const exhausts =
        clause.unused > 0 && clause.premises.flatMap(conjuncts).every(givesValue) ? general : undefined;
      const found: Consequence[] = [];
      context.effort.atMost(EFFORT, () => {
        const chainer = new Chainer(context, sequent, TRIES, () => undefined);
        for (const { valueOf, proofs } of chainer.answers(clause, clause.unused === 0 ? 2 : 0)) {
          const formula = valueOf(clause.conclusion);
          if (!isGround(formula) || seen.has(formula) || (!exhausts && isFarFetched(formula))) continue;
          seen.add(formula);
          if (!exhausts && !isAtom(context.symbols, formula) && chainer.prove(formula, 0)) continue;
          const { proof, uses } = concluded(fact, clause, valueOf, proofs);
          if (proof.rule === 'apply')
            found.push({ formula, exhausts, move: claiming(proof.instance, formula, [...uses]) });
          if (found.length === MOST_OF_EACH) break;
        }
      });
      return found;
    },
  );
}

export function withConsequences(
  context: Context,
  sequent: Sequent,
  found: readonly Consequence[],
  next: Continuation,
): Proved | undefined {
  const formulas = found.map(({ formula }) => formula);
  const facts = sequent.facts.filter(({ formula }) => !found.some(({ exhausts }) => exhausts === formula));
  const proved = normalise(
    context,
    { ...sequent, facts, instances: [...sequent.instances, ...formulas] },
    formulas,
    next,
  );
  const moves = found.map(({ move }) => move);
  return proved && after(moves, proved);
}

/** A hypothesis that for each value something exists, at the latest variables: those may be witnesses themselves. */
export function witnessing(sequent: Sequent): readonly Specialisation[] {
  const hypotheses = hypothesesOf(sequent);
  const present = [...new Set(hypotheses.flatMap(({ variables }) => variables))];
  return hypotheses.flatMap((formula) => {
    const { variables, conclusion } = openUp(formula);
    if (variables.length !== 1 || !isQuantified(denied(conclusion) ?? FALSE)) return [];
    return present
      .filter(({ type }) => type === variables[0].type)
      .map((v) => specialise(formula, [v]))
      .filter((found) => !sequent.instances.includes(found.formula))
      .slice(-MOST_OF_EACH);
  });
}

/** The lemmas that lead from the predicates of some hypotheses to something other than an atom. */
function lemmasFrom(context: Context, hypotheses: readonly Term[]): readonly Source[] {
  const { symbols } = context;
  const predicates = new Set(hypotheses.filter((formula) => isAtom(symbols, formula)).map(headOf));
  return [...predicates].flatMap((predicate) =>
    lemmasAbout(context, predicate, ({ premises, conclusion }) =>
      isAtom(symbols, conclusion) ? [] : premises.filter((premise) => isAtom(symbols, premise)).slice(0, 1),
    ),
  );
}

function givesValue(premise: Term): boolean {
  const sides = operands('=', premise) ?? [];
  return sides.some(isUnknown) && sides.some(isGround);
}

/** The leading quantifiers and the premises under them. Later quantifiers stay in the conclusion. */
function firstPremises(clause: Clause): Clause {
  const goesOn =
    operands('implies', clause.conclusion) ??
    (clause.premises.length === 0 && isQuantified(clause.conclusion));
  return goesOn ? firstPremises(peeled(clause) as Clause) : clause;
}
