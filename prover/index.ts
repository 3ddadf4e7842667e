/** The prover's whole interface. It is pure computation: the host supplies the files and the clock. */
import type { Sources } from './languages/program.ts';
import type { Diagnostic, Finding, PropertySummary, Verdict } from './report.ts';

export type { Sources };
export type * from './report.ts';

export const SOURCE_EXTENSIONS: readonly string[] = ['.hs'];

export interface LoadedFile {
  /** With an error among them, there are no properties. */
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertySummary[];
  /** The internal program and properties, as text. */
  core(): string;
  /** Translates one property and admits the definitions under it. */
  prepare(property: string): Task;
}

export interface Task {
  /** What the library keeps this property's proof under: `Finding.fingerprint`. Null if it is unsupported. */
  readonly fingerprint: string | null;
  decide(options: Options): Outcome;
}

export interface Options {
  /** Polled often. The search stops once it says true. */
  readonly outOfTime: () => boolean;
  /** Whether to look for a counterexample first. */
  readonly check: boolean;
  /** Whether to look for a proof. */
  readonly solve: boolean;
  /** What the library holds under the fingerprint. It is checked, and ignored if it does not hold. */
  readonly certificate?: string;
}

export interface Outcome {
  readonly verdict: Verdict;
  /** What is new and worth keeping. */
  readonly findings: readonly Finding[];
}

export declare function loadFile(path: string, sources: Sources): LoadedFile;
