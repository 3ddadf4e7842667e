/** The polymorphism that a statement cannot have. A variable of the logic stands for any type of values, and no other. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Assignment, type Monotype, type Rigid, rigidsOf, spine } from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import { EQUALITY, unpacked } from '../builtins.ts';
import type { Binding } from '../core.ts';
import { schemeOf } from '../failures.ts';
import { showConstraint } from '../typing/display.ts';
import { withSuperclasses } from '../typing/superclasses.ts';
import { ground } from './specialisation.ts';

/** Throws `Unsupported` if the property, with these types for its variables, has to be stated at a more specific type. */
export function insistStatable(binding: Binding, types: Assignment): void {
  const { variables, context, type, polymorphic } = schemeOf(binding);
  if (polymorphic)
    throw new Unsupported(`${binding.label} has a polymorphic argument, which no test can generate`);
  const advice = `give it a type where it is run, as in quickCheck (${binding.label} :: …)`;
  const applied = [type, ...context.map((each) => each.type)].flatMap((each) =>
    appliedIn(ground(each, types)),
  );
  const general = variables.find((each) =>
    rigidsOf(ground(each, types)).some((part) => applied.includes(part)),
  );
  if (general)
    throw new Unsupported(
      `${binding.label} is stated for any type constructor ${general.name}; ${advice}`,
      undefined,
      'a property that needs a type where it is run',
    );
  for (const each of context.flatMap(withSuperclasses).filter((implied) => implied.class === EQUALITY)) {
    const [left, right] = unpacked(ground(each.type, types));
    if (!sameType(left, right))
      throw new Unsupported(
        `${binding.label} is stated for any types with ${showConstraint(each)}; ${advice}`,
        undefined,
        'a property that needs a type where it is run',
      );
  }
}

/** The variables that have arguments in a type. */
function appliedIn(type: Monotype): Rigid[] {
  const { head, args } = spine(type);
  return [...(head.kind === 'rigid' && args.length > 0 ? [head] : []), ...args.flatMap(appliedIn)];
}
