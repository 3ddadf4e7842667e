/** Lists of names as sets: which names are in the result of a function that joins, filters or reorders such lists. */
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, forall, implies, or } from '../../../trusted/logic/formulas.ts';
import { apply, type Term, variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, uncurry } from '../../../trusted/logic/types.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';

/** For each function of the program that makes such a list from others, and for its `all`. */
export function membershipLaws(context: Context, words: Vocabulary, member: Term): readonly Conjecture[] {
  const [element, type] = uncurry(member.type).from;
  const [x, y, xs, ys] = [
    variable('x', element),
    variable('y', element),
    variable('xs', type),
    variable('ys', type),
  ];
  const p = variable('p', arrow([element], BOOL));
  const has = (list: Term): Term => apply(member, [x, list]);
  const callsOn = (...args: readonly Term[]): readonly Term[] =>
    words
      .functions(
        arrow(
          args.map((arg) => arg.type),
          type,
        ),
      )
      .map((f) => apply(f, args));
  const holds = ({ premises, conclusion }: Conjecture): boolean =>
    tested(context, premises, conclusion) === 'holds';
  /** An equation, or else that it loses no name but for the `removed` ones, and adds none. */
  const lawsOf = (call: Term, values: readonly Term[], removed?: Term): readonly Conjecture[] => {
    const exact = values.map((value) => conjecture([], equals(has(call), value))).find(holds);
    const partial = removed
      ? [conjecture([negation(removed)], equals(has(call), has(xs))), conjecture([has(call)], has(xs))]
      : [];
    return exact ? [exact] : partial.every(holds) ? partial : [];
  };
  const combined = (other: Term): readonly Term[] => [
    or([has(xs), other]),
    and([has(xs), negation(other)]),
    and([has(xs), other]),
  ];
  const every = words
    .functions(arrow([p.type, type], BOOL))
    .map((f) => apply(f, [p, xs]))
    .filter((each) => words.isAll(each));
  return [
    ...callsOn(xs).flatMap((call) => lawsOf(call, [has(xs)])),
    ...callsOn(xs, ys).flatMap((call) => lawsOf(call, combined(has(ys)), has(ys))),
    ...[...callsOn(y, xs), ...callsOn(xs, y)].flatMap((call) =>
      lawsOf(call, combined(equals(x, y)), equals(x, y)),
    ),
    ...callsOn(p, xs).flatMap((call) => lawsOf(call, combined(apply(p, [x])))),
    ...every.flatMap((each) => [
      conjecture([each, has(xs)], apply(p, [x])),
      conjecture([forall([x], implies([has(xs)], apply(p, [x])))], each),
    ]),
  ];
}
