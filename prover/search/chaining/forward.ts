/** Forward chaining: draws the conclusions of conditional hypotheses and lemmas whose premises can be shown. */
import type { Fact } from '../../trusted/kernel/index.ts';
import { conjuncts, operands } from '../../trusted/logic/formulas.ts';
import { argsOf, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { isAtom, isConstructed } from '../predicates/atoms.ts';
import { claiming, type Move } from '../proofs.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../sequent.ts';
import { FORWARD } from '../tuning.ts';
import { type Answer, Chainer } from './backward.ts';
import { assumed, type Clause, concluded, lemmasAbout, peeled, type Source, whole } from './clauses.ts';
import { isGround, isUnknown } from './unification.ts';

export interface Consequence {
  readonly formula: Term;
  readonly move: Move;
  /** The hypothesis that it comes from, if that has no other consequence. */
  readonly exhausts?: Term;
}

export function consequences(context: Context, sequent: Sequent): readonly Consequence[] {
  if (sequent.instances.length >= FORWARD.onBranch) return [];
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
      context.effort.atMost(FORWARD.steps, () => {
        const chainer = new Chainer(context, sequent, FORWARD.tries, () => undefined);
        for (const answer of chainer.answers(clause, clause.unused === 0 ? FORWARD.depth : 0)) {
          const consequence = consequenceOf(fact, clause, answer);
          if (!consequence) continue;
          const { formula } = consequence;
          if (seen.has(formula) || (!exhausts && isFarFetched(formula))) continue;
          seen.add(formula);
          if (!exhausts && !isAtom(context.symbols, formula) && chainer.prove(formula, 0)) continue;
          found.push({ ...consequence, exhausts });
          if (found.length === FORWARD.ofEach) break;
        }
      });
      return found;
    },
  );
}

/** The conclusion of a clause whose premises have been proved. Undefined if that leaves a variable without a value. */
export function consequenceOf(
  fact: Fact,
  clause: Clause,
  { valueOf, proofs }: Answer,
): Consequence | undefined {
  const formula = valueOf(clause.conclusion);
  if (!isGround(formula)) return undefined;
  const { proof, uses } = concluded(fact, clause, valueOf, proofs);
  return proof.rule === 'apply' ? { formula, move: claiming(proof.instance, formula, [...uses]) } : undefined;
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

/** Whether a premise is `unknown = term`, which leaves that unknown no other value. */
function givesValue(premise: Term): boolean {
  const sides = operands('=', premise) ?? [];
  return sides.some(isUnknown) && sides.some(isGround);
}

/** The leading quantifiers and the premises under them. Later quantifiers stay in the conclusion. */
export function firstPremises(clause: Clause): Clause {
  const goesOn =
    operands('implies', clause.conclusion) ??
    (clause.premises.length === 0 && isQuantified(clause.conclusion));
  return goesOn ? firstPremises(peeled(clause) as Clause) : clause;
}
