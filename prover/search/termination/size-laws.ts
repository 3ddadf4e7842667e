/** Finds by testing how the size of a function's result follows from the sizes of its arguments. */
import { operate } from '../../arithmetic/terms.ts';
import { Halt } from '../../evaluate/values.ts';
import { isDeclared } from '../../trusted/dependencies.ts';
import type { Entry, FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../trusted/logic/conjecture.ts';
import { equals } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substituteTypes } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, typeSubstitution, uncurry } from '../../trusted/logic/types.ts';
import { proposeAll } from '../conjectures/conjunctions.ts';
import { type Proposal, type Method, once } from '../conjectures/generator.ts';
import type { Context } from '../context.ts';
import { groupAt } from '../induction/principle.ts';
import { SIZE_LAWS, TESTING } from '../tuning.ts';
import { atMost, type Fitting, type Observation } from './fitting.ts';
import { number, type Sizes } from './sizes.ts';

export interface Laws {
  /** The conjectures give the result's size exactly, and do not only bound it. */
  readonly exact: boolean;
  readonly conjectures: readonly Conjecture[];
}

export class SizeLaws {
  readonly #context: Context;
  readonly #method: Method & { readonly context: Context };
  readonly #sizes: Pick<Sizes, 'of'>;
  readonly #fitting: Fitting;
  readonly #studied = new Set<Term>();
  /** The functions whose sizes have an exact law. */
  readonly #known = new Set<Term>();

  constructor(method: Method & { readonly context: Context }, sizes: Pick<Sizes, 'of'>, fitting: Fitting) {
    this.#context = method.context;
    this.#method = method;
    this.#sizes = sizes;
    this.#fitting = fitting;
  }

