/** Random declarations and definitions. */
import type { Dice } from '../random/generate/dice.ts';
import {
  call,
  type Datatype,
  type Node,
  type Operator,
  type Scope,
  sortedVariables,
  withOperators,
} from './syntax.ts';
import type { Terms } from './terms.ts';

export interface Declared {
  readonly commands: readonly Node[];
  readonly scope: Scope;
}

export class Declarations {
  readonly #dice: Dice;
  readonly #terms: Terms;
  /** Counts the names that have been given. Setting it back makes the next declarations take the same names again. */
  names = 0;

  constructor(dice: Dice, terms: Terms) {
    this.#dice = dice;
    this.#terms = terms;
  }

  any(scope: Scope): Declared {
    return this.#dice.choose(
      [5, () => this.constant(scope)],
      [1.5, () => this.#function(scope)],
      [0.5, () => this.#sort(scope)],
      [scope.datatypes.length < 2 ? 2.5 : 0.3, () => this.#datatype(scope)],
      [1.5, () => this.#abbreviation(scope)],
      [scope.datatypes.length && 4, () => this.#structural(scope, this.#dice.pick(scope.datatypes))],
      [0.7, () => this.#counting(scope)],
    );
  }

  constant(scope: Scope): Declared {
    const constant = { name: this.#name('c'), from: [], to: this.#dice.pick(scope.sorts) };
    const command = this.#dice.chance(0.7)
      ? ['declare-const', constant.name, constant.to]
      : declaration(constant);
    return { commands: [command], scope: withOperators(scope, [constant]) };
  }

  #name(stem: string): string {
    return `${stem}${this.names++}`;
  }

  #signature(scope: Scope, first: readonly string[], least: number, most: number): Operator {
    const from = [...first, ...this.#dice.several(least, most, () => this.#dice.pick(scope.sorts))];
    return { name: this.#name('f'), from, to: this.#dice.pick(scope.sorts) };
  }

  #function(scope: Scope): Declared {
    const operator = this.#signature(scope, [], 1, 2);
    return { commands: [declaration(operator)], scope: withOperators(scope, [operator]) };
  }

  #sort(scope: Scope): Declared {
    const sort = this.#name('U');
    const member = { name: this.#name('u'), from: [], to: sort };
    return {
      commands: [['declare-sort', sort, '0'], declaration(member)],
      scope: withOperators({ ...scope, sorts: [...scope.sorts, sort] }, [member]),
    };
  }

  /** The first constructor does not recur. */
  #datatype(scope: Scope): Declared {
    const dice = this.#dice;
    const name = this.#name('D');
    const constructors = dice.several(2, 3, (i) => ({
      name: `${name}k${i}`,
      fields: dice.several(i === 1 ? 1 : 0, i === 0 ? 1 : 2, (j) => ({
        selector: `${name}s${i}${j}`,
        sort: i > 0 && dice.chance(j === 0 ? 0.7 : 0.2) ? name : dice.pick(scope.sorts),
      })),
    }));
    const body = constructors.map((each) => [
      each.name,
      ...each.fields.map(({ selector, sort }) => [selector, sort]),
    ]);
    const standard = ['declare-datatypes', [[name, '0']], [body]];
    const older = { zeno: ['declare-datatypes', [], [[name, ...body]]], z3: standard, cvc5: standard };
    return {
      commands: [dice.pick<Node>([standard, older, ['declare-datatype', name, body]])],
      scope: {
        ...scope,
        sorts: [...scope.sorts, name, name],
        datatypes: [...scope.datatypes, { name, constructors }],
      },
    };
  }

  #abbreviation(scope: Scope): Declared {
    const operator = this.#signature(scope, [], 0, 2);
    const params = this.#terms.variables(operator.from);
    const body = this.#terms.of(operator.to, withOperators(scope, params), 2);
    const commands = [['define-fun', operator.name, sortedVariables(params), operator.to, body]];
    return { commands, scope: withOperators(scope, [operator]) };
  }

  /** The body may use each of the recursive calls. */
  #step(operator: Operator, scope: Scope, smaller: readonly Node[]): Node {
    const results = smaller.map((_, i) => ({ name: `r${i}`, from: [], to: operator.to }));
    const calls = smaller.map((arg, i) => [
      results[i].name,
      [
        operator.name,
        arg,
        ...operator.from.slice(1).map((sort) => this.#terms.of(sort, scope, this.#dice.below(2))),
      ],
    ]);
    const body = this.#terms.of(operator.to, withOperators(scope, results), smaller.length > 0 ? 2 : 1);
    return smaller.length > 0 ? ['let', calls, body] : body;
  }

  /**
   * By `match`, by testers and selectors, or by asserted equations. The solvers get the equations as the `define-fun-rec`
   * that they amount to, as they seldom find a model otherwise.
   */
  #structural(scope: Scope, datatype: Datatype): Declared {
    const operator = this.#signature(scope, [datatype.name], 0, 1);
    const params = operator.from.map((to, i) => ({ name: `p${i}`, from: [], to }));
    const [subject, ...others] = params;
    const cases = datatype.constructors.map(({ name, fields }) => {
      const bound = fields.map(({ sort }, i) => ({ name: `v${i}`, from: [], to: sort }));
      const smaller = bound.flatMap((each) => (each.to === datatype.name ? [each.name] : []));
      const body = this.#step(operator, withOperators(scope, [...others, ...bound]), smaller);
      return {
        name,
        fields,
        bound,
        pattern: call(
          name,
          bound.map((each) => each.name),
        ),
        body,
      };
    });
    const defined = (body: Node): Node => [
      'define-fun-rec',
      operator.name,
      sortedVariables(params),
      operator.to,
      body,
    ];
    const byMatch = defined(['match', subject.name, cases.map(({ pattern, body }) => [pattern, body])]);
    const arms = cases.map(({ fields, bound, body }): Node =>
      bound.length === 0
        ? body
        : ['let', bound.map(({ name }, i) => [name, [fields[i].selector, subject.name]]), body],
    );
    const byTesters = defined(
      arms.reduceRight((rest, arm, i) => ['ite', [['_', 'is', cases[i].name], subject.name], arm, rest]),
    );
    const equations = cases.map(({ pattern, bound, body }): Node => {
      const equation = ['=', [operator.name, pattern, ...others.map(({ name }) => name)], body];
      const variables = [...bound, ...others];
      return {
        zeno: ['assert', variables.length > 0 ? ['forall', sortedVariables(variables), equation] : equation],
        z3: '',
        cvc5: '',
      };
    });
    const byEquations = [{ zeno: declaration(operator), z3: byMatch, cvc5: byMatch }, ...equations];
    return {
      commands: this.#dice.pick([[byMatch], [byTesters], byEquations]),
      scope: withOperators(scope, [operator]),
    };
  }

  /** Recursion on an integer, which may run on for ever below zero. */
  #counting(scope: Scope): Declared {
    const operator = this.#signature(scope, ['Int'], 0, 1);
    const params = operator.from.map((to, i) => ({ name: `p${i}`, from: [], to }));
    const inside = withOperators(scope, params);
    const test = [this.#dice.chance(0.8) ? '<=' : '=', 'p0', '0'];
    const body = [
      'ite',
      test,
      this.#step(operator, inside, []),
      this.#step(operator, inside, [['-', 'p0', '1']]),
    ];
    const commands = [['define-fun-rec', operator.name, sortedVariables(params), operator.to, body]];
    return { commands, scope: withOperators(scope, [operator]) };
  }
}

function declaration({ name, from, to }: Operator): Node {
  return ['declare-fun', name, from, to];
}
