/** The properties that an export leaves out because they have no proof. */
import type { Refusal, Verdict } from '../api.ts';
import { hasProof } from './proofs.ts';

interface Decided {
  readonly name: string;
  /** Null if its search was stopped. */
  readonly verdict: Pick<Verdict, 'status' | 'reason'> | null;
}

function why(verdict: Decided['verdict']): string {
  if (verdict === null) return 'its search was stopped';
  if (verdict.status === 'refuted') return 'it is refuted';
  return `it is ${verdict.status}${verdict.reason === null ? '' : ` (${verdict.reason})`}`;
}

export function unproved(file: string, properties: readonly Decided[]): Refusal[] {
  return properties
    .filter(({ verdict }) => verdict === null || !hasProof(verdict))
    .map(({ name, verdict }) => ({ file, name, reason: why(verdict) }));
}