  /** The laws of each terminating function that the terms call, after those of the functions that it calls. */
  *about(terms: readonly Term[]): Generator<Proposal> {
    const { symbols, theory } = this.#context;
    for (const term of terms.flatMap((each) => [...subterms(each)].reverse())) {
      const entry = symbols.headEntry(term);
      if (entry?.kind !== 'function' || !isDeclared(entry.name) || !theory.terminates(entry.name)) continue;
      const head = headOf(term) as Constant;
      yield* once(this.#studied, head, this.#ofFunction(entry, head));
      // A function of no simple law may have one at a constant argument, as a division by two has.
      const args = argsOf(term);
      const isConstant = (i: number): boolean =>
        args[i]?.variables.length === 0 && args[i].loose === 0 && !!symbols.datatype(args[i].type);
      if (entry.group.length === 0 || this.#known.has(head) || !args.some((_, i) => isConstant(i))) continue;
      const special = apply(
        head,
        argsOf(generalCall(entry, head)).map((param, i) => (isConstant(i) ? args[i] : param)),
      );
      yield* once(this.#studied, special, this.#ofCalls([special]));
    }
  }

  /** What tests suggest of a call whose arguments are variables or constants. */
  guess(call: Term, trials: number = SIZE_LAWS.trials): Laws {
    const { symbols, recursion } = this.#context;
    const params = call.variables.filter((v) => this.#sizes.of(v)).slice(0, this.#fitting.mostInputs);
    const inputs = params.map((param) => this.#sizes.of(param) as Term);
    const isRecord =
      symbols.datatype(call.type)?.constructors.length === 1 && !recursion.isRecursive(call.type);
    const [constructor] = isRecord ? symbols.constructors(call.type) : [];
    const names = new Names([call]);
    const fields = constructor ? uncurry(constructor.type).from.map((type) => names.fresh('r', type)) : [];
    const naming = constructor ? [equals(call, apply(constructor, fields))] : [];
    const parts =
      call.type === BOOL
        ? [call]
        : (constructor ? fields : [call]).flatMap((part) => this.#sizes.of(part) ?? []);
    const total = parts.length > 1 ? [parts.reduce((a, b) => operate('add', a, b))] : [];

    // A function that returns only on natural numbers has laws only on them.
    const observe = (premises: readonly Term[], result: Term): readonly Observation[] | undefined =>
      this.#observe([...premises, ...naming], inputs, result, trials);
    const natural = params
      .filter(({ type }) => symbols.sort(type))
      .map((param) => atMost(number(0), this.#sizes.of(param) as Term));
    const results = inputs.length === 0 ? [] : [...parts, ...total];
    const premises = results.length > 0 && !observe([], results[0]) ? natural : [];
    const fits = results.map((result) => {
      const observations = observe(premises, result) ?? [];
      if (observations.length < SIZE_LAWS.observations) return { exact: false, formulas: [] };
      const equation = this.#fitting.exactly(observations, inputs, result);
      if (equation) return { exact: true, formulas: [equation] };
      return {
        exact: false,
        formulas: result.type === BOOL ? [] : this.#fitting.bounds(observations, inputs, result),
      };
    });
    const exact = fits.length > 0 && fits.every((fit) => fit.exact);
    const formulas = (exact ? fits.slice(0, parts.length) : fits).flatMap((fit) => fit.formulas);
    return { exact, conjectures: formulas.map((formula) => conjecture([...naming, ...premises], formula)) };
  }

  *#ofFunction(entry: Entry & FunctionEntry, head: Constant): Generator<Proposal> {
    const { symbols, recursion } = this.#context;
    yield* this.about([
      substituteTypes(entry.definition.body, typeSubstitution(entry.typeParams, head.typeArgs)),
    ]);
    const call = generalCall(entry, head);
    const isSigned = !recursion.isRecursive(call.type) && symbols.datatype(call.type) && this.#sizes.of(call);
    // Mutually recursive functions of one type have their laws proved together, about the same variables.
    const group = entry.group.length === 0 && isSigned ? [head] : groupAt(symbols, head);
    const partners = group.filter(({ type }) => type === head.type);
    const calls = partners.map((partner) => apply(partner, argsOf(call)));
    if (!this.#known.has(head) && calls.length > 0 && (yield* this.#ofCalls(calls)))
      for (const partner of partners) this.#known.add(partner);
    else if (isSigned) yield* this.#bySign(call);
  }

  /** Says whether the calls have exact laws. With one, a function need not be unfolded again, and is better not. */
  *#ofCalls(calls: readonly Term[]): Generator<Proposal, boolean> {
    const guesses = calls.map((call) => this.guess(call));
    const proved = yield* proposeAll(
      guesses.flatMap(({ conjectures }) => conjectures),
      this.#method,
    );
    if (!proved || !guesses.every(({ exact }) => exact)) return false;
    for (const call of calls)
      if (argsOf(call).every((arg) => arg.kind === 'variable')) this.#context.opaque.add(headOf(call));
    return true;
  }

  /** A function that takes a sign, or another enumeration, may have a law for each of its values. */
  *#bySign(call: Term): Generator<Proposal> {
    const { symbols, opaque } = this.#context;
    const sign = call.variables.find(({ type }) =>
      symbols.datatype(type)?.constructors.every(({ fields }) => fields.length === 0),
    );
    if (!sign) return;
    for (const value of symbols.constructors(sign.type))
      if (!(yield* this.#ofCalls([substitute(call, new Map([[sign, value]]))]))) return;
    opaque.add(headOf(call));
  }

  /** The sizes of the inputs and the result on each test. Undefined if the call crashes on an input that meets the premises. */
  #observe(
    premises: readonly Term[],
    inputs: readonly Term[],
    result: Term,
    trials: number,
  ): readonly Observation[] | undefined {
    const rows = this.#context.tester.observe(premises, [result, ...inputs], trials, TESTING.fuel);
    if (rows.some((row) => row.includes(Halt.CRASH) || row.includes(Halt.UNSPECIFIED))) return undefined;
    return rows
      .filter((row) => !row.includes(Halt.EXHAUSTED))
      .map(([value, ...sizes]) => ({
        result: typeof value === 'boolean' ? value : Number(value),
        inputs: sizes.map(Number),
      }));
  }
}

export function generalCall({ definition }: FunctionEntry, head: Constant): Term {
  const types = typeSubstitution(definition.typeParams, head.typeArgs);
  return apply(
    head,
    definition.params.map((param) => substituteTypes(param, types) as Variable),
  );
}
