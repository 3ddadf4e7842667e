/** Has Isabelle check a theory, and says what that shows of each proof in it. Only a build that succeeds confirms any. */
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { IsabelleTheory } from '../../prover/report.ts';
import type { Piece, AssembledTheory } from '../export/theory.ts';
import { writeTheory } from '../export/theory-files.ts';
import { describeError } from '../files/errors.ts';
import { LONGEST_TIMER_MS } from '../pool/prover.ts';
import { type Build, build } from './build.ts';
import { causeOfFailure, type TheoryError, theoryErrors } from './errors.ts';
import type { Isabelle } from './locate.ts';

export interface Checking {
  readonly isabelle: Isabelle;
  /** Seconds, 0 for no limit. */
  readonly limit: number;
  readonly signal: AbortSignal;
  progress(text: string): void;
  assemble(pieces: readonly Piece[], signal: AbortSignal): Promise<AssembledTheory>;
}

export interface Check {
  readonly confirmed: readonly Piece[];
  /** With Isabelle's message. */
  readonly rejected: ReadonlyMap<Piece, string>;
  /** What else went wrong, as sentences. */
  readonly problems: readonly string[];
}

/**
 * Builds the theory in a temporary folder. In the export's own, Isabelle would also read a project's `ROOTS`, and
 * whatever that names.
 */
async function buildApart(theory: AssembledTheory, run: (folder: string) => Promise<Build>): Promise<Build> {
  const folder = mkdtempSync(join(tmpdir(), 'zeno-isabelle-'));
  try {
    writeTheory(folder, theory, () => undefined);
    return await run(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

function holds({ lines }: IsabelleTheory['entries'][number], { line }: TheoryError): boolean {
  return lines.some(([first, last]) => first <= line && line <= last);
}

function failure({ code, output }: Extract<Build, { ending: 'failed' }>): string {
  const ending = code === null ? 'was killed' : `failed with exit code ${code}`;
  const cause = causeOfFailure(output);
  return `Isabelle ${ending}, for no fault that it found in a proof${cause ? `:\n${cause}` : '.'}`;
}

/** Checks the theory. If Isabelle rejects a proof, the theory is built again without it, to check the others. */
export async function checkTheory(whole: AssembledTheory, checking: Checking): Promise<Check> {
  const { isabelle, limit, progress, assemble } = checking;
  const timeout = limit > 0 ? [AbortSignal.timeout(Math.min(Math.ceil(limit * 1000), LONGEST_TIMER_MS))] : [];
  const signal = AbortSignal.any([checking.signal, ...timeout]);
  const run = (where: string): Promise<Build> =>
    build(isabelle, where, signal, (line) => progress(`Isabelle: ${line}`));
  const rejected = new Map<Piece, string>();
  const problems: string[] = [];
  const giveUp = (problem: string): Check => ({ confirmed: [], rejected, problems: [...problems, problem] });
  const stopped = (): Check =>
    giveUp(
      timeout.some(({ aborted }) => aborted)
        ? `Isabelle did not finish within ${limit} s, and was stopped.`
        : 'Isabelle was stopped before it had finished.',
    );

  try {
    progress('Starting Isabelle');
    for (let theory = whole; ;) {
      const result = await buildApart(theory, run);
      const proofs = theory.entries.filter(({ theorem }) => theorem !== null);
      if (result.ending === 'unstarted') return giveUp(`Isabelle could not be started: ${result.reason}.`);
      if (result.ending === 'stopped') return stopped();
      if (result.ending !== 'failed')
        return { confirmed: proofs.map(({ piece }) => piece), rejected, problems };

      const errors = theoryErrors(result.output);
      for (const entry of proofs) {
        const error = errors.find((candidate) => holds(entry, candidate));
        if (error) rejected.set(entry.piece, error.message);
      }
      const others = proofs.map(({ piece }) => piece).filter((piece) => !rejected.has(piece));
      if (errors.length === 0 || others.length === theory.entries.length) return giveUp(failure(result));
      const stray = errors.find((error) => !proofs.some((entry) => holds(entry, error)));
      if (stray)
        problems.push(`Isabelle rejected a part of the theory that no proof rests on:\n${stray.message}`);
      if (others.length === 0) return { confirmed: [], rejected, problems };
      progress('Checking the other proofs again');
      theory = await assemble(others, signal);
    }
  } catch (error) {
    return signal.aborted ? stopped() : giveUp(`Isabelle could not be run: ${describeError(error)}.`);
  }
}
