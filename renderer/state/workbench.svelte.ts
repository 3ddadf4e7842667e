import { SvelteMap } from 'svelte/reactivity';
import type {
  FileState,
  LibraryEntry,
  MenuCommand,
  Place,
  Position,
  Project,
  PropertyState,
  Settings,
  Snapshot,
  WorkbenchEvent,
} from '../../main/api.ts';
import type { OpenChannel } from './channel.ts';
import { connect, Disconnected, messageOf, type Request } from './client.ts';
import { Commands } from './commands.svelte.ts';
import { SourceDocument } from './document.svelte.ts';
import { Exports } from './exports.svelte.ts';
import { isExportable } from './verdicts.ts';

/** The window's copy of the services' state, and what the user has chosen in it. */
export class Workbench {
  connection = $state<'connecting' | 'open' | 'lost'>('connecting');
  project = $state.raw<Project | null>(null);
  hasFolderDialog = $state(false);
  notice = $state<string | null>(null);
  /** The last request that failed, until the user dismisses it. */
  failure = $state<string | null>(null);
  /** Grows whenever the library changes. */
  libraryVersion = $state(0);

  settings = $state.raw<Settings>({ budget: 10, jobs: 1, theme: 'system', fontSize: 13 });
  readonly commands = new Commands();

  view = $state<'source' | 'library'>('source');
  path = $state<string | null>(null);
  /** Why the chosen file cannot be shown. */
  unreadable = $state<string | null>(null);
  entry = $state.raw<LibraryEntry | null>(null);
  /** Where the editor is to go next. */
  destination = $state.raw<{ path: string; position: Position; focus: boolean } | null>(null);
  readonly documents = new SvelteMap<string, SourceDocument>();

  #chosen = $state.raw<{ path: string; name: string } | null>(null);
  readonly #states = new SvelteMap<string, FileState>();
  readonly #open: OpenChannel;
  #request: Request;

  readonly files: readonly FileState[] = $derived(this.project?.files.map((path) => this.#file(path)) ?? []);
  readonly file = $derived(this.files.find((file) => file.path === this.path) ?? null);
  readonly document = $derived(this.path === null ? null : (this.documents.get(this.path) ?? null));
  readonly unsaved = $derived([...this.documents.values()].filter((document) => document.unsaved));

  /** The chosen property. It stays in view while the user looks at a definition in another file. */
  readonly selection: { file: FileState; property: PropertyState } | null = $derived.by(() => {
    const file = this.files.find(({ path }) => path === this.#chosen?.path);
    const property = file?.properties.find(({ name }) => name === this.#chosen?.name);
    return file && property ? { file, property } : null;
  });

  constructor(open: OpenChannel) {
    this.#open = open;
    this.#request = this.#connect();
    void this.#synchronise();
  }

  readonly request: Request = (method, ...params) => this.#request(method, ...params);

  readonly exports = new Exports(this.request);

  /** A lost connection has a banner of its own. */
  readonly report = (error: unknown): void => {
    if (!(error instanceof Disconnected)) this.failure = messageOf(error);
  };

  async reconnect(): Promise<void> {
    this.connection = 'connecting';
    this.#request = this.#connect();
    await this.#synchronise();
    for (const document of this.documents.values())
      if (document.unsaved || document.ahead) void document.send();
  }

  showFile(path: string): void {
    this.view = 'source';
    this.path = path;
    this.unreadable = null;
    void this.#load(path);
  }

  /** Looks for a change that another program has made to the file in view. */
  refresh(): void {
    if (this.path !== null) void this.#load(this.path);
  }

  chooseFile(path: string): void {
    if (this.#chosen?.path !== path) this.#chosen = null;
    this.showFile(path);
  }

  choose(path: string, property: PropertyState): void {
    this.#chosen = { path, name: property.name };
  }

  reveal(path: string, property: PropertyState): void {
    this.choose(path, property);
    this.showFile(path);
    this.destination = { path, position: property.place, focus: false };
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
    const document = this.document;
    if (document?.unsaved) document.save().catch(this.report);
  }

  command(command: MenuCommand): void {
    const { exports, selection } = this;
    if (command === 'export-theory' || command === 'check-theory') {
      if (this.files.length === 0) return this.report('There is no source file to export.');
      exports.dialog = 'theory';
      if (command === 'check-theory' && exports.hasIsabelle) exports.checkOnly(this.path);
    } else if (selection && isExportable(selection.property)) {
      exports.format = command === 'export-markdown' ? 'markdown' : 'certificate';
      exports.dialog = 'proof';
    } else this.report('Choose a property that has a proof, and then export it.');
  }

  #file(path: string): FileState {
    const file = this.#states.get(path) ?? { path, loading: true, diagnostics: [], properties: [] };
    if (!this.documents.get(path)?.ahead) return file;
    return { ...file, properties: file.properties.map((property) => ({ ...property, pending: true })) };
  }

  #connect(): Request {
    return connect(this.#open, {
      event: (event) => this.#receive(event),
      closed: () => (this.connection = 'lost'),
    });
  }

  async #synchronise(): Promise<void> {
    try {
      this.#adopt(await this.request('snapshot'));
      this.connection = 'open';
      this.libraryVersion++;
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
      case 'library':
        this.libraryVersion++;
        return;
      case 'export':
        this.exports.course = event.state;
        return;
      case 'menu':
        return this.command(event.command);
    }
  }

  #adopt({ project, files, hasFolderDialog, hasIsabelle, exporting, notice }: Snapshot): void {
    if (project?.root !== this.project?.root) {
      for (const document of this.documents.values()) document.close();
      this.documents.clear();
      this.path = this.#chosen = this.destination = null;
      this.exports.close();
    }
    this.project = project;
    this.hasFolderDialog = hasFolderDialog;
    this.exports.hasIsabelle = hasIsabelle;
    this.exports.course = exporting;
    this.notice = notice;
    this.#states.clear();
    for (const file of files) this.#states.set(file.path, file);
    const first = project?.files.at(0);
    if (this.path === null && first !== undefined) this.showFile(first);
    else this.refresh();
  }

  async #load(path: string): Promise<void> {
    const root = this.project?.root;
    try {
      const known = this.documents.get(path);
      if (known) return await known.refresh();
      const contents = await this.request('read', { path });
      if (root === this.project?.root && !this.documents.has(path))
        this.documents.set(path, new SourceDocument(path, contents, this.request, this.report));
    } catch (error) {
      if (this.documents.has(path)) this.report(error);
      else if (path === this.path) this.unreadable = messageOf(error);
    }
  }
}
