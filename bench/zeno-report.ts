/** Reads what `zeno --json` prints, as far as the benchmarks need it. */
import type { Assumption, Diagnostic, Status } from '../prover/report.ts';
import type { Finished } from './processes.ts';

export interface Reported {
  readonly name: string;
  readonly status: Status;
  readonly assumptions: readonly Assumption[];
  readonly reason: string | null;
  readonly cached: boolean;
  readonly ms: number;
}

interface ReportedFile {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly Reported[];
}

/** Throws if there is no report, or a file did not load. */
export function reportedProperties({ stdout, stderr }: Finished): (Reported & { readonly file: string })[] {
  if (!stdout.startsWith('{')) throw new Error(`zeno printed no report. ${stderr}`.trim());
  const { files } = JSON.parse(stdout) as { files: ReportedFile[] };
  const error = files.flatMap(({ diagnostics }) => diagnostics).find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.file}:${error.line}:${error.column}: ${error.message}`);
  return files.flatMap(({ path, properties }) => properties.map((property) => ({ ...property, file: path })));
}
