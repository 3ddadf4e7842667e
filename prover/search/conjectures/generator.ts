/** Generators of conjectures. A generator only proposes: the `Explorer` tests, proves and keeps. */
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import type { Lemma } from '../lemmas.ts';
import type { Sequent } from '../sequent.ts';
import type { Refinement, Tactic } from '../tactics/tactic.ts';

/** How a conjecture is to be proved. */
export interface Method {
  /** It is given the closed statement, and has to prove it outright. */
  readonly tactic: Tactic;
  /** A conjecture that has failed is tried again only under another name, or at a greater depth. */
  readonly name: string;
  /** How deep the tactic may nest inductions, by way of lemmas. */
  readonly depth: number;
  /** The context in whose lemma base it is proved and kept, if that is not the explorer's own. */
  readonly context?: Context;
  /** The lemma can be cited, but does not become a rewrite rule. */
  readonly inert?: boolean;
}

export interface Proposal {
  readonly conjecture: Conjecture;
  /** Given where the generator knows better than its caller how the conjecture is best proved. */
  readonly method?: Method;
  /** How the goal goes on once this is a lemma. Absent from a lemma that only prepares later ones. */
  readonly use?: Refinement;
}

/**
 * The conjectures that might help with a goal. They are read one at a time, and each has been tried before the next
 * is asked for, so a generator can look in the lemma base to see which of its earlier ones were proved.
 */
export type ConjectureGenerator = (context: Context, goal: Sequent) => Iterable<Proposal>;

/** Within a generator: proposes a conjecture, and says whether it is a lemma afterwards. */
export function* propose(
  conjecture: Conjecture,
  method: Method & { readonly context: Context },
): Generator<Proposal, boolean> {
  yield { conjecture, method };
  return method.context.lemmas.get(statementOf(conjecture)) !== undefined;
}

/**
 * Within a generator: a part that is run only once for each key. If the search is cut off in the middle of it, it is
 * run again the next time, and the explorer passes over what it has tried already.
 */
export function* once<Key>(done: Set<Key>, key: Key, part: Iterable<Proposal>): Generator<Proposal> {
  if (done.has(key)) return;
  let finished = false;
  done.add(key);
  try {
    yield* part;
    finished = true;
  } finally {
    if (!finished) done.delete(key);
  }
}

/** The use of a statement that has been proved in another lemma base: it is brought over, with the lemmas under it. */
export function adopting(main: Context, other: Context, statement: Term): Refinement {
  return () => {
    const lemma = other.lemmas.get(statement) as Lemma;
    main.lemmas.adopt(other.lemmas, lemma);
    return { proof: lemma.proof, uses: new Set() };
  };
}
