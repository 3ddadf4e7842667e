/**
 * The trail of a conflict-driven search, as in a SAT solver: the decisions made so far about the input, in order,
 * and the nogoods, which are sets of decisions that conflicts have shown not to lead to a solution together.
 */
import type { Choices, Reason } from '../lazy/reasons.ts';

/** One answer to one question about the input, such as `t` is a `Leaf`, or `x < y`. */
export class Literal implements Choices {
  /** Its place on the trail, counting from 1, while it holds. */
  level = 0;
  /** The nogoods that watch this literal. Each nogood watches one member that does not hold at present. */
  watching: (readonly Literal[])[] = [];
  seen = 0;
}

export interface Question {
  readonly answers: readonly Literal[];
  /** Makes an answer hold in the question's own state, or gives the literals that rule it out. */
  take(index: number): readonly Literal[] | undefined;
  release(index: number): void;
}

/** Something computed, which must be forgotten with the decision that it rests on. */
export interface Derived {
  forget(): void;
}

interface Decision {
  readonly question: Question;
  index: number;
  /** Why the earlier answers failed. */
  readonly blame: Set<Literal>;
  readonly derived: Derived[];
}

/** Thrown where a question has no answer left. Not an `Error`, which would record the stack. */
export class Conflict {
  readonly literals: readonly Literal[];

  constructor(literals: readonly Literal[]) {
    this.literals = literals;
  }

  raise(): never {
    throw this as unknown as Error;
  }
}

const LONGEST_NOGOOD = 40;
const MOST_NOGOODS = 400_000;

export class Trail {
  /** A literal that stands for the present limits on size. A nogood that holds it no longer applies once they are raised. */
  bound = new Literal();
  readonly #decisions: Decision[] = [];
  #stamp = 0;
  #nogoods = 0;

  get literals(): readonly Literal[] {
    return this.#decisions.map(({ question, index }) => question.answers[index]);
  }

  /** Undoes every decision, and starts under new limits. */
  restart(): void {
    while (this.#decisions.length > 0) this.#undo(this.#decisions.pop() as Decision);
    this.bound.level = 0;
    this.bound = new Literal();
    this.bound.level = 0.5;
  }

  /** Gives a question its first possible answer. */
  decide(question: Question): void {
    const decision: Decision = { question, index: -1, blame: new Set(), derived: [] };
    if (!this.#advance(decision)) new Conflict([...decision.blame]).raise();
  }

  remember(derived: Derived, reason: Reason): void {
    if (reason && reason.level >= 1) this.#decisions[reason.level - 1].derived.push(derived);
  }

  literalsOf(reason: Reason): readonly Literal[] {
    const [stamp, found, pending] = [++this.#stamp, [] as Literal[], [reason]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next.seen === stamp) continue;
      next.seen = stamp;
      if (next instanceof Literal) found.push(next);
      else pending.push(next.left, next.right);
    }
    return found;
  }

  /**
   * Learns that the literals cannot all hold, jumps back to the last of them and changes it. When nothing is left
   * to change, says whether higher limits could help.
   */
  resolve(literals: readonly Literal[]): 'changed' | 'bounded' | 'impossible' {
    for (;;) {
      const last = literals.reduce<Literal | undefined>(
        (a, b) => (a && a.level > b.level ? a : b),
        undefined,
      );
      if (!last || last === this.bound) return last ? 'bounded' : 'impossible';
      const { level } = last;
      if (literals.length <= LONGEST_NOGOOD && this.#nogoods++ < MOST_NOGOODS) last.watching.push(literals);
      while (this.#decisions.length > level) this.#undo(this.#decisions.pop() as Decision);
      const decision = this.#decisions.pop() as Decision;
      this.#undo(decision);
      for (const literal of literals) if (literal !== last) decision.blame.add(literal);
      if (this.#advance(decision)) return 'changed';
      literals = [...decision.blame];
    }
  }

  #advance(decision: Decision): boolean {
    const { question, blame } = decision;
    while (++decision.index < question.answers.length) {
      const answer = question.answers[decision.index];
      const obstacle = this.#nogoodAgainst(answer) ?? question.take(decision.index);
      if (!obstacle) {
        answer.level = this.#decisions.push(decision);
        return true;
      }
      for (const literal of obstacle) if (literal !== answer) blame.add(literal);
    }
    return false;
  }

  /** A nogood whose other members all hold, and which so forbids the answer. The rest move on to watch another member. */
  #nogoodAgainst(answer: Literal): readonly Literal[] | undefined {
    const { watching } = answer;
    for (let nogood = watching.at(-1); nogood; nogood = watching.at(-1)) {
      const open = nogood.find((literal) => literal.level === 0 && literal !== answer);
      if (!open) return nogood;
      open.watching.push(nogood);
      watching.pop();
    }
    return undefined;
  }

  #undo({ question, index, derived }: Decision): void {
    for (const each of derived) each.forget();
    derived.length = 0;
    question.answers[index].level = 0;
    question.release(index);
  }
}
