/** Recognises the translation of a list comprehension, and prints it as one again. */
import { CONS, NIL } from '../../../languages/haskell/builtins.ts';
import type { Constructor } from '../../../languages/haskell/core.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../../trusted/logic/types.ts';
import { separated } from '../../formulas.ts';
import { branchesOf, calls, type Printing } from './printing.ts';
import { ATOM, joined, juxtaposed, OPEN, type Text } from './text.ts';

/** The function and the list of `map` or `filter`, where the function is a lambda. */
function overList(term: Term, label: string, { theory, focus }: Printing): readonly Term[] | undefined {
  const args = argsOf(term);
  const plain = args.length === 2 && args[0].kind === 'lambda' && args[0] !== focus;
  return plain && calls(term, label, theory) ? args : undefined;
}

/** Undefined for other terms, and for a single `map` or `filter`, which reads well as it is. */
export function comprehension(term: Term, printing: Printing): Text | undefined {
  const { theory, focus, show, opened } = printing;
  const nested = (each: Term): readonly Term[] | undefined => {
    const [lists] = argsOf(each);
    return lists && lists !== focus && calls(each, 'concat', theory)
      ? overList(lists, 'map', printing)
      : undefined;
  };
  const generator = (bound: Variable, list: Term): Text[] => {
    const [test, source] = (list === focus ? undefined : overList(list, 'filter', printing)) ?? [];
    return test
      ? [...generator(bound, source), show(apply(test, [bound]))]
      : [joined(OPEN, `${bound.name} <- `, show(list))];
  };
  const from = (each: Term, earlier: readonly Text[]): Text | undefined => {
    const [fn, list] = nested(each) ?? overList(each, 'map', printing) ?? [];
    if (!fn || (earlier.length === 0 && !nested(each) && !overList(list, 'filter', printing)))
      return undefined;
    return opened(fn, 1, ([bound], body) => {
      if (!nested(each)) return finish(body, [...earlier, ...generator(bound, list)]);
      const [match, ...others] = branchesOf(body, theory).filter(
        ({ branch }) => !builds(result(branch), NIL),
      );
      const plain = (): Text => spliced(body, [...earlier, ...generator(bound, list)]);
      if (!match || others.length > 0 || argsOf(body)[0] !== bound || match.branch.variables.includes(bound))
        return plain();
      return opened(match.branch, uncurry(match.constructor.type).from.length, (fields, rest) =>
        spliced(rest, [...earlier, joined(OPEN, show(apply(match.constructor, fields)), ' <- ', show(list))]),
      );
    });
  };
  const finish = (item: Term, qualifiers: readonly Text[]): Text =>
    joined(ATOM, '[', show(item), ' | ', separated(qualifiers, ', '), ']');
  const builds = (each: Term, constructor: Constructor): boolean =>
    theory.types.constructorNamed((headOf(each) as Constant).name) === constructor;
  const result = (branch: Term): Term => (branch.kind === 'lambda' ? result(branch.body) : branch);
  /** All the elements of a list, for each way through the qualifiers. */
  const spliced = (list: Term, qualifiers: readonly Text[]): Text => {
    const [first, second, third] = list === focus ? [] : argsOf(list);
    if (second && builds(list, CONS) && builds(second, NIL)) return finish(first, qualifiers);
    if (first?.type === BOOL && branchesOf(list, theory).length > 0 && builds(second, NIL))
      return spliced(third, [...qualifiers, show(first)]);
    const deeper = first ? from(list, qualifiers) : undefined;
    return deeper ?? juxtaposed(joined(ATOM, 'concat'), [finish(list, qualifiers)]);
  };
  return from(term, []);
}
