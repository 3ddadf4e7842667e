/**
 * Makes one expression of a property and of just what it needs from the suite around it: local bindings, the arguments
 * of helpers, and the types that their signatures state.
 *
 * That leaves out code, and with it constraints. A type that inference determines all the same is the one that GHC
 * finds. A default could be wrong, so each type on which the code left out may bear is listed as `unread`.
 */
import type { Place } from '../../../report.ts';
import { components } from '../../../trusted/components.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { type Monotype, unknown } from '../../inference/types.ts';
import {
  applied,
  type Binding,
  canFail,
  type Expression,
  type Guard,
  newBinding,
  parametersOf,
  type Value,
} from '../core.ts';
import { SourceError } from '../errors.ts';
import type { Module } from '../modules/module.ts';
import { attachFixities, attachParts, type Defined } from '../scope/bindings.ts';
import { resolveBody } from '../scope/expressions.ts';
import { resolvePattern } from '../scope/patterns.ts';
import type { Scope } from '../scope/scope.ts';
import { resolveSignature } from '../scope/signatures.ts';
import { clause } from '../scope/sugar.ts';
import { mentionsOuterVariable } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import type { InferenceContext } from '../typing/constraints.ts';
import {
  type Binder,
  type Closure,
  type Environment,
  mentionsTypeVariable,
  type Slot,
  slotOf,
  typeBinderOf,
  typeVariablesIn,
} from './environments.ts';
import { annotated, ifReadable, Instantiations } from './instantiations.ts';
import { LazyScope, type Usable } from './lazy-scope.ts';
import { isUsedElsewhere, type Piece, unsettled } from './sharing.ts';

/** A pattern that has been resolved, with its value. */
interface Match {
  readonly environment: Environment;
  readonly scope: Scope;
  readonly guard: Guard & { readonly kind: 'pattern' };
  readonly uses: ReadonlySet<Value>;
}

