/** The typed API between the workbench's services and its window. The window imports nothing else. */
import type { Reply } from '../prover/replies.ts';
import type {
  Edit,
  Diagnostic,
  Inquiry,
  Proof,
  PropertySummary,
  Restated,
  Verdict,
} from '../prover/report.ts';
import type { Annotation, EntryDetails, LibraryPage, LibraryQuery } from './library/types.ts';
import type { Guidance, GuidingAction } from './workbench/guidance.ts';

export type * from '../prover/replies.ts';
export type * from '../prover/report.ts';
export type * from './library/types.ts';
export type * from './workbench/guidance.ts';

/** Paths of files are relative to `root`, with `/` between their parts. */
export interface Project {
  readonly root: string;
  readonly name: string;
  readonly files: readonly string[];
  /** The files with unsaved text. */
  readonly unsaved: readonly string[];
}

export type RecentProject = Pick<Project, 'root' | 'name'>;

export interface Example {
  readonly path: string;
  readonly summary: string;
}

/** One property of the project. */
export interface Target {
  readonly path: string;
  readonly name: string;
}

/** What the window shows of a project. */
export interface ProjectView {
  readonly tabs: readonly string[];
  readonly active: string | null;
  readonly chosen: Target | null;
}

/** The first pane's share in per cent, by the label of the divider. */
export type PaneSizes = Readonly<Record<string, number>>;

/**
 * A file's text in the editor and on the disk, where null stands for no file. If `base` and `disk` differ, another
 * program has changed a file with unsaved text.
 */
export interface Contents {
  /** With any unsaved edit. */
  readonly text: string;
  /** What the disk held when the editing began. */
  readonly base: string | null;
  readonly disk: string | null;
}

/** The text of a file, which all pages see and edit together. */
export interface SharedText extends Contents {
  /** Grows with each change to the contents, for as long as the services run. */
  readonly version: number;
  /** A digest of `text`. */
  readonly digest: string;
}

export interface Typing {
  /** Identifies the page that typed the changes. */
  readonly clientID: string;
  /** CodeMirror's change sets in JSON, each to be applied after the one before. */
  readonly changes: readonly unknown[];
}

/** What a page has typed since the text had this version. */
export interface Push extends Typing {
  readonly path: string;
  readonly version: number;
  /** What the disk held when the typing began, if that is not the version's base. */
  readonly base?: string;
}

/** A new version of a shared text. */
export interface TextChange extends SharedText {
  readonly path: string;
  /** The version before. Null if no page had read the file. */
  readonly previous: number | null;
  /** Null if no page has typed the change, as when the disk has another text. */
  readonly typing: Typing | null;
}

/** A text that a page could not hand over, as the connection was lost or the project was closed under it. */
export interface Undelivered {
  readonly root: string;
  readonly path: string;
  readonly text: string;
  readonly base: string | null;
  /** The digests of earlier texts that it was made from, and that it can replace without loss. */
  readonly ancestors: readonly string[];
}

/** Where a pending property stands. `since` is in milliseconds from the epoch. */
export type Activity =
  { readonly kind: 'queued' | 'stopped' } | { readonly kind: 'running'; readonly since: number };

export interface Settings {
  /** Seconds of processor time for each property. */
  readonly budget: number;
  /** How many provers work at once. */
  readonly jobs: number;
  readonly theme: 'system' | 'light' | 'dark';
  /** The editor's font size, in pixels. */
  readonly fontSize: number;
  /** The folder of the Isabelle distribution that imports are read from. If it is missing or empty, one is looked for. */
  readonly isabelleHome?: string;
}

export type IsabelleStatus = 'confirmed' | 'rejected' | 'unchecked';

export interface PropertyState extends PropertySummary {
  /** `verdict` without its proof, which `Requests.proof` gives. Null until the first one is in. */
  readonly verdict: Omit<Verdict, 'proof' | 'steps'> | null;
  readonly ms: number | null;
  /** A prover has yet to answer for the present text. Any verdict is then of an older text. */
  readonly pending: boolean;
  /** Null unless it is pending, and the present text is known to hold it. */
  readonly activity: Activity | null;
  /** The result of Isabelle's check of the proof for the present text. */
  readonly isabelle: IsabelleStatus;
}

