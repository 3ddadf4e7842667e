/** An export to Isabelle from start to finish: the theory is put together, written and checked. Every host exports this way. */
import type { ExportedProof, Refusal, TheoryReport } from '../api.ts';
import { describeError } from '../files/errors.ts';
import { type Check, checkTheory } from '../isabelle/check.ts';
import type { Isabelle } from '../isabelle/locate.ts';
import { Cancelled, type Pool } from '../pool/pool.ts';
import type { Revision } from '../pool/protocol.ts';
import { type Deadline, ProverFailure } from '../pool/prover.ts';
import type { OnKept } from './own-files.ts';
import { stamped } from './stamp.ts';
import { howToCheck, writeTheory } from './theory-files.ts';
import { assemble, type Piece, type AssembledTheory } from './theory.ts';

/** A file, and those of its properties that have a proof. */
export interface ProvedFile {
  readonly revision: Revision;
  readonly proofs: readonly { readonly property: string; readonly development: string | undefined }[];
}

export interface TheoryRequest {
  readonly files: readonly ProvedFile[];
  readonly wholeProgram: boolean;
  /** Where the theory goes, if it is to be kept. */
  readonly folder: string | null;
  /** Null if no check is wanted. Without an `isabelle`, the report says how to make it. */
  readonly check: { readonly isabelle: Isabelle | null; readonly limit: number } | null;
  /** Calls the export off. */
  readonly signal: AbortSignal;
  /** Stops the two slow stages, the export of the whole program and Isabelle's check. The proofs are still written. */
  readonly cutShort: AbortSignal;
  readonly onKept: OnKept;
  progress(text: string): void;
}

/** Seconds for the termination proofs of one file's program. */
const DEFINITIONS_BUDGET = 60;
const DEFINING: Deadline = { ms: 2000 * DEFINITIONS_BUDGET, reason: 'translating it took too long' };

const NO_CHECK: Check = { confirmed: [], rejected: new Map(), problems: [] };

interface Gathered {
  readonly pieces: readonly Piece[];
  readonly refusals: readonly Refusal[];
}

async function program(pool: Pool, { revision, proofs }: ProvedFile, signal: AbortSignal): Promise<Gathered> {
  const file = revision.path;
  const refused = (cause: string): Gathered => ({
    pieces: [],
    refusals: [{ file, name: null, reason: `${cause}, so only its proofs are written` }],
  });
  const request = { revision, proved: proofs.map(({ property }) => property), budget: DEFINITIONS_BUDGET };
  try {
    const found = await pool.run((prover) => prover.ask('definitions', request, DEFINING), {
      rank: () => 0,
      signal,
    });
    return {
      pieces: found.developments.map((development) => ({ file, property: null, development })),
      refusals: found.refusals.map((refusal) => ({ file, ...refusal })),
    };
  } catch (error) {
    if (!(error instanceof ProverFailure || error instanceof Cancelled)) throw error;
    return refused(error instanceof Cancelled ? 'the export was cut short' : error.message);
  }
}

function proofsOf({ revision: { path: file }, proofs }: ProvedFile): Gathered {
  return {
    pieces: proofs.flatMap(({ property, development }) =>
      development === undefined ? [] : [{ file, property, development }],
    ),
    refusals: proofs
      .filter(({ development }) => development === undefined)
      .map(({ property }) => ({ file, name: property, reason: 'its proof could not be recorded' })),
  };
}

function exportedProofs({ entries }: AssembledTheory, { confirmed, rejected }: Check): ExportedProof[] {
  return entries.flatMap(({ piece, theorem }): ExportedProof[] => {
    const { file, property } = piece;
    if (property === null || theorem === null) return [];
    const message = rejected.get(piece) ?? null;
    const status = message !== null ? 'rejected' : confirmed.includes(piece) ? 'confirmed' : 'unchecked';
    return [{ file, property, theorem, status, message }];
  });
}

/** Rejects with `Cancelled`, or with a message fit to show if the theory cannot be made or written. */
export async function exportToIsabelle(
  pool: Pool,
  { files, wholeProgram, folder, check, signal, cutShort, onKept, progress }: TheoryRequest,
): Promise<{ readonly text: string; readonly report: TheoryReport }> {
  const assembled = (pieces: readonly Piece[], until: AbortSignal): Promise<AssembledTheory> =>
    assemble(pool, pieces, { rank: () => 0, signal: until });
  progress('Writing the theory');
  const programs = wholeProgram ? await Promise.all(files.map((file) => program(pool, file, cutShort))) : [];
  const gathered = [...programs, ...files.map(proofsOf)];
  const theory = await assembled(
    gathered.flatMap(({ pieces }) => pieces),
    signal,
  ).catch((error: unknown) => {
    if (error instanceof Cancelled) throw error;
    throw new Error(`Cannot write the theory: ${describeError(error)}.`, { cause: error });
  });
  const path = folder === null ? null : writeTheory(folder, theory, onKept);

  const isabelle = theory.entries.some(({ theorem }) => theorem !== null) ? check?.isabelle : null;
  const found =
    check && isabelle
      ? await checkTheory(theory, {
          isabelle,
          limit: check.limit,
          signal: cutShort,
          progress,
          assemble: assembled,
        })
      : NO_CHECK;
  const refused = theory.entries.flatMap(({ piece, refusal }) =>
    refusal === null ? [] : [{ file: piece.file, name: piece.property, reason: refusal }],
  );
  return {
    text: stamped('isabelle', theory.text),
    report: {
      path,
      checked: found !== NO_CHECK,
      proofs: exportedProofs(theory, found),
      refusals: [...gathered.flatMap(({ refusals }) => refusals), ...refused],
      problems: found.problems,
      hint: check && !isabelle && folder !== null ? howToCheck(folder) : null,
    },
  };
}
