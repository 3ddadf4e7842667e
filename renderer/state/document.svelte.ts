/**
 * A page's copy of the text of a file that has a tab: the version that the services last told of, and what has been
 * typed here since. `@codemirror/collab` moves that typing past the changes of other pages.
 */
import { collab, getClientID, receiveUpdates, sendableUpdates } from '@codemirror/collab';
import { ChangeSet, EditorState } from '@codemirror/state';
import type { SharedText, TextChange } from '../../main/api.ts';
import type { Request } from './client.ts';
import type { Recovery } from './recovery.svelte.ts';
import { replacement } from './replacement.ts';

export interface DocumentHost {
  readonly request: Request;
  readonly recovery: Recovery;
  incident: string | null;
  report(error: unknown): void;
}

const TYPING_PAUSE_MS = 70;

/** The services copy unsaved text to the disk after a delay. A crash may take them back to a text of so long before. */
const CRASH_SETBACK_MS = 3000;

function stateOf({ text }: SharedText): EditorState {
  return EditorState.create({ doc: text, extensions: collab({ clientID: crypto.randomUUID() }) });
}

export class SourceDocument {
  path = $state('');
  /** Told of each change to `text` that was not typed here. What another page has typed is not for this one to undo. */
  onChange: ((changes: ChangeSet, isUndoable: boolean) => void) | undefined;
  readonly #root: string;
  readonly #host: DocumentHost;
  #shared = $state.raw() as SharedText;
  #state = $state.raw() as EditorState;
  /** The digests of the texts before `#shared`, with the times at which they gave way. */
  #recent: { digest: string; until: number }[] = [];
  /** Set while changes may have been missed. What is typed then goes to `Recovery`, and comes back from the services. */
  #isDetached = false;
  /** The base of the typing that has yet to be pushed, if the services have moved on to another. */
  #olderBase: string | undefined;
  #isReverting = false;
  #isClosed = false;
  #pushing: Promise<unknown> = Promise.resolve();
  #timer: ReturnType<typeof setTimeout> | undefined;

