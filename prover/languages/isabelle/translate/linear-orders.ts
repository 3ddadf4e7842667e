/**
 * When a statement that holds at `int` holds in every linear order.
 *
 * Take a counterexample in any linear order. If finitely many of the order's elements suffice to see that the statement is
 * false, and nothing is done with them but to compare them, then they can be replaced by integers in the same order, and that
 * is a counterexample at `int`. This file checks those two conditions, and says no where it is not sure. It takes the
 * functions to terminate, which `certify` asks for apart.
 */
import type { PredicateDefinition, Unspecified } from '../../../trusted/logic/declarations.ts';
import { COMPARISONS, equals, FALSE, forall, OPERATIONS, TRUE } from '../../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, type Term } from '../../../trusted/logic/terms.ts';
import {
  INTEGER,
  isArrow,
  type NamedType,
  substituteType,
  type Type,
  typeSubstitution,
  type TypeVariable,
  uncurry,
} from '../../../trusted/logic/types.ts';
import { type Declarations, ifSupported, Unsupported } from '../../../trusted/statement.ts';
import { BoundedVariables } from './bounded-variables.ts';
import { type Constants, isMethod } from './constants.ts';
import { MISSING, type Obligation } from './functions.ts';
import { isWorthUnfolding, Shapes, unfolded } from './shapes.ts';
import { keyOf } from './types.ts';

interface Program {
  readonly constants: Constants;
  readonly declarations: Declarations;
}

/** What has to stay as it is when the elements are replaced: that a formula is false, that it is true, or a term's value. */
type Kept = 'falsity' | 'truth' | 'value';

const OPPOSITE: Readonly<Record<Kept, Kept>> = { falsity: 'truth', truth: 'falsity', value: 'value' };
const ON_NUMBERS: readonly string[] = [...OPERATIONS, ...COMPARISONS, 'convert', TRUE.name, FALSE.name];
const ORDER = ['Main.less', 'Main.less_eq'];

/** `orders` are the type variables that are to be `int`. */
export function holdsInEveryOrder(
  program: Program,
  claim: Obligation,
  orders: readonly TypeVariable[],
): boolean {
  return ifSupported(() => new Embedding(program, orders).accepts(claim)) ?? false;
}

function refuse(): never {
  throw new Unsupported('this may tell the integers from another linear order');
}

class Embedding {
  readonly #constants: Constants;
  readonly #orders: readonly TypeVariable[];
  readonly #shapes: Shapes;
  readonly #bounded: BoundedVariables;
  readonly #checked = new Map<Term, Set<Kept>>();
  /** The unspecified constants, by what they become at `int`. */
  readonly #unspecified = new Map<string, Constant>();
  /** Infinitely many instances of some term matter, as under `∀n::nat`. */
  #isEndless = false;
  /** Some arbitrary function gives elements, and so could give infinitely many to those instances. */
  #hasSource = false;

  constructor({ constants, declarations }: Program, orders: readonly TypeVariable[]) {
    this.#constants = constants;
    this.#orders = orders;
    this.#shapes = new Shapes(declarations);
    this.#bounded = new BoundedVariables(this.#shapes);
  }

  accepts({ variables, formula }: Obligation): boolean {
    for (const { type } of variables) this.#choose(type);
    this.#check(formula, 'falsity');
    return !(this.#isEndless && this.#hasSource);
  }

  #hasElements({ variables }: Type): boolean {
    return variables.some((each) => this.#orders.includes(each));
  }

  /** Something that ranges over all values of a type. */
  #rangeOver(type: Type): void {
    if (this.#hasElements(type)) refuse();
    this.#isEndless = true;
  }

  /** The counterexample has a value of this type, and one has to be made to match it at `int`. */
  #choose(type: Type): void {
    const { from, to } = uncurry(type);
    if (![...from, to].every((each) => this.#shapes.isData(each))) this.#rangeOver(type);
    else if (from.length > 0 && this.#hasElements(to)) this.#hasSource = true;
  }

  /** Whether the term has not yet been checked for this. */
  #isNew(term: Term, kept: Kept): boolean {
    const done = this.#checked.get(term) ?? new Set<Kept>();
    if (done.has(kept) || done.has('value')) return false;
    this.#checked.set(term, done.add(kept));
    return true;
  }

  #checkValues(terms: readonly Term[]): void {
    for (const term of terms) this.#check(term, 'value');
  }

  #check(whole: Term, kept: Kept): void {
    const shapes = this.#shapes;
    shapes.step();
    if (whole.kind === 'variable' || whole.kind === 'literal' || !this.#isNew(whole, kept)) return;
    const term = shapes.saturated(whole);
    const [head, args] = [headOf(term), argsOf(term)];
    const [first, second] = args;
    if (head.kind !== 'constant' || ON_NUMBERS.includes(head.name) || shapes.isConstructed(term))
      return this.#checkValues(args);
    const cases = shapes.casesOf(term);
    if (cases) {
      this.#checkValues([cases.subject, ...cases.further]);
      for (const branch of cases.branches) this.#check(branch, kept);
    } else if (head.name === 'not') this.#check(first, OPPOSITE[kept]);
    else if (['and', 'or', 'implies'].includes(head.name)) {
      this.#check(first, head.name === 'implies' ? OPPOSITE[kept] : kept);
      this.#check(second, kept);
    } else if (head.name === 'forall' || head.name === 'exists')
      this.#checkQuantifier(head.name === 'forall', first, kept);
    else if (head.name === 'let') this.#check(apply(second, [first, ...args.slice(2)]), kept);
    else if (head.name === '=') this.#checkEquation(first, second, kept);
    else this.#checkCall(head, args, kept);
  }

  #checkQuantifier(isUniversal: boolean, range: Term, kept: Kept): void {
    const x = this.#shapes.fresh((range.type as NamedType).args[0]);
    const body = apply(range, [x]);
    const isBounded = this.#bounded.isBounded(x, body, isUniversal ? TRUE : FALSE);
    // One value shows that a universal formula is false, or that an existential one is true.
    const isWitnessed = kept === (isUniversal ? 'falsity' : 'truth');
    if (!isBounded && isWitnessed) this.#choose(x.type);
    else if (!isBounded) this.#rangeOver(x.type);
    this.#check(body, isBounded || isWitnessed ? kept : 'value');
  }

