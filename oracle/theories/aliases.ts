/** Functions whose patterns have aliases, under `HOL-Library.Pattern_Aliases`. */
import type { Dice } from '../random/generate/dice.ts';
import type { Sample } from './source.ts';

const LEMMAS = 10;

/** A pattern of lists. Its variables of that type, aliases among them, are added to `lists`. */
function pattern(dice: Dice, depth: number, lists: string[]): string {
  const named = (): string => lists[lists.push(dice.fresh('xs')) - 1];
  if (depth === 0) return dice.chance(0.3) ? '_' : named();
  const cons = `${dice.chance(0.5) ? '_' : dice.fresh('x')} # ${pattern(dice, depth - 1, lists)}`;
  return dice.chance(0.7) ? `(${cons} =: ${named()})` : `(${cons})`;
}

export function aboutAliases(dice: Dice): Sample {
  const lists: string[] = [];
  const patterns = [1 + dice.below(2), dice.below(2)].map((depth) => pattern(dice, depth, lists));
  const result = dice.several(1, 3, () => dice.pick(['[]', ...lists])).join(' @ ');
  const commands = [
    'unbundle pattern_aliases',
    `fun f :: "nat list ⇒ nat list ⇒ nat list" where "f ${patterns.join(' ')} = 9 # ${result}" | "f _ _ = []"`,
  ];
  const list = (): string => `[${dice.several(0, 3, () => dice.below(4)).join(', ')}]`;
  return [
    [{ name: 'Sample', imports: ['"~~/src/HOL/Library/Pattern_Aliases"'], commands }],
    dice.several(LEMMAS, LEMMAS, () => `"sum_list (f ${list()} ${list()}) mod 3 = ${dice.below(3)}"`),
  ];
}
