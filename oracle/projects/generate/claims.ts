/** Makes properties of a probe, from the values that GHC gives for it. */
import type { Dice } from '../../random/generate/dice.ts';
import type { Probe, Property } from './draft.ts';

/** What `show` gives at `False` and at `True`, for the number `n`. Undefined for a crash. */
export interface Observation {
  readonly probe: Probe;
  readonly n: number;
  readonly values: readonly [string | undefined, string | undefined];
}

/** One without variables, which any other value would turn round, and one with. */
export function claims(dice: Dice, { probe, n, values }: Observation): readonly Property[] {
  const property = (parameters: readonly string[], body: string): Property => {
    const name = dice.fresh('prop_');
    const type = [...parameters.map((each) => (each === 'b' ? 'Bool' : 'Integer')), 'Bool'].join(' -> ');
    const text = `${name} :: ${type}\n${[name, ...parameters].join(' ')} = ${body}`;
    return { feature: probe.feature, name, text, types: [type] };
  };
  const equation = (args: string, value: string | undefined, relation = '=='): string =>
    `${probe.name} ${args} ${relation} ${value === undefined ? `${probe.name} ${args}` : `(${value})`}`;
  const side = dice.below(2);
  const [chosen, other] = side === 0 ? ['False', 'True'] : ['True', 'False'];
  const closed = property([], equation(`${chosen} ${n}`, values[side], dice.pick(['==', '==', '/='])));
  const open = dice.choose(
    [
      3,
      () =>
        property(['b'], `if b then ${equation(`b ${n}`, values[1])} else ${equation(`b ${n}`, values[0])}`),
    ],
    [2, () => property(['n'], equation(`${other} n`, values[1 - side]))],
    [1, () => property(['n'], `n /= ${n} || ${equation(`${other} n`, values[1 - side], '/=')}`)],
    [1, () => property(['b', 'n'], equation('b n', undefined))],
  );
  return [closed, open];
}
