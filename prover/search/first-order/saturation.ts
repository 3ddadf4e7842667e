/**
 * The given-clause loop. A clause waits until it is the lightest or the oldest. It is then simplified by the active
 * clauses, simplifies them in turn, and joins them, and its consequences wait in their turn.
 */
import type { Effort } from '../effort.ts';
import { FIRST_ORDER } from '../tuning.ts';
import { Clause, type Selection, type Subsumption, subsumption } from './clauses.ts';
import { Inferences } from './inferences.ts';
import { Rewriting } from './rewriting.ts';
import type { Forest } from './trees.ts';

/** What is known of some operators beyond what the clauses say. */
export interface Theory {
  /** Some of the clauses, or instances of them, that contradict one another in the theory. */
  conflictAmong(clauses: Iterable<Clause>): readonly Clause[] | undefined;
}

export class Saturation {
  readonly #effort: Effort;
  readonly #theory: Theory | undefined;
  readonly #inferences: Inferences;
  readonly #rewriting: Rewriting;
  readonly #active = new Set<Clause>();
  /** In order of age. */
  readonly #passive = new Set<Clause>();
  /** The same clauses and some that have been taken, by priority and then by age. */
  readonly #queues: Clause[][] = [];
  readonly #seen = new Set<string>();
  #empty: Clause | undefined;
  #comparisons = 0;

  constructor(forest: Forest, effort: Effort, selection: Selection, theory: Theory | undefined) {
    this.#effort = effort;
    this.#theory = theory;
    this.#inferences = new Inferences(forest, selection, this.#active, this.#count);
    this.#rewriting = new Rewriting(forest, this.#active, this.#count);
  }

  /** The empty clause, with its premises. Undefined if nothing new follows; otherwise only the effort ends the search. */
  refute(clauses: readonly Clause[]): Clause | undefined {
    for (const clause of clauses.toSorted((a, b) => a.weight - b.weight)) this.#enqueue(clause);
    const inputs = this.#passive.size;
    let nextCheck = inputs;
    for (let turn = 1; !this.#empty && this.#passive.size > 0; turn++) {
      const given = turn <= inputs || turn % FIRST_ORDER.ageRatio === 0 ? this.#oldest() : this.#lightest();
      this.#passive.delete(given);
      this.#process(given);
      if (turn < nextCheck && this.#passive.size > 0) continue;
      nextCheck = 2 * turn;
      const conflict = this.#empty ? undefined : this.#theory?.conflictAmong(this.#active);
      if (conflict)
        return new Clause(
          [],
          conflict.map((clause) => ({ clause })),
        );
    }
    return this.#empty;
  }

  readonly #count = (): void => {
    if (++this.#comparisons % FIRST_ORDER.comparisonsPerStep === 0) this.#effort.spend(1);
  };

  #oldest(): Clause {
    return this.#passive.values().next().value as Clause;
  }

  #lightest(): Clause {
    for (let priority = 0; ; priority++) {
      const queue = this.#queues[priority] ?? [];
      for (let clause = queue.shift(); clause; clause = queue.shift())
        if (this.#passive.has(clause)) return clause;
    }
  }

  #enqueue(raw: Clause): void {
    this.#effort.spend(1 + (raw.weight >> 4));
    for (const clause of this.#rewriting.simplified(raw)) {
      const solved = this.#inferences.solved(clause);
      if (solved) this.#enqueue(solved);
      else if (clause.literals.length === 0) this.#empty ??= clause;
      else if (this.#isNew(clause)) {
        const weight = clause.weight + FIRST_ORDER.variableWeight * clause.variables.length;
        const priority = weight * (clause.isFromGoal ? 1 : FIRST_ORDER.backgroundWeight);
        this.#passive.add(clause);
        (this.#queues[Math.min(priority, FIRST_ORDER.lastPriority)] ??= []).push(clause);
      }
    }
  }

  #isNew({ literals }: Clause): boolean {
    const keys = literals.map(
      ({ isPositive, left, right }) => `${left.id}${isPositive ? '=' : '≠'}${right.id}`,
    );
    const before = this.#seen.size;
    return this.#seen.add(keys.sort().join()).size > before;
  }

  #process(given: Clause): void {
    const [simpler, further] = this.#rewriting.simplified(given);
    if (simpler !== given || further) return this.#enqueue(given);
    for (const other of this.#active) {
      this.#count();
      const found = subsumption(other, given, this.#count);
      if (found) return this.#cut(given, other, found);
    }
    const others = [...this.#active];
    this.#active.add(given);
    const isRule = this.#rewriting.add(given);
    for (const other of others) {
      this.#count();
      const found = subsumption(given, other, this.#count);
      if (!found && !(isRule && this.#rewriting.simplified(other)[0] !== other)) continue;
      this.#active.delete(other);
      if (found) this.#cut(other, given, found);
      else this.#enqueue(other);
    }
    for (const clause of this.#inferences.from(given)) if (!this.#empty) this.#enqueue(clause);
  }

  /** A clause that another subsumes is dropped, and one that it subsumes but for a literal loses that. */
  #cut(special: Clause, general: Clause, { values, negated }: Subsumption): void {
    if (!negated) return;
    const literals = special.literals.filter((literal) => literal !== negated);
    this.#enqueue(new Clause(literals, [{ clause: special }, { clause: general, values }]));
  }
}
