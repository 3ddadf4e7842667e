/** The laws that an Isabelle proof takes for granted, for whichever functions pass tests of them. */
import { statementOf } from '../../../trusted/logic/conjecture.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { isInstance } from '../../matching.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { asQuantifier, elementLaws } from './elements.ts';
import { JoinLaws } from './joins.ts';
import { lengthLaws, powerLaws } from './magnitudes.ts';
import { membership } from './membership.ts';
import { walkOf } from './walks.ts';

export interface RoutineLaws {
  /** The proof of each may need those before it. */
  readonly all: readonly Term[];
  /** Those among them that have many instances, and are seldom needed. */
  readonly rare: readonly Term[];
}

/** Of all the recursive functions that the words reach, from the bottom up. */
export function routineLaws(context: Context, words: Vocabulary): RoutineLaws {
  const { groups, terms } = words.reach;
  const joins = new JoinLaws(context, words);
  const calls = groups.flatMap((group) => (group.length === 1 ? group : []));
  // The laws of membership in each type of list serve the proofs of the others.
  const members = calls.flatMap((call) => {
    const walk = walkOf(context, call);
    return (walk && membership(context, words, walk.y, walk.xs)) ?? [];
  });
  const distinct = [...members, ...calls].filter(
    (call, i, all) => !all.slice(0, i).some((each) => isInstance(call, each)),
  );
  const ofCalls = distinct.flatMap((call) => {
    const walk = walkOf(context, call);
    return [
      ...(walk ? asQuantifier(context, words, walk) : []),
      ...joins.of(call, walk),
      ...elementLaws(context, words, call, walk),
      ...lengthLaws(context, words, call),
    ];
  });
  const powers = terms.flatMap((term) => powerLaws(context, term));
  const all = [...powers, ...ofCalls, ...joins.ofPivots(), ...joins.extensions].map(statementOf);
  return { all: [...new Set(all)], rare: joins.extensions.map(statementOf) };
}
