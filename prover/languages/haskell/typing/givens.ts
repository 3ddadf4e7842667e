/** The constraints that a signature lets its body assume. An equality among them becomes a rule for rewriting types. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { isFamilyApplication, type Monotype, resolve, type Rigid } from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { EQUALITY, equality, unpacked } from '../builtins.ts';
import type { Constraint, Scheme } from '../core.ts';
import { showConstraint } from './display.ts';
import { flatten, mentionsFamily } from './families.ts';
import { withSuperclasses } from './superclasses.ts';

/** The givens inside a signature, in normal form. `outer` are those around it. */
export function assume(
  { variables, context }: Pick<Scheme, 'variables' | 'context'>,
  outer: readonly Constraint[],
  place: Place | undefined,
): Constraint[] {
  const all = context.flatMap(withSuperclasses);
  const isEquality = (each: Constraint): boolean => each.class === EQUALITY;
  if (!outer.some(isEquality) && !all.some((each) => isEquality(each) || mentionsFamily(each.type)))
    return [...outer, ...context];

  const givens = [...outer];
  const refuse = (constraint: Constraint): never => {
    throw new Unsupported(`assuming ${showConstraint(constraint)} is not covered`, place);
  };
  const normal = (type: Monotype): Monotype => resolve(flatten(type, givens, refuse));
  const add = (sides: readonly Monotype[]): void => {
    const [left, right] = sides.map(normal);
    if (sameType(left, right)) return;
    // Types from outside may already mention an outer variable, so that it is too late to replace one.
    const isOwn = (type: Monotype): boolean => variables.includes(type as Rigid);
    for (const isReplaced of [isOwn, isFamilyApplication]) {
      if (isReplaced(left) && !occursIn(left, right)) return void givens.push(equality(left, right));
      if (isReplaced(right) && !occursIn(right, left)) return void givens.push(equality(right, left));
    }
    if (
      left.kind !== 'application' ||
      right.kind !== 'application' ||
      [left, right].some(isFamilyApplication)
    )
      return refuse(equality(left, right));
    add([left.fn, right.fn]);
    add([left.arg, right.arg]);
  };
  for (const each of all.filter(isEquality)) add(unpacked(each.type));
  const classes = all.filter((each) => !isEquality(each));
  return [...givens, ...classes.map((each) => ({ class: each.class, type: normal(each.type) }))];
}

function occursIn(part: Monotype, type: Monotype): boolean {
  const whole = resolve(type);
  return (
    sameType(part, whole) ||
    (whole.kind === 'application' && (occursIn(part, whole.fn) || occursIn(part, whole.arg)))
  );
}
