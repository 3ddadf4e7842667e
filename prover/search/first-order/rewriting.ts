/** Simplifies clauses by the unit equations among the active ones, and by the laws of constructors. */
import { listIn } from '../lists.ts';
import { Clause, directionsOf, isAtom, type Literal, literalOf, type Premise } from './clauses.ts';
import { type Forest, isGreater, occursIn, type Operator, type Tree } from './trees.ts';
import { matches } from './unification.ts';

interface Rule {
  readonly clause: Clause;
  readonly from: Tree;
  readonly to: Tree;
  readonly isOriented: boolean;
}

export class Rewriting {
  readonly #forest: Forest;
  readonly #active: ReadonlySet<Clause>;
  readonly #count: () => void;
  readonly #rules = new Map<Operator, Rule[]>();
  /** The trees that no present rule applies to. */
  #normal = new Set<Tree>();

  /** A clause that has left `active` rewrites no more. `count` is called for each attempt to match. */
  constructor(forest: Forest, active: ReadonlySet<Clause>, count: () => void) {
    this.#forest = forest;
    this.#active = active;
    this.#count = count;
  }

  /** Says whether the clause gives a rule. */
  add(clause: Clause): boolean {
    const [literal, further] = clause.literals;
    if (further || !literal.isPositive || isAtom(literal)) return false;
    for (const [from, to] of directionsOf(literal)) {
      if (from.operator && clause.variables.every((variable) => occursIn(variable, from)))
        listIn(this.#rules, from.operator).push({ clause, from, to, isOriented: literal.isOriented });
    }
    this.#normal = new Set();
    return true;
  }

  /** Clauses that together say the same: none for a tautology, and the clause itself if nothing applies. */
  simplified(clause: Clause): readonly Clause[] {
    const premises: Premise[] = [{ clause }];
    const literals = clause.literals.map((literal) => {
      const [left, right] = [literal.left, literal.right].map((side) =>
        this.#normalised(side, clause, premises),
      );
      return left === literal.left && right === literal.right
        ? literal
        : literalOf(literal.isPositive, left, right);
    });
    const cases = tidied(literals, []);
    const isSame = cases.length === 1 && cases[0].length === clause.literals.length;
    if (isSame && cases[0].every((literal, i) => literal === clause.literals[i])) return [clause];
    return cases.map((each) => new Clause(each, premises));
  }

  /** No clause rewrites itself. The instances of the rules that are used go into `premises`. */
  #normalised(start: Tree, within: Clause, premises: Premise[]): Tree {
    if (!start.operator || this.#rules.size === 0 || this.#normal.has(start)) return start;
    const tree = this.#forest.mapParts(start, (part) => this.#normalised(part, within, premises));
    let isNormal = true;
    for (const { clause, from, to, isOriented } of this.#rules.get(tree.operator as Operator) ?? []) {
      const values: Tree[] = [];
      this.#count();
      if (!matches(from, tree, values) || !this.#active.has(clause)) continue;
      const result = this.#forest.substitute(to, ({ index }) => values[index]);
      if (!isOriented && !isGreater(tree, result)) continue;
      isNormal = false;
      if (clause === within) continue;
      premises.push({ clause, values });
      return this.#normalised(result, within, premises);
    }
    if (isNormal && !this.#active.has(within)) this.#normal.add(tree);
    return tree;
  }
}

/** Drops the literals that are false or repeated. An equation of constructor terms becomes those of their fields. */
function tidied(pending: readonly Literal[], done: readonly Literal[]): readonly (readonly Literal[])[] {
  const kept = [...done];
  for (const [i, literal] of pending.entries()) {
    const { isPositive, left, right } = literal;
    const areValues = left.operator?.kind === 'constructor' && right.operator?.kind === 'constructor';
    if (left === right || (areValues && left.operator !== right.operator)) {
      if (isPositive === (left === right)) return [];
    } else if (areValues) {
      const fields = left.args.map((field, j) => literalOf(isPositive, field, right.args[j]));
      const rest = pending.slice(i + 1);
      return isPositive
        ? fields.flatMap((field) => tidied([field, ...rest], kept))
        : tidied([...fields, ...rest], kept);
    } else {
      const twin = kept.find((other) => other.left === left && other.right === right);
      if (!twin) kept.push(literal);
      else if (twin.isPositive !== isPositive) return [];
    }
  }
  return [kept];
}
