/** What the parts of one search share. */
import type { Tester } from '../evaluate/tester.ts';
import type { Symbols, Theory } from '../trusted/kernel/index.ts';
import type { Term, Variable } from '../trusted/logic/terms.ts';
import { Solver } from '../arithmetic/solver.ts';
import { Effort } from './effort.ts';
import { LemmaBase } from './lemmas.ts';
import { TermOrder } from './order.ts';
import { Recursion } from './recursion.ts';
import type { Technique } from './techniques.ts';

export interface Hints {
  /** What the user's own proof inducts on. */
  readonly variables: Variable[];
  /** The functions and predicates whose induction it follows. */
  readonly constants: string[];
}

export interface Context {
  readonly theory: Theory;
  readonly symbols: Symbols;
  readonly tester: Tester;
  readonly order: TermOrder;
  readonly recursion: Recursion;
  readonly lemmas: LemmaBase;
  readonly solver: Solver;
  readonly effort: Effort;
  /** Functions that are not to be unfolded, as lemmas say all that matters of them. An equality here is not taken pointwise. */
  readonly opaque: Set<Term>;
  /** Techniques that are not to be used. */
  readonly without: Set<Technique>;
  readonly hints: Hints;
}

/** A context with an empty lemma base. One that serves another shares that one's `effort`. */
export function createContext(theory: Theory, tester: Tester, effort = new Effort()): Context {
  const { symbols } = theory;
  const order = new TermOrder(symbols);
  const solver = new Solver(symbols, effort);
  const lemmas = new LemmaBase(theory, order, solver);
  return {
    theory,
    symbols,
    tester,
    order,
    recursion: new Recursion(symbols),
    lemmas,
    solver,
    effort,
    opaque: new Set(),
    without: new Set(),
    hints: { variables: [], constants: [] },
  };
}
