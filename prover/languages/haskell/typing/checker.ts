/** Hindley–Milner inference with classes. The expected type is pushed inwards, so that an error is found at a leaf. */
import type { Place } from '../../../report.ts';
import { components } from '../../../trusted/components.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { generalise, instantiate, type Instantiation } from '../../inference/schemes.ts';
import {
  asFunction,
  functionType,
  isUnknownType,
  type Monotype,
  resolve,
  type Rigid,
  rigidsOf,
  type Unknown,
  unknown,
  unknownsOf,
} from '../../inference/types.ts';
import { type Mismatch, unify } from '../../inference/unification.ts';
import { listOf, REPRESENTATION_POLYMORPHIC } from '../builtins.ts';
import {
  type Binding,
  type Class,
  type Clause,
  type Constraint,
  type Expression,
  type ExpressionOf,
  type Guard,
  type Locals,
  parametersOf,
  type Pattern,
  type Scheme,
  type Value,
} from '../core.ts';
import { undecided } from '../dialect/dialect.ts';
import { plural, SourceError } from '../errors.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { insistKnown } from '../opaque-types.ts';
import { standInOf } from '../scope/labels.ts';
import { insistSettled, minimal, type InferenceContext, simplify, type Wanted } from './constraints.ts';
import { applyDefaults } from './defaulting.ts';
import { determinedBy, followLevels } from './dependencies.ts';
import { showTypes } from './display.ts';
import { flatten, mentionsFamily } from './families.ts';
import { assume } from './givens.ts';
import { HiddenArguments } from './hidden-arguments.ts';
import { argumentSchemes, parametersAt } from './higher-rank.ts';
import { superclassesOf } from './superclasses.ts';

const EXPLANATIONS: Readonly<Record<Mismatch, string>> = {
  different: '',
  infinite: ', and a type cannot contain itself',
  escape: ', and a type variable of a signature cannot stand for a type from outside it',
};

/** The groups in which bindings without signatures are inferred, each after those that it uses. */
export function inferenceOrder(bindings: readonly Binding[]): Binding[][] {
  const unsigned = new Set(bindings.filter((binding) => !binding.signature));
  return components(unsigned, (binding) =>
    [...binding.uses].filter((used): used is Binding => unsigned.has(used as Binding)),
  );
}

/** Whether GHC may give the value other type variables than its scheme has, or the same in another order. */
function hasOtherOrder(value: Value): boolean {
  if (value.kind === 'constructor') return value.hasSignature ?? false;
  if (value.kind === 'binding' && value.body?.kind === 'annotated' && value.body.isPartial) return true;
  // A field has them in the order of its constructor's signature.
  if (value.kind === 'binding' && value.record) return value.record.constructors.some(hasOtherOrder);
  if (value.kind === 'binding' && value.synonym) return true;
  return REPRESENTATION_POLYMORPHIC.has(value.name);
}

export class Checker {
  /** The constraints that are not yet solved. */
  wanted: Wanted[] = [];
  readonly hidden = new HiddenArguments();
  readonly #setting: InferenceContext;
  #level = 0;
  #givens: readonly Constraint[] = [];
  /** The bindings being inferred: each has one type so far, and uses that await the variables of its group. */
  readonly #inProgress = new Map<Binding, { type: Monotype; variables: Rigid[] }>();

  /** For each use of a type variable that may be one from outside: what it became, and what that one is. */
  readonly #shadowings: { readonly type: Monotype; readonly outer: Monotype; readonly place: Place }[] = [];

  constructor(setting: InferenceContext) {
    this.#setting = setting;
  }

