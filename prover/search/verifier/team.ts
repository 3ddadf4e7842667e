/** The conjectures that may share one induction: the first, and those about the functions whose recursion it follows. */
import type { Goal } from '../../trusted/kernel/index.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { headOf, subterms } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { membersOf } from '../induction/principle.ts';
import { canFollow, following } from '../induction/recursion.ts';
import type { Proved } from '../proofs.ts';
import type { Candidate } from './candidates.ts';
import { opened } from './goals.ts';
import { Member } from './joint-induction.ts';

export class Team {
  readonly first: Member;
  readonly #context: Context;
  readonly #open: () => readonly Candidate[];
  readonly #functions: readonly object[];
  /** Undefined for one that does not fit the induction, or has been withdrawn. */
  readonly #members = new Map<Candidate, Member | undefined>();

  /** `open` gives the conjectures that may be assumed at present. */
  constructor(context: Context, first: Member, open: () => readonly Candidate[]) {
    const { fact } = first.claim.scheme;
    this.first = first;
    this.#context = context;
    this.#open = open;
    this.#functions = fact.kind === 'recursion-induction' ? membersOf(context.symbols, fact) : [];
  }

  get members(): readonly Member[] {
    const candidates = this.#open().filter((each) => this.couldTake(each));
    for (const each of candidates)
      if (!this.#members.has(each)) this.#members.set(each, this.#memberFor(each));
    return [this.first, ...candidates.flatMap((each) => this.#members.get(each) ?? [])];
  }

  couldTake({ call }: Candidate): boolean {
    return call !== undefined && this.#functions.includes(headOf(call));
  }

  /** All the members have the same variables in one case. */
  caseOf(member: Member, index: number): Goal {
    return member.at(index, this.first.cases[index].variables);
  }

  /** The others whose induction hypotheses the proof of a case uses. */
  usedBy({ uses }: Proved, index: number): readonly Member[] {
    const { hypotheses: own } = this.caseOf(this.first, index);
    return this.members.filter((member) =>
      this.caseOf(member, index).hypotheses.some((each) => uses.has(each) && !own.includes(each)),
    );
  }

  candidatesOf(members: readonly Member[]): readonly Candidate[] {
    return [...this.#members].flatMap(([candidate, member]) =>
      member && members.includes(member) ? candidate : [],
    );
  }

  /** Takes one other than the first out for good. */
  withdraw(member: Member): Candidate {
    const [candidate] = this.candidatesOf([member]);
    this.#members.set(candidate, undefined);
    return candidate;
  }

  #memberFor({ statement, call, conjecture: { variables } }: Candidate): Member | undefined {
    const context = this.#context;
    const goal = opened(statement, variables);
    const fits =
      call && canFollow(context, call) && subterms(implies(goal.hypotheses, goal.conclusion)).has(call);
    return fits
      ? new Member(context, statement, goal, following(context, call, new Names(variables)))
      : undefined;
  }
}
