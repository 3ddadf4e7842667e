/**
 * Between the terms of the logic and trees. A function is applied by an operator of its own only where a variable could
 * stand for it. A tuple is always written with its constructor, so that unification takes it apart.
 */
import { comparison, equals, FALSE, operands, or, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { BOOL, type NamedType, sameItems, type Type, uncurry } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { Clause, isAtom, type Literal, literalOf } from './clauses.ts';
import type { Input, Problem } from './problem.ts';
import { Forest, type Operator, type Tree } from './trees.ts';

/** Where a clause comes from, with the tree for each of its unknowns. */
export interface Origin {
  readonly input: Input;
  readonly unknowns: ReadonlyMap<Variable, Tree>;
}

/** The unknowns of one clause, and how many variables they have taken. */
export interface Numbering {
  readonly unknowns: Map<Variable, Tree>;
  count: number;
}

export class Encoding {
  readonly forest = new Forest();
  readonly origins = new Map<Clause, Origin>();
  readonly #context: Context;
  readonly #problem: Problem;
  readonly #operators = new Map<string, Operator>();

  constructor(context: Context, problem: Problem) {
    this.#context = context;
    this.#problem = problem;
    for (const input of problem.inputs) {
      const numbering: Numbering = { unknowns: new Map(), count: 0 };
      const literals = input.literals.map(({ atom, isPositive }) =>
        this.#literal(atom, isPositive, numbering),
      );
      this.origins.set(new Clause(literals, [], input.isFromGoal), { input, unknowns: numbering.unknowns });
    }
  }

  /** Whether the clauses compare numbers, or calculate with them. */
  get hasArithmetic(): boolean {
    const { symbols } = this.#context;
    return [...this.#operators.values()].some(
      ({ head }) => head && symbols.headEntry(head)?.kind === 'primitive',
    );
  }

  treeOf(term: Term, numbering: Numbering = { unknowns: new Map(), count: 0 }): Tree {
    if (!this.#problem.placeholders.isUnknown(term)) return this.#expanded(this.#call(term, numbering));
    const tree = numbering.unknowns.get(term as Variable) ?? this.#variable(term.type, numbering);
    numbering.unknowns.set(term as Variable, tree);
    return tree;
  }

  /** `valueOf` gives a term for each variable. */
  termOf(tree: Tree, valueOf: (variable: Tree) => Term): Term {
    const { operator, args } = tree;
    if (!operator) return valueOf(tree);
    const whole = args[0]?.operator?.selects && args[0].args[0];
    if (whole?.type === tree.type && sameItems(this.#expanded(whole).args, args))
      return this.termOf(whole, valueOf);
    const terms = args.map((arg) => this.termOf(arg, valueOf));
    return operator.head ? apply(operator.head, terms) : apply(terms[0], [terms[1]]);
  }

  formulaOf({ literals }: Clause, valueOf: (variable: Tree) => Term): Term {
    return or(
      literals.map((literal) => {
        const [left, right] = [literal.left, literal.right].map((side) => this.termOf(side, valueOf));
        const atom = isAtom(literal) && right === TRUE ? left : equals(left, right);
        return literal.isPositive ? atom : equals(atom, FALSE);
      }),
    );
  }

  /** `a ≤ b` is written as the negation of `b < a`. */
  #literal(atom: Term, isPositive: boolean, numbering: Numbering): Literal {
    const [a, b] = operands('atMost', atom) ?? [];
    if (a) return this.#literal(apply(comparison('less', a.type), [b, a]), !isPositive, numbering);
    const [left, right] = (operands('=', atom) ?? [atom, TRUE]).map((side) => this.treeOf(side, numbering));
    return literalOf(isPositive, left, right);
  }

  #variable(type: Type, numbering: Numbering): Tree {
    if (!this.#problem.tupleTypes.has(type)) return this.forest.variable(numbering.count++, type);
    const [constructor] = this.#context.symbols.constructors(type);
    const fields = uncurry(constructor.type).from.map((field) => this.#variable(field, numbering));
    return this.#node(constructor, fields);
  }

  /** A tuple as its constructor over its fields. */
  #expanded(tree: Tree): Tree {
    const { tupleTypes, placeholders } = this.#problem;
    if (!tupleTypes.has(tree.type) || tree.operator?.kind === 'constructor') return tree;
    const [constructor] = this.#context.symbols.constructors(tree.type);
    const selectors = placeholders.selectors(constructor);
    return this.#node(
      constructor,
      selectors.map((selector) => this.#expanded(this.#node(selector, [tree]))),
    );
  }

  #call(term: Term, numbering: Numbering): Tree {
    const { placeholders, functionTypes } = this.#problem;
    const meaning = placeholders.meaningOf(term);
    const head = meaning?.kind === 'alias' ? meaning.term : headOf(term);
    const args = argsOf(term).map((arg) => this.treeOf(arg, numbering));
    const kind = this.#context.symbols.headEntry(head)?.kind;
    let count = kind === 'constructor' || kind === 'primitive' ? args.length : (meaning?.params.length ?? 0);
    while (count < args.length && !functionTypes.has(resultOf(head.type, count))) count++;
    const start = placeholders.isUnknown(head)
      ? this.treeOf(head, numbering)
      : this.#node(head, args.slice(0, count));
    return args.slice(count).reduce((fn, arg) => {
      const operator = this.#operator(`@${fn.type.id}`, undefined, resultOf(fn.type, 1), 2);
      return this.forest.node(operator, [fn, arg]);
    }, start);
  }

  #node(head: Term, args: readonly Tree[]): Tree {
    const { length } = args;
    return this.forest.node(
      this.#operator(`${head.id} ${length}`, head, resultOf(head.type, length), length),
      args,
    );
  }

  /** Values come lowest in the order, and a function above those of greater arity, as the inverse of a group has to. */
  #operator(key: string, head: Term | undefined, type: Type, arity: number): Operator {
    const known = this.#operators.get(key);
    if (known) return known;
    const id = this.#operators.size;
    const meaning = head && this.#problem.placeholders.meaningOf(head);
    const isValue =
      head && (head.kind === 'literal' || this.#context.symbols.headEntry(head)?.kind === 'constructor');
    const selects =
      meaning?.kind === 'field' ? { constructor: meaning.term, index: meaning.index } : undefined;
    const isOpaque = selects
      ? !this.#problem.tupleTypes.has(uncurry(selects.constructor.type).to)
      : meaning !== undefined && meaning.kind !== 'name';
    const isComparison = type === BOOL && head && headName(head) === 'less';
    const operator: Operator = {
      id,
      head,
      type,
      precedence: (isValue ? 0 : arity === 0 ? 1 : 2 + 1 / arity) * LEVEL + id,
      kind: isValue ? 'constructor' : isOpaque ? 'opaque' : isComparison ? 'comparison' : 'plain',
      selects,
    };
    this.#operators.set(key, operator);
    return operator;
  }
}

const LEVEL = 1e6;

/** The type of a function's result after so many arguments. */
function resultOf(type: Type, count: number): Type {
  return count === 0 ? type : resultOf((type as NamedType).args[1], count - 1);
}
