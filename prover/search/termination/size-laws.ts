/** Finds by testing how the size of a function's result follows from the sizes of its arguments. */
import { Halt } from '../../evaluate/values.ts';
import type { Entry, FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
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
import { operate } from '../../arithmetic/terms.ts';
import type { Context } from '../context.ts';
import { atMost, type Fitting, type Observation } from './fitting.ts';
import { number, type Sizes } from './sizes.ts';

const TRIALS = 160;
const FUEL = 5_000;
const FEWEST_OBSERVATIONS = 20;

export interface Laws {
  /** Together they say all that there is to know of the result's size. */
  readonly exact: boolean;
  readonly conjectures: readonly Conjecture[];
}

/** Keeps as lemmas those of the conjectures that it can prove, and says whether that is all of them. */
export type Establish = (conjectures: readonly Conjecture[]) => boolean;

export class SizeLaws {
  readonly #context: Context;
  readonly #sizes: Pick<Sizes, 'of'>;
  readonly #establish: Establish;
  readonly #fitting: Fitting;
  readonly #studied = new Set<Term>();
  /** The calls whose sizes have an exact law. */
  readonly #known = new Set<Term>();

  constructor(context: Context, sizes: Pick<Sizes, 'of'>, establish: Establish, fitting: Fitting) {
    this.#fitting = fitting;
    this.#context = context;
    this.#sizes = sizes;
    this.#establish = establish;
  }

  /** Proves what can be found about each terminating function that the terms call, and about those it calls. */
  study(terms: readonly Term[]): void {
    const { symbols, theory } = this.#context;
    for (const term of terms.flatMap((each) => [...subterms(each)].reverse())) {
      const entry = symbols.headEntry(term);
      if (entry?.kind !== 'function' || !entry.name.includes('.') || !theory.terminates(entry.name)) continue;
      const head = headOf(term) as Constant;
      if (!this.#studied.has(head)) {
        this.#studied.add(head);
        this.study([
          substituteTypes(entry.definition.body, typeSubstitution(entry.typeParams, head.typeArgs)),
        ]);
        // Mutually recursive functions of one type have their laws proved together, about the same variables.
        const call = generalCall(entry, head);
        const isSigned =
          !this.#context.recursion.isRecursive(call.type) &&
          symbols.datatype(call.type) &&
          this.#sizes.of(call);
        const partners = (entry.group.length === 0 && isSigned ? [entry.name] : entry.group)
          .map((name) => symbols.entry(name) as Entry)
          .filter(({ typeParams }) => typeParams.length === head.typeArgs.length)
          .map((partner) => constantOf(partner, head.typeArgs))
          .filter(({ type }) => type === head.type);
        const calls = partners.map((partner) => apply(partner, argsOf(call)));
        if (!this.#known.has(head) && calls.length > 0 && this.#settle(calls))
          for (const partner of partners) this.#known.add(partner);
        else if (isSigned) this.#settleBySign(call);
      }
      // A function of no simple law may have one at a constant argument, as a division by two has.
      const args = argsOf(term);
      const isConstant = (i: number): boolean =>
        args[i]?.variables.length === 0 && args[i].loose === 0 && !!symbols.datatype(args[i].type);
      const special = apply(
        head,
        argsOf(generalCall(entry, head)).map((param, i) => (isConstant(i) ? args[i] : param)),
      );
      if (
        entry.group.length === 0 ||
        this.#known.has(head) ||
        !args.some((_, i) => isConstant(i)) ||
        this.#studied.has(special)
      )
        continue;
      this.#studied.add(special);
      this.#settle([special]);
    }
  }

  /** What tests suggest of a call whose arguments are variables or constants. */
  guess(call: Term, trials = TRIALS): Laws {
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
      if (observations.length < FEWEST_OBSERVATIONS) return { exact: false, formulas: [] };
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

  /** With an exact law, a function need not be unfolded again, and is better not. */
  #settle(calls: readonly Term[]): boolean {
    const guesses = calls.map((call) => this.guess(call));
    const settled =
      this.#establish(guesses.flatMap(({ conjectures }) => conjectures)) &&
      guesses.every(({ exact }) => exact);
    const general = calls.filter((call) => argsOf(call).every((arg) => arg.kind === 'variable'));
    if (settled) for (const call of general) this.#context.opaque.add(headOf(call));
    return settled;
  }

  /** A function that is told a sign may have a law for each. */
  #settleBySign(call: Term): void {
    const { symbols, opaque } = this.#context;
    const sign = call.variables.find(({ type }) =>
      symbols.datatype(type)?.constructors.every(({ fields }) => fields.length === 0),
    );
    const calls = sign
      ? symbols.constructors(sign.type).map((value) => substitute(call, new Map([[sign, value]])))
      : [];
    if (sign && calls.every((each) => this.#settle([each]))) opaque.add(headOf(call));
  }

  /** Undefined if the call crashes on some input that meets the premises. */
  #observe(
    premises: readonly Term[],
    inputs: readonly Term[],
    result: Term,
    trials: number,
  ): readonly Observation[] | undefined {
    const rows = this.#context.tester.observe(premises, [result, ...inputs], trials, FUEL);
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
