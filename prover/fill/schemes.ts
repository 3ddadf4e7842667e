/**
 * An induction of the kernel's as one of Isabelle's. The two cut a function's equations differently, and the kernel has
 * no `Suc`, so each of Isabelle's cases takes its sketch from those of the kernel's that fit its patterns.
 */
import type { Entity, Recursion } from '../languages/isabelle/entities.ts';
import { isBuiltIn } from '../languages/isabelle/library/built-in.ts';
import { tupleWidthsOf } from '../languages/isabelle/translate/constants.ts';
import { NAT, PRODUCT } from '../languages/isabelle/translate/types.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import { call, conversion, operands } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  type Term,
  type Variable,
} from '../trusted/logic/terms.ts';
import { BOOL, INTEGER } from '../trusted/logic/types.ts';
import { type Case, constructorCases, covering, equationCases } from './cases.ts';
import { type Definitions, isOfMain } from './definitions.ts';
import { isPrivate } from './phrasing.ts';
import { Refusal } from './refusal.ts';
import { allUses, type Induction, mapped, merged, type Sketch, type Values } from './sketch.ts';
import { mentions } from './terms.ts';

export interface Scheme {
  /** What stands after `induction`. */
  readonly subjects: readonly Term[];
  readonly rule: string | undefined;
  readonly arbitrary: readonly Variable[];
  /** The premise whose derivation it follows, which has to come first. */
  readonly major?: Term;
  /** Variables of the induction's statement that its equations give terms for, which are written in their place. */
  readonly solved: Values;
  /** Terms whose variables come first in an induction hypothesis, as a bound on them does. */
  readonly bounded?: readonly Term[];
  /** The cases are undefined if their names or variables are not known. */
  readonly cases: readonly Case[] | undefined;
  /** All the cases' together. */
  readonly sketch: Sketch;
  /** Why Isabelle's induction hypotheses may not be the kernel's. */
  readonly doubt?: string;
}

const NESTED = 'its induction is over a type that recurs by way of another';

export function schemeOf(induction: Induction, symbols: Symbols, definitions: Definitions): Scheme {
  return new Schemes(induction, symbols, definitions).scheme();
}

class Schemes {
  readonly #induction: Induction;
  readonly #symbols: Symbols;
  readonly #definitions: Definitions;
  readonly #sketch: Sketch;

  constructor(induction: Induction, symbols: Symbols, definitions: Definitions) {
    this.#induction = induction;
    this.#symbols = symbols;
    this.#definitions = definitions;
    this.#sketch = merged(induction.cases.map(({ sketch }) => sketch));
  }

  scheme(): Scheme {
    const { principle, params, isMutual } = this.#induction;
    if (isMutual) throw new Refusal('it takes a simultaneous induction');
    if (principle.kind === 'datatype-induction') return this.#structural(0);
    if (principle.kind === 'measure-induction')
      return this.#onMeasure(principle.measures[0].components.map((each) => apply(each, params)));
    const entity = this.#definitions.entityOf(principle.constant);
    if (!entity) throw new Refusal('its induction follows a function that the prover has defined for itself');
    if (entity.meaning.kind === 'predicate') return this.#onRules(entity, principle.constant);
    const isPartial = this.#definitions.isPartial(entity);
    const position = isPartial ? undefined : this.#descending();
    const hasRule =
      !isOfMain(entity) &&
      !isBuiltIn(entity.span) &&
      !entity.label.includes('.') &&
      ['fun', 'function'].includes(this.#definitions.keywordOf(entity) ?? '');
    if (position !== undefined && (!hasRule || this.#isStructural(entity, position)))
      return this.#structural(position);
    if (hasRule)
      return this.#onEquations(entity, isPartial ? domainAt(principle.constant, params) : undefined);
    throw new Refusal(`its induction follows ${entity.label}, for which Isabelle has no rule`);
  }

  /** The values that the induction hypotheses are used at. Undefined stands for a use that was not followed. */
  #valuesOf(variable: Variable, sketch = this.#sketch): readonly (Term | undefined)[] {
    return allUses(sketch).flatMap((use) => (use.kind === 'hypothesis' ? [use.values?.get(variable)] : []));
  }

  /** The terms that premises hold some of the parameters to. */
  #pins(isMeant: (param: Variable, value: Term) => boolean): Values {
    const { params, premises } = this.#induction;
    return new Map(
      premises.flatMap((premise) => {
        const [left, value] = operands('=', premise) ?? [];
        const param = params.find((each) => each === left);
        const isPin = param && !value.variables.some((each) => params.includes(each));
        return isPin && isMeant(param, value) ? [[param, value] as const] : [];
      }),
    );
  }

  #changing(variables: readonly Variable[], sketch: Sketch): readonly Variable[] {
    const pins = this.#pins(() => true);
    return variables.filter((each) =>
      this.#valuesOf(each, sketch).some((value) => value !== each && (!value || value !== pins.get(each))),
    );
  }

