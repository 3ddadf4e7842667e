/**
 * The conjectures that may share one induction with a first. If that follows a function, they are those about the same
 * functions. If it is on a value's structure, they are those of its family about a value of any of the mutual types.
 */
import type { Goal } from '../../trusted/kernel/index.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { argsOf, headOf, subterms, type Variable } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import { descendsInto, throughWrappers } from '../induction/nested.ts';
import { membersOf, type Scheme } from '../induction/principle.ts';
import { canFollow, following } from '../induction/recursion.ts';
import { throughRelays } from '../induction/relays.ts';
import { onTypes } from '../induction/structural.ts';
import type { Proved } from '../proofs.ts';
import type { Candidate } from './candidates.ts';
import { opened } from './goals.ts';
import { Member } from './joint-induction.ts';

export class Team {
  readonly first: Member;
  readonly #context: Context;
  readonly #family: string | undefined;
  readonly #open: () => readonly Candidate[];
  readonly #functions: readonly object[];
  readonly #types: readonly Type[];
  /** Each candidate's own member, and then those that carry it through wrappers and relays. None if it does not fit the induction. */
  readonly #members = new Map<Candidate, readonly Member[]>();
  readonly #carriers: readonly Member[];
  readonly #withdrawn = new Set<Member>();

  /** `open` gives the conjectures that may be assumed at present. */
  constructor(context: Context, first: Member, family: string | undefined, open: () => readonly Candidate[]) {
    const { fact } = first.claim.scheme;
    this.first = first;
    this.#context = context;
    this.#family = family;
    this.#open = open;
    this.#functions = fact.kind === 'recursion-induction' ? membersOf(context.symbols, fact) : [];
    this.#types = fact.kind === 'datatype-induction' ? fact.types : [];
    this.#carriers = this.#carriersOf(first);
  }

  get members(): readonly Member[] {
    const candidates = this.#open().filter((each) => this.couldTake(each));
    for (const each of candidates)
      if (!this.#members.has(each)) this.#members.set(each, this.#membersFor(each));
    const others = candidates.flatMap((each) => this.#members.get(each) ?? []);
    return [this.first, ...this.#carriers, ...others].filter((each) => !this.#withdrawn.has(each));
  }

  couldTake(candidate: Candidate): boolean {
    const { call } = candidate;
    return (call !== undefined && this.#functions.includes(headOf(call))) || !!this.#subjectOf(candidate);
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
    return [...this.#members].flatMap(([candidate, [own]]) => (members.includes(own) ? candidate : []));
  }

  /** Takes one other than the first out for good. Gives its candidate, unless it only carries one. */
  withdraw(member: Member): Candidate | undefined {
    const [candidate] = this.candidatesOf([member]);
    for (const each of this.#members.get(candidate) ?? [member]) this.#withdrawn.add(each);
    return candidate;
  }

  /** In a nested induction, a contract of `map f kids` is about `kids`. */
  #subjectOf({ subject, call, family }: Candidate): Variable | undefined {
    const args =
      call && this.#types.length > 1 && descendsInto(this.#context, call, this.#types) ? argsOf(call) : [];
    return (family === this.#family ? (subject ? [subject] : args) : []).find(
      (arg): arg is Variable => arg.kind === 'variable' && this.#types.includes(arg.type),
    );
  }

  #membersFor(candidate: Candidate): readonly Member[] {
    const { statement, conjecture } = candidate;
    const goal = opened(statement, conjecture.variables);
    const scheme = this.#schemeFor(candidate, goal);
    const member = scheme && new Member(this.#context, statement, goal, scheme, this.first);
    return member ? [member, ...this.#carriersOf(member)] : [];
  }

  #schemeFor(candidate: Candidate, { hypotheses, conclusion }: Goal): Scheme | undefined {
    const context = this.#context;
    const [subject, parts] = [this.#subjectOf(candidate), subterms(implies(hypotheses, conclusion))];
    if (subject) return parts.has(subject) ? onTypes(subject, this.#types) : undefined;
    const { call, conjecture } = candidate;
    const fits = call && canFollow(context, call) && parts.has(call);
    return fits ? following(context, call, new Names(conjecture.variables)) : undefined;
  }

  #carriersOf({ claim, goal }: Member): readonly Member[] {
    const context = this.#context;
    return [
      ...throughWrappers(context, claim).map(
        (scheme) => new Member(context, undefined, goal, scheme, this.first),
      ),
      ...throughRelays(context, claim).map(
        (each) => new Member(context, undefined, { ...each, moves: [] }, each.scheme, this.first),
      ),
    ];
  }
}
