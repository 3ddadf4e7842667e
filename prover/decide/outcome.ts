/** What deciding a property comes to. Any status but `unknown` and `unsupported` is read off what `certify` has made. */
import type { Counterexample, Finding, Verdict } from '../report.ts';
import type { CertifiedInput, CertifiedProof } from '../trusted/certify.ts';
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
  /** The proof, for the same file's other properties in any process: see `Options.siblings`. */
  readonly lemma?: string;
  /** The names of the statements whose proofs might yet give a better verdict, the nearest first. Each can be prepared. */
  readonly related?: readonly string[];
  /** It has used up `Options.steps`, and the search can be resumed. */
  readonly isPaused?: boolean;
}

type Details = Partial<Omit<Verdict, 'status' | 'assumptions' | 'counterexample'>>;

const BLANK = {
  assumptions: [],
  lemmas: [],
  counterexample: null,
  reason: null,
  fault: false,
  cached: false,
  proof: null,
  steps: 0,
};

export function undecided(status: 'unknown' | 'unsupported', details: Details): Outcome {
  return { verdict: { ...BLANK, ...details, status }, findings: [] };
}

/** `explanations` say, by the text of an assumption, why it could not be proved. */
export function proved(
  { status, assumptions }: CertifiedProof,
  explanations: ReadonlyMap<string, readonly string[]>,
  details: Details,
): Verdict {
  const explained = assumptions.map((each) => {
    const lines = explanations.get(each.text);
    return lines?.length ? { ...each, details: lines } : each;
  });
  return { ...BLANK, ...details, status, assumptions: explained };
}

export function refuted(
  { status }: CertifiedInput & { readonly status: 'refuted' },
  counterexample: Counterexample,
  details: Details,
): Verdict {
  return { ...BLANK, ...details, status, counterexample };
}

/** The outcome for what the front end or the kernel has thrown. Any other error is thrown on. */
export function failure(error: unknown): Outcome {
  if (error instanceof Unsupported) {
    const { message, kind, place } = error;
    const cause = { kind, message, place: place?.file ? place : null };
    return undecided('unsupported', { reason: located(message, place), cause });
  }
  if (!(error instanceof Rejection)) throw error;
  return undecided('unknown', {
    fault: true,
    reason: `the kernel rejected the prover's work: ${error.message}`,
  });
}
