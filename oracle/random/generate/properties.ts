/** Generates properties, most of them true or nearly so. */
import { type Inputs, product } from '../inputs.ts';
import type { Machine } from '../interpret/machine.ts';
import {
  apply,
  binder,
  BOOL,
  call,
  type Definition,
  type Expression,
  named,
  type Property,
  substitute,
  type Type,
  type Variable,
} from '../syntax.ts';
import { expression } from './expressions.ts';
import { type Law, law } from './laws.ts';
import { A } from './library.ts';
import { Mutation } from './mutation.ts';
import { anyType, type Callable, extend, type Scope } from './scope.ts';

/** Functions that are defined together. */
export interface Group {
  readonly callable: Callable;
  readonly definitions: readonly Definition[];
}

export interface Setting {
  readonly scope: Scope;
  readonly groups: readonly Group[];
  /** Those that the machine knows, to which copies are added. */
  readonly functions: Definition[];
  readonly machine: Machine;
  readonly inputs: Inputs;
}

const MOST_VARIABLES = 3;
const GLANCE_INPUTS = 16;
const GLANCE_FUEL = 400;

/** One property in the making. */
class Draft {
  readonly #setting: Setting;
  readonly #variables: Variable[] = [];
  readonly #risky: boolean;
  readonly #language: Property['language'];

  constructor(setting: Setting) {
    const { dice } = setting.scope;
    this.#setting = setting;
    this.#risky = dice.chance(0.35);
    this.#language = dice.pick(['bool', 'quickcheck', 'zeno', 'zeno'] as const);
  }

  get #scope(): Scope {
    return extend({ ...this.#setting.scope, risky: this.#risky }, this.#variables);
  }

  property(name: string): Property {
    const { dice } = this.#scope;
    const made = dice.choose(
      [4, () => this.#againstCopy()],
      [1.5, () => this.#againstItself()],
      [2, () => law(this.#scope, (type) => this.#argument(type))],
      [2.5, () => this.#observed()],
      [1.5, () => this.#plausible()],
    );
    const isGuarded = this.#variables.length > 0 && dice.chance(0.15);
    const premises = [...(isGuarded ? [expression(this.#scope, BOOL, 1)] : []), ...made.premises];
    return this.#stated({ ...made, premises }, name);
  }

  #stated(made: Law, name = ''): Property {
    const language = this.#language === 'bool' && made.premises.length > 0 ? 'quickcheck' : this.#language;
    return { ...made, name, language, variables: this.#variables };
  }

  #argument(type: Type): Expression {
    const { dice } = this.#scope;
    if (type.name === '->' || this.#variables.length >= MOST_VARIABLES || dice.chance(0.1))
      return expression(this.#scope, type, 1);
    const name = dice.fresh('x');
    this.#variables.push({ name, type });
    return named(name);
  }

  /** A call of one of the program's functions, under any name. */
  #call({ params, result }: Callable): readonly [(name: string) => Expression, Type] {
    const chosen = anyType(this.#scope, 0);
    const settle = (type: Type): Type => substitute(type, (leaf) => (leaf === A ? chosen : leaf));
    const args = params.map((param) => this.#argument(settle(param)));
    return [(name) => apply(named(name, undefined, chosen), args), settle(result)];
  }

  #subject(): readonly [Expression, Type] {
    const { dice } = this.#scope;
    if (dice.chance(0.4)) {
      const { callable } = dice.pick(this.#setting.groups);
      const [called, type] = this.#call(callable);
      return [called(callable.name), type];
    }
    const args = dice.several(1, 2, () => anyType(this.#scope));
    for (const type of args) this.#argument(type);
    const type = dice.chance(0.5) ? dice.pick(args) : anyType(this.#scope);
    return [expression(this.#scope, type, 2), type];
  }

  #againstCopy(): Law {
    const { dice } = this.#scope;
    const { callable, definitions } = dice.pick(this.#setting.groups);
    const stem = dice.fresh('copy');
    const rename = (name: string): string =>
      definitions.some((each) => each.name === name) ? stem + name.slice(-1) : name;
    const mutation = new Mutation(dice, dice.pick([0.03, 0.08, 0.2]), rename);
    this.#setting.functions.push(...definitions.map((each) => mutation.definition(each)));
    const [called, type] = this.#call(callable);
    return { premises: [], claim: [callable.name, rename(callable.name)].map(called), type };
  }

  #againstItself(): Law {
    const [subject, type] = this.#subject();
    const { dice } = this.#scope;
    const copy = new Mutation(dice, 0.12, (name) => name).expression(subject);
    return dice.chance(0.2)
      ? { premises: [], claim: [call('seq', subject, named('True'))], type: BOOL }
      : { premises: [], claim: [subject, copy], type };
  }

  /** That a subject has, on one input, the value that the interpreter finds there. */
  #observed(): Law {
    const { inputs, machine } = this.#setting;
    const { dice } = this.#scope;
    const [subject, type] = this.#subject();
    const input = this.#variables.map((each) => dice.pick(inputs.values(each.type, 14)));
    const candidates = inputs.values(type, 24);
    const isValue = (value: Expression): boolean =>
      machine.test(
        { ...this.#stated({ premises: [], claim: [subject, value], type }), language: 'zeno' },
        input,
        GLANCE_FUEL,
      ).result === 'holds';
    const value = candidates.find(isValue) ?? dice.pick(candidates);
    const premises = this.#variables.map(({ name, type: of }, i) =>
      apply(named('==', undefined, of), [named(name), input[i]]),
    );
    if (dice.chance(0.7)) return { premises, claim: [subject, value], type };
    const patterns = this.#variables.splice(0).map(({ name }) => binder(name));
    const closed = patterns.length > 0 ? apply({ kind: 'lambda', patterns, body: subject }, input) : subject;
    return { premises: [], claim: [closed, value], type };
  }

  /** An equation that is false on none of a few inputs, though it may crash or loop on them. */
  #plausible(): Law {
    const { inputs, machine } = this.#setting;
    const [subject, type] = this.#subject();
    const few = product(inputs.factors(this.#variables, GLANCE_INPUTS));
    for (let tries = 1; ; tries++) {
      const made = { premises: [], claim: [subject, expression(this.#scope, type, tries % 2)], type };
      const isFalse = (input: readonly Expression[]): boolean =>
        machine.test(this.#stated(made), input, GLANCE_FUEL).result === 'false';
      if (tries === 12 || !few.some(isFalse)) return made;
    }
  }
}

export function property(setting: Setting, name: string): Property {
  return new Draft(setting).property(name);
}
