/** What a run has found, as an exit code and as JSON. docs/command-line.md gives both. */
import { type Decision, hasErrors } from '../../main/proving.ts';
import type { AssumptionKind, Diagnostic, PropertySummary, Verdict } from '../../prover/report.ts';

export interface PropertyResult extends Decision {
  readonly property: PropertySummary;
}

export interface FileResult {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertyResult[];
  readonly core: string | null;
  /** The run was stopped before the file was loaded. */
  readonly skipped: boolean;
}

export interface Expectations {
  readonly wantsVerdicts: boolean;
  readonly matchedNothing: boolean;
  readonly assume: readonly AssumptionKind[];
}

export function exitCode(files: readonly FileResult[], expectations: Expectations): number {
  const verdicts = files.flatMap((file) => file.properties.map((result) => result.verdict));
  const passes = ({ status, assumptions }: Verdict): boolean =>
    status === 'proved' ||
    (status === 'conditional' && assumptions.every(({ kind }) => expectations.assume.includes(kind)));
  if (expectations.matchedNothing || files.some(hasErrors)) return 3;
  if (!expectations.wantsVerdicts) return 0;
  if (verdicts.some((verdict) => verdict.fault)) return 4;
  if (verdicts.some((verdict) => verdict.status === 'refuted')) return 1;
  return verdicts.every(passes) && !files.some((file) => file.skipped) ? 0 : 2;
}

export function jsonReport(files: readonly FileResult[], withProofs: boolean): object {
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
        ...(withProofs && { proof: verdict.proof }),
      })),
      ...(core !== null && { core }),
    })),
  };
}
