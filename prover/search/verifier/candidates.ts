/** What the verifier has to work with: the lemmas that are proved, and the conjectures that it assumes for the time being. */
import { isDeclared } from '../../trusted/dependencies.ts';
import { caseAnalysis, type Symbols } from '../../trusted/kernel/index.ts';
import { type Conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import { describedBy } from '../chaining/triggers.ts';
import { citations } from '../citations.ts';
import type { Guess } from '../conjectures/contracts/contracts.ts';
import type { Context } from '../context.ts';
import { LAWS } from '../laws.ts';
import { reachedBy } from '../predicates/atoms.ts';
import type { Proved } from '../proofs.ts';
import { restates } from './restating.ts';

export interface Candidate extends Guess {
  readonly statement: Term;
}

export class Candidates {
  /** The conjectures under way, the outermost first. No proof may assume one of them. */
  readonly pending: Candidate[] = [];
  readonly #symbols: Symbols;
  /** The first lemmas, less those that restate earlier ones. */
  readonly #given: Conjecture[] = [];
  readonly #proved = new Set<Term>();
  readonly #guessed = new Map<Term, Candidate>();
  readonly #failed = new Set<Candidate>();
  /** The plain functions with branches that the first lemmas describe. */
  readonly #describedAtFirst: readonly string[];

  constructor(context: Context, lemmas: readonly Term[]) {
    const { symbols } = context;
    const hasBranches = (name: string): boolean => {
      const entry = symbols.entry(name);
      const parts = entry?.kind === 'function' ? [...subterms(entry.definition.body)] : [];
      return parts.some((part) => caseAnalysis(symbols, part)?.branches.length === 2);
    };
    this.#symbols = symbols;
    for (const lemma of lemmas) {
      const claim = openUp(lemma);
      if (this.#given.some((earlier) => restates(symbols, earlier, claim))) continue;
      this.#given.push(claim);
      this.#proved.add(lemma);
    }
    this.#describedAtFirst = describedBy(context, lemmas).filter(hasBranches);
  }

  get proved(): readonly Term[] {
    return [...this.#proved];
  }

  /** Those that a proof may assume. */
  get open(): readonly Candidate[] {
    const isSettled = (each: Candidate): boolean =>
      this.#failed.has(each) || this.#proved.has(each.statement);
    const isPending = ({ statement }: Candidate): boolean =>
      this.pending.some((each) => each.statement === statement);
    return [...this.#guessed.values()].filter((each) => !isSettled(each) && !isPending(each));
  }

  /** For a law of known form, leaves out the other contracts that speak of functions which it does not reach. */
  relevantAmong(lemmas: readonly Term[]): readonly Term[] {
    const innermost = this.pending.at(-1);
    if (!innermost?.isLikely) return lemmas;
    const reached = new Set(reachedBy(this.#symbols, innermost.statement).map(({ name }) => name));
    const isForeign = (part: Term): boolean =>
      part.kind === 'constant' &&
      isDeclared(part.name) &&
      !reached.has(part.name) &&
      this.#symbols.entry(part.name)?.kind === 'function';
    return lemmas.filter((statement) => {
      const candidate = this.get(statement);
      return !candidate || candidate.isLikely || ![...subterms(statement)].some(isForeign);
    });
  }

  get(statement: Term): Candidate | undefined {
    return this.#guessed.get(statement);
  }

  /** Takes in those of the guesses that are new and would be progress. Gives those. */
  admit(guesses: readonly Guess[]): readonly Candidate[] {
    const { size } = this.#guessed;
    for (const guess of guesses) {
      const statement = statementOf(guess.conjecture);
      const isKnown = this.#guessed.has(statement) || this.#proved.has(statement);
      const isRestated = (old: Conjecture): boolean => restates(this.#symbols, old, guess.conjecture);
      if (!isKnown && ![...this.#given, ...this.pending.map(({ conjecture }) => conjecture)].some(isRestated))
        this.#guessed.set(statement, { ...guess, statement });
    }
    return [...this.#guessed.values()].slice(size);
  }

  noteProved(statement: Term): void {
    this.#proved.add(statement);
  }

  /** Takes in a lemma that was no guess. A function that it describes is left folded. */
  noteGoal(lemma: Candidate): void {
    if (lemma.describes) this.#guessed.set(lemma.statement, lemma);
    this.#proved.add(lemma.statement);
  }

  /** It is assumed no more until `forgetFailures`. */
  noteFailed(candidate: Candidate): void {
    this.#failed.add(candidate);
    this.admitFallback(candidate);
  }

  /** Likewise, with no fallback. */
  shelve(some: readonly Candidate[]): void {
    for (const each of some) this.#failed.add(each);
  }

  admitFallback({ fallback, call, subject, family }: Candidate): void {
    if (fallback) this.admit([{ conjecture: fallback, call, subject, family }]);
  }

  forgetFailures(): void {
    this.#failed.clear();
  }

  /** The plain functions of which some of these lemmas say so much that they are better left folded. */
  describedIn(lemmas: readonly Term[]): readonly string[] {
    return [
      ...this.#describedAtFirst,
      ...lemmas.flatMap((statement) => this.get(statement)?.describes ?? []),
    ];
  }

  /** Those among such functions that the innermost conjecture is about, and so needs unfolded. */
  get subjects(): readonly string[] {
    const { describes, statement } = this.pending[this.pending.length - 1];
    const called = [...subterms(statement)].map(headName);
    return [
      ...(describes ? [describes] : []),
      ...this.#describedAtFirst.filter((name) => called.includes(name)),
    ];
  }
}

/** The statements that some proofs cite, but for the laws of logic. */
export function citedBy(proofs: readonly Proved[]): readonly Term[] {
  const facts = citations(...proofs.map(({ proof }) => proof));
  const statements = facts.flatMap((fact) => (fact.kind === 'lemma' ? fact.statement : []));
  return [...new Set(statements)].filter((statement) => !LAWS.includes(statement));
}
