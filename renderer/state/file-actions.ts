import type { Position, Project } from '../../main/api.ts';
import type { Request } from './client.ts';
import type { OpenDialog } from './dialogs.ts';
import type { SourceDocument } from './document.svelte.ts';

/** Where a new file's heading ends. */
const FIRST_FREE_LINE = { line: 5, column: 1 };

/** The parts of the window's state that the actions use. */
interface Workbench {
  readonly project: Project | null;
  readonly documents: ReadonlyMap<string, SourceDocument>;
  readonly unsaved: SourceDocument[];
  readonly inExamples: boolean;
  readonly hasFolderDialog: boolean;
  readonly request: Request;
  readonly report: (error: unknown) => void;
  dialog: OpenDialog | null;
  destination: { path: string; position: Position; focus: boolean } | null;
  showFile(path: string): void;
  chooseFile(path: string): void;
  dropTab(path: string): void;
  sendEdits(): void;
}

/** What the user does to files and folders. Each action asks first if it could lose text. */
export class FileActions {
  readonly #workbench: Workbench;

  constructor(workbench: Workbench) {
    this.#workbench = workbench;
  }

  /** Whether all were saved. At the first conflict, the user is asked about that instead. */
  async save(documents: readonly SourceDocument[]): Promise<boolean> {
    for (const document of documents) {
      if ((await document.save()) === 'saved') continue;
      this.#workbench.showFile(document.path);
      this.#workbench.dialog = { kind: 'conflict', document };
      return false;
    }
    return true;
  }

  closeTab(path: string): void {
    const workbench = this.#workbench;
    const document = workbench.documents.get(path);
    const proceed = (): void => workbench.dropTab(document?.path ?? path);
    if (document?.unsaved)
      workbench.dialog = { kind: 'unsaved', documents: [document], otherwise: 'lost', proceed };
    else if (document?.ahead) void document.send().then(proceed);
    else proceed();
  }

  async create(path: string): Promise<void> {
    const workbench = this.#workbench;
    await workbench.request('create', { path });
    workbench.chooseFile(path);
    workbench.destination = { path, position: FIRST_FREE_LINE, focus: true };
  }

  async rename(path: string, to: string): Promise<void> {
    this.#workbench.sendEdits();
    await this.#workbench.request('rename', { path, to });
  }

  /** A file of the project is only shown. Without a path, the host's dialog or a path field asks for one. */
  openFolder(path: string | null = null): void {
    const workbench = this.#workbench;
    const own = workbench.project?.files.find(
      (file) => `${workbench.project?.root}/${file}`.replaceAll('\\', '/') === path?.replaceAll('\\', '/'),
    );
    if (own !== undefined) return workbench.chooseFile(own);
    this.#leaveProject(async () => {
      if (path === null && !workbench.hasFolderDialog) workbench.dialog = { kind: 'folder' };
      else await workbench.request('openFolder', { path });
    });
  }

  openExample(path: string): void {
    const workbench = this.#workbench;
    const open = (): Promise<void> => workbench.request('openExample', { path });
    if (workbench.inExamples) open().catch(workbench.report);
    else this.#leaveProject(open);
  }

  closeFolder(): void {
    this.#leaveProject(() => this.#workbench.request('closeFolder'));
  }

  #leaveProject(leave: () => Promise<void>): void {
    const workbench = this.#workbench;
    const proceed = (): void => void leave().catch(workbench.report);
    workbench.sendEdits();
    if (workbench.unsaved.length === 0) proceed();
    else workbench.dialog = { kind: 'unsaved', documents: workbench.unsaved, otherwise: 'kept', proceed };
  }
}
