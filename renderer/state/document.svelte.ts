import type { Request } from './client.ts';

const TYPING_PAUSE_MS = 150;

/** A file's text in the window. It stays here, saved or not, until another project is opened. */
export class SourceDocument {
  readonly path: string;
  text = $state('');
  /** The text that the services last received. */
  #sent = $state('');
  /** The text on disk; null if the document came with an edit already made. */
  #saved = $state<string | null>(null);
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #request: Request;
  readonly #report: (error: unknown) => void;

  constructor(
    path: string,
    contents: { text: string; unsaved: boolean },
    request: Request,
    report: (error: unknown) => void,
  ) {
    this.path = path;
    this.#request = request;
    this.#report = report;
    this.#adopt(contents);
  }

  get unsaved(): boolean {
    return this.text !== this.#saved;
  }

  /** The services have not seen the present text, so what they said of the file is of an older one. */
  get ahead(): boolean {
    return this.text !== this.#sent;
  }

  edit(text: string): void {
    this.text = text;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.send(), TYPING_PAUSE_MS);
  }

  async send(): Promise<void> {
    const { path, text } = this;
    try {
      await this.#request('edit', { path, text });
      this.#sent = text;
    } catch (error) {
      this.#report(error);
    }
  }

  /** What is typed while the save is under way stays unsaved. */
  async save(): Promise<void> {
    const { path, text } = this;
    clearTimeout(this.#timer);
    try {
      await this.#request('save', { path, text });
    } catch (error) {
      if (this.ahead) void this.send();
      throw error;
    }
    this.#saved = this.#sent = text;
  }

  /** Takes up a change made elsewhere, unless that would overwrite an edit made here. */
  async refresh(): Promise<void> {
    if (this.unsaved || this.ahead) return;
    const before = this.text;
    const contents = await this.#request('read', { path: this.path });
    if (this.text === before && contents.text !== before) this.#adopt(contents);
  }

  close(): void {
    clearTimeout(this.#timer);
  }

  #adopt({ text, unsaved }: { text: string; unsaved: boolean }): void {
    this.text = this.#sent = text;
    this.#saved = unsaved ? null : text;
  }
}
