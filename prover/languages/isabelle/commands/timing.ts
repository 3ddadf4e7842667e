/**
 * `time_fun f` defines `T_f`, which counts the calls of recursive functions that a call of `f` makes. Each equation of `f`
 * gives one of `T_f`, by the scheme of `HOL-Data_Structures.Define_Time_Function`. Functions as arguments are not supported.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { asFunction, assign, functionType, type Monotype, splitArrows } from '../../inference/types.ts';
import { matchType } from '../../inference/unification.ts';
import { unabbreviated } from '../abbreviations.ts';
import { type Entity, headAndArgs, type Recursion, type Typed } from '../entities.ts';
import { isBuiltIn } from '../library/built-in.ts';
import type { Scope } from '../scope.ts';
import { directivesOf } from '../syntax/categories.ts';
import type { Reader } from '../syntax/reader.ts';
import { placeOf, SourceError, type Span } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { within } from '../typing.ts';
import { RENAMED_TIMES } from './attributes.ts';
import { IN_ORDER, insistOnOwnVariables } from './functions.ts';
import type { SourceTheory } from './theory.ts';
import { insistOutsideLocales } from './type-heads.ts';

/** The functions of `Main` whose equations here make the same calls as Isabelle's. */
const LIKE_ISABELLES = /^Main\.(?:append|rev|tl|nth|take|drop|length)$/;
/** The abbreviations of `Main` that are such in Isabelle too. */
const ABBREVIATIONS = /^Main\.(?:not_equal|greater|greater_eq|iff)$/;

/** A `time_fun_0`. */
class Instantaneous {
  readonly entity: Entity;

  constructor(entity: Entity) {
    this.entity = entity;
  }
}

function refuse(span: Span): never {
  throw new Unsupported('the running time of this is not supported', placeOf(span));
}

function constantIn(theory: SourceTheory, token: Token): Entity {
  const syntax = theory.parse(token);
  if (syntax.kind === 'constant' && !syntax.rivals?.length) return syntax.entity;
  return (syntax.kind === 'name' ? theory.scope.constant(syntax.name) : undefined) ?? refuse(token);
}

/** `time_fun_0`. A constant that is not known here occurs in no function that is, and so needs no note. */
export function declareInstantaneous(theory: SourceTheory, reader: Reader): void {
  const token = reader.item('a constant');
  try {
    theory.scope.directives.add(new Instantaneous(constantIn(theory, token)));
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof SourceError)) throw error;
  }
}

/** `time_fun` and `time_definition` */
export function defineTimes(theory: SourceTheory, reader: Reader): void {
  const { scope } = theory;
  insistOutsideLocales(theory, reader);
  const tokens = reader.items('a function');
  const isKnown = scope.keywords.has('time_fun_0') && !scope.directives.has(RENAMED_TIMES);
  const functions = tokens.map((token) => constantIn(theory, token));
  const [{ meaning: first, name, span }] = functions;
  const isOurs = name.startsWith('Main.') ? !LIKE_ISABELLES.test(name) : isBuiltIn(span);
  const isWhole = first.kind === 'function' && first.group.length === 1 && functions.length === 1;
  if (!isKnown || isOurs || !isWhole || !first.sequential || first.partial) refuse(tokens[0]);
  defineTime(theory, functions[0], first, tokens[0]);
}

/** To Isabelle, `length` is `size` at lists, and its time is an instance of a class. No other such time is supported. */
function labelFor(
  { surroundings }: SourceTheory,
  { name, label, implements: method }: Entity,
  span: Span,
): string {
  const slots = surroundings.slots.map((slot) => slot.label);
  if (name === 'Main.length' && slots.includes('T_size_list')) return 'T_size_list';
  return name === 'Main.length' || method || slots.length > 0 || label.includes('.')
    ? refuse(span)
    : `T_${label}`;
}

function defineTime(theory: SourceTheory, original: Entity, recursion: Recursion, span: Span): void {
  const nat = theory.typing().builtinType('nat');
  const { from } = splitArrows(original.type);
  const { equations, measures } = recursion;
  if (
    from.some(asFunction) ||
    equations.some(({ patterns, conditions }) => patterns.length < from.length || conditions.length > 0)
  )
    refuse(span);
  const entity = theory.declare(labelFor(theory, original, span), span, functionType(from, nat), {
    kind: 'declared',
  });
  const counter = new Counter(theory.scope, original, entity, nat);
  const recurs = equations.some(({ value }) =>
    within(value).some((part) => part.kind === 'constant' && part.entity === original),
  );
  const timed = equations.map((equation) => {
    const { value } = equation;
    const cost = counter.sum([counter.costOf(value), recurs ? counter.number(1n, value.span) : undefined]);
    return { ...equation, value: cost ?? counter.number(0n, value.span) };
  });
  const values = timed.map(({ value }) => value);
  insistOnOwnVariables([entity], values);
  for (const part of values.flatMap(within))
    for (const each of part.kind === 'constant' ? part.entity.classes : []) entity.classes.add(each);
  for (const each of original.classes) entity.classes.add(each);
  entity.sorts = original.sorts;
  entity.meaning = { kind: 'function', equations: timed, group: [entity], ...IN_ORDER, measures };
}

