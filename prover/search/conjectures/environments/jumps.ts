/** A forward jump drops as many instructions as the compiler has counted in the code that is to be skipped. */
import { operate } from '../../../arithmetic/terms.ts';
import { conjecture, type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { equals } from '../../../trusted/logic/formulas.ts';
import { apply, literal, type Term, variable } from '../../../trusted/logic/terms.ts';
import { arrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { compared } from '../contracts/atoms.ts';
import { listType } from '../lists/list-type.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { tested } from '../plausibility.ts';

/** The laws of the program's `length` and `drop` on joined code, for each sort of number that an instruction holds. */
export function jumpLaws(context: Context, words: Vocabulary, code: Type): readonly Conjecture[] {
  const { symbols } = context;
  const { element, onto } = listType(symbols, code) ?? {};
  if (!element || !onto || !symbols.datatype(element)) return [];
  const fields = symbols.constructors(element).flatMap(({ type }) => uncurry(type).from);
  return [...new Set(fields)].flatMap((number) => {
    const length = symbols.sort(number) && words.length(code, number);
    if (!length) return [];
    const [n, xs, ys] = [variable('n', number), variable('xs', code), variable('ys', code)];
    const size = (list: Term): Term => apply(length, [list]);
    const joined = words.join(xs, ys);
    const skips = words
      .functions(arrow([number, code], code))
      .flatMap((drop) => {
        const skip = (premise: Term, end: Term, rest: Term): Conjecture =>
          conjecture([premise], equals(apply(drop, [n, words.join(xs, end)]), rest));
        // The first two are instances of the third, which leaves more to unfold.
        return [
          skip(equals(size(xs), n), ys, ys),
          skip(
            equals(operate('add', size(xs), literal(1n, number)), n),
            onto(variable('y', element), ys),
            ys,
          ),
          skip(compared('atMost', size(xs), n), ys, apply(drop, [operate('subtract', n, size(xs)), ys])),
        ];
      })
      .filter(({ premises, conclusion }) => tested(context, premises, conclusion) === 'holds');
    const ofLength = [
      compared('atMost', literal(0n, number), size(xs)),
      equals(size(joined), operate('add', size(xs), size(ys))),
    ];
    return skips.length > 0 ? [...skips, ...ofLength.map((each) => conjecture([], each))] : [];
  });
}
