import type { Contents } from '../../main/api.ts';
import type { Request } from './client.ts';

const TYPING_PAUSE_MS = 70;

/** The text of a file that has a tab. */
export class SourceDocument {
  readonly path: string;
  text = $state('');
  /** The text on disk, as last seen; null if the file has gone. */
  disk = $state<string | null>(null);
  /** What the disk held when the editing began. */
  #base = $state<string | null>(null);
  /** The text that the services last received. */
  #sent = $state('');
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #request: Request;
  readonly #report: (error: unknown) => void;

  readonly unsaved = $derived(this.text !== this.disk);
  /** The services have not seen the present text, so what they said of the file is of an older one. */
  readonly ahead = $derived(this.text !== this.#sent);
  /** Another program has changed or removed the file under the unsaved text. */
  readonly conflicted = $derived(this.unsaved && this.disk !== this.#base);

  constructor(path: string, contents: Contents, request: Request, report: (error: unknown) => void) {
    this.path = path;
    this.#request = request;
    this.#report = report;
    this.#adopt(contents);
  }

  edit(text: string): void {
    this.text = text;
    if (!this.unsaved) this.#base = text;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.send(), TYPING_PAUSE_MS);
  }

  async send(): Promise<void> {
    const { path, text } = this;
    clearTimeout(this.#timer);
    try {
      await this.#request('edit', { path, text, base: this.#base });
      this.#sent = text;
    } catch (error) {
      this.#report(error);
    }
  }

  /** What is typed while the save is under way stays unsaved. */
  async save(): Promise<'saved' | 'conflict'> {
    const { path, text } = this;
    clearTimeout(this.#timer);
    const outcome = await this.#request('save', { path, text, base: this.#base }).catch((error: unknown) => {
      if (this.ahead) void this.send();
      throw error;
    });
    this.#sent = text;
    if (outcome === 'saved') this.#base = this.disk = text;
    else await this.refresh();
    return outcome;
  }

  /** Lets the next save replace what has been seen on the disk. */
  overrule(): void {
    this.#base = this.disk;
  }

  /** Drops the unsaved text for what the disk holds. */
  async revert(): Promise<void> {
    const { path } = this;
    clearTimeout(this.#timer);
    await this.#request('discard', { path });
    this.#adopt(await this.#request('read', { path }));
  }

  /** Takes up a change made elsewhere. An edit made here stays, and is then in conflict. */
  async refresh(): Promise<void> {
    const wasClean = !this.unsaved && !this.ahead;
    const contents = await this.#request('read', { path: this.path });
    if (wasClean && !this.unsaved && !this.ahead) return this.#adopt(contents);
    this.disk = contents.disk;
    if (!this.unsaved) this.#base = this.disk;
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #adopt({ text, base, disk }: Contents): void {
    this.text = this.#sent = text;
    this.#base = base;
    this.disk = disk;
  }
}
