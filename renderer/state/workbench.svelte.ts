import { SvelteMap } from 'svelte/reactivity';
import type {
  Example,
  FileState,
  MenuCommand,
  Place,
  Position,
  Project,
  PropertyState,
  RecentProject,
  Settings,
  Snapshot,
  Target,
  TextChange,
  WorkbenchEvent,
} from '../../main/api.ts';
import { LibraryBrowser } from '../library/browser.svelte.ts';
import type { Loss, OpenChannel } from './channel.ts';
import { connect, Disconnected, messageOf, type Request } from './client.ts';
import { Commands } from './commands.svelte.ts';
import { ABOUT_FILES, type OpenDialog } from './dialogs.ts';
import { type DocumentHost, SourceDocument } from './document.svelte.ts';
import { Exports } from './exports.svelte.ts';
import { FileActions } from './file-actions.ts';
import { Panes } from './panes.svelte.ts';
import { Recovery } from './recovery.svelte.ts';

interface Showing {
  /** A tab that is opened for a glance gives way to the next one, unless its file is edited. */
  readonly glance?: boolean;
}

/** The window's copy of the services' state, and what the user has chosen in it. */
export class Workbench implements DocumentHost {
  connection = $state<'connecting' | 'open' | 'lost'>('connecting');
  /** Why the connection was lost last. */
  loss = $state<Loss>('closed');
  project = $state.raw<Project | null>(null);
  recent = $state.raw<readonly RecentProject[]>([]);
  examples = $state.raw<readonly Example[]>([]);
  inExamples = $state(false);
  hasFolderDialog = $state(false);
  notice = $state<string | null>(null);
  /** The last request that failed, until the user dismisses it. */
  failure = $state<string | null>(null);
  /** The last death of a prover, or what has become of unsaved text, until the user dismisses it. */
  incident = $state<string | null>(null);

  settings = $state.raw<Settings>({ budget: 10, jobs: 1, theme: 'system', fontSize: 13 });
  readonly commands = new Commands();

  view = $state<'source' | 'library' | 'welcome'>('source');
  dialog = $state.raw<OpenDialog | null>(null);
  tabs = $state.raw<readonly string[]>([]);
  /** That of the tab in view. */
  path = $state<string | null>(null);
  /** Why the chosen file cannot be shown. */
  unreadable = $state<string | null>(null);
  /** Where the editor is to go next. */
  destination = $state.raw<{ path: string; position: Position; focus: boolean } | null>(null);
  readonly documents = new SvelteMap<string, SourceDocument>();

  chosen = $state.raw<Target | null>(null);
  /** Grows whenever a proof by hand may have changed. */
  guidanceVersion = $state(0);

  #glance = $state<string | null>(null);
  /** By path, the property that was chosen last. */
  readonly #lastChosen = new SvelteMap<string, Target>();
  readonly #states = new SvelteMap<string, FileState>();
  readonly #open: OpenChannel;
  #request: Request;

