/** A function's equations as one definition, in which the first that applies is taken. */
import {
  constantOf,
  type FunctionDefinition,
  type Unspecified,
} from '../../../trusted/logic/declarations.ts';
import { and, equals, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { isArrow, namedType, type Type, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import { ifSupported } from '../../../trusted/statement.ts';
import { splitArrows } from '../../inference/types.ts';
import type { Outcome, Pattern, Row } from '../../patterns/matcher.ts';
import { type Equation, headAndArgs, type Recursion, type Typed } from '../entities.ts';
import { congruenceFrom } from './congruences.ts';
import { type Constants, type Instance, tupleWidthsOf } from './constants.ts';
import { isEvident } from './decisions.ts';
import { descentIn } from './descent.ts';
import { insistOnPlainCalls, recurs } from './domains.ts';
import { patternsOf } from './patterns.ts';
import { Translator } from './terms.ts';
import { isSet, PRODUCT } from './types.ts';

/** The suffix that, after a function's name, names the unspecified value of the calls that no equation covers. */
export const MISSING = '#missing';

/** A formula about all values of its variables. */
export interface Obligation {
  readonly variables: readonly Variable[];
  readonly formula: Term;
}

/**
 * Translates the right sides of a function. Where the theory has a congruence rule for a function such as
 * `pick c a b = (if c then a else b)`, and a recursive call stands in `a` or `b`, it unfolds `pick`. The equation
 * means the same, and the kernel sees on which condition the call is made.
 */
class UnfoldingTranslator extends Translator {
  readonly #recursion: Recursion;

  constructor(constants: Constants, { entity, types }: Instance) {
    super(constants, types);
    this.#recursion = entity.meaning as Recursion;
  }

  override term(term: Typed): Term {
    const translated = super.term(term);
    if (!this.#unfolds(term)) return translated;
    const { name, typeArgs } = headOf(translated) as Constant;
    const instance = this.constants.instances.get(name) as Instance;
    const { typeParams, params, body } = new FunctionTranslator(this.constants, instance).definition();
    const types = typeSubstitution(typeParams, typeArgs);
    return apply(substituteTypes(lambda(params, body), types), argsOf(translated));
  }

  #unfolds(term: Typed): boolean {
    const [head, args] = headAndArgs(term);
    if (head.kind !== 'constant') return false;
    const { meaning } = head.entity;
    return (
      meaning.kind === 'function' &&
      this.#recursion.ruleChanges.some(({ applies }) => applies?.(head.entity)) &&
      !meaning.equations.some(({ value }) => recurs(meaning, value)) &&
      args.some((arg) => !isArrow(this.typeOf(arg)) && recurs(this.#recursion, arg))
    );
  }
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
    this.#translator = new UnfoldingTranslator(constants, instance);
    this.#spread = tupleWidthsOf(instance.entity);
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
  get #element(): readonly Type[] {
    const { entity, general } = this.#instance;
    const { from, to } = splitArrows(entity.type);
    return isSet(to) && from.length === this.#spread.length ? uncurry(general.type).from.slice(-1) : [];
  }

  definition(): FunctionDefinition {
    const { general } = this.#instance;
    const { equations, partial, tailRecursive, congruence: rule } = this.#recursion;
    this.#insistOnNoRedundancy();
    if (partial) insistOnPlainCalls(this.#translator, this.#recursion);
    return this.#withParams(this.#element, (params) => {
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

  /** Refuses `f_dom` where the kernel's domain may be another. */
  insistOnSameDomain(): void {
    const { equations, sequential } = this.#recursion;
    const { label, span } = this.#instance.entity;
    insistOnPlainCalls(this.#translator, this.#recursion);
    if (this.#element.length > 0)
      this.#translator.unsupported(`the domain of ${label}, which gives a set, is not supported`, span);
    const { name, body } = this.definition();
    if (![...subterms(body)].some((part) => headName(part) === name))
      this.#translator.unsupported(`${label} never reaches a recursive call, and has no domain here`, span);
    // Isabelle asks for the calls of every equation that applies, and the kernel for those of the first.
    for (const [i, later] of equations.entries())
      for (const earlier of sequential || !recurs(this.#recursion, later.value) ? [] : equations.slice(0, i))
        if (!isEvident(this.#whereBoth(earlier, later, () => FALSE).formula))
          this.#translator.unsupported(
            `the domain of ${label} is not known, as this equation may overlap an earlier one`,
            later.span,
          );
  }

  /** The claim that some equation applies to every call. */
  completeness(): Obligation {
    const rows = this.#recursion.equations.map((equation) => this.#row(equation, () => TRUE));
    return this.#withParams([], (variables) => ({
      variables,
      formula: this.#translator.matcher.rows(variables, rows, () => FALSE),
    }));
  }

  /** The claim that each recursive call descends in the relation. */
  descent(relation: Typed): Obligation {
    const translator = this.#translator;
    return this.#withParams([], (variables) => {
      const isBelow = (arg: Term): Term =>
        apply(translator.term(relation), [this.#tuple([arg, this.#tuple(variables)])]);
      const rows = this.#recursion.equations.map((equation) =>
        this.#row(equation, () => descentIn(translator, this.#recursion, equation.value, isBelow)),
      );
      return { variables, formula: translator.matcher.rows(variables, rows, () => TRUE) };
    });
  }

  /** The claim that two equations give the same value where both apply. */
  compatibility(first: Equation, second: Equation): Obligation {
    return this.#whereBoth(first, second, (a, b) => (a === b ? TRUE : equals(a, b)));
  }

  /** A claim about the values of two equations, for the calls to which both apply. */
  #whereBoth(first: Equation, second: Equation, claim: (a: Term, b: Term) => Term): Obligation {
    const translator = this.#translator;
    return this.#withParams([], (variables) => {
      const where = (equation: Equation, then: (value: Term) => Term): Term =>
        translator.matcher.rows(
          variables,
          [this.#row(equation, () => then(translator.term(equation.value)))],
          () => TRUE,
        );
      return { variables, formula: where(first, (a) => where(second, (b) => claim(a, b))) };
    });
  }

  #insistOnNoRedundancy(): void {
    const { equations, sequential } = this.#recursion;
    const rows = sequential ? equations.filter(({ conditions }) => conditions.length === 0) : [];
    const index = this.#translator.redundantRow(
      this.#types,
      rows.map((each) => this.#patterns(each)),
    );
    if (index >= 0)
      this.#translator.unsupported('the equations before this one leave it no case', rows[index].span);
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

  #tuple(parts: readonly Term[]): Term {
    const { constants } = this.#translator;
    return parts.reduceRight((rest, first) =>
      apply(constants.constructorsOf(namedType(PRODUCT, [first.type, rest.type]))[0], [first, rest]),
    );
  }

  /** The user's measures, at these parameters. They are only hints, so an unsupported one is left out. */
  #measures(params: readonly Term[]): readonly Term[] {
    const translator = this.#translator;
    const left = [...params];
    const args = this.#spread.map((count) => this.#tuple(left.splice(0, count)));
    return this.#recursion.measures.flatMap((measure) => {
      const term = ifSupported(() => {
        if (measure.kind !== 'lambda') return apply(translator.term(measure), [this.#tuple(args)]);
        translator.values.set(measure.local, this.#tuple(args));
        return translator.term(measure.body);
      });
      return term ?? [];
    });
  }

  /**
   * Swaps the operands of `f (n - 1) ∨ n = 0`, so that the test guards the recursive call, as it does for Isabelle
   * under a suitable congruence rule.
   */
  #recurringLast(term: Typed): Typed {
    if (term.kind !== 'application' || term.fn.kind !== 'application') return term;
    const [head, [first, second]] = headAndArgs(term);
    const isConnective = head.kind === 'constant' && ['Main.conj', 'Main.disj'].includes(head.entity.name);
    return isConnective && recurs(this.#recursion, first) && !recurs(this.#recursion, second)
      ? { ...term, fn: { ...term.fn, arg: second }, arg: first }
      : term;
  }
}
