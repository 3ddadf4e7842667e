/** What a constraint implies through the superclasses of its class. */
import { assign, assignment } from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { unpacked } from '../builtins.ts';
import type { Class, Constraint } from '../core.ts';

export function superclassesOf({ class: parent, type }: Constraint): Constraint[] {
  return parent.superclasses.map((each) => ({
    class: each.class,
    type:
      each.type === parent.variables[0] && parent.variables.length === 1
        ? type
        : assign(each.type, assignment(parent.variables, unpacked(type))),
  }));
}

/** The constraint and all that it implies. */
export function withSuperclasses(constraint: Constraint): Constraint[] {
  return [constraint, ...superclassesOf(constraint).flatMap(withSuperclasses)];
}

/** Whether every type of the class `given` is one of the class `wanted`. */
export function inherits(given: Class, wanted: Class): boolean {
  const { variables, superclasses } = given;
  return (
    given === wanted ||
    (variables.length === 1 &&
      superclasses.some((each) => each.type === variables[0] && inherits(each.class, wanted)))
  );
}

/** Whether a constraint of the class `given` implies one of the class `wanted`, on whatever types. */
export function restsOn(given: Class, wanted: Class): boolean {
  return given === wanted || given.superclasses.some((each) => restsOn(each.class, wanted));
}

export function entails(given: Constraint, wanted: Constraint): boolean {
  if (given.class === wanted.class) return sameType(given.type, wanted.type);
  return restsOn(given.class, wanted.class) && superclassesOf(given).some((each) => entails(each, wanted));
}