  readonly files: readonly FileState[] = $derived(this.project?.files.map((path) => this.#file(path)) ?? []);
  readonly file = $derived(this.files.find((file) => file.path === this.path) ?? null);
  readonly document = $derived(this.path === null ? null : (this.documents.get(this.path) ?? null));
  readonly unsaved = $derived([...this.documents.values()].filter((document) => document.unsaved));

  /** The chosen property. It stays in view while the user looks at a definition in another file. */
  readonly selection: { file: FileState; property: PropertyState } | null = $derived.by(() => {
    const file = this.files.find(({ path }) => path === this.chosen?.path);
    const property = file?.properties.find(({ name }) => name === this.chosen?.name);
    return file && property ? { file, property } : null;
  });

  constructor(open: OpenChannel) {
    this.#open = open;
    this.#request = this.#connect();
    void this.#synchronise();
  }

  readonly request: Request = (method, ...params) => this.#request(method, ...params);

  readonly exports = new Exports(this.request);
  readonly library = new LibraryBrowser(this.request);
  readonly recovery = new Recovery(this.request, (paths) => this.#tellRestored(paths));
  readonly actions = new FileActions(this);
  readonly panes = new Panes((sizes) => void this.request('keepPanes', sizes).catch(this.report));

  /** A lost connection has a banner of its own. */
  readonly report = (error: unknown): void => {
    if (!(error instanceof Disconnected)) this.failure = messageOf(error);
  };

  async reconnect(): Promise<void> {
    this.connection = 'connecting';
    this.#request = this.#connect();
    await this.#synchronise();
  }

  get glance(): string | null {
    return this.#glance !== null && this.documents.get(this.#glance)?.unsaved ? null : this.#glance;
  }

  get hasDialog(): boolean {
    return (
      this.dialog !== null ||
      (this.exports.dialog === 'proof' ? this.selection : this.exports.dialog) !== null
    );
  }

  closeDialog(): void {
    this.dialog = null;
  }

  configure(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    this.request('configure', changes).catch(this.report);
  }

  showFile(path: string, { glance = false }: Showing = {}): void {
    if (!this.tabs.includes(path)) {
      if (glance && this.glance !== null) this.#forget(this.glance);
      if (glance) this.#glance = path;
      this.tabs = [...this.tabs, path];
    } else if (!glance && this.#glance === path) this.#glance = null;
    this.view = 'source';
    this.#activate(path);
  }

  /** Closes a tab without a question. Its neighbour comes into view. */
  dropTab(path: string): void {
    const index = this.tabs.indexOf(path);
    this.#forget(path);
    const next = path === this.path ? (this.tabs[index] ?? this.tabs.at(-1) ?? null) : this.path;
    if (this.chosen?.path === path) this.chosen = this.#lastChosen.get(next ?? '') ?? null;
    this.#activate(next);
  }

  /** Looks for a change that another program has made to the file in view. */
  refresh(): void {
    if (this.path !== null) void this.#load(this.path);
  }

  /** A tab's text, once it has been read. */
  async documentAt(path: string): Promise<SourceDocument | undefined> {
    if (!this.documents.has(path)) await this.#load(path);
    return this.documents.get(path);
  }

  /** Hands over what has been typed, without waiting for a pause. */
  sendEdits(): void {
    for (const document of this.documents.values()) if (document.ahead) void document.send();
  }

  /** For a page that is going: what the services have not confirmed is kept for the next one. */
  keepEdits(): void {
    for (const document of this.documents.values()) document.keep();
  }

  chooseFile(path: string, showing?: Showing): void {
    if (this.chosen?.path !== path) this.chosen = this.#lastChosen.get(path) ?? null;
    this.showFile(path, showing);
  }

  choose(path: string, { name }: PropertyState): void {
    if (this.chosen?.path === path && this.chosen.name === name) return;
    this.#lastChosen.set(path, (this.chosen = { path, name }));
    this.#tellView();
  }

  reveal(
    path: string,
    property: PropertyState,
    { focus = false, glance }: Showing & { focus?: boolean } = {},
  ): void {
    this.choose(path, property);
    this.showFile(path, { glance });
    this.destination = { path, position: property.place, focus };
  }

  /** The project's file in which a place lies. The standard library is in none. */
  pathOf(place: Place): string | null {
    return this.project?.files.includes(place.file) ? place.file : null;
  }

  goTo(place: Place): void {
    const path = this.pathOf(place);
    if (path === null) return;
    this.showFile(path);
    this.destination = { path, position: place, focus: true };
  }

  save(): void {
    const { document } = this;
    if (!document?.unsaved) return;
    if (this.#glance === document.path) this.#glance = null;
    this.actions.save([document]).catch(this.report);
  }

  /** For a menu or a button, which may offer a command that makes no sense now. */
  command(id: MenuCommand): void {
    const command = this.commands.get(id);
    if (!command || this.hasDialog) return;
    if (command.when?.() ?? true) command.run();
    else if (id === 'export-markdown' || id === 'export-certificate')
      this.report('Choose a property that has a proof, and then export it.');
  }

  #activate(path: string | null): void {
    this.path = path;
    this.unreadable = null;
    this.#tellView();
    this.refresh();
  }

  #forget(path: string): void {
    this.tabs = this.tabs.filter((other) => other !== path);
    this.documents.get(path)?.close();
    this.documents.delete(path);
    if (this.#glance === path) this.#glance = null;
  }

  #tellView(): void {
    const { project, tabs, path: active, chosen } = this;
    if (project)
      this.request('look', { root: project.root, view: { tabs, active, chosen } }).catch(this.report);
  }

  /** Its verdicts are current only if they are of the texts that this page shows, of the file and of its imports. */
  #file(path: string): FileState {
    const file = this.#states.get(path) ?? {
      path,
      loading: true,
      digests: {},
      diagnostics: [],
      properties: [],
    };
    const isCurrent = [path, ...Object.keys(file.digests)].every(
      (source) => this.documents.get(source)?.hasText(file.digests[source]) ?? true,
    );
    if (isCurrent) return file;
    return { ...file, properties: file.properties.map((property) => ({ ...property, pending: true })) };
  }

  #connect(): Request {
    return connect(this.#open, {
      event: (event) => this.#receive(event),
      closed: (loss) => {
        this.connection = 'lost';
        this.loss = loss;
        for (const document of this.documents.values()) document.disconnect();
      },
    });
  }

  async #synchronise(): Promise<void> {
    try {
      this.#adopt(await this.request('snapshot'));
      this.connection = 'open';
      this.library.version++;
    } catch (error) {
      this.report(error);
    }
  }

  #receive(event: WorkbenchEvent): void {
    switch (event.kind) {
      case 'project':
        return this.#adopt(event.snapshot);
      case 'file':
        this.#states.set(event.file.path, event.file);
        return;
      case 'disk':
        for (const path of event.paths) if (this.tabs.includes(path)) void this.#load(path);
        return;
      case 'text':
        return this.#receiveText(event.change);
      case 'renamed':
        return this.#follow(event.path, event.to);
      case 'show':
        return this.chooseFile(event.path);
      case 'settings':
        this.settings = event.settings;
        return;
      case 'incident':
        this.incident = event.text;
        return;
      case 'library':
        this.library.version++;
        return;
      case 'guidance':
        this.guidanceVersion++;
        return;
      case 'export':
        this.exports.course = event.state;
        return;
      case 'menu':
        return this.command(event.command);
    }
  }

  #receiveText(change: TextChange): void {
    const { path } = change;
    const document = this.documents.get(path);
    if (change.text !== change.disk) this.#addTabs([path]);
    if (!document?.receive(change) && this.tabs.includes(path)) void this.#load(path);
  }

  /** Unsaved text has a tab in every page, wherever it was typed. */
  #addTabs(unsaved: readonly string[]): void {
    const missing = unsaved.filter((path) => !this.tabs.includes(path));
    if (missing.length > 0) this.tabs = [...this.tabs, ...missing];
  }

  #tellRestored(paths: readonly string[]): void {
    this.incident = `Your unsaved changes to ${paths.join(', ')} have been restored.`;
  }

  #follow(path: string, to: string): void {
    const document = this.documents.get(path);
    this.documents.delete(path);
    if (document) this.documents.set((document.path = to), document);
    this.tabs = this.tabs.map((tab) => (tab === path ? to : tab));
    if (this.#glance === path) this.#glance = null;
    if (this.chosen?.path === path) this.chosen = { ...this.chosen, path: to };
    this.#activate(this.path === path ? to : this.path);
  }

  #adopt(snapshot: Snapshot): void {
    const before = this.project;
    if (this.connection === 'connecting') this.panes.sizes = snapshot.panes;
    this.project = snapshot.project;
    this.recent = snapshot.recent;
    this.examples = snapshot.examples;
    this.inExamples = snapshot.inExamples;
    this.settings = snapshot.settings;
    this.hasFolderDialog = snapshot.hasFolderDialog;
    this.exports.hasIsabelle = snapshot.hasIsabelle;
    this.exports.course = snapshot.exporting;
    this.notice = snapshot.notice;
    this.#states.clear();
    for (const file of snapshot.files) this.#states.set(file.path, file);
    if (snapshot.project?.root !== before?.root) this.#enter(snapshot, before);
    this.#addTabs(snapshot.project?.unsaved ?? []);
    this.recovery.enter(snapshot.project?.root ?? null).catch(this.report);
    for (const path of this.tabs) {
      const document = this.documents.get(path);
      if (this.#states.has(path)) void this.#load(path);
      // The file went just as it was typed in, and the edit lists it again.
      else if (document?.isUndelivered) void document.send();
      else this.dropTab(path);
    }
  }

  #enter({ project, view }: Snapshot, before: Project | null): void {
    const unsaved = project?.unsaved ?? [];
    const left = this.unsaved.map(({ path }) => path);
    if (this.dialog && ABOUT_FILES.includes(this.dialog.kind)) this.closeDialog();
    for (const path of this.tabs) this.#forget(path);
    this.#lastChosen.clear();
    this.exports.reset();
    this.view = 'source';
    this.tabs = view.tabs;
    this.#addTabs(unsaved);
    this.path = view.active ?? this.tabs.at(0) ?? null;
    this.chosen = view.chosen;
    if (view.chosen) this.#lastChosen.set(view.chosen.path, view.chosen);
    this.destination = this.unreadable = this.failure = null;
    this.incident =
      before && left.length > 0
        ? `The unsaved changes to ${left.join(', ')} wait until you open ${before.name} again.`
        : null;
    if (unsaved.length > 0) this.#tellRestored(unsaved);
  }

  async #load(path: string): Promise<void> {
    const root = this.project?.root;
    const isWanted = (): boolean => root === this.project?.root && this.tabs.includes(path);
    try {
      const known = this.documents.get(path);
      if (known) return await known.refresh();
      const shared = await this.request('read', { path });
      if (root === undefined || !isWanted() || this.documents.has(path)) return;
      this.documents.set(path, new SourceDocument(root, path, shared, this));
      if (path === this.path) this.unreadable = null;
    } catch (error) {
      if (!isWanted() || error instanceof Disconnected) return;
      // A file that can no longer be read gives way to the reason, unless it has been edited here.
      if (!this.documents.get(path)?.unsaved) this.documents.delete(path);
      if (this.documents.has(path)) this.report(error);
      else if (path === this.path) this.unreadable = messageOf(error);
    }
  }
}
