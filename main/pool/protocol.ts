/** What the pool and a prover process say to each other. Each request gets one reply. */
import type {
  Definitions,
  Filling,
  FillRequest,
  Options,
  Outcome,
  Listing,
  PackageLocation,
  Reply,
  Stamp,
  Task,
  Technique,
} from '../../prover/index.ts';
import type {
  CertificateCheck,
  Diagnostic,
  FindingCheck,
  Guided,
  GuidingStep,
  Inquiry,
  Insertable,
  IsabelleTheory,
  PropertySummary,
  Restated,
  StoredFinding,
  Verdict,
} from '../../prover/report.ts';
import type { Bounds } from '../files/bounds.ts';
import type { Content } from '../files/source.ts';

/** A file to load, and where its imports may come from. */
export interface SourceRequest {
  /** The folder that relative paths start from. Places name files as the request does. */
  readonly base: string;
  readonly path: string;
  readonly includeDirs: readonly string[];
  /** The Isabelle distribution that the user has chosen. Without one, it is looked for. */
  readonly isabelleHome?: string;
  /** Texts that stand in for the files on disk, by absolute path. */
  readonly unsaved: Readonly<Record<string, string>>;
  /** Folders outside which nothing is read, or null for no restriction. */
  readonly within: readonly string[] | null;
  /** Where the user's project ends. Without it, every file counts as the user's own. */
  readonly bounds?: Bounds;
  /** The absolute paths of the files and folders whose properties are all being listed. */
  readonly given?: readonly string[];
}

/** All that a load has read. Any prover rebuilds the same program from it, whatever the disk holds by then. */
export interface Revision {
  /** A digest of the other fields. */
  readonly id: string;
  readonly base: string;
  readonly path: string;
  readonly includeDirs: readonly string[];
  /** The Isabelle distribution, if the file is a theory and there is one. */
  readonly isabelleHome?: string;
  /** The absolute paths of all the files that were asked for. */
  readonly paths: readonly string[];
  /** What was found in each place that could be looked at, by absolute path. */
  readonly texts: Readonly<Record<string, Content>>;
  /** Why a file could not be read, or was out of bounds, by absolute path. */
  readonly obstacles: Readonly<Record<string, string>>;
  /** The absolute paths of the `texts` that lie outside the project. */
  readonly outside: readonly string[];
  /** The absolute paths of the files that the load asked about, and whose properties are listed too. */
  readonly given?: readonly string[];
  /** By absolute folder. */
  readonly packages: Readonly<Record<string, PackageLocation>>;
  /** By absolute folder. */
  readonly listings: Readonly<Record<string, Listing>>;
}

export interface Loaded {
  readonly revision: Revision;
  readonly diagnostics: readonly Diagnostic[];
  /** An error costs only those that it could affect, whose verdict is `unsupported`. */
  readonly properties: readonly PropertySummary[];
  /** The internal program, if it was asked for and the file could be read. */
  readonly core: string | null;
  /** Those of the supported properties, by name, if they were asked for. */
  readonly stamps?: readonly (readonly [string, Stamp])[];
}

export interface Effort {
  /** Seconds of processor time, as is every budget. */
  readonly budget: number;
  readonly check: boolean;
  readonly solve: boolean;
  readonly without?: readonly Technique[];
  /** Whether a proof is also to be given as a development, for export. */
  readonly develop?: boolean;
  readonly omit?: Options['omit'];
}

/** What the library holds for a property. */
export type Stored = Pick<Options, 'certificate' | 'lemmas' | 'inputs'>;

export interface Calls {
  /** `stamps` asks for those of the properties, and gives the ones that are known from earlier texts of the file. */
  load(request: { source: SourceRequest; core: boolean; stamps?: readonly Stamp[] }): Loaded;
  /** Loads what another prover has read. */
  restore(request: { revision: Revision }): null;
  /** Starts the property's clock and gives its key. Null if this prover does not hold the revision. */
  prepare(request: {
    revision: string;
    property: string;
    stamp: boolean;
  }): (Pick<Task, 'key' | 'shapes'> & { stamp: Stamp | null }) | null;
  /** Decides the property prepared last. */
  decide(request: { effort: Effort } & Stored & Pick<Options, 'siblings' | 'steps' | 'resumes'>): Outcome & {
    /** With more time, the outcome might have been another. */
    readonly ranOut: boolean;
  };
  /** The whole program, as developments. `budget` is in seconds. */
  definitions(request: { revision: Revision; proved: readonly string[]; budget: number }): Definitions;
  inquire(request: { revision: Revision; inquiry: Inquiry; budget: number }): Reply;
  guide(request: {
    revision: Revision;
    property: string;
    steps: readonly GuidingStep[];
    earlier?: string;
    budget: number;
  }): Guided | null;
  restate(request: { revision: Revision; lemmas: readonly Insertable[] }): Restated;
  fill(request: { revision: Revision } & FillRequest): Filling;
  /** `budget` is in seconds for each. */
  verifyFindings(request: { findings: readonly StoredFinding[]; budget: number }): readonly FindingCheck[];
  theory(request: { developments: readonly string[] }): IsabelleTheory;
  markdown(request: { name: string; statement: string; verdict: Verdict }): string;
  verify(request: { text: string }): CertificateCheck;
}

export type Params<M extends keyof Calls> = Parameters<Calls[M]>[0];
export type Result<M extends keyof Calls> = ReturnType<Calls[M]>;

export type ProverRequest = {
  [M in keyof Calls]: {
    readonly method: M;
    readonly params: Params<M>;
    /** The milliseconds of processor time after which the prover's watchdog kills it. */
    readonly limit: number;
    /**
     * A busy prover neither reads nor sends messages. If the pool makes this file, the prover is to act as though its
     * budget had run out. The watchdog makes it before it kills the prover. It is the same in each request.
     */
    readonly stopFile: string;
  };
}[keyof Calls];

export type ProverReply =
  | { readonly kind: 'ready' }
  | {
      readonly kind: 'result';
      readonly result: unknown;
      readonly spentMs: number;
      readonly heapBytes: number;
    }
  | { readonly kind: 'exception'; readonly reason: string };
