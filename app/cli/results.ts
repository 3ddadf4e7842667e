/** What a run has found, as an exit code and as JSON. docs/command-line.md gives both. */
import type { Revision } from '../../main/pool/protocol.ts';
import { type Decision, hasErrors } from '../../main/proving.ts';
import type { AssumptionKind, Diagnostic, PropertySummary, Verdict } from '../../prover/report.ts';
import type { Exported } from './export.ts';

export interface PropertyResult extends Decision {
  readonly property: PropertySummary;
}

export interface FileResult {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertyResult[];
  readonly core: string | null;
  /** Null unless the file was loaded without errors. */
  readonly revision: Revision | null;
  /** The run was stopped before the file was loaded. */
  readonly skipped: boolean;
}

export interface Expectations {
  readonly wantsVerdicts: boolean;
  readonly matchedNothing: boolean;
  readonly assume: readonly AssumptionKind[];
}

export function exitCode(
  files: readonly FileResult[],
  exported: Exported | null,
  expectations: Expectations,
): number {
  const verdicts = files.flatMap((file) => file.properties.map((result) => result.verdict));
  const passes = ({ status, assumptions }: Verdict): boolean =>
    status === 'proved' ||
    (status === 'conditional' && assumptions.every(({ kind }) => expectations.assume.includes(kind)));
  if (expectations.matchedNothing || files.some(hasErrors) || exported?.errors.length) return 3;
  if (!expectations.wantsVerdicts) return 0;
  if (verdicts.some((verdict) => verdict.fault)) return 4;
  if (exported?.theory?.proofs.some(({ status }) => status === 'rejected')) return 4;
  if (verdicts.some((verdict) => verdict.status === 'refuted')) return 1;
  return verdicts.every(passes) && !files.some((file) => file.skipped) ? 0 : 2;
}

function isabelleOn(exported: Exported | null, file: string, property: string): object {
  const proof = exported?.theory?.proofs.find((other) => other.file === file && other.property === property);
  return {
    status: proof?.status ?? 'unchecked',
    theorem: proof?.theorem ?? null,
    message: proof?.message ?? null,
  };
}

function exportReport({ theory, text, written, refusals, errors }: Exported): object {
  return {
    theory: theory?.path ?? null,
    text,
    written: written.map(({ path }) => path),
    refusals,
    problems: [...(theory?.problems ?? []), ...errors],
    hint: theory?.hint ?? null,
  };
}

export function jsonReport(
  files: readonly FileResult[],
  withProofs: boolean,
  exported: Exported | null = null,
): object {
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
      properties: properties.map(({ property, verdict, ms }) => ({
        name: property.name,
        line: property.place.line,
        statement: property.statement,
        status: verdict.status,
        assumptions: verdict.assumptions,
        lemmas: verdict.lemmas,
        suggestions: verdict.proof?.suggestions ?? [],
        counterexample: verdict.counterexample,
        reason: verdict.reason,
        cached: verdict.cached,
        ms,
        steps: verdict.steps,
        isabelle: isabelleOn(exported, path, property.name),
        ...(withProofs && { proof: verdict.proof }),
      })),
      ...(core !== null && { core }),
    })),
    ...(exported && { export: exportReport(exported) }),
  };
}
