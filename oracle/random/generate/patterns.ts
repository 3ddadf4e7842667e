/** Generates patterns. */
import {
  binder,
  BOOL,
  type Constructor,
  constructorsOf,
  isNumber,
  named,
  type Pattern,
  type Type,
  type Variable,
  WILDCARD,
} from '../syntax.ts';
import type { Scope } from './scope.ts';

/** Makes the patterns of one clause, and collects what they bind. */
export class Patterns {
  readonly bound: Variable[] = [];
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** At times it shadows another. */
  variable(type: Type): string {
    const { dice, variables } = this.#scope;
    const others = variables.filter(({ name }) => this.bound.every((each) => each.name !== name));
    const name = others.length > 0 && dice.chance(0.06) ? dice.pick(others).name : dice.fresh('v');
    this.bound.push({ name, type });
    return name;
  }

  /** One that every defined value matches. */
  total(type: Type): Pattern {
    const { dice, datatypes, risky } = this.#scope;
    const constructors = constructorsOf(type, datatypes);
    return dice.choose<Pattern>(
      [10, () => binder(this.variable(type))],
      [1, () => WILDCARD],
      [type.name === '->' ? 0 : 0.8, () => ({ kind: 'bang', inner: this.total(type) })],
      [constructors.length === 1 ? 8 : 0, () => this.built(constructors[0], (field) => this.total(field))],
      [constructors.length === 1 ? 1.5 : 0, () => ({ kind: 'lazy', inner: this.total(type) })],
      [risky ? 0.6 : 0, () => ({ kind: 'lazy', inner: this.refutable(type, 1) })],
    );
  }

  refutable(type: Type, depth: number): Pattern {
    const { dice, datatypes } = this.#scope;
    const constructors = constructorsOf(type, datatypes);
    const inner = (field: Type): Pattern =>
      depth > 0 && dice.chance(0.45) ? this.refutable(field, depth - 1) : this.total(field);
    const view = isNumber(type) ? 'even' : type.name === '[]' ? 'null' : undefined;
    if (constructors.length === 0 && !isNumber(type)) return binder(this.variable(type));
    return dice.choose<Pattern>(
      [isNumber(type) ? 8 : 0, () => ({ kind: 'number', value: dice.pick([0n, 0n, 1n, -1n, 2n]) })],
      [constructors.length > 0 ? 8 : 0, () => this.built(dice.pick(constructors), inner)],
      [1, () => ({ kind: 'as', name: this.variable(type), inner: this.refutable(type, depth) })],
      [view ? 0.6 : 0, () => ({ kind: 'view', view: named(view as string), inner: this.refutable(BOOL, 0) })],
    );
  }

  built({ name, fields }: Constructor, inner: (field: Type) => Pattern): Pattern {
    const { dice } = this.#scope;
    if (!fields[0]?.label || dice.chance(0.5))
      return { kind: 'constructor', name, args: fields.map(({ type }) => inner(type)) };
    const some = dice.shuffled(fields).filter(() => dice.chance(0.8));
    return { kind: 'record', name, fields: some.map(({ label, type }) => [label as string, inner(type)]) };
  }
}
