/** Laws that give a loop from any start in terms of the same loop from fixed ones: `go xs acc = go xs [] ++ acc`. */
import type { FunctionEntry } from '../../../trusted/kernel/index.ts';
import { apply, argsOf, headOf, literal, type Term } from '../../../trusted/logic/terms.ts';
import { operate } from '../../../arithmetic/terms.ts';
import type { Context } from '../../context.ts';

/** What a call on variables comes to if it is linear in its numeric accumulators, without and with a constant part. */
export function linearForms({ symbols, recursion }: Context, call: Term): readonly Term[] {
  const entry = symbols.headEntry(call) as FunctionEntry;
  const { calls, constant } = recursion.shape(entry);
  const args = argsOf(call);
  const isTested = (i: number): boolean =>
    calls.some(({ patterns, conditions }) =>
      conditions.some(({ variables }) => patterns[i].variables.some((v) => variables.includes(v))),
    );
  const places = [...constant.keys()].filter(
    (i) => args[i]?.type === call.type && !constant[i] && !isTested(i),
  );
  if (!symbols.sort(call.type) || entry.group.length !== 1 || places.length === 0) return [];
  const from = (one: number): Term =>
    apply(
      headOf(call),
      args.map((arg, i) => (places.includes(i) ? literal(i === one ? 1n : 0n, arg.type) : arg)),
    );
  const sum = (terms: readonly Term[]): Term => terms.reduce((a, b) => operate('add', a, b));
  return [
    sum(places.map((i) => operate('multiply', args[i], from(i)))),
    ...places.map((i) => operate('add', from(-1), args[i])),
    sum([
      from(-1),
      ...places.map((i) => operate('multiply', args[i], operate('subtract', from(i), from(-1)))),
    ]),
  ];
}
