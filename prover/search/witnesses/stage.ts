/** The stage of the strategy for claims that something exists, where no term of the goal is the witness. */
import type { Program } from '../../program.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { and } from '../../trusted/logic/formulas.ts';
import { subterms, type Term } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import { Falsified } from '../conjectures/explorer.ts';
import type { Context } from '../context.ts';
import { byAnyInduction, takeApart } from '../first-order/stages.ts';
import { byLogic } from '../first-order/tactic.ts';
import { formulasOf } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { introduce, simplify } from '../tactics/simplification.ts';
import {
  anyOf,
  catching,
  deepen,
  firstOf,
  sequence,
  skip,
  solved,
  type Tactic,
  within,
} from '../tactics/tactic.ts';
import { FIRST_ORDER, WITNESSES } from '../tuning.ts';
import { finish, forLemma, type Plan, routine } from '../waterfall.ts';
import { byChoosing } from './choice.ts';
import { byTesting } from './tactic.ts';

export type Toolkit = NonNullable<ReturnType<NonNullable<Program['toolkitFor']>>>;

/** Gives a type's toolkit, with all that it mentions in the theory. */
export type Toolkits = (type: Type) => Toolkit | undefined;

export function byWitnesses(plan: Plan, toolkitFor: Toolkits): Tactic {
  const { brief, inCase: steps } = FIRST_ORDER.steps;
  const closing = anyOf(
    finish(plan, 1),
    byLogic(brief),
    deepen(2, WITNESSES.depth + 1, (depth) => finish(plan, depth)),
  );
  const tested = sequence(
    byTesting((type) => toolkitFor(type)?.functions ?? []),
    learning(plan, toolkitFor, 'every'),
    routine,
    catching(Falsified, closing),
  );
  const chosen = sequence(
    byChoosing((type) => toolkitFor(type)?.choice),
    anyOf(skip, routine),
    byLogic(steps),
  );
  const attempts = [
    sequence(introduce, takeApart, anyOf(routine, skip), anyOf(tested, chosen)),
    sequence(introduce, takeApart, learning(plan, toolkitFor, 'some'), byLogic(steps)),
    byAnyInduction(
      sequence(takeApart, routine, firstOf(solved(finish(plan, 1)), solved(tested), byLogic(steps))),
    ),
  ];
  return anyOf(...attempts.map((attempt) => within(WITNESSES.steps, catching(Diverged, attempt))));
}

/** Proves the laws of the goal's types of which the goal has some or every recursive function. */
function learning(plan: Plan, toolkitFor: Toolkits, how: 'some' | 'every'): Tactic {
  return (context, goal) => {
    const whole = and(formulasOf(goal));
    const present = recursiveIn(context, whole);
    const types = new Set([...subterms(whole)].map(({ type }) => type));
    for (const type of [...types].filter((each) => context.recursion.isRecursive(each)))
      for (const law of toolkitFor(type)?.laws ?? [])
        if (recursiveIn(context, law)[how]((name) => present.includes(name)))
          plan.explorer.prove(openUp(law), forLemma(plan, WITNESSES.depth));
    return simplify(context, goal);
  };
}

function recursiveIn({ symbols }: Context, term: Term): readonly string[] {
  return [...subterms(term)].flatMap((part) => {
    const entry = part.kind === 'constant' ? symbols.entry(part.name) : undefined;
    return entry?.kind === 'function' && entry.group.length > 0 ? entry.name : [];
  });
}
