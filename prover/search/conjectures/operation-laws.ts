/** Laws of the operations, such as concatenation, with which rules build their conclusions. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { and, equals, or } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { operate } from '../../arithmetic/terms.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { isRecursiveCall } from '../tactics/splitting.ts';

/** Whether a term is a call that makes one value of a type from two. */
export function isOperation(symbols: Symbols, term: Term): boolean {
  const args = argsOf(term);
  const kind = symbols.headEntry(term)?.kind;
  return (
    (kind === 'function' || kind === 'primitive') &&
    args.length === 2 &&
    args.every(({ type }) => type === term.type)
  );
}

/**
 * Untested equations: that each operation in the formulas is associative and has a unit, and that a function of its
 * result can be had from that of its operands.
 */
export function operationLaws(context: Context, formulas: readonly Term[]): readonly Term[] {
  const { symbols } = context;
  const calls = formulas
    .flatMap((formula) => [...subterms(formula)])
    .filter((part) => isRecursiveCall(context, part));
  const isOwn = (term: Term): boolean => isRecursiveCall(context, term) && isOperation(symbols, term);
  const laws = calls.flatMap((call) =>
    isOwn(call)
      ? monoidLaws(symbols, call)
      : argsOf(call).flatMap((arg, i) => (isOwn(arg) ? distributions(symbols, call, i) : [])),
  );
  return [...new Set(laws)];
}

function monoidLaws(symbols: Symbols, call: Term): readonly Term[] {
  const { type } = call;
  const names = new Namer([]);
  const [x, y, z] = [0, 1, 2].map(() => names.fresh('xs', type));
  const join = (a: Term, b: Term): Term => apply(headOf(call), [a, b]);
  const units = symbols.datatype(type) ? symbols.constructors(type).filter((each) => each.type === type) : [];
  return [equals(join(join(x, y), z), join(x, join(y, z))), ...units.map((unit) => equals(join(x, unit), x))];
}

function distributions(symbols: Symbols, call: Term, position: number): readonly Term[] {
  const names = new Namer([]);
  const operation = argsOf(call)[position];
  const [x, y] = [0, 1].map(() => names.fresh('xs', operation.type));
  const args: readonly Term[] = argsOf(call).map((arg) =>
    names.fresh(arg.kind === 'variable' ? arg.name : undefined, arg.type),
  );
  const at = (term: Term): Term => apply(headOf(call), args.with(position, term));
  const parts = [at(x), at(y)];
  const results = [
    ...(call.type === operation.type
      ? [parts, parts.toReversed()].map((each) => apply(headOf(operation), each))
      : []),
    ...(symbols.sort(call.type) ? [operate('add', parts[0], parts[1])] : []),
    ...(call.type === BOOL ? [or(parts), and(parts)] : []),
  ];
  return results.map((result) => equals(at(apply(headOf(operation), [x, y])), result));
}
