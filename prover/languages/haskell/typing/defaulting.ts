/** Chooses a type where the constraints leave one open. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, resolve, type Unknown, unknownsOf } from '../../inference/types.ts';
import { unify } from '../../inference/unification.ts';
import { EQUALITY, LIST, tuple, unpacked } from '../builtins.ts';
import type { Class, Constraint } from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistKnown } from '../opaque-types.ts';
import { counterpartOf } from './coercions.ts';
import { showConstraint } from './display.ts';
import { inherits } from './superclasses.ts';
import { type InferenceContext, insistSettled, mayBeInBase, simplify, type Wanted } from './constraints.ts';

/** Chooses a type for each unknown that is `ambiguous`, and returns the constraints that remain. */
export function applyDefaults(
  wanted: readonly Wanted[],
  ambiguous: (variable: Unknown) => boolean,
  setting: InferenceContext,
): readonly Wanted[] {
  // What each constraint has come to. A choice affects only those that mention its unknown.
  const remains = wanted.map((each) => [each]);
  const mentions = new Map<Unknown, Set<number>>();
  for (const [i, { type }] of wanted.entries())
    for (const each of unknownsOf(type)) mentions.set(each, (mentions.get(each) ?? new Set<number>()).add(i));
  for (let at = 0; at < remains.length;) {
    const first = remains[at].find(({ type }) => unknownsOf(type).some(ambiguous));
    const variable = first && unknownsOf(first.type).find(ambiguous);
    if (!variable) {
      at++;
      continue;
    }
    const affected = [...(mentions.get(variable) ?? [at])];
    const constraints = affected.flatMap((i) => remains[i]);
    const counterpart = counterpartOf(variable, constraints);
    // A default would come first if the coercion ignores the unknown.
    const mayDefault = constraints.some((each) => inherits(each.class, setting.scope.preludeClass('Num')));
    if (
      counterpart &&
      (!mayDefault || resolve(counterpart).kind === 'rigid') &&
      !unify(variable, counterpart)
    ) {
      for (const i of affected) remains[i] = simplify(remains[i], setting);
      continue;
    }
    const relation = constraints.find((each) => relates(each, variable));
    if (relation)
      throw new Unsupported(
        `the type here is ambiguous: ${relation.cause} needs ${showConstraint(relation)}`,
        relation.place,
      );
    const classes = constraints.filter(({ type }) => resolve(type) === variable).map((each) => each.class);
    const defaulted = setting.scope.dialect.may('OverloadedStrings') ? ['Num', 'IsString'] : ['Num'];
    const hasDefault = defaulted.some((name) =>
      classes.some((each) => inherits(each, setting.scope.preludeClass(name))),
    );
    const fits = (type: Monotype): boolean => {
      insistKnown([type]);
      const lacking = classes
        .map((each) => ({ class: each, type }))
        .filter((each) => !setting.instances.holds(each));
      // GHC may know instances that we do not, and so stop at this type.
      const mayHold = (constraint: Constraint): boolean =>
        setting.open ||
        setting.instances.hides(constraint.class) ||
        mayBeInBase(constraint) ||
        setting.instances.candidates(constraint).length > 0;
      if (lacking.length > 0 && lacking.every(mayHold))
        throw new Unsupported(
          `the default type depends on an instance ${showConstraint(lacking[0])}`,
          first.place,
        );
      return lacking.length === 0;
    };
    insistSettled([variable], setting);
    const standard = (): Monotype | undefined =>
      hasDefault
        ? setting.defaults.find((type) => fits(type()))?.()
        : interactiveDefault(classes, setting, fits);
    const choice = (setting.chooseDefault ?? standard)(variable, classes, first);
    if (!choice) {
      const need = `${first.cause} needs ${showConstraint(first)}`;
      if (hasDefault) throw new Unsupported(`${need}, for which no default type has a meaning`, first.place);
      if (first.class === EQUALITY) throw new Unsupported(`the type here is ambiguous: ${need}`, first.place);
      throw new SourceError(
        `The type here is ambiguous: ${need}, and nothing says which type that is`,
        first.place,
      );
    }
    unify(variable, choice);
    for (const i of affected) remains[i] = simplify(remains[i], setting);
  }
  return remains.flat();
}

/** Under ExtendedDefaultRules, the default for a type that is no number: the unit type, or lists for a container. */
function interactiveDefault(
  classes: readonly Class[],
  { scope, hasExtendedDefaults }: InferenceContext,
  fits: (type: Monotype) => boolean,
): Monotype | undefined {
  const has = (...names: string[]): boolean =>
    names.some((name) => classes.includes(scope.preludeClass(name)));
  const type = has('Foldable', 'Traversable') ? LIST : has('Show', 'Eq', 'Ord') ? tuple(0) : undefined;
  return hasExtendedDefaults && type && fits(type) ? type : undefined;
}

/** Whether the constraint ties the unknown to another type, so that no default may be chosen for it. */
function relates({ class: parent, type }: Constraint, variable: Unknown): boolean {
  const types = unpacked(type);
  return (
    types.length > 1 &&
    types
      .slice(parent === EQUALITY ? 1 : 0)
      .flatMap(unknownsOf)
      .includes(variable)
  );
}
