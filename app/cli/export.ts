/** What a run exports once its verdicts are in: the theory, with Isabelle's check of it, and single proofs. */
import type { ProofFormat, Refusal } from '../../main/api.ts';
import { exportToIsabelle } from '../../main/export/isabelle.ts';
import type { OnKept } from '../../main/export/own-files.ts';
import { proofFileNames, writeProof } from '../../main/export/proof-files.ts';
import { hasProof, markdownOf } from '../../main/export/proofs.ts';
import { unproved } from '../../main/export/unproved.ts';
import { describeError } from '../../main/files/errors.ts';
import { Cancelled, type Pool } from '../../main/pool/pool.ts';
import { ProverFailure } from '../../main/pool/prover.ts';
import type { ExportPlan } from './export-plan.ts';
import type { FileResult } from './file-results.ts';
import type { ProveOptions } from './options.ts';
import { type Exported, wantsVerdicts } from './results.ts';

interface Course {
  readonly interruption: AbortSignal;
  /** Aborts at the run's time limit too. */
  readonly stop: AbortSignal;
  progress(text: string): void;
}

export class Export {
  readonly #options: ProveOptions;
  readonly #plan: ExportPlan;

  constructor(options: ProveOptions, plan: ExportPlan) {
    this.#options = options;
    this.#plan = plan;
  }

  /** Null if there was nothing to do. */
  async perform(pool: Pool, files: readonly FileResult[], course: Course): Promise<Exported | null> {
    const { markdownDir, certificatesDir } = this.#options;
    const hasProofs = files.some((file) => file.properties.some(({ verdict }) => hasProof(verdict)));
    const wantsTheory = this.#plan.keepsTheory || (this.#plan.isabelle !== null && hasProofs);
    if (files.every(({ revision }) => revision === null)) return null;
    const keepsProofs = this.#plan.keepsTheory || markdownDir !== null || certificatesDir !== null;
    if (!wantsTheory && !keepsProofs) return null;
    const exported: Exported = {
      theory: null,
      text: null,
      written: [],
      kept: [],
      refusals: [],
      unproved: keepsProofs && wantsVerdicts(this.#options) ? files.flatMap(unprovedIn) : [],
      errors: [],
    };
    try {
      if (markdownDir !== null) await writeProofs(pool, files, 'markdown', markdownDir, course, exported);
      if (certificatesDir !== null)
        await writeProofs(pool, files, 'certificate', certificatesDir, course, exported);
      if (wantsTheory) await this.#theory(pool, files, course, exported);
    } catch (error) {
      if (!(error instanceof Cancelled)) exported.errors.push(describeError(error));
    }
    return exported;
  }

  async #theory(pool: Pool, files: readonly FileResult[], course: Course, exported: Exported): Promise<void> {
    const { isaAll, isaTimeout, tryzeno } = this.#options;
    const { folder, checks, isabelle } = this.#plan;
    const { text, report } = await exportToIsabelle(pool, {
      files: files.flatMap(({ revision, properties }) => {
        const proofs = properties
          .filter(({ verdict }) => hasProof(verdict))
          .map(({ property, development }) => ({ property: property.name, development }));
        return revision === null ? [] : [{ revision, proofs }];
      }),
      wholeProgram: isaAll,
      folder,
      check: checks ? { isabelle, limit: isaTimeout } : null,
      signal: course.interruption,
      cutShort: course.stop,
      onKept: (file) => exported.kept.push(file),
      progress: (step) => course.progress(`${step}…`),
    });
    exported.theory = report;
    exported.refusals.push(...report.refusals);
    if (tryzeno) exported.text = text;
  }
}

function unprovedIn({ path, properties, revision, skipped }: FileResult): Refusal[] {
  if (revision === null)
    return [{ file: path, name: null, reason: skipped ? 'it was not read in time' : 'it has errors' }];
  return unproved(
    path,
    properties.map(({ property, verdict }) => ({ name: property.name, verdict })),
  );
}

async function writeProofs(
  pool: Pool,
  files: readonly FileResult[],
  format: ProofFormat,
  folder: string,
  { interruption, progress }: Course,
  { written, kept, refusals, errors }: Exported,
): Promise<void> {
  progress('Writing the proofs…');
  const results = files.flatMap(({ path, properties }) =>
    properties.map((result) => ({ file: path, ...result })),
  );
  const names = proofFileNames(results.map(({ file, property }) => ({ file, property: property.name })));
  const onKept: OnKept = (file) => kept.push(file);
  for (const [index, { file, property, verdict, development }] of results.entries()) {
    if (!hasProof(verdict)) continue;
    const refuse = (reason: string): void => void refusals.push({ file, name: property.name, reason });
    try {
      const text =
        format === 'markdown' ? await markdownOf(pool, property, verdict, interruption) : development;
      if (text === undefined) refuse('its proof could not be recorded');
      else written.push({ format, path: writeProof(folder, names[index], format, text, onKept) });
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      if (error instanceof ProverFailure) refuse(error.message);
      else if (!errors.includes(describeError(error))) errors.push(describeError(error));
    }
  }
}
