/** A function's equations as one definition, in which the first that applies is taken. */
import { constantOf, type FunctionDefinition, type Unspecified } from '../../../logic/declarations.ts';
import { and, equals, FALSE, TRUE } from '../../../logic/formulas.ts';
import { apply, type Term, type Variable } from '../../../logic/terms.ts';
import { namedType, type Type, uncurry } from '../../../logic/types.ts';
import { splitArrows } from '../../inference/types.ts';
import type { Outcome, Pattern, Row } from '../../patterns/matcher.ts';
import { ifSupported } from '../../program.ts';
import type { Equation, Recursion } from '../scope.ts';
import { headAndArgs, type Typed } from '../typing.ts';
import { type Constants, type Instance, spreadOf } from './constants.ts';
import { congruenceFrom } from './congruences.ts';
import { insistOnPlainCalls, recurs } from './domains.ts';
import { patternsOf } from './patterns.ts';
import { Translator } from './terms.ts';
import { isSet, PRODUCT } from './types.ts';

/** After a function's name, it names the unknown value of the calls that no equation covers. */
export const MISSING = '#missing';

/** A formula about all values of its variables. */
export interface Obligation {
  readonly variables: readonly Variable[];
  readonly formula: Term;
}

export class FunctionTranslator {
  readonly #instance: Instance;
  readonly #recursion: Recursion;
  readonly #translator: Translator;
  readonly #spread: readonly number[];
  /** Those of the equations' patterns. */
  readonly #types: readonly Type[];

  constructor(constants: Constants, instance: Instance) {
    this.#instance = instance;
    this.#recursion = instance.entity.meaning as Recursion;
    this.#translator = new Translator(constants, instance.types);
    this.#spread = spreadOf(instance.entity);
    this.#types = uncurry(instance.general.type).from.slice(
      0,
      this.#spread.reduce((a, b) => a + b, 0),
    );
  }

  get missing(): Unspecified {
    const { name, typeArgs, type } = this.#instance.general;
    return {
      kind: 'unspecified',
      name: name + MISSING,
      typeParams: typeArgs as Unspecified['typeParams'],
      type,
      crashes: false,
    };
  }

  /** A set takes its element as a parameter, so that it is unfolded only where a member is asked for. */
  definition(): FunctionDefinition {
    const { entity, general } = this.#instance;
    const { equations, partial, tailRecursive, congruence: rule } = this.#recursion;
    const { from, to } = splitArrows(entity.type);
    const extra =
      isSet(to) && from.length === this.#spread.length ? uncurry(general.type).from.slice(-1) : [];
    if (partial) insistOnPlainCalls(this.#translator, this.#recursion);
    return this.#withParams(extra, (params) => {
      const [own, element] = [params.slice(0, this.#types.length), params.slice(this.#types.length)];
      const rows = equations.map((equation) =>
        this.#row(equation, () =>
          apply(
            this.#translator.term(partial ? equation.value : this.#recurringLast(equation.value)),
            element,
          ),
        ),
      );
      const body = this.#translator.matcher.rows(own, rows, () => apply(constantOf(this.missing), params));
      const measures = this.#measures(own);
      const congruence =
        rule &&
        ifSupported(() => congruenceFrom(this.#translator.constants, this.#instance, rule, params.length));
      return {
        kind: 'function',
        name: general.name,
        typeParams: this.missing.typeParams,
        params,
        body,
        ...(partial && { partial }),
        ...(partial && tailRecursive && { tailRecursive }),
        ...(measures.length > 0 && { measures }),
        ...(congruence && { congruence }),
      };
    });
  }

  /** That some equation applies to every call. */
  completeness(): Obligation {
    const rows = this.#recursion.equations.map((equation) => this.#row(equation, () => TRUE));
    return this.#withParams([], (variables) => ({
      variables,
      formula: this.#translator.matcher.rows(variables, rows, () => FALSE),
    }));
  }

  /** That two equations give the same value where both apply. */
  compatibility(first: Equation, second: Equation): Obligation {
    const translator = this.#translator;
    return this.#withParams([], (variables) => {
      const where = (equation: Equation, then: (value: Term) => Term): Term =>
        translator.matcher.rows(
          variables,
          [this.#row(equation, () => then(translator.term(equation.value)))],
          () => TRUE,
        );
      return {
        variables,
        formula: where(first, (a) => where(second, (b) => (a === b ? TRUE : equals(a, b)))),
      };
    });
  }

  #withParams<T>(extra: readonly Type[], use: (params: Variable[]) => T): T {
    const rows = this.#recursion.equations.map((equation) => this.#patterns(equation));
    const columns = this.#types.map((_, i) => rows.map((row) => row[i]));
    return this.#translator.matcher.withVariables([...this.#types, ...extra], columns, use);
  }

  #patterns({ patterns }: Equation): readonly Pattern[] {
    const spread = (pattern: Typed, count: number): readonly Typed[] => {
      const [, [first, rest]] = headAndArgs(pattern);
      return count > 1 ? [first, ...spread(rest, count - 1)] : [pattern];
    };
    return patternsOf(
      this.#translator,
      patterns.flatMap((pattern, i) => spread(pattern, this.#spread[i])),
    );
  }

  #row(equation: Equation, outcome: Outcome): Row {
    const translator = this.#translator;
    const { conditions } = equation;
    const body = (fallThrough: Outcome): Term =>
      conditions.length === 0
        ? outcome()
        : translator.matcher.branch(
            and(conditions.map((each) => translator.term(each))),
            outcome,
            fallThrough,
          );
    return { patterns: this.#patterns(equation), body };
  }

  /** They are hints, so one that has no meaning is just left out. */
  #measures(params: readonly Term[]): readonly Term[] {
    const translator = this.#translator;
    const pair = (first: Term, rest: Term): Term =>
      apply(translator.constants.constructorsOf(namedType(PRODUCT, [first.type, rest.type]))[0], [
        first,
        rest,
      ]);
    const tuple = (parts: readonly Term[]): Term => parts.reduceRight((rest, first) => pair(first, rest));
    const left = [...params];
    const args = this.#spread.map((count) => tuple(left.splice(0, count)));
    return this.#recursion.measures.flatMap((measure) => {
      const term = ifSupported(() => {
        if (measure.kind !== 'lambda') return apply(translator.term(measure), [tuple(args)]);
        translator.values.set(measure.local, tuple(args));
        return translator.term(measure.body);
      });
      return term ?? [];
    });
  }

  /** `f (n - 1) ∨ n = 0` is turned round, as a congruence rule may let Isabelle read it. */
  #recurringLast(term: Typed): Typed {
    if (term.kind !== 'application' || term.fn.kind !== 'application') return term;
    const [head, [first, second]] = headAndArgs(term);
    const isConnective = head.kind === 'constant' && ['Main.conj', 'Main.disj'].includes(head.entity.name);
    return isConnective && recurs(this.#recursion, first) && !recurs(this.#recursion, second)
      ? { ...term, fn: { ...term.fn, arg: second }, arg: first }
      : term;
  }
}
