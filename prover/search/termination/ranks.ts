/**
 * A measure for calls that leave a value as large as it was. `go Start s = go Word s` changes only a constructor, and
 * the printers of three levels of precedence hand a term round until one of them has a clause for it.
 */
import { components } from '../../trusted/components.ts';
import { type FunctionEntry, isPart, type Symbols } from '../../trusted/kernel/index.ts';
import { caseOf } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { headOf, lambda, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { INTEGER, uncurry } from '../../trusted/logic/types.ts';
import type { Call } from '../recursion.ts';
import { number } from './sizes.ts';

/** Numbers the pairs of a function and a constructor in the order of such calls. Gives the number for a member's parameter. */
export function rankOf(
  symbols: Symbols,
  group: readonly FunctionEntry[],
  calls: readonly Call[],
  member: number,
  param: Variable,
): Term | undefined {
  const constructors: readonly Term[] = symbols.datatype(param.type) ? symbols.constructors(param.type) : [];
  const positions = group.map(({ definition: { params } }, i) =>
    i === member ? params.indexOf(param) : params.findIndex(({ type }) => type === param.type),
  );
  const place = (owner: number, index: number): number => owner * constructors.length + index;
  const isLevel = ({ patterns, args }: Call): boolean =>
    !args.some((arg) => patterns.some((pattern) => isPart(symbols, arg, pattern)));
  const moves = calls.filter(isLevel).flatMap(({ caller, callee, patterns, args }) => {
    const [before, after] = [patterns[positions[caller]], args[positions[callee]]];
    if (!before || !after) return [];
    const [from, to] = [before, after].map((each) => constructors.indexOf(headOf(each)));
    const pairs =
      from >= 0 && to >= 0 ? [[from, to]] : before === after ? constructors.map((_, i) => [i, i]) : [];
    return pairs.map(([i, j]) => ({ from: place(caller, i), to: place(callee, j), isMatched: from >= 0 }));
  });
  if (!moves.some(({ from, to, isMatched }) => isMatched && from !== to)) return undefined;
  const places = group.flatMap((_, owner) => constructors.map((_, i) => place(owner, i)));
  const order = components(places, (each) => moves.flatMap(({ from, to }) => (from === each ? to : [])));
  const branches = constructors.map(({ type }, i) => {
    const names = new Names([param]);
    const fields = uncurry(type).from.map((field) => names.fresh('x', field));
    return lambda(fields, number(order.findIndex((cycle) => cycle.includes(place(member, i)))));
  });
  return caseOf(param, branches, INTEGER);
}
