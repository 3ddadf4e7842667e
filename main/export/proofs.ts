/** Has a prover write one proof as Markdown, or check a certificate. */
import type { CertificateCheck, PropertySummary, Verdict } from '../../prover/report.ts';
import type { Pool } from '../pool/pool.ts';
import { type Deadline, ProverFailure } from '../pool/prover.ts';

const WRITING: Deadline = { ms: 60_000, reason: 'writing the proof took more than a minute' };
const CHECKING: Deadline = { ms: 300_000, reason: 'the check took more than five minutes' };

export function hasProof({ status }: Pick<Verdict, 'status'>): boolean {
  return status === 'proved' || status === 'conditional';
}

export function markdownOf(
  pool: Pool,
  { name, statement }: PropertySummary,
  verdict: Verdict,
  signal: AbortSignal,
): Promise<string> {
  return pool.run((prover) => prover.ask('markdown', { name, statement, verdict }, WRITING), {
    rank: () => -Infinity,
    signal,
  });
}

/**
 * Checks a certificate in a prover process, since it may have been made to hang or exhaust its reader. Rejects only
 * with `Cancelled`.
 */
export async function verifyCertificate(
  pool: Pool,
  text: string,
  signal: AbortSignal,
): Promise<CertificateCheck> {
  try {
    return await pool.run((prover) => prover.ask('verify', { text }, CHECKING), { rank: () => 0, signal });
  } catch (error) {
    if (!(error instanceof ProverFailure)) throw error;
    return { status: 'unreadable', reason: error.message };
  }
}
