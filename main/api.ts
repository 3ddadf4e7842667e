/** The typed API between the workbench's services and its window. The window imports nothing else. */
import type { Reply } from '../prover/replies.ts';
import type {
  Assumption,
  Diagnostic,
  Guided,
  GuidingStep,
  Inquiry,
  Proof,
  PropertySummary,
  Verdict,
} from '../prover/report.ts';

export type * from '../prover/replies.ts';
export type * from '../prover/report.ts';

/** Paths of files are relative to `root`, with `/` between their parts. */
export interface Project {
  readonly root: string;
  readonly name: string;
  readonly files: readonly string[];
}

export interface Settings {
  /** Seconds for each property. */
  readonly budget: number;
  /** How many provers work at once. */
  readonly jobs: number;
  readonly theme: 'system' | 'light' | 'dark';
  /** Of the source, in pixels. */
  readonly fontSize: number;
}

export type IsabelleStatus = 'confirmed' | 'rejected' | 'unchecked';

export interface PropertyState extends PropertySummary {
  /** `verdict` without its proof, which `Requests.proof` gives. Null until the first one is in. */
  readonly verdict: Omit<Verdict, 'proof' | 'steps'> | null;
  readonly ms: number | null;
  /** A prover has yet to answer for the present text. Any verdict is then of an older text. */
  readonly pending: boolean;
  /** What Isabelle has made of the proof for the present text. */
  readonly isabelle: IsabelleStatus;
}

/** While a file has errors, it keeps the properties that it last had, all `pending`. */
export interface FileState {
  readonly path: string;
  readonly loading: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertyState[];
}

export interface LibraryEntry {
  readonly id: number;
  readonly kind: 'property' | 'lemma';
  readonly statement: string;
  /** The file and the property in whose proof it was found. */
  readonly origin: { readonly file: string; readonly property: string };
  readonly assumptions: readonly Assumption[];
  /** ISO 8601. */
  readonly provedAt: string;
  /** How often a proof has come from this entry. */
  readonly uses: number;
}

/** A relative `folder` starts from the project's. */
export interface TheoryExport {
  /** Null for every file of the project. */
  readonly path: string | null;
  /** Also the definitions that no proof uses. */
  readonly wholeProgram: boolean;
  /** Null to keep nothing, and only check. */
  readonly folder: string | null;
  readonly check: boolean;
}

export type ProofFormat = 'markdown' | 'certificate';

export interface ProofExport {
  readonly path: string;
  readonly property: string;
  readonly format: ProofFormat;
  readonly folder: string;
}

/** Something that could not be exported. Without a name, it is the file or a part of it. */
export interface Refusal {
  readonly file: string;
  readonly name: string | null;
  readonly reason: string;
}

export interface ExportedProof {
  readonly file: string;
  readonly property: string;
  /** Its name in the theory. */
  readonly theorem: string;
  readonly status: IsabelleStatus;
  /** Isabelle's error, if it rejected the proof. */
  readonly message: string | null;
}

export interface TheoryReport {
  /** Where `Zeno.thy` was written, if it was kept. */
  readonly path: string | null;
  /** Whether Isabelle was asked. */
  readonly checked: boolean;
  readonly proofs: readonly ExportedProof[];
  readonly refusals: readonly Refusal[];
  /** What went wrong with the check, other than a rejected proof. */
  readonly problems: readonly string[];
  /** How to check the theory by hand. */
  readonly hint: string | null;
}

export type ExportState =
  | { readonly stage: 'idle' }
  | { readonly stage: 'running'; readonly progress: string }
  | { readonly stage: 'done'; readonly report: TheoryReport }
  | { readonly stage: 'failed'; readonly message: string };

/** What a host's own menu can ask of the window. */
export type MenuCommand = 'export-theory' | 'check-theory' | 'export-markdown' | 'export-certificate';

export interface Snapshot {
  readonly project: Project | null;
  readonly files: readonly FileState[];
  /** Whether the host has a folder dialog. Without one, the window asks for a path. */
  readonly hasFolderDialog: boolean;
  readonly hasIsabelle: boolean;
  readonly exporting: ExportState;
  /** Something that the user should know, such as why there is no library. */
  readonly notice: string | null;
}

/** What the window can ask. A request that fails is rejected with a message fit to show. */
export interface Requests {
  snapshot(): Promise<Snapshot>;
  /** Opens a folder and starts proving its files. With null, asks the host's dialog; a cancel changes nothing. */
  openFolder(request: { path: string | null }): Promise<void>;
  /** The file's text, with any unsaved edit. */
  read(request: { path: string }): Promise<{ text: string; unsaved: boolean }>;
  /** Proves the file, and those that import it, again on this unsaved text. */
  edit(request: { path: string; text: string }): Promise<void>;
  save(request: { path: string; text: string }): Promise<void>;
  /** The proof that belongs to the property's present verdict. */
  proof(request: { path: string; property: string }): Promise<Proof | null>;
  /** Asks about the text that the file's present verdicts are of. A new question of the same kind cancels the one before. */
  inquire(request: { path: string; inquiry: Inquiry }): Promise<Reply>;
  /** Takes the user's steps towards a proof. If they finish it, the property gets its new verdict. A new request cancels the one before. */
  guide(request: { path: string; property: string; steps: readonly GuidingStep[] }): Promise<Guided>;
  /** The newest entries whose statement or origin contains the text. */
  library(request: { search: string }): Promise<readonly LibraryEntry[]>;
  libraryProof(request: { id: number }): Promise<Proof | null>;
  /** Asks the host's dialog for a folder. Null on a cancel. */
  chooseFolder(): Promise<string | null>;
  /** Starts an export to Isabelle, whose course comes in `export` events. */
  exportTheory(request: TheoryExport): Promise<void>;
  cancelExport(): Promise<void>;
  /** Gives the path of the file that was written. */
  exportProof(request: ProofExport): Promise<string>;
}

export type WorkbenchEvent =
  | { readonly kind: 'project'; readonly snapshot: Snapshot }
  | { readonly kind: 'file'; readonly file: FileState }
  | { readonly kind: 'library' }
  | { readonly kind: 'export'; readonly state: ExportState }
  | { readonly kind: 'menu'; readonly command: MenuCommand };

/** The messages on the channel between a window and the services. They are plain JSON. */
export interface RequestMessage {
  readonly id: number;
  readonly method: keyof Requests;
  readonly params?: unknown;
}

export type ServiceMessage =
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly error: string }
  | { readonly event: WorkbenchEvent };

/** What Electron's preload exposes as `window.zeno`. In a browser the window opens a WebSocket instead. */
export interface Bridge {
  send(message: RequestMessage): void;
  onMessage(listener: (message: ServiceMessage) => void): void;
}