  /**
   * Infers mutually recursive bindings, which share their variables and their context. `cycle` adds those that are recursive
   * with them through a signature.
   */
  inferGroup(group: readonly Binding[], cycle: readonly Binding[] = group): void {
    const level = this.#level;
    const variables: Rigid[] = [];
    const types = group.map(() => unknown(level + 1));
    group.forEach((binding, i) => this.#inProgress.set(binding, { type: types[i], variables }));
    let wanted = this.#deeper(this.#givens, () =>
      group.forEach((binding, i) => this.#binding(binding, types[i])),
    );
    for (const binding of group) this.#inProgress.delete(binding);

    const visible = determinedBy(types.flatMap(unknownsOf), level, wanted);
    wanted = applyDefaults(wanted, (each) => each.level > level && !visible.has(each), this.#setting);
    const isClosed = cycle.every(
      ({ uses, usesTypeVariable }) =>
        !usesTypeVariable &&
        [...uses].every((used) => group.includes(used as Binding) || this.#isClosed(used)),
    );
    for (const each of this.#monomorphic(group, isClosed, types, wanted)) each.level = level;
    followLevels(wanted);
    insistSettled(this.#inner(types), this.#setting);
    const own = wanted.filter(({ type }) => unknownsOf(type).some((each) => each.level > level));
    const owned = new Set(own);
    for (const each of wanted) if (!owned.has(each)) this.wanted.push(each);
    variables.push(...generalise([...types, ...own.map(({ type }) => type)], level));
    this.hidden.generalise(variables);
    group.forEach((binding, i) => (binding.scheme = { variables, context: minimal(own), type: types[i] }));
    if (group.length > 1) for (const binding of group) binding.defaulted = this.#defaulted(binding);
    // The variables of a pattern binding are generalised together with it.
    const isOpen = ({ parts }: Binding, i: number): boolean => !parts && unknownsOf(types[i]).length > 0;
    for (const binding of isClosed ? group.filter(isOpen) : group) this.#setting.unclosed.add(binding);
  }

  /** The pattern of a pattern binding, and the signatures of its variables, bear on the type of the whole value. */
  #binding({ body, pattern, parts = [] }: Binding, type: Monotype): void {
    if (body) this.#check(body, type);
    if (!pattern) return;
    parts.forEach(insistUsable);
    this.#pattern(pattern, type);
    // Each variable is selected by its own copy of the pattern, and the copies share only the type of the whole.
    const shared = unknownsOf(type);
    const isUnshared = (each: Unknown): boolean => each.level >= this.#level && !shared.includes(each);
    const parameters = parametersOf(pattern);
    const open = parameters.find((each) => each.type && unknownsOf(each.type).some(isUnshared));
    if (open)
      throw new Unsupported(
        `${open.label} needs a type in its pattern, as a view leaves it open`,
        open.place,
      );
    for (const { label, type: found, place } of parameters) {
      const signature = parts.find((part) => part.label === label)?.signature;
      if (signature && found && place)
        this.#unify(this.#flat(instantiate(signature, this.#level).type, place), found, place, 'pattern');
    }
  }

  /**
   * Defaults for the type variables of a recursive group that this binding's own type lacks. No use can determine them,
   * so its module's defaults do.
   */
  #defaulted(binding: Binding): Binding['defaulted'] {
    const { typeArgs, context, type } = instantiate(schemeOf(binding), this.#level + 1);
    const [cause, place] = [binding.label, binding.body?.place as Place];
    const wanted = context.map((each) => ({ ...each, givens: this.#givens, cause, place }));
    const visible = determinedBy(unknownsOf(type), this.#level, wanted);
    applyDefaults(wanted, (each) => typeArgs.includes(each) && !visible.has(each), this.#setting);
    return typeArgs.map((each) => (unknownsOf(each).length === 0 ? each : undefined));
  }

  /** The unknowns that only the group being inferred mentions. */
  #inner(types: readonly Monotype[]): Unknown[] {
    return types.flatMap(unknownsOf).filter(({ level }) => level > this.#level);
  }

  /** The unification variables that `MonoLocalBinds` or the monomorphism restriction keeps from being generalised. */
  #monomorphic(
    group: readonly Binding[],
    isClosed: boolean,
    types: readonly Monotype[],
    wanted: readonly Wanted[],
  ): Unknown[] {
    const { dialect } = this.#setting.scope;
    const [{ local, place, label }] = group;
    const constrained = this.#inner(wanted.map(({ type }) => type));
    const isRestricted = group.some(({ restricted }) => restricted === true);
    const kept = isRestricted ? constrained : [];
    const all = this.#inner(types);
    if (!isClosed && dialect.may('MonoLocalBinds') && all.some((each) => !kept.includes(each))) {
      // Releases of GHC differ on whether it applies at top level.
      if (!local) throw new Unsupported(`${label} needs a type signature under MonoLocalBinds`, place);
      if (dialect.has('MonoLocalBinds', place as Place)) return [...all, ...constrained];
    }
    if (!isRestricted && constrained.length > 0 && group.some(({ restricted }) => restricted))
      throw new Unsupported(undecided('MonomorphismRestriction'), place);
    return kept;
  }

  /** Whether a binding that mentions the value can still be generalised under `MonoLocalBinds`. */
  #isClosed(value: Value): boolean {
    if (value.kind !== 'binding') return value.kind !== 'parameter';
    if (!value.signature) return !this.#inProgress.has(value) && !this.#setting.unclosed.has(value);
    const { variables, type } = value.signature;
    if (!rigidsOf(type).every((each) => variables.includes(each))) return false;
    // For a variable that a pattern binds, GHC's answer depends on how much it has inferred by then.
    if (value.hasOpenSignature && this.#setting.scope.dialect.may('MonoLocalBinds'))
      throw new Unsupported(
        `what uses ${value.label} needs a type signature under MonoLocalBinds`,
        value.place,
      );
    return !value.hasOpenSignature;
  }

  /** Checks that the body means the same whether or not its type variables are scoped. */
  checkShadowings(): void {
    const { shadowed } = this.#setting.scope;
    for (const { type, outer, place } of this.#shadowings)
      if (resolve(type) !== outer && shadowed.get(resolve(type) as Rigid) !== outer)
        throw new Unsupported(undecided('ScopedTypeVariables'), place);
  }

  checkAgainst(body: Expression, scheme: Scheme): void {
    scheme.polymorphic?.forEach((each, i) => {
      for (const parameter of each ? parametersAt(body, i) : []) parameter.scheme = each;
    });
    this.#assuming(scheme, body.place, () => this.#check(body, this.#flat(scheme.type, body.place)));
  }

  /** Checks that an instance's type has instances of the superclasses. */
  checkSuperclasses(parent: Class, head: Scheme, place: Place): void {
    const context = superclassesOf({ class: parent, type: head.type });
    this.#assuming(head, place, () => this.#want(context, `an instance of ${parent.label}`, place));
  }

  #assuming(scheme: Scheme, place: Place, work: () => void): void {
    const level = this.#level;
    for (const variable of scheme.variables) variable.level = level + 1;
    const wanted = this.#deeper(assume(scheme, this.#givens, place), work);
    const remaining = applyDefaults(wanted, (each) => each.level > level, this.#setting);
    this.wanted = [...this.wanted, ...remaining];
  }

  /** Works one level down with these givens, and returns what is still wanted there. */
  #deeper(assumed: readonly Constraint[], work: () => void): readonly Wanted[] {
    const [wanted, givens] = [this.wanted, this.#givens];
    [this.wanted, this.#givens] = [[], assumed];
    this.#level++;
    work();
    this.#level--;
    const inner = simplify(this.wanted, this.#setting);
    [this.wanted, this.#givens] = [wanted, givens];
    return inner;
  }

  /** Adds constraints to be solved. If they come from the use of a `method`, the first is that of its own class. */
  #want(context: readonly Constraint[], cause: string, place: Place, method?: Wanted['site']): void {
    context.forEach((each, i) =>
      this.wanted.push({ ...each, givens: this.#givens, cause, place, site: i === 0 ? method : undefined }),
    );
  }

  #use(scheme: Scheme, cause: string, place: Place, method?: Wanted['site']): Instantiation<Class> {
    const use = instantiate(scheme, this.#level);
    this.#want(use.context, cause, place, method);
    this.hidden.use(scheme, use.typeArgs);
    scheme.variables.forEach((variable, i) => {
      const outer = this.#setting.scope.shadowed.get(variable);
      if (outer) this.#shadowings.push({ type: use.typeArgs[i], outer, place });
    });
    return { ...use, type: this.#flat(use.type, place) };
  }

  /** A type that is written, or comes from a scheme, in the form that unification needs: see `flatten`. */
  #flat(type: Monotype, place: Place): Monotype {
    return flatten(type, this.#givens, (equality) => this.#want([equality], 'this type', place));
  }

  #fresh(): Monotype {
    return unknown(this.#level);
  }

  #unify(expected: Monotype, actual: Monotype, place: Place, noun: string = 'expression'): void {
    const mismatch = unify(expected, actual);
    if (!mismatch) return;
    insistKnown([expected, actual]);
    const [wanted, found] = showTypes([expected, actual]);
    if ([expected, actual].some(mentionsFamily))
      throw new Unsupported(`nothing is known to make ${wanted} equal to ${found}`, place);
    throw new SourceError(
      `Expected type ${wanted}, but this ${noun} has type ${found}${EXPLANATIONS[mismatch]}`,
      place,
    );
  }

  /** The types of `count` arguments and of the result, if the type can be a function of so many. */
  #split(type: Monotype, count: number): { from: Monotype[]; to: Monotype } | undefined {
    const from: Monotype[] = [];
    while (from.length < count) {
      if (isUnknownType(type)) insistKnown([type]);
      if (!asFunction(type) && unify(type, functionType([this.#fresh()], this.#fresh()))) return undefined;
      const [argument, result] = asFunction(type) ?? [];
      from.push(argument);
      type = result;
    }
    return { from, to: type };
  }

  #infer(expression: Expression): Monotype {
    const type = this.#fresh();
    this.#check(expression, type);
    return type;
  }

  #check(expression: Expression, expected: Monotype): void {
    const { place } = expression;
    switch (expression.kind) {
      case 'variable':
        return this.#unify(expected, this.#variable(expression), place);
      case 'literal':
        return this.#unify(expected, expression.type, place);
      case 'list': {
        const element = (expression.element ??= this.#fresh());
        const fits = !unify(expected, listOf(element));
        for (const item of expression.items) this.#check(item, element);
        return fits ? undefined : this.#unify(expected, listOf(element), place);
      }
      case 'application':
        return this.#application(expression, expected);
      case 'match': {
        const { what, arity, clauses } = expression;
        const parts = this.#split((expression.type = expected), arity);
        if (parts) return clauses.forEach((clause) => this.#clause(clause, parts.from, parts.to));
        const count = plural(arity, 'argument');
        throw new SourceError(
          `Expected type ${showTypes([expected])[0]}, but ${what} takes ${count} here`,
          place,
        );
      }
      case 'annotated': {
        if (expression.isPartial) {
          this.#unify(expected, this.#use(expression.scheme, 'this annotation', place).type, place);
          return this.#check(expression.inner, expected);
        }
        this.checkAgainst(expression.inner, expression.scheme);
        const { typeArgs, type } = this.#use(expression.scheme, 'this annotation', place);
        expression.typeArgs = typeArgs;
        return this.#unify(expected, type, place);
      }
    }
  }

  /** `count` is the number of arguments that are written after it. */
  #variable(expression: ExpressionOf<'variable'>, count: number = 0): Monotype {
    const { target, written = [], unread, place } = expression;
    for (const value of unread ?? []) this.#distrust(value, place);
    if (target.kind === 'parameter' && !target.scheme) return (target.type ??= this.#fresh());
    if (count < (target.scheme?.polymorphic?.length ?? 0))
      throw new Unsupported(`${target.label} is covered only with its polymorphic arguments`, place);
    const recursive = target.kind === 'binding' ? this.#inProgress.get(target) : undefined;
    if (recursive) {
      expression.typeArgs = recursive.variables;
      return recursive.type;
    }
    const cause = target.name === 'Prelude.fromInteger' ? 'this number' : `this use of ${target.label}`;
    const { typeArgs, type } = this.#use(
      schemeOf(target),
      cause,
      place,
      target.kind === 'method' ? expression : undefined,
    );
    // Unless that argument is written beside its wrapper, whatever shares its type may have a type that we lack.
    const standIn = unread ? undefined : typeArgs[standInOf(target, schemeOf(target))];
    if (standIn) {
      const reason = `the Double or action that ${target.label} takes is covered only as its direct argument`;
      this.#setting.unread.push({ type: standIn, failure: new Unsupported(reason, place) });
    }
    const mayBindKinds =
      target.mayBindKinds || (target.kind === 'binding' && target.local && this.#setting.mayBindKinds);
    if (written.length > 0 && (hasOtherOrder(target) || mayBindKinds))
      throw new Unsupported(`a type argument of ${target.label} is not covered`, place);
    if (written.length > typeArgs.length)
      throw new SourceError(`${target.label} has too many type arguments`, place);
    const fixed = (target.kind === 'binding' ? target.defaulted : undefined) ?? written;
    fixed.forEach((each, i) => each && this.#unify(typeArgs[i], this.#flat(each, place), place));
    expression.typeArgs = typeArgs;
    return type;
  }

  #distrust(value: Value, place: Place): void {
    const inferred =
      value.kind === 'binding' ? (this.#inProgress.get(value) ?? value.scheme)?.type : undefined;
    const type = value.kind === 'parameter' ? (value.type ??= this.#fresh()) : inferred;
    const reason = `${value.label} needs a type signature, as its type may depend on a label that cannot be read`;
    if (type) this.#setting.unread.push({ type, failure: new Unsupported(reason, place) });
  }

  #application(call: ExpressionOf<'application'>, expected: Monotype): void {
    const { fn, args, place } = call;
    if (fn.kind === 'match') {
      const subjects = args.map((arg) => this.#infer(arg));
      return this.#check(fn, functionType(subjects, expected));
    }
    const whole = fn.kind === 'variable' ? this.#variable(fn, args.length) : this.#infer(fn);
    call.schemes = argumentSchemes(fn);
    let type = whole;
    for (const [i, arg] of args.entries()) {
      const parts = this.#split(type, 1);
      if (!parts) {
        const name = fn.kind === 'variable' ? fn.target.label : 'This';
        const count = plural(args.length, 'argument');
        throw new SourceError(`${name} is applied to ${count}, but has type ${showTypes([whole])[0]}`, place);
      }
      const scheme = call.schemes?.[i];
      if (scheme) this.checkAgainst(arg, scheme);
      else this.#check(arg, parts.from[0]);
      type = parts.to;
    }
    this.#unify(expected, type, place);
  }

  #clause({ patterns, where, alternatives }: Clause, from: readonly Monotype[], to: Monotype): void {
    patterns.forEach((pattern, i) => this.#pattern(pattern, from[i]));
    if (where) this.#locals(where);
    for (const { guards, body } of alternatives) {
      for (const guard of guards) this.#guard(guard);
      this.#check(body, to);
    }
  }

  #guard(guard: Guard): void {
    switch (guard.kind) {
      case 'condition':
        return this.#check(guard.value, this.#setting.scope.preludeType('Bool'));
      case 'pattern':
        return this.#pattern(guard.pattern, this.#infer(guard.value));
      case 'let':
        return this.#locals(guard.locals);
    }
  }

  #locals({ groups, forced }: Locals): void {
    for (const cycle of groups) for (const group of inferenceOrder(cycle)) this.inferGroup(group, cycle);
    for (const { body, signature } of groups.flat())
      if (body && signature) this.checkAgainst(body, signature);
    for (const variable of forced) {
      const earlier = this.wanted.length;
      this.#infer(variable);
      const whole = groups.flat().find(({ parts }) => parts?.some((part) => part === variable.target));
      // GHC would evaluate only the function that awaits the instances.
      if (this.wanted.length > earlier || whole?.scheme?.context.length)
        throw new Unsupported('a bang on an overloaded binding is not covered', variable.place);
    }
  }

  #pattern(pattern: Pattern, expected: Monotype): void {
    const { place } = pattern;
    switch (pattern.kind) {
      case 'wildcard':
        return;
      case 'named':
        pattern.parameter.type = expected;
        return this.#pattern(pattern.inner, expected);
      case 'lazy':
      case 'bang':
        pattern.type = expected;
        return this.#pattern(pattern.inner, expected);
      case 'constructor': {
        const use = instantiate(schemeOf(pattern.constructor), this.#level);
        this.hidden.use(schemeOf(pattern.constructor), use.typeArgs);
        let type = this.#flat(use.type, place);
        const types = pattern.fields.map(() => {
          const [field, rest] = asFunction(type) ?? [];
          type = resolve(rest);
          return field;
        });
        this.#unify(expected, type, place, 'pattern');
        for (const i of pattern.order ?? types.keys()) this.#pattern(pattern.fields[i], types[i]);
        return;
      }
      case 'literal':
        this.#unify(expected, this.#infer(pattern.value), place, 'pattern');
        return this.#check(pattern.equals, functionType([expected, expected], this.#fresh()));
      case 'view': {
        const result = this.#fresh();
        this.#check(pattern.view, functionType([expected], result));
        return this.#pattern(pattern.inner, result);
      }
      case 'annotated':
        this.#unify(expected, this.#flat(pattern.type, place), place, 'pattern');
        return this.#pattern(pattern.inner, expected);
    }
  }
}
