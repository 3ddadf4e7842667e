/** Laws of the operations, such as concatenation, with which rules build their conclusions. */
import { operate } from '../../arithmetic/terms.ts';
import type { Symbols } from '../../trusted/kernel/index.ts';
import { conjecture } from '../../trusted/logic/conjecture.ts';
import { and, equals, or } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { isRecursiveCall } from '../blockers.ts';
import type { Context } from '../context.ts';
import { Namer } from '../naming.ts';
import { isOperation, reachedBy, rulesOf } from '../predicates/atoms.ts';
import { formulasOf } from '../sequent.ts';
import type { Proposal, ConjectureGenerator } from './generator.ts';

/** The laws of the operations in a goal. */
export const operationLaws: ConjectureGenerator = (context, goal) => lawsIn(context, formulasOf(goal));

/** The laws of those in the conclusions of the rules that a goal reaches. */
export const ruleOperationLaws: ConjectureGenerator = (context, { conclusion }) =>
  lawsIn(
    context,
    reachedBy(context.symbols, conclusion)
      .flatMap((constant) => rulesOf(context.symbols, constant))
      .map((rule) => rule.conclusion),
  );

/** That each operation is associative and has a unit, and that a function of its result follows from that of its operands. */
function lawsIn(context: Context, formulas: readonly Term[]): readonly Proposal[] {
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
  return [...new Set(laws)]
    .filter((law) => context.tester.test([], law) === 'holds')
    .map((law) => ({ conjecture: conjecture([], law) }));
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
