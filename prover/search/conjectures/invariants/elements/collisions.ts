/** Tests a law of lists on inputs made of very few values, since it is equal elements that break one. */
import { seeded } from '../../../../evaluate/inputs.ts';
import type { Value } from '../../../../evaluate/values.ts';
import type { Conjecture } from '../../../../trusted/logic/conjecture.ts';
import { implies } from '../../../../trusted/logic/formulas.ts';
import { isArrow, type Type } from '../../../../trusted/logic/types.ts';
import type { Context } from '../../../context.ts';
import { INVARIANTS, TESTING } from '../../../tuning.ts';
import { listType } from '../../lists/list-type.ts';

export function survivesCollisions({ symbols, tester, effort }: Context, law: Conjecture): boolean {
  const { evaluator, inputs } = tester;
  const code = evaluator.compile(implies(law.premises, law.conclusion), law.variables);
  const random = seeded(0);
  effort.spend(TESTING.steps);
  for (let trial = 0; trial < INVARIANTS.lawTrials; trial++) {
    const palettes = new Map<Type, readonly Value[]>();
    const element = (type: Type): Value => {
      const palette =
        palettes.get(type) ??
        Array.from({ length: 2 + (trial % 3) }, () => inputs.random(type, 2, 2 + (trial % 5), random));
      palettes.set(type, palette);
      return palette[random(palette.length)];
    };
    const values = law.variables.map(({ type }, i): Value => {
      const list = listType(symbols, type);
      if (!list) return isArrow(type) ? tester.sample(type, i, trial) : element(type);
      const nil = symbols.constructors(type).findIndex((each) => each === list.nil);
      return Array.from({ length: random(5) }).reduce<Value>(
        (rest) => [1 - nil, element(list.element), rest],
        [nil],
      );
    });
    effort.spend(1);
    if (evaluator.run(code, values, TESTING.fuel) === false) return false;
  }
  return true;
}
