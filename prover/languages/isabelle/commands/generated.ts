/**
 * The constants that come with a type. A theory uses few of them, so each is given its type at once, and its definition
 * only when that is first asked for.
 */
import type { Monotype } from '../../inference/types.ts';
import type { Entity, Meaning, TypeEntity } from '../entities.ts';
import type { Scope } from '../scope.ts';
import type { Span } from '../syntax/source.ts';
import { applied, type Syntax } from '../syntax/tree.ts';
import { Typing, within } from '../typing.ts';
import { define, IN_ORDER } from './functions.ts';
import type { SourceTheory } from './theory.ts';

/** Makes terms that mean the same in every scope. */
export class Writer {
  readonly #scope: Scope;
  readonly #span: Span;

  constructor(scope: Scope, span: Span) {
    this.#scope = scope;
    this.#span = span;
  }

  /** A variable of an equation. */
  free(name: string): Syntax {
    return { kind: 'name', name: `?${name}`, span: this.#span };
  }

  /** A variable for a `λ` or a `case` to bind. */
  bound(name: string): Syntax {
    return { kind: 'name', name: `${name}#`, span: this.#span };
  }

  /** A text names one of `Main`'s constants. */
  call(head: string | Entity | Syntax, ...args: readonly Syntax[]): Syntax {
    const fn = typeof head === 'string' ? this.#scope.builtin(head) : head;
    return applied('kind' in fn ? fn : { kind: 'constant', entity: fn, span: this.#span }, args, this.#span);
  }

  lambda(variables: readonly Syntax[], inner: Syntax): Syntax {
    const span = this.#span;
    return variables.reduceRight((body, pattern): Syntax => ({ kind: 'lambda', pattern, body, span }), inner);
  }

  equation(left: Syntax, right: Syntax): Syntax {
    return this.call('eq', left, right);
  }

  /** `unit` is the value if there are no parts. */
  joined(operator: 'conj' | 'disj', unit: 'True' | 'False', parts: readonly Syntax[]): Syntax {
    return parts.length > 0
      ? parts.reduceRight((rest, part) => this.call(operator, part, rest))
      : this.call(unit);
  }
}

const OWNERS = new WeakMap<Entity, TypeEntity>();

/** The type that a constant comes with, if it is one of these. */
export function ownerOf(entity: Entity): TypeEntity | undefined {
  return OWNERS.get(entity);
}

/** A constant that belongs to a type. It has no meaning until `defineLater` or `abbreviateLater` gives it one. */
export function generated(owner: TypeEntity, label: string, type: Monotype, span: Span = owner.span): Entity {
  const classes = new Set(owner.constructors.flatMap((each) => [...each.classes]));
  const meaning = { kind: 'declared' } as const;
  const entity = { name: `${owner.name}.${label}`, label, span, type, meaning, mixfix: undefined, classes };
  OWNERS.set(entity, owner);
  return entity;
}

/** Brings a constant into sight, under its own name and after that of its type or its theory. */
export function expose({ scope, name }: SourceTheory, qualifier: string, entity: Entity): Entity {
  for (const prefix of ['', `${qualifier}.`, `${name}.`, `${name}.${qualifier}.`])
    scope.constants.set(prefix + entity.label, entity);
  return entity;
}

/** Calls `give` when the meaning of one of the constants is first read. It has to assign that of each. */
function later(group: readonly Entity[], give: () => void): void {
  const settle = (entity: Entity, value: Meaning): void =>
    void Object.defineProperty(entity, 'meaning', { value, writable: true });
  for (const entity of group)
    Object.defineProperty(entity, 'meaning', {
      get(): Meaning {
        for (const each of group) settle(each, { kind: 'declared' });
        give();
        return entity.meaning;
      },
      set: (value: Meaning) => settle(entity, value),
    });
}

/** The equations apply in order. */
export function defineLater(
  scope: Scope,
  group: readonly Entity[],
  equations: () => readonly Syntax[],
): void {
  later(group, () => {
    const typing = new Typing(scope.main, false);
    for (const entity of group) typing.defining.add(entity);
    define(typing, equations(), IN_ORDER);
  });
}

export function abbreviateLater(scope: Scope, entity: Entity, term: () => Syntax): void {
  later([entity], () => {
    const value = new Typing(scope.main, false).term(term(), entity.type);
    entity.meaning = { kind: 'abbreviation', value, size: within(value).length };
  });
}
