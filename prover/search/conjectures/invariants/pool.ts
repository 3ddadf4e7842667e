/** The formulas that are true in all the reachable states which tests have seen, and the choice among them. */
import { implies, or } from '../../../trusted/logic/formulas.ts';
import { subterms, type Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import { type Atom, isTrue } from '../contracts/atoms.ts';
import { Columns } from './columns.ts';
import { Containers } from './containers.ts';
import type { Features } from './features.ts';
import { canCount, equationsAmong } from './linear.ts';
import type { Machine } from './machine.ts';
import type { Row, States } from './states.ts';
import { Templates } from './templates.ts';

/** Of two that rule out as much, the cheaper is more likely to be what the programmer had in mind, and to be proved. */
interface Priced {
  readonly atom: Atom;
  readonly cost: number;
}

/** A part of a clause, with the reachable states in which it fails as a bit set. */
interface Literal extends Priced {
  readonly failures: bigint;
}

export class Pool {
  readonly #context: Context;
  readonly #states: States;
  #facts: readonly Priced[];
  /** The first so many are the program's own tests. */
  #literals: readonly Literal[];
  readonly #tests: number;

  constructor(
    context: Context,
    machine: Machine,
    features: Features,
    states: States,
    reachable: readonly Row[],
  ) {
    const { costs } = INVARIANTS;
    const templates = new Templates(context, machine, features);
    const containers = new Containers(context, machine, features, templates.numbers.flat());
    const columns = new Columns(states, reachable);
    const measures = templates.numbers.flat().filter((each) => !features.terms.includes(each));
    const isOwn = ({ formula }: Atom): boolean => {
      const parts = subterms(formula);
      return measures.some((each) => parts.has(each));
    };
    const priced = (formulas: readonly (Term | Atom)[], cost: number): Priced[] => {
      const atoms = [...new Set(formulas)].map((each) => ('formula' in each ? each : isTrue(each)));
      context.effort.spend(atoms.length * INVARIANTS.stepsPerFormula);
      return atoms.map((atom) => ({
        atom,
        cost: cost + atom.formula.size * costs.size + (isOwn(atom) ? costs.own : 0),
      }));
    };
    const valid = (formulas: readonly (Term | Atom)[], cost: number): Priced[] =>
      priced(formulas, cost).filter(({ atom }) => columns.isValid(atom));
    const observed = (formulas: readonly (Term | Atom)[], cost: number): Literal[] =>
      priced(formulas, cost).map((each) => ({ ...each, failures: columns.failures(each.atom) }));
    const tests = observed(templates.tests(), costs.test);
    const equationsIn = (rows: readonly number[]): readonly Term[] =>
      templates.numbers
        .filter(([{ type }]) => canCount(context.symbols, type))
        .flatMap((terms) => {
          const read = columns.reader(terms);
          context.effort.spend(rows.length >> 2);
          return equationsAmong(terms, rows.map((n) => read(n) as bigint[]).filter(Boolean));
        });
    const equations = equationsIn([...reachable.keys()]);
    // Those that hold in one phase only.
    const conditional = tests.slice(0, INVARIANTS.phases).flatMap(({ atom }) => {
      const holds = columns.truthOf(atom);
      const rows = [...reachable.keys()].filter((n) => holds(reachable[n], n));
      const own = rows.length >= INVARIANTS.support ? equationsIn(rows) : [];
      return own.filter((each) => !equations.includes(each)).map((each) => implies([atom.formula], each));
    });
    const literals = [
      ...tests,
      ...observed(templates.comparisons(), costs.comparison),
      ...observed(containers.elementwise(false), costs.payload),
    ];
    const facts = [
      ...valid([...equations, ...templates.joins()], costs.equation),
      ...literals.filter(({ failures }) => failures === 0n),
      ...valid(containers.elementwise(true), costs.elementwise),
      ...valid(containers.pairwise(), costs.pairwise),
    ];
    const inherited = containers.inherited([...features.goals, ...facts.map(({ atom }) => atom.formula)]);
    const never = (1n << BigInt(reachable.length)) - 1n;
    const varies = ({ failures }: Literal): boolean => failures !== 0n && failures !== never;
    this.#context = context;
    this.#states = states;
    this.#literals = literals.filter(varies);
    this.#tests = Math.min(tests.filter(varies).length, INVARIANTS.tests);
    this.#facts = [
      ...facts,
      ...valid(inherited, costs.elementwise),
      ...valid([...templates.sums(), ...templates.slacks()], costs.sum),
      ...valid(conditional, costs.conditional),
      ...valid(templates.preconditions(), costs.precondition),
    ];
  }

  /** Keeps only the formulas that are true in these states as well. */
  include(rows: readonly Row[]): void {
    const columns = new Columns(this.#states, rows);
    const facts = this.#facts.filter(({ atom }) => columns.isValid(atom));
    this.#literals = this.#literals.map((each) => ({
      ...each,
      failures: (each.failures << BigInt(rows.length)) | columns.failures(each.atom),
    }));
    this.#facts = facts;
  }

  /** The facts that rule out one of some states, the cheapest first. Of those that rule out the same states, there is one. */
  telling(rows: readonly Row[], isBanned: (formula: Term) => boolean): readonly Term[] {
    const columns = new Columns(this.#states, rows);
    const seen = new Set([0n]);
    return this.#facts
      .toSorted((a, b) => a.cost - b.cost)
      .filter(({ atom }) => !isBanned(atom.formula) && seen.size < seen.add(columns.failures(atom)).size)
      .map(({ atom }) => atom.formula);
  }

  /**
   * The formula that rules out the most of some states for its cost: a fact, or a clause of two literals, or of three
   * of which two are the program's tests.
   */
  best(rows: readonly Row[], isBanned: (formula: Term) => boolean): Term | undefined {
    const columns = new Columns(this.#states, rows);
    let [best, most]: [Term | undefined, number] = [undefined, 0];
    const offer = (parts: readonly Priced[], score: number): void => {
      const formula = or(parts.map(({ atom }) => atom.formula));
      if (!isBanned(formula)) [best, most] = [formula, score];
    };
    for (const fact of this.#facts) {
      const score = countBits(Number(columns.failures(fact.atom))) / fact.cost;
      if (score > most) offer([fact], score);
    }
    const literals = this.#literals;
    const excluded = literals.map(({ atom }) => Number(columns.failures(atom)));
    const complete = (parts: readonly Literal[], rest: number, from: number): void => {
      const cost = parts.reduce((sum, each) => sum + each.cost, 0);
      if (countBits(rest) <= most * (cost + 1)) return;
      const failures = parts.reduce((all, each) => all & each.failures, -1n);
      this.#context.effort.spend(1 + (literals.length >> 6));
      for (let i = from; i < literals.length; i++) {
        const last = literals[i];
        const score = countBits(rest & excluded[i]) / (cost + last.cost);
        if (score > most && (failures & last.failures) === 0n) offer([...parts, last], score);
      }
    };
    for (const [i, first] of literals.entries()) complete([first], excluded[i], i + 1);
    for (let i = 0; i < this.#tests; i++)
      for (let j = 0; j < i; j++) complete([literals[j], literals[i]], excluded[i] & excluded[j], i + 1);
    return best;
  }
}

function countBits(set: number): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}
