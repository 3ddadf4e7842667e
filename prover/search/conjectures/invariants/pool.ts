/** The formulas that are true in all the reachable states which tests have seen, and the choice among them. */
import { Halt, type Value } from '../../../evaluate/values.ts';
import { implies, or } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import { type Atom, isTrue } from '../contracts/atoms.ts';
import type { Features } from './features.ts';
import { equationsAmong } from './linear.ts';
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

/** The values of terms in some states, each computed when it is first asked for. */
class Columns {
  readonly #states: States;
  readonly #rows: readonly Row[];
  readonly #columns = new Map<Term, (Value | Halt)[]>();

  constructor(states: States, rows: readonly Row[]) {
    this.#states = states;
    this.#rows = rows;
  }

  /** The values of some terms in the nth state, unless one has none. */
  reader(terms: readonly Term[]): (n: number) => readonly Value[] | undefined {
    for (const term of terms) if (!this.#columns.has(term)) this.#columns.set(term, []);
    const columns = terms.map((term) => this.#columns.get(term) as (Value | Halt)[]);
    return (n) => {
      const values = columns.map(
        (column, i) => (column[n] ??= this.#states.valueOf(terms[i], this.#rows[n])),
      );
      return values.some((value) => value instanceof Halt) ? undefined : (values as Value[]);
    };
  }

  isValid(atom: Atom): boolean {
    return this.#rows.every(this.truthOf(atom));
  }

  /** The states in which an atom is not true. */
  failures(atom: Atom): bigint {
    const holds = this.truthOf(atom);
    return BigInt(`0b0${this.#rows.map((row, n) => (holds(row, n) ? 0 : 1)).join('')}`);
  }

  truthOf({ terms, holds }: Atom): (row: Row, n: number) => boolean {
    const read = this.reader(terms);
    return (_, n) => {
      const values = read(n);
      return values !== undefined && holds(values);
    };
  }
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
    const columns = new Columns(states, reachable);
    const priced = (formulas: readonly (Term | Atom)[], cost: number): Priced[] => {
      const atoms = [...new Set(formulas)].map((each) => ('formula' in each ? each : isTrue(each)));
      context.effort.spend(atoms.length * INVARIANTS.stepsPerFormula);
      return atoms.map((atom) => ({ atom, cost: cost + atom.formula.size * costs.size }));
    };
    const valid = (formulas: readonly (Term | Atom)[], cost: number): Priced[] =>
      priced(formulas, cost).filter(({ atom }) => columns.isValid(atom));
    const observed = (formulas: readonly (Term | Atom)[], cost: number): Literal[] =>
      priced(formulas, cost).map((each) => ({ ...each, failures: columns.failures(each.atom) }));
    const tests = observed(templates.tests(), costs.test);
    const equationsIn = (rows: readonly number[]): readonly Term[] =>
      templates.numbers.flatMap((terms) => {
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
      ...observed(templates.payloads(), costs.payload),
    ];
    const plain = [
      ...valid([...equations, ...templates.joins()], costs.equation),
      ...literals.filter(({ failures }) => failures === 0n),
    ];
    const inherited = [...features.goals, ...plain.map(({ atom }) => atom.formula)];
    const never = (1n << BigInt(reachable.length)) - 1n;
    const varies = ({ failures }: Literal): boolean => failures !== 0n && failures !== never;
    this.#context = context;
    this.#states = states;
    this.#literals = literals.filter(varies);
    this.#tests = Math.min(tests.filter(varies).length, INVARIANTS.tests);
    this.#facts = [
      ...plain,
      ...valid([...templates.sums(), ...templates.slacks(), ...conditional], costs.sum),
      ...valid(templates.preconditions(), costs.precondition),
      ...valid(templates.elementwise(inherited), costs.elementwise),
      ...valid(templates.pairwise(), costs.pairwise),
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