/** Gives the cost of evaluating a term, or undefined where that is plainly 0. */
class Counter {
  readonly #scope: Scope;
  readonly #original: Entity;
  readonly #time: Entity;
  readonly #nat: Monotype;

  constructor(scope: Scope, original: Entity, time: Entity, nat: Monotype) {
    this.#scope = scope;
    this.#original = original;
    this.#time = time;
    this.#nat = nat;
  }

  number(value: bigint, span: Span): Typed {
    return { kind: 'number', value, type: this.#nat, span };
  }

  sum(costs: readonly (Typed | undefined)[]): Typed | undefined {
    return costs.reduce((a, b) =>
      a && b ? this.#call(this.#scope.builtin('plus'), [a, b], a.span) : (a ?? b),
    );
  }

  costOf(written: Typed): Typed | undefined {
    const [outer] = headAndArgs(written);
    const { name = '', meaning } = outer.kind === 'constant' ? outer.entity : {};
    if (meaning?.kind === 'abbreviation' && name.startsWith('Main.') && !ABBREVIATIONS.test(name))
      refuse(written.span);
    const term = unabbreviated(written);
    const [[head, args], { span }] = [headAndArgs(term), term];
    if (asFunction(term.type)) refuse(span);
    if (term.kind === 'case') return this.#ofCase(term);
    if (head.kind === 'lambda' && args.length === 1) return this.#ofAlias(head, args[0]);
    if (head.kind !== 'constant') return args.length > 0 ? refuse(span) : undefined;
    const { entity } = head;
    if (args.length === 0) return entity.name === 'Main.undefined' ? this.#call(entity, [], span) : undefined;
    const costs = args.map((arg) => this.costOf(arg));
    if (entity.name !== 'Main.If') return this.sum([...costs, this.#ofCall(entity, args, span)]);
    const [condition, ...branches] = costs;
    const values = branches.map((cost) => cost ?? this.number(0n, span));
    return this.sum([
      condition,
      branches.some(Boolean) ? this.#call(entity, [args[0], ...values], span) : undefined,
    ]);
  }

  /** The `case` stays even if no branch costs anything, as one that is left out has an unknown cost. */
  #ofCase(term: Typed & { readonly kind: 'case' }): Typed | undefined {
    const { subject, span } = term;
    const branches = term.branches.map(({ pattern, body }) => ({
      pattern,
      body: this.costOf(body) ?? this.number(0n, span),
    }));
    const isLet = branches.length === 1 && branches[0].pattern.kind === 'variable';
    const isFree = isLet && branches[0].body.kind === 'number';
    return this.sum([this.costOf(subject), isFree ? undefined : { ...term, branches, type: this.#nat }]);
  }

  /** A name for a pattern, which Isabelle replaces by that. */
  #ofAlias({ local, body, span }: Typed & { readonly kind: 'lambda' }, arg: Typed): Typed | undefined {
    if (this.costOf(arg)) refuse(span);
    const cost = this.costOf(body);
    const type = functionType([local.type], this.#nat);
    const fn: Typed | undefined = cost && { kind: 'lambda', local, body: cost, type, span };
    return fn && { kind: 'application', fn, arg, type: this.#nat, span };
  }

  #ofCall(entity: Entity, args: readonly Typed[], span: Span): Typed | undefined {
    const scope = this.#scope;
    if (entity === this.#original) return this.#call(this.#time, args, span);
    const isInstantaneous = directivesOf(scope, Instantaneous).some((each) => each.entity === entity);
    if (isInstantaneous || entity.meaning.kind === 'constructor' || entity.name === 'Main.Suc')
      return undefined;
    // To Isabelle, `length` is `size`.
    const label = `T_${entity.name === 'Main.length' ? 'size' : entity.label}`;
    const time = scope.constant(`${entity.name.split('.')[0]}.${label}`) ?? scope.constant(label);
    const call = time && time !== this.#time ? this.#call(time, args, span) : refuse(span);
    return matchType(assign((time as Entity).type, new Map()), headAndArgs(call)[0].type, new Map())
      ? call
      : refuse(span);
  }

  /** A call that gives a number. */
  #call(entity: Entity, args: readonly Typed[], span: Span): Typed {
    const after = (count: number): Monotype =>
      functionType(
        args.slice(count).map(({ type }) => type),
        this.#nat,
      );
    const head: Typed = { kind: 'constant', entity, type: after(0), span };
    return args.reduce(
      (fn, arg, i): Typed => ({ kind: 'application', fn, arg, type: after(i + 1), span }),
      head,
    );
  }
}
