/** What a run has found, as an exit code and as JSON. docs/command-line.md gives both. */
import type { FilledLemma, KeptFile, ProofFormat, Refusal, TheoryReport } from '../../main/api.ts';
import type { Revision } from '../../main/pool/protocol.ts';
import { hasErrors } from '../../main/proving.ts';
import type { AssumptionKind, PropertySummary, Verdict } from '../../prover/report.ts';
import { accountOf } from './account.ts';
import type { FileResult } from './file-results.ts';
import type { ProveOptions } from './options.ts';
import { solverAnswer } from './smt.ts';

export interface Outcome {
  readonly files: readonly FileResult[];
  readonly exported: Exported | null;
  readonly filled?: FilledRun | null;
  readonly emptyRun: EmptyRun | null;
}

/** The message for a run in which `--match` matched nothing, or whose files hold no property. */
export interface EmptyRun {
  readonly kind: 'match' | 'properties';
  readonly message: string;
  readonly hints: readonly string[];
}

export function wantsVerdicts({ printCore, check, solve }: ProveOptions): boolean {
  return !printCore && (check || solve);
}

export function passes({ status, assumptions }: Verdict, assume: readonly AssumptionKind[]): boolean {
  return (
    status === 'proved' ||
    (status === 'conditional' && assumptions.every(({ kind }) => assume.includes(kind)))
  );
}

export function exitCode({ files, exported, filled, emptyRun }: Outcome, options: ProveOptions): number {
  const verdicts = files.flatMap((file) => file.properties.map((result) => result.verdict));
  if (emptyRun?.kind === 'match' || files.some(hasErrors) || exported?.errors.length || filled?.errors.length)
    return 3;
  if (!wantsVerdicts(options)) return 0;
  if (verdicts.some((verdict) => verdict.fault)) return 4;
  if (exported?.theory?.proofs.some(({ status }) => status === 'rejected')) return 4;
  if (verdicts.some((verdict) => verdict.status === 'refuted')) return 1;
  const allPass = verdicts.every((verdict) => passes(verdict, options.assume));
  return allPass && emptyRun === null && !files.some((file) => file.skipped) ? 0 : 2;
}

function isabelleOn(exported: Exported | null, file: string, property: string): object {
  const proof = exported?.theory?.proofs.find((other) => other.file === file && other.property === property);
  return {
    status: proof?.status ?? 'unchecked',
    theorem: proof?.theorem ?? null,
    message: proof?.message ?? null,
  };
}

function exportReport({ theory, text, written, kept, refusals, unproved, errors }: Exported): object {
  return {
    theory: theory?.path ?? null,
    text,
    written: written.map(({ path }) => path),
    kept,
    refusals,
    unproved,
    problems: [...(theory?.problems ?? []), ...errors],
    hint: theory?.hint ?? null,
  };
}

function fillOn({ files }: FilledRun, file: string, property: string): object | null {
  const lemma = files.find(({ path }) => path === file)?.lemmas.find(({ name }) => name === property);
  return lemma
    ? { status: lemma.status, proof: lemma.proof, lemmas: lemma.lemmas, reason: lemma.reason }
    : null;
}

function fillReport({ files, kept, problems, errors }: FilledRun): object {
  const written = files.flatMap(({ path, copy }) => (copy === null ? [] : { file: path, path: copy }));
  return { written, kept, problems: [...problems, ...errors] };
}

export function jsonReport(
  files: readonly FileResult[],
  options: ProveOptions,
  exported: Exported | null = null,
  filled: FilledRun | null = null,
): object {
  const unsupported = accountOf(files);
  return {
    version: 1,
    files: files.map(({ path, diagnostics, properties, core }) => ({
      path,
      diagnostics: diagnostics.map(({ severity, message, file, line, column }) => ({
        severity,
        message,
        file,
        line,
        column,
      })),
      properties: properties.map(({ property, verdict, ms, unchanged }) => ({
        name: property.name,
        line: property.place.line,
        statement: verdict.statement ?? property.statement,
        status: verdict.status,
        ...(options.smt && { answer: solverAnswer(verdict) }),
        assumptions: verdict.assumptions,
        lemmas: verdict.lemmas,
        suggestions: verdict.proof?.suggestions ?? [],
        counterexample: verdict.counterexample,
        candidate: verdict.candidate ?? null,
        vacuous: verdict.vacuous ?? false,
        reason: verdict.reason,
        ...(verdict.cause && { cause: verdict.cause.kind }),
        cached: verdict.cached,
        ...(unchanged && { unchanged }),
        ms,
        steps: verdict.steps,
        isabelle: isabelleOn(exported, path, property.name),
        ...(filled && { fill: fillOn(filled, path, property.name) }),
        ...(options.proof && { proof: verdict.proof }),
      })),
      ...(core !== null && { core }),
    })),
    ...(unsupported.length > 0 && { unsupported }),
    ...(exported && { export: exportReport(exported) }),
    ...(filled && { fill: fillReport(filled) }),
  };
}

export interface Exported {
  theory: TheoryReport | null;
  /** The theory itself, if it is to be printed. */
  text: string | null;
  /** The files of single proofs. */
  readonly written: { readonly format: ProofFormat; readonly path: string }[];
  readonly kept: KeptFile[];
  readonly refusals: Refusal[];
  /** What had no proof to export. */
  readonly unproved: readonly Refusal[];
  /** Why files that were asked for could not be written. */
  readonly errors: string[];
}

/** What `--fill` has done. */
export interface FilledRun {
  /** `copy` is the path that a theory was written to, if it was. */
  readonly files: readonly {
    readonly path: string;
    readonly copy: string | null;
    readonly lemmas: readonly FilledLemma[];
  }[];
  readonly kept: readonly KeptFile[];
  /** Why Isabelle has not checked everything. */
  readonly problems: readonly string[];
  /** Why theories could not be written. */
  readonly errors: readonly string[];
}

/** A file that has been loaded, and has no verdicts yet. */
export interface ReadFile extends Omit<FileResult, 'properties'> {
  readonly texts: Revision['texts'];
  /** The properties that `--match` lets through. */
  readonly selected: readonly PropertySummary[];
}
