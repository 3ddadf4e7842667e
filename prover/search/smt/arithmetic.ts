/** Hands what an E-graph says of integers to the arithmetic solver, and takes conflicts and equations back. */
import type { Model } from '../../arithmetic/elimination.ts';
import { trueValue } from '../../arithmetic/nonlinear.ts';
import { type Solution, Solver } from '../../arithmetic/solver.ts';
import { sourcesOf } from '../../arithmetic/sources.ts';
import { type Derivation, type Instance, polynomials, type Refutation } from '../../trusted/kernel/index.ts';
import { fit, type IntegerSort } from '../../trusted/logic/declarations.ts';
import { equals, FALSE, hasValue, TRUE } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { inArguments } from '../occurrences.ts';
import { type Conversion, EGraph, ENode, type Evidence, type Reason, rewritten } from './egraph.ts';
import { converted, toValue } from './propagation.ts';

/** A formula that holds in the graph, with each number written as the representative of its class. */
interface Constraint {
  readonly formula: Term;
  readonly conversions: readonly Conversion[];
  readonly instance: (evidence: Evidence) => Instance;
}

/** Constraints that share unknowns, with a solution if the solver has found one. */
interface Component {
  readonly constraints: readonly Constraint[];
  readonly solution: Solution;
}

/** A solution of some constraints, with the values in it of the numbers that have been asked for. */
interface Witness {
  readonly model: Model;
  readonly values: Map<ENode, bigint | undefined>;
}

/** Spaces out the values of numbers that nothing constrains, so that they do not meet by chance. */
const UNCONSTRAINED = 1_000_003n;

/** By the formulas and the goal. Most cases of a proof leave most constraints as they are. */
const solutions = new WeakMap<Solver, Map<string, Solution>>();

export class Arithmetic {
  readonly #context: Context;
  readonly #graph: EGraph;
  /** The comparisons, equations and operations of integers among the first `count` nodes of the graph. */
  readonly #seen = { count: 0, nodes: [] as ENode[] };
  readonly #solutions: Map<string, Solution>;
  /** As of the last `check`. */
  #components = new Map<Term, Component>();
  #canonical = new Map<ENode, Conversion>();

  constructor(context: Context, graph: EGraph) {
    this.#context = context;
    this.#graph = graph;
    this.#solutions = solutions.get(context.solver) ?? new Map();
    solutions.set(context.solver, this.#solutions);
  }

  /** If the constraints have no solution, merges `False` with `True` and says so. */
  check(): boolean {
    this.#components = new Map();
    this.#canonical = new Map();
    for (const [atoms, constraints] of this.#connected(this.#constraints())) {
      const solution = this.#solve(constraints);
      if (solution.kind === 'refuted') {
        this.#graph.merge(
          this.#graph.false,
          this.#graph.true,
          inference(constraints, solution.refutation, FALSE),
        );
        return true;
      }
      for (const atom of atoms) this.#components.set(atom, { constraints, solution });
    }
    return false;
  }