  #checkEquation(left: Term, right: Term, kept: Kept): void {
    const { type } = left;
    if (isArrow(type)) {
      const x = this.#shapes.fresh(type.args[0]);
      return this.#check(forall([x], equals(apply(left, [x]), apply(right, [x]))), kept);
    }
    if (!this.#shapes.isData(type)) this.#rangeOver(type);
    this.#checkValues([left, right]);
  }

  #checkCall(head: Constant, args: readonly Term[], kept: Kept): void {
    const declaration = this.#shapes.declarationOf(head) ?? refuse();
    if (declaration.kind === 'function' && declaration.partial) refuse();
    if (declaration.kind === 'function' && isWorthUnfolding(declaration, args))
      return this.#shapes.unfolding(declaration, head, args, (body) => this.#check(body, kept));
    this.#checkValues(args);
    if (declaration.kind === 'function') this.#check(unfolded(declaration, head), kept);
    else if (declaration.kind === 'predicate') this.#checkRules(declaration, head, kept);
    else this.#checkUnspecified(declaration, head);
  }

  #checkUnspecified(declaration: Unspecified, head: Constant): void {
    const { name, type } = head;
    if (ORDER.includes(name) && this.#orders.includes(head.typeArgs[0] as TypeVariable)) return;
    const { entity } = this.#constants.instances.get(name.replace(MISSING, '')) ?? refuse();
    const isLawful = isMethod(entity) || declaration.isChoice;
    if (isLawful && this.#hasElements(type)) refuse();
    this.#choose(type);
    // `undefined` at `'a` and at `int` are two values, and would become one.
    const special = substituteType(type, new Map(this.#orders.map((each) => [each, INTEGER])));
    const key = `${entity.name} ${name.endsWith(MISSING)} ${keyOf(special)}`;
    if ((this.#unspecified.get(key) ?? head) !== head) refuse();
    this.#unspecified.set(key, head);
  }

  /**
   * A derivation has finitely many elements, so it can be carried to `int`. One can be carried back if its rules have no
   * elements but those in their conclusions' arguments.
   */
  #checkRules({ typeParams, rules }: PredicateDefinition, head: Constant, kept: Kept): void {
    const shapes = this.#shapes;
    const needed = kept === 'truth' ? kept : 'value';
    if (!this.#isNew(equals(head, head), needed)) return;
    const types = typeSubstitution(typeParams, head.typeArgs);
    if (needed === 'value') this.#isEndless = true;
    for (const rule of rules) {
      const at = (term: Term): Term => substituteTypes(term, types);
      const args = argsOf(at(rule.conclusion));
      // Such an argument is compared with the call's, unless it is a variable that occurs once.
      const given = args.filter(
        (arg) => arg.kind === 'variable' && args.indexOf(arg) === args.lastIndexOf(arg),
      );
      for (const arg of args) if (!given.includes(arg) && !shapes.isData(arg.type)) this.#rangeOver(arg.type);
      for (const x of rule.variables.map(at).filter((each) => !given.includes(each))) {
        if (args.some((arg) => shapes.holds(arg, x))) continue;
        if (needed === 'truth') this.#choose(x.type);
        else this.#rangeOver(x.type);
      }
      this.#checkValues(args);
      for (const premise of rule.premises) this.#check(at(premise), needed);
    }
  }
}
