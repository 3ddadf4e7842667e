/** Arithmetic beside superposition. The SMT solver takes the ground clauses, and a clause that is only about numbers is taken at likely values. */
import { operate } from '../../arithmetic/terms.ts';
import { FALSE } from '../../trusted/logic/formulas.ts';
import { literal, type Term, variable } from '../../trusted/logic/terms.ts';
import { solutions } from '../arithmetic/solving.ts';
import type { Context } from '../context.ts';
import { smt } from '../smt/solver.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { Clause, type Literal, literalOf } from './clauses.ts';
import type { Encoding } from './encoding.ts';
import type { Resolver } from './resolver.ts';
import type { Theory } from './saturation.ts';
import type { Tree } from './trees.ts';

function named({ index, type }: Tree): Term {
  return variable(`§n${index}`, type);
}

function groundPartsOf(trees: readonly Tree[]): readonly Tree[] {
  return trees.flatMap((tree) => (tree.isGround ? tree : groundPartsOf(tree.args)));
}

export class Numbers implements Theory {
  readonly #context: Context;
  readonly #encoding: Encoding;
  readonly #resolver: Resolver;
  readonly #instances = new Map<Clause, readonly Clause[]>();
  readonly #formulas = new Map<Clause, Term>();

  constructor(context: Context, encoding: Encoding, resolver: Resolver) {
    this.#context = context;
    this.#encoding = encoding;
    this.#resolver = resolver;
  }

  #groundInstancesOf(clause: Clause): readonly Clause[] {
    if (clause.variables.length === 0) return [clause];
    const instances =
      this.#instances.get(clause) ??
      this.#instancesOf(clause).flatMap((each) => this.#groundInstancesOf(each));
    this.#instances.set(clause, instances);
    return instances;
  }

  /** Of its first variable, at what solves an equation, at 0, at the clause's numbers, and at the neighbours of those that it compares. */
  #instancesOf(clause: Clause): readonly Clause[] {
    const { symbols } = this.#context;
    const encoding = this.#encoding;
    const isOfNumbers = ({ left }: Literal): boolean =>
      left.operator?.kind === 'comparison' || symbols.sort(left.type) !== undefined;
    const { variables, literals, isFromGoal } = clause;
    if (!isFromGoal || variables.length === 0 || variables.length > FIRST_ORDER.numbers) return [];
    if (!literals.every(isOfNumbers) || !variables.every(({ type }) => symbols.sort(type))) return [];
    const [first] = variables;
    const unknowns = variables.map(({ index, type }) => variable(`§n${index}`, type));
    const solved = solutions(this.#context, unknowns, encoding.formulaOf(clause, named)).get(unknowns[0]);
    const bounds = literals
      .flatMap(({ left, right }) => (left.operator?.kind === 'comparison' ? left.args : [left, right]))
      .filter((side) => side.isGround && side.type === first.type)
      .map((side) => encoding.termOf(side, named));
    const one = literal(1n, first.type);
    const sum = bounds.reduce((a, b) => operate('add', a, b), one);
    const near = bounds.flatMap((bound) => [
      bound,
      operate('add', bound, one),
      operate('subtract', bound, one),
    ]);
    const inner = literals
      .flatMap(({ left, right }) => groundPartsOf([left, right]))
      .filter(({ type }) => type === first.type)
      .map((part) => encoding.termOf(part, named));
    const values = [...(solved ? [solved] : []), literal(0n, first.type), ...near, sum, ...inner];
    return [...new Set(values)].map((value) => {
      const tree = encoding.treeOf(value);
      const valueOf = (each: Tree): Tree => (each === first ? tree : each);
      const at = (side: Tree): Tree => encoding.forest.substitute(side, valueOf);
      return new Clause(
        literals.map(({ isPositive, left, right }) => literalOf(isPositive, at(left), at(right))),
        [clause.at(valueOf)],
      );
    });
  }

  conflictAmong(clauses: Iterable<Clause>): readonly Clause[] | undefined {
    const ground = [...clauses].flatMap((clause) => this.#groundInstancesOf(clause));
    if (ground.every((clause) => this.#formulas.has(clause))) return undefined;
    const hypotheses = ground.map((clause) => {
      const formula =
        this.#formulas.get(clause) ?? this.#resolver.resolve(this.#encoding.formulaOf(clause, named));
      this.#formulas.set(clause, formula);
      return formula;
    });
    const { steps, depth } = FIRST_ORDER.ground;
    const guide = { instances: [], witnesses: new Map(), splits: new Map() };
    const problem = { hypotheses, conclusion: FALSE, lemmas: [], depth, optionalSteps: 0, guide };
    const proved = this.#context.effort.atMost(steps, () => smt(this.#context, problem).proved);
    return proved && ground.filter((_, i) => proved.uses.has(hypotheses[i]));
  }
}
