/** Laws that give a loop from any start in terms of the same loop from fixed ones: `go xs acc = go xs [] ++ acc`. */
import type { FunctionEntry } from '../kernel/index.ts';
import { apply, argsOf, headOf, literal, subterms, type Term } from '../logic/terms.ts';
import { operate } from './arithmetic/terms.ts';
import type { Context } from './context.ts';

/** Whether `left` is a call on variables, and each such call in `right` has constants for some of them instead. */
export function isRestart(left: Term, right: Term): boolean {
  const params = argsOf(left);
  const calls = [...subterms(right)].filter(
    (term) => term.kind === 'application' && term.head === headOf(left),
  );
  return (
    params.length === left.variables.length &&
    params.every(({ kind }) => kind === 'variable') &&
    calls.length > 0 &&
    calls.every(
      (call) =>
        call !== left && argsOf(call).every((arg, i) => arg === params[i] || arg.variables.length === 0),
    )
  );
}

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
