/** Finds by tests where a run of compiled code gets to, in terms of what an evaluator gives. */
import { caseOf, equals } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, lambda, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { isConstructed, isTuple } from '../../predicates/atoms.ts';
import { ENVIRONMENTS } from '../../tuning.ts';
import { listType } from '../lists/list-type.ts';
import { tested } from '../plausibility.ts';
import { patternsOf } from './syntax.ts';
import { type Traversal } from './traversals.ts';

export class Outcomes {
  readonly #context: Context;
  readonly #machine: Traversal;
  readonly #rest: Variable;
  readonly #namer: Namer;

  constructor(context: Context, machine: Traversal, rest: Variable, namer: Namer) {
    this.#context = context;
    this.#machine = machine;
    this.#rest = rest;
    this.#namer = namer;
  }

  /** A failure, the run of the rest from a state that holds some of the values, or else cases of one of the `open` values. */
  outcome(premises: readonly Term[], values: readonly Term[], open: readonly Term[]): Term | undefined {
    const context = this.#context;
    const { symbols, recursion } = context;
    const { call, subject, changing } = this.#machine;
    const failures =
      symbols.datatype(call.type) && !recursion.isRecursive(call.type)
        ? this.#wrapped(call.type, values)
        : [];
    const choices = argsOf(call).map((arg, i) =>
      i === subject ? [this.#rest] : changing.includes(i) ? this.#successors(arg, values) : [arg],
    );
    // A machine may go on with one fixed instruction in place of the rest, as it does to raise an exception.
    const aborts = (listType(symbols, this.#rest.type) ? [] : symbols.constructors(this.#rest.type))
      .filter(({ type }) => !isArrow(type))
      .map((code) => apply(headOf(call), argsOf(call).with(subject, code)));
    const found = [...failures, ...aborts, ...applications(headOf(call), choices)]
      .slice(0, ENVIRONMENTS.outcomes)
      .find((each) => tested(context, premises, equals(call, each)) !== 'false');
    if (found) return found;
    const value = open.find(
      ({ type }) =>
        symbols.datatype(type) &&
        !recursion.isRecursive(type) &&
        symbols.constructors(type).some((each) => isArrow(each.type)),
    );
    if (!value) return undefined;
    const others = (some: readonly Term[], fields: readonly Term[]): Term[] => [
      ...fields,
      ...some.filter((each) => each !== value),
    ];
    if (isConstructed(symbols, value))
      return this.outcome(premises, others(values, argsOf(value)), others(open, argsOf(value)));
    const branches: Term[] = [];
    for (const pattern of patternsOf(context, value.type, this.#namer)) {
      const fields = pattern.variables;
      const branch = this.outcome(
        [...premises, equals(value, pattern)],
        others(values, fields),
        others(open, fields),
      );
      if (!branch) return undefined;
      branches.push(lambda(fields, branch));
    }
    return caseOf(value, branches, call.type);
  }

  /** The constructors of a type that have no field, or one of the values for their only one. */
  #wrapped(type: Type, values: readonly Term[]): readonly Term[] {
    return this.#context.symbols.constructors(type).flatMap((constructor) => {
      const { from } = uncurry(constructor.type);
      return from.length > 1
        ? []
        : applications(
            constructor,
            from.map((field) => values.filter((each) => each.type === field)),
          );
    });
  }

  /** A part of the state has a value pushed onto it, is replaced by one, or stays as it is. */
  #successors(state: Term, values: readonly Term[]): readonly Term[] {
    const { symbols, recursion } = this.#context;
    const { type } = state;
    if (isTuple(symbols, state))
      return applications(
        headOf(state),
        argsOf(state).map((field) => this.#successors(field, values)),
      );
    const elements = (field: Type): readonly Term[] => [
      ...values.filter((each) => each.type === field),
      ...(symbols.datatype(field) && !recursion.isRecursive(field)
        ? this.#wrapped(field, values).filter(({ size }) => size > 1)
        : []),
    ];
    const pushed = (recursion.isRecursive(type) ? symbols.constructors(type) : []).flatMap((constructor) => {
      const { from } = uncurry(constructor.type);
      return from.length === 2 && from.includes(type)
        ? applications(
            constructor,
            from.map((field) => (field === type ? [state] : elements(field))),
          )
        : [];
    });
    return [...pushed, ...values.filter((each) => each.type === type), state];
  }
}

/** With each choice of arguments. */
function applications(head: Term, choices: readonly (readonly Term[])[]): readonly Term[] {
  return choices.reduce<readonly Term[]>(
    (heads, args) => heads.flatMap((each) => args.map((arg) => apply(each, [arg]))),
    [head],
  );
}