  /** A parameter at which every hypothesis is about a field, or about the number before. */
  #descending(): number | undefined {
    const { params, cases } = this.#induction;
    const position = params.findIndex(
      (param, i) =>
        cases.every(({ patterns, sketch }) =>
          this.#valuesOf(param, sketch).every((value) => {
            if (value === undefined || patterns.length === 0) return true;
            if (param.type !== NAT) return argsOf(patterns[i]).includes(headOf(value));
            const [number, one] = headName(value) === 'subtract' ? argsOf(value) : [];
            return number === patterns[i] && one.kind === 'literal' && one.value === 1n;
          }),
        ) &&
        (param.type === NAT || cases.some(({ patterns }) => patterns[i]?.kind !== 'variable')),
    );
    return position < 0 ? undefined : position;
  }

  /** Whether the equations of a function tell only the constructors of one argument apart. */
  #isStructural({ meaning }: Entity, position: number): boolean {
    const isFlat = (pattern: Term, i: number): boolean =>
      (i === position ? argsOf(pattern) : [pattern]).every(({ kind }) => kind === 'variable');
    const { equations } = meaning as Recursion;
    const isCounted = this.#induction.params[position].type === NAT;
    return isCounted
      ? equations.length === 2 &&
          equations.every(({ patterns }) =>
            patterns.every((each, i) => (i === position) !== (each.kind === 'variable')),
          )
      : this.#induction.cases.every(({ patterns }) => patterns.every(isFlat));
  }

  #structural(position: number, doubt?: string): Scheme {
    const { params, general, cases: given } = this.#induction;
    const subject = params[position];
    const cases = constructorCases(subject, this.#symbols, this.#definitions).map(({ pattern, ...each }) => ({
      ...each,
      sketch: covering(given, (params as readonly Term[]).with(position, pattern), this.#symbols, false),
    }));
    const sketch = merged(cases.map((each) => each.sketch));
    const arbitrary = this.#changing([...params.toSpliced(position, 1), ...general], sketch);
    const solved = this.#pins((param) => param !== subject && !arbitrary.includes(param));
    const solving = cases.map((each) => ({
      ...each,
      sketch: mapped(each.sketch, (term) => substitute(term, solved)),
    }));
    return { subjects: [subject], rule: undefined, arbitrary, solved, cases: solving, sketch, doubt };
  }

  #onMeasure(components: readonly Term[]): Scheme {
    const { params, general, cases } = this.#induction;
    const [measure] = components;
    const isVariable = components.length === 1 && measure === params[0] && params.length === 1;
    if (isVariable && measure.type === NAT && this.#descending() === 0) return this.#structural(0);
    if (isVariable && this.#symbols.datatype(measure.type)) return this.#structural(0, NESTED);
    if (
      components.length > 1 ||
      mentions(measure, isPrivate) ||
      (measure.type !== NAT && measure.type !== INTEGER)
    )
      throw new Refusal('its induction is on a measure that the prover has defined for itself');
    const subject = measure.type === NAT ? measure : apply(conversion(INTEGER, NAT), [measure]);
    const sketch = covering(cases, params, this.#symbols, true);
    const changing = this.#changing(general, sketch);
    const isOwn = subject.kind === 'variable';
    return {
      subjects: [subject],
      rule: 'less_induct',
      arbitrary: isOwn ? changing : [...params, ...changing],
      solved: new Map(),
      bounded: [subject],
      cases: [{ name: 'less', variables: isOwn ? params : [], sketch, hypotheses: isOwn ? 'IH' : 'hyps' }],
      sketch,
    };
  }

  /** `major` is the premise that the call is in its domain, if the function is partial. */
  #onEquations(entity: Entity, major: Term | undefined): Scheme {
    const isPartial = major !== undefined;
    const { params, general, cases: given } = this.#induction;
    if ((entity.meaning as Recursion).group.length > 1 || tupleWidthsOf(entity).some((width) => width > 1))
      throw new Refusal(`its induction follows ${entity.label}, which is mutual or takes a tuple`);
    const count = (entity.meaning as Recursion).equations[0].patterns.length;
    const cases = equationCases(entity, params, this.#symbols, this.#definitions)?.map(
      ({ patterns, ...each }) => ({
        ...each,
        hasPremises: isPartial,
        sketch: covering(given, [...patterns, ...params.slice(count)], this.#symbols, true),
      }),
    );
    const sketch = cases ? merged(cases.map((each) => each.sketch)) : this.#sketch;
    return {
      subjects: params.slice(0, count),
      rule: `${this.#definitions.factStemOf(entity)}.${isPartial ? 'pinduct' : 'induct'}`,
      arbitrary: this.#changing([...params.slice(count), ...general], sketch),
      major,
      solved: new Map(),
      cases,
      sketch,
    };
  }

  #onRules(entity: Entity, predicate: Constant): Scheme {
    const { params, general, cases: given } = this.#induction;
    const definitions = this.#definitions;
    if (definitions.stemOf(entity) !== entity.label) throw new Refusal('it takes a simultaneous induction');
    if (entity.label.includes('.'))
      throw new Refusal('it takes an induction on the rules of a locale’s predicate');
    const count = definitions.parametersOf(entity);
    const isSetOfTuples = (i: number): boolean =>
      i === params.length - 1 &&
      params[i].type.name === PRODUCT &&
      (isOfMain(entity) || definitions.keywordOf(entity) === 'inductive_set');
    const solved = this.#pins((param, value) => {
      const i = params.indexOf(param);
      return i < count || (isSetOfTuples(i) && componentsOf(value).every(({ kind }) => kind === 'variable'));
    });
    const args = params.map((param) => solved.get(param) ?? param);
    if (isSetOfTuples(params.length - 1) && !solved.has(params[params.length - 1]))
      throw new Refusal('its induction is on a pair that has no names for its parts');
    const cases = definitions.rulesOf(entity).map(({ rule, name }, i): Case => {
      const { variables, patterns, sketch } = given[i];
      const fixed = patterns.slice(0, count) as Variable[];
      const [own, theirs] = [args, patterns].map((each) => componentsOf(each[each.length - 1]));
      const parts =
        own.length > 1 && own.length === theirs.length ? substitution(own as Variable[], theirs) : [];
      const values = new Map([...substitution(fixed, args.slice(0, count)), ...parts]);
      return {
        name,
        variables: variables.filter((each) => !fixed.includes(each)),
        sketch: mapped(sketch, (term) => substitute(term, values)),
        hypotheses: 'IH',
        hasPremises: /⟹|==>/.test(rule.span.source.text.slice(rule.span.start, rule.span.end)),
      };
    });
    const taken = args.flatMap(({ variables }) => variables);
    const sketch = merged(cases.map((each) => each.sketch));
    const arbitrary = this.#changing(
      general.filter((each) => !taken.includes(each)),
      sketch,
    );
    const rule = `${entity.label}.induct`;
    return { subjects: [], rule, arbitrary, major: apply(predicate, args), solved, cases, sketch };
  }
}

function domainAt({ name, typeArgs }: Constant, args: readonly Term[]): Term {
  return call(`domain ${name.replace(/^domain /, '')}`, typeArgs, args, BOOL);
}

function componentsOf(tuple: Term): readonly Term[] {
  return headName(tuple) === 'Main.Pair' ? argsOf(tuple).flatMap(componentsOf) : [tuple];
}