  /** Merges the numbers whose equality follows, and would make two calls equal. Says whether there were any. */
  share(): boolean {
    const { symbols } = this.#context;
    const alike = new Map<string, ENode[]>();
    // A solution in which two numbers differ tells other pairs apart too.
    const witnesses: Witness[] = [];
    const isNumber = ({ term }: ENode): boolean => symbols.sort(term.type) !== undefined;
    for (const node of this.#graph.nodes) {
      if (node.twin || node.expansion || node.entry?.kind === 'primitive' || !node.args.some(isNumber))
        continue;
      const key = [
        node.symbol.id,
        ...node.args.map((arg) => (isNumber(arg) ? this.#valueOf(this.#termOf(arg)) : arg.root.id)),
      ].join();
      const others = alike.get(key) ?? [];
      this.#context.effort.spend(others.length >> 2);
      for (const other of others) {
        const i = node.args.findIndex(({ root }, j) => root !== other.args[j].root);
        if (node.root === other.root || i < 0) continue;
        const [a, b] = [node.args[i], other.args[i]];
        if (witnesses.some((each) => this.#separates(each, a, b))) continue;
        if (this.#equate(a, b, witnesses)) return true;
      }
      alike.set(key, [...others, node]);
    }
    return false;
  }

  /** Whether a comparison of two numbers follows from the constraints at the last `check`. */
  entails(compare: (a: Term, b: Term) => Term, a: ENode, b: ENode): boolean {
    const goal = compare(this.#termOf(a), this.#termOf(b));
    return this.#solve(this.#around(goal), goal).kind === 'refuted';
  }

  #separates(witness: Witness, a: ENode, b: ENode): boolean {
    const [x, y] = [a, b].map((side) => this.#valueIn(witness, side));
    return x !== undefined && y !== undefined && x !== y;
  }

  /** Undefined if the solution leaves one of the number's unknowns open. */
  #valueIn({ model, values }: Witness, node: ENode): bigint | undefined {
    const { symbols, solver } = this.#context;
    if (!values.has(node)) {
      const term = this.#termOf(node);
      const isFixed = solver
        .atomsOf(equals(term, term))
        .every((atom) => model.has(polynomials.monomial([atom])));
      values.set(node, isFixed ? trueValue(polynomials.valueOf(symbols, term), model) : undefined);
    }
    return values.get(node);
  }

  /** If they may differ, a solution in which they do is added to `witnesses`. */
  #equate(a: ENode, b: ENode, witnesses: Witness[]): boolean {
    const goal = equals(this.#termOf(a), this.#termOf(b));
    const constraints = this.#around(goal);
    const solution = this.#solve(constraints, goal);
    if (solution.kind === 'solved') witnesses.push({ model: solution.model, values: new Map() });
    if (solution.kind !== 'refuted') return false;
    const sides = [a, b].map((side) => this.#toCanonical(side));
    const { conversions, conclude } = inference(constraints, solution.refutation, goal);
    this.#graph.merge(a, b, {
      kind: 'inference',
      conversions: [...conversions, ...sides],
      conclude: (evidence) => {
        const steps = inArguments(sides.map((side) => evidence.steps(side)));
        const proof: Derivation = {
          rule: 'rewrite',
          steps,
          next: { rule: 'apply', instance: conclude(evidence) },
        };
        return { fact: { kind: 'claim', formula: equals(a.term, b.term), proof } };
      },
    });
    return true;
  }

  /** The constraints that bear on a formula. */
  #around(formula: Term): readonly Constraint[] {
    const components = this.#context.solver.atomsOf(formula).map((atom) => this.#components.get(atom));
    return [...new Set(components.flatMap((component) => component?.constraints ?? []))];
  }

  /** In the solution at hand. Numbers that differ there need not be equal. One that nothing constrains has a value of its own. */
  #valueOf(term: Term): bigint {
    const { symbols } = this.#context;
    if (term.kind === 'literal') return term.value;
    const exact = polynomials.unfitted(symbols, term, (part) => polynomials.scalar(this.#valueOf(part)));
    if (exact) return fit(trueValue(exact, new Map()), symbols.sort(term.type) as IntegerSort);
    const solution = this.#components.get(term)?.solution;
    if (!solution) return UNCONSTRAINED * BigInt(term.id);
    return (solution.kind === 'solved' && solution.model.get(polynomials.monomial([term]))) || 0n;
  }

  #solve(constraints: readonly Constraint[], goal?: Term): Solution {
    const formulas = constraints.map(({ formula }) => formula);
    const key = `${goal?.id} ${formulas.map(({ id }) => id).join()}`;
    let solution = this.#solutions.get(key);
    if (!solution) this.#solutions.set(key, (solution = this.#context.solver.solve(formulas, goal)));
    return solution;
  }

  #constraints(): readonly Constraint[] {
    const [graph, seen, { symbols }] = [this.#graph, this.#seen, this.#context];
    for (const node of graph.nodes.slice(seen.count))
      if (this.#isArithmetical(node)) graph.push(seen.nodes, node);
    graph.set(seen, 'count', graph.nodes.length);
    this.#context.effort.spend(seen.nodes.length >> 3);
    const constraints: Constraint[] = [];
    for (const node of seen.nodes) {
      const isFormula = node.term.type === BOOL;
      const isSaid = isFormula
        ? node.truth === false || (node.truth && node.entry?.name !== '=')
        : representative(node) !== node;
      // Its normal form says the same, unless that has a twin, whose own normal form may lead back here.
      const isRestated = !isFormula && node.expansion && !node.expansion.twin;
      if (!isSaid || node.twin || isRestated) continue;
      const own: Conversion = { from: node, to: node, parts: node.args.map((arg) => this.#toCanonical(arg)) };
      const value = isFormula ? toValue(node) : this.#toCanonical(node);
      const [left, right] = [own, value].map(({ to, parts }) => converted(symbols, to, parts));
      if (left === right) continue;
      const [plain, rest] = [
        { from: node, to: value.to },
        { ...value, from: value.to },
      ];
      constraints.push({
        formula: hasValue(left, right),
        conversions: [own, plain, rest],
        instance: (evidence) => {
          const steps =
            node.term === FALSE || right !== TRUE
              ? inArguments([own, rest].map((each) => evidence.steps(each)))
              : evidence.steps(own);
          return rewritten(evidence.instance(plain), steps);
        },
      });
    }
    return constraints;
  }

  #isArithmetical({ entry, args, term }: ENode): boolean {
    const isOnNumbers = args.length > 0 && this.#context.symbols.sort(args[0].term.type) !== undefined;
    return entry?.kind === 'primitive' && isOnNumbers && !isArrow(term.type) && entry.name !== 'below';
  }

  #toCanonical(node: ENode): Conversion {
    let conversion = this.#canonical.get(node);
    if (!conversion) {
      const to = representative(node);
      const parts = this.#isArithmetical(to) ? to.args.map((arg) => this.#toCanonical(arg)) : undefined;
      this.#canonical.set(node, (conversion = { from: node, to, parts }));
    }
    return conversion;
  }

  #termOf(node: ENode): Term {
    const { to, parts } = this.#toCanonical(node);
    return converted(this.#context.symbols, to, parts);
  }

  /** Groups of constraints, each with its atoms, of which no two groups have one in common. */
  #connected(
    constraints: readonly Constraint[],
  ): readonly (readonly [readonly Term[], readonly Constraint[]])[] {
    const { solver } = this.#context;
    const leaders = new Map<Term, Term>();
    const leaderOf = (atom: Term): Term => {
      const next = leaders.get(atom) ?? atom;
      return next === atom ? atom : leaderOf(next);
    };
    const firstOf = ({ formula }: Constraint): Term => leaderOf(solver.atomsOf(formula)[0] ?? formula);
    for (const constraint of constraints) {
      const first = firstOf(constraint);
      for (const atom of solver.atomsOf(constraint.formula)) leaders.set(leaderOf(atom), first);
    }
    const groups = new Map(
      constraints.map((each) => [firstOf(each), [[] as Term[], [] as Constraint[]] as const]),
    );
    for (const atom of leaders.keys()) groups.get(leaderOf(atom))?.[0].push(atom);
    for (const constraint of constraints) groups.get(firstOf(constraint))?.[1].push(constraint);
    return [...groups.values()];
  }
}

/** The arguments of the oldest member of a class are in older classes, so writing them out comes to an end. */
function representative({ root }: ENode): ENode {
  return root.value ?? root.oldest;
}

function inference(
  all: readonly Constraint[],
  refutation: Refutation,
  formula: Term,
): Reason & { kind: 'inference' } {
  const needed = new Set(
    [...sourcesOf(refutation)].flatMap(({ as, term }) => (as === 'hypothesis' ? term : [])),
  );
  const used = all.filter((constraint) => needed.delete(constraint.formula));
  return {
    kind: 'inference',
    conversions: used.flatMap(({ conversions }) => conversions),
    conclude: (evidence) => {
      const proof = used
        .map(({ instance }) => instance(evidence))
        .filter(({ fact, terms, proofs, steps }) => fact.kind !== 'hypothesis' || terms || proofs || steps)
        .reduceRight<Derivation>((next, instance) => ({ rule: 'have', instance, next }), {
          rule: 'arithmetic',
          refutation,
        });
      return { fact: { kind: 'claim', formula, proof } };
    },
  };
}
