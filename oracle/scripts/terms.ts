/** Random well-sorted terms, with small numbers and names that clash. */
import type { Dice, Weighted } from '../random/generate/dice.ts';
import {
  call,
  type Datatype,
  type Node,
  numeral,
  type Operator,
  type Scope,
  sortedVariables,
  withOperators,
} from './syntax.ts';

/** The last two are those of declared constants, which they hide. */
const VARIABLES = ['x', 'y', 'z', '|let|', '|a b|', 'c0', 'c1'];

export class Terms {
  readonly #dice: Dice;

  constructor(dice: Dice) {
    this.#dice = dice;
  }

  variables(sorts: readonly string[]): readonly Operator[] {
    const names = this.#dice.shuffled(VARIABLES);
    return sorts.map((to, i) => ({ name: names[i], from: [], to }));
  }

  /** Each sort in scope has a closed term, as an uninterpreted one is declared with a constant that nothing hides. */
  of(sort: string, scope: Scope, depth: number): Node {
    const dice = this.#dice;
    if (depth <= 0) return this.#leaf(sort, scope);
    const inner = (wanted: string, within = scope): Node =>
      this.of(wanted, within, depth - 1 - dice.below(2));
    const functions = scope.operators.filter(({ from, to }) => to === sort && from.length > 0);
    const datatype = scope.datatypes.find(({ name }) => name === sort);
    const selectors = scope.datatypes.flatMap(({ name, constructors }) =>
      constructors.flatMap(({ fields }) =>
        fields.flatMap((field) => (field.sort === sort ? [[field.selector, name]] : [])),
      ),
    );
    return dice.choose<Node>(
      [1, () => this.#leaf(sort, scope)],
      [1, () => ['ite', inner('Bool'), inner(sort), inner(sort)]],
      [0.8, () => this.#let(scope, inner, sort)],
      [scope.datatypes.length && 1, () => this.#match(dice.pick(scope.datatypes), scope, inner, sort)],
      [functions.length && 6, () => this.#applied(dice.pick(functions), inner)],
      [selectors.length && 0.8, () => this.#selected(dice.pick(selectors), inner)],
      [datatype ? 4 : 0, () => this.#constructed(datatype as Datatype, inner)],
      ...(sort === 'Int' ? this.#numbers(inner) : sort === 'Bool' ? this.#formulas(scope, inner, depth) : []),
    );
  }

  #leaf(sort: string, scope: Scope): Node {
    const dice = this.#dice;
    const names = scope.operators.filter(({ from, to }) => to === sort && from.length === 0);
    const datatype = scope.datatypes.find(({ name }) => name === sort);
    const isOpaque = !datatype && sort !== 'Int' && sort !== 'Bool';
    // The innermost names are the likeliest.
    if (names.length > 0 && (isOpaque || dice.chance(0.75)))
      return dice.pick(dice.chance(0.5) ? names.slice(-2) : names).name;
    if (!datatype) return sort === 'Int' ? numeral(dice.below(7) - 2) : dice.pick(['true', 'false']);
    const [{ name, fields }] = datatype.constructors;
    return call(
      name,
      fields.map((field) => this.#leaf(field.sort, scope)),
    );
  }

  #applied({ name, from }: Operator, inner: (sort: string) => Node): Node {
    return call(
      name,
      from.map((sort) => inner(sort)),
    );
  }

  #selected([selector, sort]: readonly string[], inner: (sort: string) => Node): Node {
    return [selector, inner(sort)];
  }

  #constructed({ constructors }: Datatype, inner: (sort: string) => Node): Node {
    const { name, fields } = this.#dice.pick(constructors);
    return call(
      name,
      fields.map(({ sort }) => inner(sort)),
    );
  }

  #let(scope: Scope, inner: (sort: string, within?: Scope) => Node, sort: string): Node {
    const bound = this.variables(this.#dice.several(1, 2, () => this.#dice.pick(scope.sorts)));
    return ['let', bound.map(({ name, to }) => [name, inner(to)]), inner(sort, withOperators(scope, bound))];
  }

  /** The cases come in any order, and a variable may stand for the last ones. */
  #match(
    datatype: Datatype,
    scope: Scope,
    inner: (sort: string, within?: Scope) => Node,
    sort: string,
  ): Node {
    const all = this.#dice.shuffled(datatype.constructors);
    const listed = this.#dice.chance(0.3) ? all.slice(0, Math.max(1, this.#dice.below(all.length))) : all;
    const cases = listed.map(({ name, fields }): Node => {
      const bound = this.variables(fields.map((field) => field.sort));
      return [
        call(
          name,
          bound.map((each) => each.name),
        ),
        inner(sort, withOperators(scope, bound)),
      ];
    });
    // cvc5 takes a pattern that is the name of a variable in scope for a constructor.
    const rest: Operator = { name: this.#dice.fresh('other'), from: [], to: datatype.name };
    if (listed.length < all.length) cases.push([rest.name, inner(sort, withOperators(scope, [rest]))]);
    return ['match', inner(datatype.name), cases];
  }

  #numbers(inner: (sort: string) => Node): readonly Weighted<Node>[] {
    const dice = this.#dice;
    const divisor = (): Node =>
      dice.chance(0.2) ? inner('Int') : numeral(dice.pick([-3, -2, 0, 1, 2, 2, 3]));
    return [
      [5, () => [dice.pick(['+', '-']), ...dice.several(2, 3, () => inner('Int'))]],
      [1, () => [dice.pick(['-', 'abs']), inner('Int')]],
      [1.5, () => ['*', dice.chance(0.2) ? inner('Int') : numeral(dice.below(6) - 2), inner('Int')]],
      [2, () => [dice.pick(['div', 'mod']), inner('Int'), divisor()]],
      [0.2, () => ['div', inner('Int'), divisor(), divisor()]],
    ];
  }

  #formulas(
    scope: Scope,
    inner: (sort: string, within?: Scope) => Node,
    depth: number,
  ): readonly Weighted<Node>[] {
    const dice = this.#dice;
    const chain = (name: string, sort: string): Node => [
      name,
      ...dice.several(2, dice.chance(0.25) ? 3 : 2, () => inner(sort)),
    ];
    const quantified = (): Node => {
      const bound = this.variables(dice.several(1, 2, () => dice.pick(scope.sorts)));
      return [
        dice.pick(['forall', 'exists']),
        sortedVariables(bound),
        this.of('Bool', withOperators(scope, bound), depth - 1),
      ];
    };
    const divisible = (): Node => {
      const [divisor, dividend] = [String(1 + dice.below(4)), inner('Int')];
      const standard = [['_', 'divisible', divisor], dividend];
      return { zeno: standard, cvc5: standard, z3: ['=', ['mod', dividend, divisor], '0'] };
    };
    const tested = ({ name, constructors }: Datatype): Node => [
      ['_', 'is', dice.pick(constructors).name],
      inner(name),
    ];
    return [
      [6, () => chain(dice.pick(['=', '=', 'distinct']), dice.pick(scope.sorts))],
      [5, () => chain(dice.pick(['<', '<=', '>', '>=']), 'Int')],
      [5, () => chain(dice.pick(['and', 'and', 'or', '=>', 'xor']), 'Bool')],
      [2, () => ['not', inner('Bool')]],
      [1, quantified],
      [0.6, divisible],
      [scope.datatypes.length && 2, () => tested(dice.pick(scope.datatypes))],
    ];
  }
}