  readonly text = $derived(this.#state.doc.toString());
  /** The text on disk, as last seen; null if the file has gone. */
  readonly disk = $derived(this.#shared.disk);
  readonly unsaved = $derived(this.text !== this.disk);
  /** The services have not seen the present text, so what they said of the file is of an older one. */
  readonly ahead = $derived(sendableUpdates(this.#state).length > 0);
  /** Another program has changed or removed the file under the unsaved text. */
  readonly conflicted = $derived(this.unsaved && this.disk !== this.#shared.base);

  constructor(root: string, path: string, shared: SharedText, host: DocumentHost) {
    this.#root = root;
    this.path = path;
    this.#host = host;
    [this.#shared, this.#state] = [shared, stateOf(shared)];
  }

  /** Whether it has text that neither the services nor another page has taken over. */
  get isUndelivered(): boolean {
    return this.#isDetached ? this.#host.recovery.isWaiting(this.#id) : this.ahead;
  }

  hasText(digest: string | undefined): boolean {
    return !this.ahead && this.#shared.digest === digest;
  }

  edit(changes: ChangeSet): void {
    this.#state = this.#state.update({ changes }).state;
    clearTimeout(this.#timer);
    if (this.#isDetached) this.#store();
    else this.#timer = setTimeout(() => void this.send(), TYPING_PAUSE_MS);
  }

  /** Resolves once the services have what was typed, or the failure has been reported. */
  send(): Promise<void> {
    return this.#flush().catch((error: unknown) => void (this.#isClosed || this.#host.report(error)));
  }

  /** With `over`, that text on the disk may be replaced. What is typed while the save is under way stays unsaved. */
  async save(over?: string | null): Promise<'saved' | 'conflict'> {
    await this.#flush();
    return this.#host.request('save', { path: this.path, over });
  }

  /** Drops the unsaved text, in every page, for what the disk holds. */
  async revert(): Promise<void> {
    // Typing that the services refuse is dropped below.
    await this.#flush().catch(() => undefined);
    this.#isReverting = true;
    await this.#host
      .request('discard', { path: this.path, version: this.#shared.version })
      .finally(() => (this.#isReverting = false));
    if (this.ahead) this.#adopt(this.#shared);
  }

  /** False if it does not follow on from the version that this page has, which then needs a `refresh`. */
  receive(change: TextChange): boolean {
    const [before, { typing }] = [this.#shared, change];
    if (this.#isDetached || change.previous !== before.version) return false;
    if (!typing && this.ahead && change.disk !== before.disk && change.text !== before.text) {
      this.#overrule(change);
      return true;
    }
    const updates = typing
      ? typing.changes.map((json) => ({ clientID: typing.clientID, changes: ChangeSet.fromJSON(json) }))
      : [{ clientID: 'services', changes: replacement(before.text, change.text) }];
    const { state, changes } = receiveUpdates(this.#state, updates);
    [this.#state, this.#shared] = [state, change];
    if (!this.ahead) this.#olderBase = undefined;
    if (change.text === before.text && changes.empty) return true;
    this.#recent = [...this.#stillRecent(), { digest: before.digest, until: Date.now() }];
    if (!changes.empty) this.onChange?.(changes, typing === null);
    if (!typing && before.text !== before.disk && change.text === change.disk && !this.#isReverting)
      this.#host.incident = `Another page has discarded the unsaved changes to ${this.path}. Undo brings them back.`;
    return true;
  }

  /** Looks for a change on the disk, and catches up with the services if changes were missed. */
  async refresh(): Promise<void> {
    const { recovery, request } = this.#host;
    do {
      if (this.#isDetached) await recovery.deliver();
      const shared = await request('read', { path: this.path });
      if (this.#isClosed || (!this.#isDetached && shared.version <= this.#shared.version)) return;
      this.#detach();
      if (!this.isUndelivered) this.#adopt(shared);
    } while (this.#isDetached);
  }

  /** The connection is lost, perhaps by a crash that has cost the services the latest typing. */
  disconnect(): void {
    if (this.#isDetached) return;
    this.#detach();
    if (this.unsaved && this.#recent.length > 0) this.#store();
  }

  /** Puts what the services have not confirmed into the browser's storage. */
  keep(): void {
    if (this.isUndelivered) this.#store();
  }

  close(): void {
    this.#detach();
    this.#isClosed = true;
  }

  get #id(): string {
    return getClientID(this.#state);
  }

  #stillRecent(): { digest: string; until: number }[] {
    return this.#recent.filter(({ until }) => Date.now() - until < CRASH_SETBACK_MS);
  }

  #store(): void {
    const { base, digest } = this.#shared;
    const ancestors = [digest, ...this.#recent.map((earlier) => earlier.digest)];
    this.#host.recovery.keep({
      id: this.#id,
      root: this.#root,
      path: this.path,
      text: this.text,
      base,
      ancestors,
    });
  }

  #detach(): void {
    if (this.#isDetached) return;
    clearTimeout(this.#timer);
    this.#recent = this.#stillRecent();
    this.keep();
    this.#isDetached = true;
  }

  #adopt(shared: SharedText): void {
    const changes = replacement(this.text, shared.text);
    [this.#shared, this.#state, this.#recent, this.#isDetached] = [shared, stateOf(shared), [], false];
    this.#olderBase = undefined;
    if (!changes.empty) this.onChange?.(changes, true);
  }

  /** Another program has written the file just as it was typed in here. The text stays, and is then in conflict. */
  #overrule(written: SharedText): void {
    const changes = replacement(written.text, this.text);
    this.#olderBase = changes.empty ? undefined : (this.#olderBase ?? this.#shared.text);
    [this.#shared, this.#state] = [written, stateOf(written).update({ changes }).state];
  }

  /** One push is under way at a time. */
  #flush(): Promise<void> {
    clearTimeout(this.#timer);
    const flushed = this.#pushing.then(async () => {
      while (!this.#isClosed && (this.ahead || this.#isDetached))
        await (this.#isDetached ? this.refresh() : this.#push());
      if (this.#isClosed) throw new Error(`${this.path} is no longer open.`);
    });
    this.#pushing = flushed.catch(() => undefined);
    return flushed;
  }

  /** The `text` event that confirms a push, or those that made it too late, come before its answer. */
  async #push(): Promise<void> {
    const [path, { version }] = [this.path, this.#shared];
    const changes = sendableUpdates(this.#state).map((update): unknown => update.changes.toJSON());
    await this.#host.request('push', { path, version, clientID: this.#id, changes, base: this.#olderBase });
    if (path === this.path && version === this.#shared.version) this.#detach();
  }
}
