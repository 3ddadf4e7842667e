/** Draws the conclusions of conditional hypotheses whose premises can be shown. */
import { operands } from '../../logic/formulas.ts';
import type { Term } from '../../logic/terms.ts';
import type { Context } from '../context.ts';
import { isQuantified } from '../instances.ts';
import { after, claiming, type Move, type Proved } from '../proofs.ts';
import { normalise, type Prover, type Sequent } from '../sequent.ts';
import { hypothesesOf } from './atoms.ts';
import { Chainer } from './chaining.ts';
import { assumed, type Clause, concluded, peeled, whole } from './clauses.ts';
import { isGround } from './unification.ts';

/** On one branch of a proof. A consequence can lead to another without end. */
const MOST_CONSEQUENCES = 10;
const MOST_OF_EACH = 3;
const EFFORT = 400;

export interface Consequence {
  readonly formula: Term;
  readonly move: Move;
}

export function consequences(context: Context, sequent: Sequent): readonly Consequence[] {
  if (sequent.instances.length >= MOST_CONSEQUENCES) return [];
  const hypotheses = hypothesesOf(sequent);
  const seen = new Set([...sequent.instances, ...hypotheses]);
  return hypotheses.flatMap((hypothesis) => {
    const clause = firstPremises(whole(hypothesis, 0));
    if (clause.premises.length === 0) return [];
    const found: Consequence[] = [];
    context.effort.atMost(EFFORT, () => {
      const chainer = new Chainer(context, sequent, () => undefined);
      for (const { valueOf, proofs } of chainer.answers(clause, clause.unused === 0 ? 2 : 0)) {
        const formula = valueOf(clause.conclusion);
        if (!isGround(formula) || seen.has(formula)) continue;
        seen.add(formula);
        const { proof, uses } = concluded(assumed(hypothesis).fact, clause, valueOf, proofs);
        if (proof.rule === 'apply')
          found.push({ formula, move: claiming(proof.instance, formula, [...uses]) });
        if (found.length === MOST_OF_EACH) break;
      }
    });
    return found;
  });
}

export function withConsequences(
  context: Context,
  sequent: Sequent,
  found: readonly Consequence[],
  next: Prover,
): Proved | undefined {
  const formulas = found.map(({ formula }) => formula);
  const proved = normalise(
    context,
    { ...sequent, instances: [...sequent.instances, ...formulas] },
    formulas,
    next,
  );
  const moves = found.map(({ move }) => move);
  return proved && after(moves, proved);
}

/** The leading quantifiers and the premises under them. Later quantifiers stay in the conclusion. */
function firstPremises(clause: Clause): Clause {
  const goesOn =
    operands('implies', clause.conclusion) ??
    (clause.premises.length === 0 && isQuantified(clause.conclusion));
  return goesOn ? firstPremises(peeled(clause) as Clause) : clause;
}
