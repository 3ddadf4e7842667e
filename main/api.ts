/** The typed API between the workbench's services and its window. The window imports nothing else. */
import type { Assumption, Diagnostic, Proof, PropertySummary, Verdict } from '../prover/report.ts';

export type * from '../prover/report.ts';

/** Paths of files are relative to `root`, with `/` between their parts. */
export interface Project {
  readonly root: string;
  readonly name: string;
  readonly files: readonly string[];
}

export interface PropertyState extends PropertySummary {
  /** `verdict` without its proof, which `Requests.proof` gives. Null until the first one is in. */
  readonly verdict: Omit<Verdict, 'proof' | 'steps'> | null;
  readonly ms: number | null;
  /** A prover has yet to answer for the present text. Any verdict is then of an older text. */
  readonly pending: boolean;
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

export interface Snapshot {
  readonly project: Project | null;
  readonly files: readonly FileState[];
  /** Whether the host has a folder dialog. Without one, the window asks for a path. */
  readonly hasFolderDialog: boolean;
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
  /** The newest entries whose statement or origin contains the text. */
  library(request: { search: string }): Promise<readonly LibraryEntry[]>;
  libraryProof(request: { id: number }): Promise<Proof | null>;
}

export type WorkbenchEvent =
  | { readonly kind: 'project'; readonly snapshot: Snapshot }
  | { readonly kind: 'file'; readonly file: FileState }
  | { readonly kind: 'library' };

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
