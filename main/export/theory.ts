/** Has a prover put proofs and definitions together as one Isabelle theory. */
import type { IsabelleTheory } from '../../prover/report.ts';
import type { Pool, Scheduling } from '../pool/pool.ts';
import { type Deadline, ProverFailure } from '../pool/prover.ts';

export interface Piece {
  readonly file: string;
  /** Null for definitions alone. */
  readonly property: string | null;
  readonly development: string;
}

type Entry = IsabelleTheory['entries'][number] & { readonly piece: Piece };

export interface AssembledTheory extends IsabelleTheory {
  readonly entries: readonly Entry[];
}

const ASSEMBLING: Deadline = { ms: 600_000, reason: 'writing the theory took more than ten minutes' };

async function translate(
  pool: Pool,
  pieces: readonly Piece[],
  scheduling: Scheduling,
): Promise<AssembledTheory> {
  const developments = pieces.map(({ development }) => development);
  const theory = await pool.run((prover) => prover.ask('theory', { developments }, ASSEMBLING), scheduling);
  return { ...theory, entries: theory.entries.map((entry, index) => ({ ...entry, piece: pieces[index] })) };
}

/** Finds by bisection the pieces that make a prover fail. */
async function failingPieces(
  pool: Pool,
  pieces: readonly Piece[],
  cause: unknown,
  scheduling: Scheduling,
): Promise<Entry[]> {
  if (!(cause instanceof ProverFailure) || pieces.length === 0) throw cause;
  if (pieces.length === 1) return [{ piece: pieces[0], theorem: null, refusal: cause.message, lines: [] }];
  const middle = pieces.length >> 1;
  const found = [pieces.slice(0, middle), pieces.slice(middle)].map((half) =>
    translate(pool, half, scheduling).then(
      () => [],
      (error: unknown) => failingPieces(pool, half, error, scheduling),
    ),
  );
  return (await Promise.all(found)).flat();
}

/** A piece on which the prover fails is refused, and the rest is written. */
export async function assemble(
  pool: Pool,
  pieces: readonly Piece[],
  scheduling: Scheduling,
): Promise<AssembledTheory> {
  try {
    return await translate(pool, pieces, scheduling);
  } catch (error) {
    const refused = await failingPieces(pool, pieces, error, scheduling);
    if (refused.length === 0) throw error;
    const rest = pieces.filter((piece) => !refused.some((entry) => entry.piece === piece));
    const theory = await translate(pool, rest, scheduling);
    return { ...theory, entries: [...theory.entries, ...refused] };
  }
}
