/** A random script: declarations, assertions and several `check-sat`, on a stack that grows and shrinks. */
import { Dice } from '../random/generate/dice.ts';
import { Declarations, type Declared } from './declarations.ts';
import { paraphrase } from './paraphrase.ts';
import {
  EMPTY,
  type Node,
  print,
  type Reader,
  type Scope,
  sortedVariables,
  withOperators,
} from './syntax.ts';
import { Terms } from './terms.ts';

export const CHECKS_PER_SCRIPT = 5;

export function script(seed: number, index: number): readonly Node[] {
  return new Writer(new Dice(seed, index)).commands;
}

/** A command has the same line for each reader. */
export function printScript(commands: readonly Node[], reader: Reader): string {
  return commands.map((command) => `${print(command, reader)}\n`).join('');
}

class Writer {
  readonly commands: Node[] = [];
  readonly #dice: Dice;
  readonly #terms: Terms;
  readonly #declarations: Declarations;
  readonly #levels: { readonly scope: Scope; readonly names: number }[] = [];
  #scope = EMPTY;
  #isGlobal = false;

  constructor(dice: Dice) {
    this.#dice = dice;
    this.#terms = new Terms(dice);
    this.#declarations = new Declarations(dice, this.#terms);
    this.#start();
    for (let i = 0; i < CHECKS_PER_SCRIPT; i++) {
      // What stays asserted would often leave no model for the later questions.
      if (dice.chance(0.95)) this.#push(1 + Number(dice.chance(0.15)));
      dice.several(0, 1, () => this.#declare());
      dice.several(0, dice.pick([1, 1, 3]), () => this.#assert(this.#fact()));
      this.#ask();
      dice.choose(
        [12, () => this.#pop(this.#levels.length)],
        [1, () => this.#pop(dice.below(this.#levels.length + 1))],
        [0.3, () => this.#reset('reset')],
        [0.3, () => this.#reset('reset-assertions')],
      );
    }
  }

  #start(): void {
    this.#isGlobal = this.#dice.chance(0.1);
    // The solvers keep this option over `reset`.
    this.commands.push(['set-option', ':global-declarations', String(this.#isGlobal)]);
    this.commands.push(['set-logic', 'ALL']);
    this.#add(this.#declarations.constant(this.#scope));
    this.#dice.several(1, 6, () => this.#declare());
    if (this.#dice.chance(0.15)) this.#assert(this.#fact());
  }

  #add({ commands, scope }: Declared): void {
    this.commands.push(...commands);
    this.#scope = scope;
  }

  /** Equations go with their level and a global definition stays, so a script with global ones has neither. */
  #declare(): void {
    const declared = this.#declarations.any(this.#scope);
    const byEquations = declared.commands.length > 2;
    if (!this.#isGlobal || !byEquations) this.#add(declared);
  }

  #push(count: number): void {
    this.commands.push(['push', String(count)]);
    for (let i = 0; i < count; i++)
      this.#levels.push({ scope: this.#scope, names: this.#declarations.names });
  }

  /** The names that go out of scope are declared again, with other meanings. */
  #pop(count: number): void {
    if (count === 0) return;
    this.commands.push(['pop', String(count)]);
    const [{ scope, names }] = this.#levels.splice(-count);
    if (!this.#isGlobal) [this.#scope, this.#declarations.names] = [scope, names];
  }

  /** Z3 keeps declarations over `reset-assertions`, against the standard, so their names are left alone. */
  #reset(command: 'reset' | 'reset-assertions'): void {
    this.commands.push([command]);
    this.#levels.length = 0;
    if (command === 'reset' || !this.#isGlobal) this.#scope = EMPTY;
    if (command !== 'reset') return;
    this.#declarations.names = 0;
    this.#start();
  }

  #formula(depth: number, scope = this.#scope): Node {
    return this.#terms.of('Bool', scope, depth);
  }

  #quantified(quantifier: string, body: (scope: Scope) => Node): Node {
    const bound = this.#terms.variables(this.#dice.several(1, 2, () => this.#dice.pick(this.#scope.sorts)));
    return [quantifier, sortedVariables(bound), body(withOperators(this.#scope, bound))];
  }

  /** True, unless the paraphrase has slipped. */
  #law(scope: Scope): Node {
    const term = this.#terms.of(this.#dice.pick(scope.sorts), scope, 3);
    const other = paraphrase(term, this.#dice);
    return print(other, 'zeno') === print(term, 'zeno') ? this.#law(scope) : ['=', term, other];
  }

  /** An equation or a bound for a function, which may or may not agree with what is known of it. */
  #axiom(): Node {
    const functions = this.#scope.operators.filter(({ from }) => from.length > 0);
    if (functions.length === 0) return this.#formula(2);
    const { name, from, to } = this.#dice.pick(functions);
    const bound = this.#terms.variables(from);
    const inside = withOperators(this.#scope, bound);
    const args = bound.map((each) =>
      this.#dice.chance(0.8) ? each.name : this.#terms.of(each.to, inside, 1),
    );
    const relation = this.#dice.pick(to === 'Int' ? ['=', '=', '>=', '<'] : ['=', '=', 'distinct']);
    const claim = [relation, [name, ...args], this.#terms.of(to, inside, this.#dice.below(3))];
    return [
      'forall',
      sortedVariables(bound),
      this.#dice.chance(0.4) ? ['=>', this.#formula(1, inside), claim] : claim,
    ];
  }

  #fact(): Node {
    const dice = this.#dice;
    const equation = (sort: string): Node => [
      '=',
      this.#terms.of(sort, this.#scope, dice.below(2)),
      this.#terms.of(sort, this.#scope, 1),
    ];
    return dice.choose<Node>(
      [5, () => this.#formula(2)],
      [2, () => ['not', this.#formula(1)]],
      [3, () => equation(dice.pick(this.#scope.sorts))],
      [1.5, () => this.#axiom()],
      [0.4, () => this.#quantified('forall', (scope) => this.#law(scope))],
      [0.6, () => this.#quantified('exists', (scope) => this.#formula(2, scope))],
    );
  }

  #assert(formula: Node): void {
    if (!this.#dice.chance(0.15)) return void this.commands.push(['assert', formula]);
    const name = `h${this.#declarations.names++}`;
    const isPart = this.#dice.chance(0.5);
    const named = ['!', formula, ':named', name];
    this.commands.push(['assert', isPart ? ['or', named, this.#formula(1)] : named]);
    this.#scope = withOperators(this.#scope, [{ name, from: [], to: 'Bool' }]);
  }

  #ask(): void {
    const dice = this.#dice;
    const claim = (scope: Scope): Node => (dice.chance(0.4) ? this.#law(scope) : this.#formula(3, scope));
    const goal = dice.choose<Node>(
      [3, () => ['not', this.#quantified('forall', claim)]],
      [2, () => this.#quantified('exists', (scope) => ['not', claim(scope)])],
      [2, () => ['not', claim(this.#scope)]],
      [1, () => ['distinct', ...(this.#law(this.#scope) as readonly Node[]).slice(1)]],
      [0.5, () => ['not', this.#quantified('exists', (scope) => this.#formula(2, scope))]],
      [3, () => this.#formula(3)],
    );
    this.#assert(goal);
    if (dice.chance(0.2)) this.#assert(this.#fact());
    const flags = this.#scope.operators.filter(({ from, to }) => from.length === 0 && to === 'Bool');
    const literal = ({ name }: { readonly name: string }): Node => (dice.chance(0.5) ? name : ['not', name]);
    const assumes = flags.length > 0 && dice.chance(0.3);
    this.commands.push(
      assumes ? ['check-sat-assuming', dice.several(1, 2, () => literal(dice.pick(flags)))] : ['check-sat'],
    );
  }
}
