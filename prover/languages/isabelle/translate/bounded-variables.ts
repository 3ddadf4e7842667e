/**
 * Tells when a quantifier ranges, in effect, over finitely many values that can be computed: as `x` does in `∀x ∈ set xs. …`,
 * in `set_tree t = {}`, and in `count M x = count N x`.
 */
import { FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  headOf,
  literal,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, type NamedType, uncurry } from '../../../trusted/logic/types.ts';
import { isWorthUnfolding, type Shapes, unfolded } from './shapes.ts';
import { NAT } from './types.ts';

const ZERO = literal(0n, NAT);

const opposite = (value: Term): Term => (value === TRUE ? FALSE : TRUE);

/** What is asked: whether a term has its `usual` value, which is `True`, `False` or 0, at all but some computed values of `x`. */
interface Question {
  readonly x: Variable;
  readonly usual: Term;
  /** The variables on which these values must not depend, as they may have infinitely many themselves. `x` is one. */
  readonly open: readonly Variable[];
}

export class BoundedVariables {
  readonly #shapes: Shapes;
  /** The calls that are being looked into. A recursive one has the property by induction, as the function terminates. */
  readonly #assumed: (readonly [Constant, number, Term])[] = [];

  constructor(shapes: Shapes) {
    this.#shapes = shapes;
  }

  /** Whether the formula has the `usual` truth value at all but finitely many values of `x`, which its other parts give. */
  isBounded(x: Variable, formula: Term, usual: Term): boolean {
    return x.type === BOOL || (this.#shapes.isData(x.type) && this.#bounds(formula, { x, usual, open: [x] }));
  }

  #bounds(term: Term, question: Question): boolean {
    const shapes = this.#shapes;
    const { x, usual, open } = question;
    shapes.step();
    if (term === usual) return true;
    const [head, args] = [headOf(term), argsOf(term)];
    if (head.kind !== 'constant' || !term.variables.includes(x)) return false;
    const [first, second] = args;
    const usually = (part: Term, value: Term): boolean => this.#bounds(part, { ...question, usual: value });
    const isClosed = (part: Term): boolean => !part.variables.some((each) => open.includes(each));
    const cases = shapes.casesOf(term);
    if (cases) {
      const { subject, branches } = cases;
      if (isClosed(subject)) return branches.every((branch) => usually(branch, usual));
      return (
        subject.type === BOOL &&
        branches.every((branch, i) => usually(branch, usual) || usually(subject, i === 0 ? TRUE : FALSE))
      );
    }
    switch (head.name) {
      case 'let':
        return usually(apply(second, [first, ...args.slice(2)]), usual);
      case 'not':
        return usually(first, opposite(usual));
      case 'and':
      case 'or':
      case 'implies': {
        const [left, decisive] = [
          head.name === 'implies' ? opposite(usual) : usual,
          head.name === 'and' ? FALSE : TRUE,
        ];
        return usual === decisive
          ? usually(first, left) || usually(second, usual)
          : usually(first, left) && usually(second, usual);
      }
      case 'forall':
      case 'exists': {
        const y = shapes.fresh((first.type as NamedType).args[0]);
        const body = apply(first, [y]);
        if (this.#bounds(body, { x, usual, open: [...open, y] })) return true;
        // One value of `y` makes the whole unusual, and it is among a few.
        const isWitnessed = usual === (head.name === 'forall' ? TRUE : FALSE);
        return (
          isWitnessed &&
          shapes.isData(y.type) &&
          this.#bounds(body, { x: y, usual, open: [...open, y] }) &&
          usually(body, usual)
        );
      }
      case '=':
        if (
          usual === FALSE &&
          ((shapes.holds(first, x) && isClosed(second)) || (shapes.holds(second, x) && isClosed(first)))
        )
          return true;
        if (usual === FALSE) return false;
        return (first.type === BOOL ? [FALSE, TRUE] : first.type === NAT ? [ZERO] : []).some(
          (value) => usually(first, value) && usually(second, value),
        );
      case 'less':
      case 'atMost': {
        // Either way, the unusual case is that `low` is at most `high`.
        const [low, high] = usual === FALSE ? [first, second] : [second, first];
        const isStrict = (head.name === 'less') === (usual === FALSE);
        return first.type === NAT && ((low === x && isClosed(high)) || (isStrict && usually(high, ZERO)));
      }
      case 'add':
        return usual === ZERO && usually(first, ZERO) && usually(second, ZERO);
      case 'subtract':
        return usual === ZERO && usually(first, ZERO);
      default:
        return !shapes.isConstructed(term) && this.#boundsCall(head, args, question);
    }
  }

  #boundsCall(head: Constant, args: readonly Term[], question: Question): boolean {
    const shapes = this.#shapes;
    const { x, usual, open } = question;
    const definition = shapes.declarationOf(head);
    if (definition?.kind !== 'function' || definition.partial) return false;
    if (isWorthUnfolding(definition, args))
      return shapes.unfolding(definition, head, args, (body) => this.#bounds(body, question));
    const varying = args.filter((arg) => arg.variables.some((each) => open.includes(each)));
    if (varying.length !== 1 || !shapes.holds(varying[0], x) || !shapes.isData(varying[0].type)) return false;
    const position = args.indexOf(varying[0]);
    if (
      this.#assumed.some(
        ([constant, index, value]) => constant === head && index === position && value === usual,
      )
    )
      return true;
    const params = uncurry(head.type).from.map((type) => shapes.fresh(type));
    this.#assumed.push([head, position, usual]);
    const isBounded = this.#bounds(apply(unfolded(definition, head), params), {
      x: params[position],
      usual,
      open: [params[position]],
    });
    this.#assumed.pop();
    return isBounded;
  }
}
