/** Unification of the trees of two clauses, and matching. */
import type { Forest, Tree } from './trees.ts';

/** Which of the two clauses a tree is from. Their variables are different though their numbers are the same. */
export type Side = 0 | 1;

export class Unifier {
  readonly #forest: Forest;
  /** These three are indexed by a variable's number and side. */
  readonly #values: (Tree | undefined)[] = [];
  readonly #sides: Side[] = [];
  readonly #renamed: (Tree | undefined)[] = [];
  readonly #touched: number[] = [];
  #count = 0;

  constructor(forest: Forest) {
    this.#forest = forest;
  }

  /** Forgets the last unifier, and looks for one of these trees. */
  unify(a: Tree, from: Side, b: Tree, to: Side): boolean {
    for (let slot = this.#touched.pop(); slot !== undefined; slot = this.#touched.pop())
      this.#values[slot] = this.#renamed[slot] = undefined;
    this.#count = 0;
    return this.#extend(a, from, b, to);
  }

  /** The tree under the unifier. The variables that are left are numbered afresh, as they come. */
  apply(tree: Tree, side: Side): Tree {
    return this.#forest.substitute(tree, ({ index, type }) => {
      const slot = 2 * index + side;
      const value = this.#values[slot];
      if (value) return this.apply(value, this.#sides[slot]);
      this.#touched.push(slot);
      return (this.#renamed[slot] ??= this.#forest.variable(this.#count++, type));
    });
  }

  #extend(a: Tree, from: Side, b: Tree, to: Side): boolean {
    if (a === b && (a.isGround || from === to)) return true;
    if (!a.operator) return this.#bind(a, from, b, to);
    if (!b.operator) return this.#bind(b, to, a, from);
    if (a.operator !== b.operator || (a.isGround && b.isGround)) return false;
    for (let i = 0; i < a.args.length; i++) if (!this.#extend(a.args[i], from, b.args[i], to)) return false;
    return true;
  }

  #bind(variable: Tree, from: Side, tree: Tree, to: Side): boolean {
    const slot = 2 * variable.index + from;
    const value = this.#values[slot];
    if (value) return this.#extend(value, this.#sides[slot], tree, to);
    const other = tree.operator ? undefined : this.#values[2 * tree.index + to];
    if (other) return this.#extend(variable, from, other, this.#sides[2 * tree.index + to]);
    if (variable.type !== tree.type || this.#occurs(slot, tree, to)) return false;
    this.#values[slot] = tree;
    this.#sides[slot] = to;
    this.#touched.push(slot);
    return true;
  }

  #occurs(slot: number, tree: Tree, side: Side): boolean {
    if (tree.operator) return !tree.isGround && tree.args.some((arg) => this.#occurs(slot, arg, side));
    const own = 2 * tree.index + side;
    const value = this.#values[own];
    return value ? this.#occurs(slot, value, this.#sides[own]) : own === slot;
  }
}

/** Extends `values` so that they take the pattern to the tree. After a failure they are of no further use. */
export function matches(pattern: Tree, tree: Tree, values: (Tree | undefined)[]): boolean {
  if (pattern.isGround) return pattern === tree;
  if (!pattern.operator) return pattern.type === tree.type && (values[pattern.index] ??= tree) === tree;
  if (pattern.operator !== tree.operator || pattern.weight > tree.weight) return false;
  for (let i = 0; i < pattern.args.length; i++)
    if (!matches(pattern.args[i], tree.args[i], values)) return false;
  return true;
}