/**
 * The diagnostics and verdicts of a file. If errors have left no property, it keeps those that it last had, all
 * `pending`.
 */
export interface FileState {
  readonly path: string;
  readonly loading: boolean;
  /** By path, the digests of the texts that it was computed from: the file's own and those of its imports. */
  readonly digests: Readonly<Record<string, string>>;
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly PropertyState[];
}

/**
 * The answer to a search of the library: `absent` if the library is turned off or could not be opened, and `malformed`
 * if the query is.
 */
export type LibraryAnswer =
  | ({ readonly kind: 'page' } & LibraryPage)
  | { readonly kind: 'malformed'; readonly reason: string }
  | { readonly kind: 'absent' };

/** A relative `folder` starts from the project's, and `~` is the home folder. */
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

/** A file of an earlier export that was copied before it was replaced, as it may hold the user's work. */
export interface KeptFile {
  readonly path: string;
  readonly copy: string;
  readonly reason: string;
}

export interface WrittenProof {
  readonly path: string;
  readonly kept: readonly KeptFile[];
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

export type ExportStage =
  | { readonly stage: 'running'; readonly progress: string }
  | { readonly stage: 'done'; readonly report: TheoryReport; readonly kept: readonly KeptFile[] }
  | { readonly stage: 'failed'; readonly message: string }
  /** The export has ended, but one of its files has changed since. */
  | { readonly stage: 'outdated' };

/** The latest export to Isabelle, with the `path` of its request. */
export type ExportState = { readonly stage: 'idle' } | (ExportStage & Pick<TheoryExport, 'path'>);

/** What a host's own menu can ask of the window. */
export type MenuCommand =
  | 'new-file'
  | 'open-folder'
  | 'close-folder'
  | 'save'
  | 'save-all'
  | 'rename-file'
  | 'close-tab'
  | 'export-theory'
  | 'check-theory'
  | 'export-markdown'
  | 'export-certificate'
  | 'settings'
  | 'palette'
  | 'go-to'
  | 'next-tab'
  | 'previous-tab'
  | 'library'
  | 'welcome'
  | 'stop'
  | 'resume'
  | 'prove-again';

export interface Snapshot {
  readonly project: Project | null;
  readonly files: readonly FileState[];
  readonly view: ProjectView;
  /** The latest first, without the open one. */
  readonly recent: readonly RecentProject[];
  readonly examples: readonly Example[];
  /** Whether the open project is the user's copy of them. */
  readonly inExamples: boolean;
  readonly settings: Settings;
  readonly panes: PaneSizes;
  /** Whether the host has a folder dialog. Without one, the window asks for a path. */
  readonly hasFolderDialog: boolean;
  readonly hasIsabelle: boolean;
  readonly exporting: ExportState;
  /** Something that the user should know, such as why there is no library. */
  readonly notice: string | null;
}

/** What has become of a lemma's `sorry`. */
export interface FilledLemma {
  readonly name: string;
  /** A proof is `confirmed` by Isabelle, or `unchecked` by it. */
  readonly status: 'confirmed' | 'unchecked' | 'left';
  /** What stands in its place, unless it is `left`. */
  readonly proof: string | null;
  /** The names of the new lemmas that the proof rests on. */
  readonly lemmas: readonly string[];
  /** Why it is `left`. */
  readonly reason: string | null;
}

export interface Filled {
  /** Each is an edit of the text that those before it leave. */
  readonly edits: readonly Edit[];
  readonly lemmas: readonly FilledLemma[];
  /** Why Isabelle has not checked everything, though it is at hand. */
  readonly problems: readonly string[];
}

/** What the window can ask. A request that fails is rejected with a message fit to show. */
export interface Requests {
  snapshot(): Promise<Snapshot>;
  /** Opens a folder, or a source file in its folder. With null, asks the host's dialog; a cancel changes nothing. */
  openFolder(request: { path: string | null }): Promise<void>;
  /** Opens the user's own copy of the examples at this one. */
  openExample(request: { path: string }): Promise<void>;
  closeFolder(): Promise<void>;
  /** Lists and reads the files again, for a disk that does not tell of its changes. */
  refresh(): Promise<void>;
  /** Reports what the window shows. That is proved first, and is restored after a restart. */
  look(request: { root: string; view: ProjectView }): Promise<void>;
  keepPanes(request: PaneSizes): Promise<void>;
  configure(request: Partial<Settings>): Promise<void>;
  /** Later changes to the text come in `text` events. */
  read(request: { path: string }): Promise<SharedText>;
  /** Proves the file, and those that import it, again on the changed text. False if the version is not the latest. */
  push(request: Push): Promise<boolean>;
  /** Like `push`, but replaces the whole text. */
  edit(request: { path: string; text: string }): Promise<void>;
  /**
   * Applies an undelivered text, and gives its digest. Null, with no change, if the file now has a text that is not
   * among its ancestors.
   */
  restore(request: Undelivered): Promise<string | null>;
  /** Writes the unsaved text, but only if the disk holds `over`, which by default is the text's base. */
  save(request: { path: string; over?: string | null }): Promise<'saved' | 'conflict'>;
  /** Drops the file's unsaved text, unless it has changed since this version. */
  discard(request: { path: string; version: number }): Promise<void>;
  /** Creates a file with these bytes or, without them, with a heading for its language. */
  create(request: { path: string; base64?: string }): Promise<void>;
  rename(request: { path: string; to: string }): Promise<void>;
  /** Stops one search or, with null, all proving until it is resumed. */
  stop(request: { target: Target | null }): Promise<void>;
  /** Tries one property again or, with null, resumes all that was stopped. */
  prove(request: { target: Target | null }): Promise<void>;
  /** The proof that belongs to the property's present verdict. */
  proof(request: { path: string; property: string }): Promise<Proof | null>;
  /** Asks about the text that the file's present verdicts are of. A new question of the same kind cancels the one before. */
  inquire(request: { path: string; inquiry: Inquiry }): Promise<Reply>;
  guidance(request: { target: Target }): Promise<Guidance>;
  /** Changes the property's proof by hand. If that finishes it, the property gets its new verdict. */
  guide(request: { target: Target; action: GuidingAction }): Promise<Guidance>;
  library(request: LibraryQuery): Promise<LibraryAnswer>;
  /** Null if the library has no such entry. */
  entry(request: { id: number }): Promise<EntryDetails | null>;
  annotateEntry(request: { id: number } & Annotation): Promise<void>;
  removeEntry(request: { id: number }): Promise<void>;
  /** The edits that add the entry to the file's present text, under `name` or one like it. */
  restateEntry(request: { id: number; name: string | null; path: string }): Promise<Restated>;
  /** The edits that add some suggested lemmas (an attempt's `insertables`) above the property. */
  restateSuggestions(request: {
    path: string;
    property: string;
    insertables: readonly string[];
  }): Promise<Restated>;
  /**
   * The edits that put the proof of a theory's lemma in place of its `sorry` or, with null, every proof that is in.
   * If there is an Isabelle, it chooses among the proofs.
   */
  fill(request: { path: string; property: string | null }): Promise<Filled | { reason: string }>;
  /** Asks the host's dialog for a folder. Null on a cancel. */
  chooseFolder(): Promise<string | null>;
  /** Starts an export to Isabelle, whose course comes in `export` events. */
  exportTheory(request: TheoryExport): Promise<void>;
  cancelExport(): Promise<void>;
  exportProof(request: ProofExport): Promise<WrittenProof>;
}

export type WorkbenchEvent =
  | { readonly kind: 'project'; readonly snapshot: Snapshot }
  | { readonly kind: 'file'; readonly file: FileState }
  /** These files may have changed on the disk. */
  | { readonly kind: 'disk'; readonly paths: readonly string[] }
  | { readonly kind: 'text'; readonly change: TextChange }
  | { readonly kind: 'renamed'; readonly path: string; readonly to: string }
  | { readonly kind: 'show'; readonly path: string }
  | { readonly kind: 'settings'; readonly settings: Settings }
  /** A prover has died, or an export has kept a copy of an edited file. */
  | { readonly kind: 'incident'; readonly text: string }
  | { readonly kind: 'library' }
  /** The guidance of some property may have changed. */
  | { readonly kind: 'guidance' }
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
  /** The path of a `File` that was dropped on the window. Empty if it is not on the disk. */
  pathOf(file: object): string;
}
