/** The laws that an Isabelle proof takes for granted, for whichever functions pass tests of them. */
import { statementOf } from '../../../trusted/logic/conjecture.ts';
import { apply, type Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { isInstance } from '../../matching.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { CountLaws, halvesLaws, isCount } from './counts.ts';
import { asQuantifier, elementLaws, idleLaws } from './elements.ts';
import { JoinLaws } from './joins.ts';
import { lengthLaws, lengthSort, powerLaws } from './magnitudes.ts';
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
  const number = lengthSort(context, words);
  const walks = calls.flatMap((call) => walkOf(context, call) ?? []);
  const counts = walks
    .filter((walk) => isCount(context, walk))
    .map(({ call }) => new CountLaws(context, words, call));
  // The laws of membership and length in each type of list serve the proofs of the others.
  const basics = walks.flatMap(({ y, xs }) => {
    const length = number && words.length(xs.type, number);
    return [membership(context, words, y, xs), length && apply(length, [xs])].flatMap((each) => each ?? []);
  });
  const distinct = [...basics, ...calls].filter(
    (call, i, all) => !all.slice(0, i).some((each) => isInstance(call, each)),
  );
  const ofCalls = distinct.flatMap((call) => {
    const walk = walkOf(context, call);
    return [
      ...(walk ? [...asQuantifier(context, words, walk), ...idleLaws(context, words, walk)] : []),
      ...joins.of(call, walk),
      ...elementLaws(context, words, call, walk),
      ...(number ? lengthLaws(context, words, call, number) : []),
      ...counts.flatMap((each) => each.of(call)),
    ];
  });
  const powers = terms.flatMap((term) => powerLaws(context, term));
  const all = [
    ...powers,
    ...ofCalls,
    ...halvesLaws(context, words, calls, counts),
    ...joins.ofPivots(),
    ...joins.ofEquations,
  ].map(statementOf);
  return { all: [...new Set(all)], rare: joins.ofEquations.map(statementOf) };
}
