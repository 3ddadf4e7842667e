/** First-order terms, called trees to tell them from the terms of the logic, and the Knuth-Bendix order on them. */
import type { Term } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import { listIn } from '../lists.ts';

/** A function symbol, with one arity and one type. */
export interface Operator {
  readonly id: number;
  /** What it stands for in the logic. None for the application of its first argument to its second. */
  readonly head: Term | undefined;
  /** That of its result. */
  readonly type: Type;
  readonly precedence: number;
  /** A constructor is injective, and differs from all others. Nothing is rewritten in the arguments of an opaque one. */
  readonly kind: 'constructor' | 'opaque' | 'comparison' | 'plain';
  /** The field that it takes from a constructor term. */
  readonly selects?: { readonly constructor: Term; readonly index: number };
}

export interface Tree {
  readonly id: number;
  /** None for a variable. */
  readonly operator: Operator | undefined;
  /** A variable's number within its clause. */
  readonly index: number;
  readonly type: Type;
  readonly args: readonly Tree[];
  readonly weight: number;
  readonly isGround: boolean;
  /** A bit for each operator in it. A tree can only match one that has all of its bits. */
  readonly mask: number;
}

/** Values for the variables of a clause, by their numbers. */
export type Values = readonly (Tree | undefined)[];

/** Interns the trees of one search, so that equal trees are the same object. */
export class Forest {
  readonly #variables = new Map<Type, Tree[]>();
  readonly #nodes = new Map<number, Tree[]>();
  #count = 0;

  variable(index: number, type: Type): Tree {
    let known = this.#variables.get(type);
    if (!known) this.#variables.set(type, (known = []));
    return (known[index] ??= {
      id: this.#count++,
      operator: undefined,
      index,
      type,
      args: [],
      weight: 1,
      isGround: false,
      mask: 0,
    });
  }

  node(operator: Operator, args: readonly Tree[]): Tree {
    const { selects } = operator;
    if (selects && args[0].operator?.head === selects.constructor) return args[0].args[selects.index];
    let [hash, weight, isGround, mask] = [operator.id, 1, true, 1 << (operator.id % 31)];
    for (const arg of args) {
      hash = (Math.imul(hash + 1, 0x01000193) + arg.id) & 0x3fffffff;
      weight += arg.weight;
      isGround &&= arg.isGround;
      mask |= arg.mask;
    }
    const bucket = listIn(this.#nodes, hash);
    for (const known of bucket)
      if (known.operator === operator && known.args.every((arg, i) => arg === args[i])) return known;
    const tree = {
      id: this.#count++,
      operator,
      index: -1,
      type: operator.type,
      args,
      weight,
      isGround,
      mask,
    };
    bucket.push(tree);
    return tree;
  }

  substitute(tree: Tree, valueOf: (variable: Tree) => Tree): Tree {
    if (tree.isGround) return tree;
    if (!tree.operator) return valueOf(tree);
    return this.node(
      tree.operator,
      tree.args.map((arg) => this.substitute(arg, valueOf)),
    );
  }

  /**
   * Changes the arguments that equality may change. A function that is applied is not among them, though its own
   * arguments are: equal functions are used through the equation of their results.
   */
  mapParts(tree: Tree, change: (part: Tree) => Tree): Tree {
    const { operator, args } = tree;
    if (!operator || operator.kind === 'opaque' || args.length === 0) return tree;
    const parts = args.map((arg, i) =>
      i === 0 && !operator.head ? this.mapParts(arg, change) : change(arg),
    );
    return parts.every((part, i) => part === args[i]) ? tree : this.node(operator, parts);
  }
}

export function variablesOf(trees: readonly Tree[], found: Set<Tree> = new Set()): Set<Tree> {
  for (const tree of trees) {
    if (!tree.operator) found.add(tree);
    else if (!tree.isGround) variablesOf(tree.args, found);
  }
  return found;
}

export function occursIn(variable: Tree, tree: Tree): boolean {
  return tree === variable || (!tree.isGround && tree.args.some((arg) => occursIn(variable, arg)));
}

/** Whether every instance of `s` is greater than the same instance of `t`. */
export function isGreater(s: Tree, t: Tree): boolean {
  if (s === t || !s.operator || s.weight < t.weight) return false;
  if (!t.operator) return occursIn(t, s);
  if (!t.isGround && !coversVariables(s, t)) return false;
  if (s.weight > t.weight) return true;
  if (s.operator !== t.operator) return s.operator.precedence > t.operator.precedence;
  const first = s.args.findIndex((arg, i) => arg !== t.args[i]);
  return isGreater(s.args[first], t.args[first]);
}

/** Whether no variable occurs more often in `t` than in `s`. */
function coversVariables(s: Tree, t: Tree): boolean {
  const balance: number[] = [];
  function count(tree: Tree, sign: number): boolean {
    if (!tree.operator) return (balance[tree.index] = (balance[tree.index] ?? 0) + sign) >= 0;
    return tree.isGround || tree.args.every((arg) => count(arg, sign));
  }
  return count(s, 1) && count(t, -1);
}