export class Isolation {
  readonly unread: InferenceContext['unread'] = [];
  readonly types = new Instantiations((environment) => this.#scope(environment), this.unread);
  /** The modules in which more than a variable of the expression is written. */
  readonly modules = new Set<Module>();
  readonly #owner: Binding;
  readonly #pieces: Piece[] = [];
  readonly #matches = new Map<Binder, Match>();
  readonly #locals = new Map<Environment, ReadonlyMap<Slot, Defined>>();
  readonly #resolved = new Map<Slot, Binding>();

  /** The top-level names that the expression uses are recorded in `owner`. */
  constructor(owner: Binding) {
    this.#owner = owner;
  }

  /**
   * Gives the expression twice, with shared parts. `checked` adds what only tells types: the other arguments of the
   * helpers, unless it has to do without these `witnesses`.
   */
  isolate(
    subject: Closure,
    witnesses: boolean,
  ): { checked: Expression; around(body: Expression, type: Monotype): Expression; body: Expression } {
    const needed = new Set<Value>();
    const body = this.#closure(subject, needed);
    const extras = [...this.types.witnesses((arg) => (witnesses ? this.#witness(arg) : undefined))];
    this.#distrustSharedNames();
    const matches = [...this.#matches.values()];
    for (const value of needed) {
      const match = matches.find(({ guard }) => parametersOf(guard.pattern).some((each) => each === value));
      const uses = value.kind === 'binding' && value.local ? value.uses : match?.uses;
      for (const used of uses ?? []) needed.add(used);
    }
    const { place } = subject.source;
    const ignored = extras.map((value): Guard => ({
      kind: 'pattern',
      pattern: { kind: 'wildcard', place },
      value,
    }));
    const under = (guards: readonly Guard[], inner: Expression, type?: Monotype): Expression =>
      guards.length === 0
        ? inner
        : {
            kind: 'match',
            what: 'a test',
            arity: 0,
            clauses: [{ patterns: [], alternatives: [{ guards, body: inner }] }],
            type,
            place,
          };
    return {
      body,
      checked: under([...this.#guards(undefined), ...ignored], body),
      around: (inner, type) => under(this.#guards(needed), inner, type),
    };
  }

  /** The bindings and matches, each after those that it uses. */
  #guards(needed: ReadonlySet<Value> | undefined): Guard[] {
    const isKept = (value: Value): boolean => needed?.has(value) ?? true;
    const matches = [...this.#matches.values()].filter(
      ({ guard }) => !needed || parametersOf(guard.pattern).some(isKept),
    );
    const lets = [...this.#locals.keys()].map((environment) => {
      const bindings = [...this.#resolved].flatMap(([slot, binding]) =>
        slot.environment === environment && isKept(binding) ? binding : [],
      );
      const groups = components(bindings, ({ uses }) => bindings.filter((other) => uses.has(other)));
      for (const group of groups)
        for (const each of group) each.recursive = group.length > 1 || each.uses.has(each);
      return { environment, guard: { kind: 'let', locals: { groups, forced: [] } } as const };
    });
    return [...matches, ...lets]
      .sort((a, b) => a.environment.index - b.environment.index)
      .map(({ guard }) => guard);
  }

  #closure({ source, environment, args, stated, isShared }: Closure, uses: Set<Value>): Expression {
    const { place } = source;
    const head = this.#expression(source, environment, this.#scope(environment), uses);
    const whole = applied(
      head,
      args.map((arg) => this.#closure(arg, uses)),
      place,
    );
    const types = stated.map((each) => this.types.resolve(each));
    if (isShared || types.includes(undefined)) {
      const type = unknown(0);
      this.unread.push(unsettled('this expression', place, () => type));
      types.push(type);
    }
    return types.filter((type) => type !== undefined).reduce(annotated, whole);
  }

  #expression(
    source: syntax.Expression,
    environment: Environment,
    scope: Scope,
    uses: Set<Value>,
  ): Expression {
    const { place } = source;
    const holder = newBinding({ name: 'a test', label: 'a test', place }, true);
    resolveBody(
      { binding: holder, source: { name: { text: 'a test', place }, clauses: [clause([], source)], place } },
      scope,
    );
    if (holder.mayShadow) this.#owner.mayShadow = true;
    for (const each of holder.uses) uses.add(each);
    this.#pieces.push({ place, environment });
    if (source.kind !== 'name') this.modules.add(environment.module);
    return holder.body as Expression;
  }

  #scope(environment: Environment, isVisible: (slot: Slot) => boolean = () => true): Scope {
    if (environment.doubt) throw new Unsupported(environment.doubt);
    const values = (text: string): (() => Usable) | undefined => {
      const near = slotOf(text, environment);
      const slot = near && !isVisible(near) ? environment.parent && slotOf(text, environment.parent) : near;
      return slot && (() => this.#value(slot));
    };
    return new LazyScope(environment.module.top.nested(this.#owner), values, (text) => {
      const binder = typeBinderOf(text, environment);
      return binder && (() => this.#typeVariable(text, binder));
    });
  }

  #value(slot: Slot): Usable {
    const { label, binder, environment } = slot;
    if (!binder) return this.#local(slot);
    return this.#match(binder, environment, label).scope.values.get(label) as Usable;
  }

  #match(binder: Binder, environment: Environment, label: string): Match {
    const known = this.#matches.get(binder);
    if (known) return known;
    const outer = environment.parent as Environment;
    const { place } = binder.pattern;
    const notKnown = new Unsupported(
      `${label} gets its value only when the suite runs`,
      place,
      'a value that is known only when the suite runs',
    );
    if (!binder.value) throw notKnown;
    const uses = new Set<Value>();
    const value = this.#closure(binder.value, uses);
    // The patterns of one clause share their type variables.
    const earlier = environment.binders?.slice(0, environment.binders.indexOf(binder)) ?? [];
    const scope = new LazyScope(
      this.#scope(outer),
      () => undefined,
      (text) => {
        const first = earlier.find(({ pattern }) => mentionsTypeVariable(pattern, text));
        return first && (() => this.#match(first, environment, text).scope.typeVariable(text) as Monotype);
      },
    ).nested();
    const pattern = resolvePattern(binder.pattern, scope, () => {
      throw notKnown;
    });
    if (canFail(pattern)) throw notKnown;
    const match: Match = { environment, scope, guard: { kind: 'pattern', pattern, value }, uses };
    this.#matches.set(binder, match);
    return match;
  }

  #local(slot: Slot): Binding {
    const { environment } = slot;
    const all = this.#locals.get(environment) ?? this.#declare(environment);
    const defined = all.get(slot) as Defined;
    const { binding, source } = defined;
    if (binding.failure) throw binding.failure;
    if (this.#resolved.has(slot)) return binding;
    this.#resolved.set(slot, binding);
    try {
      const scope = this.#scope(environment);
      if (source.signature) {
        binding.scheme = binding.signature = resolveSignature(source.signature, scope);
        binding.hasOpenSignature = mentionsOuterVariable(source.signature, binding.signature);
      }
      const isVisible = (each: Slot): boolean => each.environment !== environment || !!each.source?.pattern;
      resolveBody(defined, scope, this.#scope(environment, isVisible));
      for (const [other, each] of all) if (each.source.whole === source) this.#local(other);
    } catch (error) {
      if (error instanceof Unsupported || error instanceof SourceError) binding.failure = error;
      this.#resolved.delete(slot);
      throw error;
    }
    if (binding.mayShadow) this.#owner.mayShadow = true;
    this.#pieces.push({ place: source.place, environment });
    this.modules.add(environment.module);
    return binding;
  }

  #declare(environment: Environment): ReadonlyMap<Slot, Defined> {
    const all = new Map<Slot, Defined>();
    for (const slot of environment.slots.values()) {
      const { label, source } = slot;
      if (source)
        all.set(slot, { binding: newBinding({ name: label, label, place: source.place }, true), source });
    }
    attachParts([...all.values()]);
    const find = (text: string): Binding | undefined =>
      [...all].find(([{ label }]) => label === text)?.[1].binding;
    attachFixities(environment.declarations ?? [], find, (error) => {
      throw error;
    });
    this.#locals.set(environment, all);
    return all;
  }

  #typeVariable(text: string, environment: Environment): Monotype {
    if (environment.signature) return this.types.variable(text, environment);
    const binder = environment.binders?.find(({ pattern }) => mentionsTypeVariable(pattern, text)) as Binder;
    return this.#match(binder, environment, text).scope.typeVariable(text) as Monotype;
  }

  #witness(arg: Closure): Expression | undefined {
    const { length } = this.#pieces;
    const witness = ifReadable(() => this.#closure(arg, new Set()));
    if (!witness) this.#pieces.length = length;
    return witness;
  }

  #distrustSharedNames(): void {
    for (const [{ label, environment }, binding] of this.#resolved) {
      const place = binding.place as Place;
      if (!binding.signature && isUsedElsewhere(label, { place, environment }, this.#pieces))
        this.unread.push(unsettled(label, place, () => binding.scheme?.type));
    }
    for (const [{ pattern, value }, { environment, guard }] of this.#matches) {
      // A signature says all that the function's body can say.
      if (value?.stated.some((each) => each.environment.signature?.args.includes(value))) continue;
      const { place } = pattern;
      const bindsType = typeVariablesIn(pattern).length > 0;
      for (const each of parametersOf(guard.pattern))
        if (bindsType || isUsedElsewhere(each.label, { place, environment }, this.#pieces))
          this.unread.push(unsettled(each.label, place, () => each.type));
    }
  }
}
