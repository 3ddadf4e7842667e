/** What a run has found in one file. */
import type { Revision } from '../../main/pool/protocol.ts';
import type { Decision } from '../../main/proving.ts';
import type { Diagnostic, PropertySummary } from '../../prover/report.ts';

export interface PropertyResult extends Decision {
  readonly property: PropertySummary;
}

export interface FileResult {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertyResult[];
  readonly core: string | null;
  /** Null if the file was not read, or has errors and nothing to prove or export. */
  readonly revision: Revision | null;
  /** The run was stopped before the file was loaded. */
  readonly skipped: boolean;
}
