/** What deciding a property comes to. */
import type { Finding, Verdict } from '../report.ts';
import { Rejection } from '../trusted/logic/types.ts';
import { located } from '../trusted/places.ts';
import { Unsupported } from '../trusted/statement.ts';

export interface Outcome {
  readonly verdict: Verdict;
  /** What is new and worth keeping. */
  readonly findings: readonly Finding[];
  /** The input of a counterexample, to be tried again another time. */
  readonly input?: string;
  /** The proof as a text that stands by itself, if there is one and it was asked for. */
  readonly development?: string;
}

export function answer(
  verdict: Pick<Verdict, 'status'> & Partial<Verdict>,
  findings: readonly Finding[] = [],
): Outcome {
  const blank = {
    assumptions: [],
    lemmas: [],
    counterexample: null,
    reason: null,
    fault: false,
    cached: false,
    proof: null,
    steps: 0,
  };
  return { verdict: { ...blank, ...verdict }, findings };
}

/** The outcome for what the front end or the kernel has thrown. Any other error is thrown on. */
export function failure(error: unknown): Outcome {
  if (error instanceof Unsupported)
    return answer({ status: 'unsupported', reason: located(error.message, error.place) });
  if (!(error instanceof Rejection)) throw error;
  return answer({
    status: 'unknown',
    fault: true,
    reason: `the kernel rejected the prover's work: ${error.message}`,
  });
}
