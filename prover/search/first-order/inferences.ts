/** The rules of the superposition calculus of Bachmair and Ganzinger, between a clause and those that are active. */
import type { Type } from '../../trusted/logic/types.ts';
import { listIn } from '../lists.ts';
import {
  Clause,
  directionsOf,
  eligibleIn,
  isAtom,
  type Literal,
  literalOf,
  type Selection,
} from './clauses.ts';
import { type Forest, isGreater, type Operator, type Tree } from './trees.ts';
import { type Side, Unifier } from './unification.ts';

/** A tree in an eligible literal. */
interface Place {
  readonly clause: Clause;
  readonly literal: Literal;
  readonly tree: Tree;
}

/** A side of a positive equation, and its other side. */
interface Rule extends Place {
  readonly result: Tree;
}

/** Places are filed under their operator and, so that a variable can find them, under their type. */
type Index<T> = Map<Operator | Type, T[]>;

export class Inferences {
  readonly #forest: Forest;
  readonly #unifier: Unifier;
  readonly #selection: Selection;
  readonly #active: ReadonlySet<Clause>;
  readonly #count: () => void;
  readonly #asserted: Index<Place> = new Map();
  readonly #denied: Index<Place> = new Map();
  readonly #rules: Index<Rule> = new Map();
  readonly #parts: Index<Place> = new Map();

  /** A clause that has left `active` takes no further part. `count` is called for each attempt to unify. */
  constructor(forest: Forest, selection: Selection, active: ReadonlySet<Clause>, count: () => void) {
    this.#forest = forest;
    this.#unifier = new Unifier(forest);
    this.#selection = selection;
    this.#active = active;
    this.#count = count;
  }

  /** Files a clause that has become active, and gives all that follows from it in one step. */
  *from(clause: Clause): Generator<Clause> {
    for (const literal of eligibleIn(clause, this.#selection)) {
      if (isAtom(literal)) yield* this.#resolvents({ clause, literal, tree: literal.left });
      if (literal.isPositive) yield* this.#factors(clause, literal);
      else if (this.#unifier.unify(literal.left, 0, literal.right, 0))
        yield this.#conclusion(this.#rest(clause, literal, 0), clause);
      for (const tree of this.#partsOf(literal)) {
        const place = { clause, literal, tree };
        for (const key of [tree.operator as Operator, tree.type]) {
          listIn(this.#parts, key).push(place);
          for (const rule of this.#rules.get(key) ?? []) yield* this.#superposition(rule, place);
        }
      }
      for (const [tree, result] of literal.isPositive && !isAtom(literal) ? directionsOf(literal) : []) {
        const [rule, key] = [{ clause, literal, tree, result }, tree.operator ?? tree.type];
        listIn(this.#rules, key).push(rule);
        for (const place of this.#parts.get(key) ?? []) yield* this.#superposition(rule, place);
      }
    }
  }

  /** The clause without a literal `x ≠ t`, at the value for `x` that this leaves. */
  solved(clause: Clause): Clause | undefined {
    for (const literal of clause.literals) {
      const { isPositive, left, right } = literal;
      if (!isPositive && (!left.operator || !right.operator) && this.#unifier.unify(left, 0, right, 0))
        return this.#conclusion(this.#rest(clause, literal, 0), clause);
    }
    return undefined;
  }

  *#resolvents(own: Place): Generator<Clause> {
    const { clause, literal, tree } = own;
    const [like, unlike] = literal.isPositive
      ? [this.#asserted, this.#denied]
      : [this.#denied, this.#asserted];
    const key = tree.operator ?? tree.type;
    listIn(like, key).push(own);
    for (const other of unlike.get(key) ?? []) {
      if (!this.#unifies(own, other)) continue;
      const literals = [...this.#rest(clause, literal, 0), ...this.#rest(other.clause, other.literal, 1)];
      yield this.#conclusion(literals, clause, other.clause);
    }
  }

  /** From `s = t ∨ s = u` follows `t ≠ u ∨ s = u`. For two atoms that is ordinary factoring. */
  *#factors(clause: Clause, literal: Literal): Generator<Clause> {
    const unifier = this.#unifier;
    for (const other of clause.literals) {
      if (other === literal || !other.isPositive) continue;
      for (const [side, result] of directionsOf(literal))
        for (const [otherSide, otherResult] of directionsOf(other)) {
          if (!unifier.unify(side, 0, otherSide, 0)) continue;
          const differ = literalOf(false, unifier.apply(result, 0), unifier.apply(otherResult, 0));
          yield this.#conclusion([differ, ...this.#rest(clause, literal, 0)], clause);
        }
    }
  }

  /** All the occurrences in the clause are replaced at once. */
  *#superposition(rule: Rule, place: Place): Generator<Clause> {
    if (!this.#unifies(rule, place)) return;
    const [from, to] = [rule.tree, rule.result].map((tree) => this.#unifier.apply(tree, 0));
    if (from === to || isGreater(to, from)) return;
    const replace = (tree: Tree): Tree =>
      tree === from ? to : tree.weight > from.weight ? this.#forest.mapParts(tree, replace) : tree;
    const changed = place.clause.literals.map(({ isPositive, left, right }) =>
      literalOf(isPositive, replace(this.#unifier.apply(left, 1)), replace(this.#unifier.apply(right, 1))),
    );
    yield this.#conclusion(
      [...changed, ...this.#rest(rule.clause, rule.literal, 0)],
      rule.clause,
      place.clause,
    );
  }

  #unifies(a: Place, b: Place): boolean {
    this.#count();
    return (
      this.#active.has(a.clause) && this.#active.has(b.clause) && this.#unifier.unify(a.tree, 0, b.tree, 1)
    );
  }

  /** The trees that an equation may replace. */
  #partsOf(literal: Literal): ReadonlySet<Tree> {
    const found = new Set<Tree>();
    const visit = (tree: Tree): Tree => {
      if (tree.operator) found.add(tree);
      return this.#forest.mapParts(tree, visit);
    };
    for (const [side] of directionsOf(literal)) visit(side);
    if (isAtom(literal)) found.delete(literal.left);
    return found;
  }

  #rest({ literals }: Clause, used: Literal, side: Side): Literal[] {
    const unifier = this.#unifier;
    return literals
      .filter((literal) => literal !== used)
      .map(({ isPositive, left, right }) =>
        literalOf(isPositive, unifier.apply(left, side), unifier.apply(right, side)),
      );
  }

  #conclusion(literals: readonly Literal[], ...parents: readonly Clause[]): Clause {
    return new Clause(
      literals,
      parents.map((parent, side) => parent.at((variable) => this.#unifier.apply(variable, side as Side))),
    );
  }
}
