/** The texts of a project's files: those on the disk, and the unsaved ones that stand in for them. */
import { lstatSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import type { Contents } from '../api.ts';
import { makeFolder, moveFile, writeAtomically } from '../files/atomic.ts';
import { decode, normalizeText } from '../files/encoding.ts';
import { checkSourcePath } from '../files/new-file.ts';
import { isInside, realPath, withSlashes } from '../files/paths.ts';
import { type Content, contentOf, readSourceIfPresent, saveSource } from '../files/source.ts';
import type { Draft, Drafts } from '../storage/drafts.ts';

/** Paths are relative to the root. */
export class Texts {
  readonly #root: string;
  readonly #copies: Drafts;
  readonly #drafts = new Map<string, Draft>();
  /** The last seen bytes of each file that is open or edited. A save keeps their encoding and line ends. */
  readonly #bytes = new Map<string, Buffer>();

  constructor(root: string, copies: Drafts) {
    this.#root = root;
    this.#copies = copies;
    for (const [absolute, draft] of copies.recover()) {
      const path = withSlashes(relative(root, absolute));
      if (path.startsWith('../') || isAbsolute(path)) continue;
      this.#drafts.set(path, draft);
      if (draft.bytes) this.#bytes.set(path, draft.bytes);
      if (draft.text === this.#textOnDisk(path, absolute)) this.discard(path);
    }
  }

  get unsaved(): string[] {
    return [...this.#drafts.keys()];
  }

  /** The unsaved texts, by absolute path. */
  get overlay(): Record<string, string> {
    return Object.fromEntries([...this.#drafts].map(([path, { text }]) => [resolve(this.#root, path), text]));
  }

  /** The text that is to be proved. The file may be an import from outside the project. */
  present(absolute: string): Content {
    const path = withSlashes(relative(this.#root, absolute));
    const disk = contentOf(absolute);
    if (this.#drafts.get(path)?.text === disk) this.discard(path);
    return this.#drafts.get(path)?.text ?? disk;
  }

  read(path: string): Contents {
    const absolute = this.#locate(path);
    const draft = this.#drafts.get(path);
    if (draft) return { text: draft.text, base: draft.base, disk: this.#textOnDisk(path, absolute) };
    const text = this.#see(path, absolute);
    if (text === undefined) throw new Error('it is no longer on the disk');
    return { text, base: text, disk: text };
  }

  /** Null if there is no such file, or it cannot be read. */
  textOf(path: string): string | null {
    return this.#drafts.get(path)?.text ?? this.#textOnDisk(path);
  }

  /**
   * Sets the file's unsaved text. `base` is what the disk held when the editing began: by default that of the previous
   * edit, or else the disk's present text.
   */
  edit(path: string, typed: string, base?: string | null): Contents {
    const [text, disk] = [normalizeText(typed), this.#textOnDisk(path)];
    const begun = this.#drafts.get(path) ?? { base: disk };
    const draft = text === disk ? null : { text, base: base === undefined ? begun.base : base };
    this.#set(path, draft);
    return { text, base: draft ? draft.base : disk, disk };
  }

  /** Writes the unsaved text, unless another program has written the file since it held `over`, or the text's base. */
  save(path: string, over?: string | null): 'saved' | 'conflict' {
    const [absolute, draft] = [this.#locate(path), this.#drafts.get(path)];
    if (!draft) return 'saved';
    const disk = this.#textOnDisk(path, absolute);
    if (disk !== null && disk !== (over === undefined ? draft.base : over)) return 'conflict';
    makeFolder(dirname(absolute));
    saveSource(absolute, draft.text, this.#bytes.get(path));
    this.discard(path);
    this.#copies.flush();
    return 'saved';
  }

  discard(path: string): void {
    this.#set(path, null);
  }

  /** Throws unless the bytes are source text. */
  create(path: string, bytes: Buffer): void {
    decode(bytes);
    writeAtomically(this.#vacancy(path), bytes);
  }

  rename(path: string, to: string): void {
    const [from, draft] = [this.#locate(path), this.#drafts.get(path)];
    // Where the disk ignores case, a file is not in the way of its own name in other letters.
    const recased = path.toLowerCase() === to.toLowerCase() && realPath(from) === realPath(this.#locate(to));
    const target = recased ? this.#locate(to) : this.#vacancy(to);
    if (!draft || isTaken(from)) moveFile(from, target);
    const bytes = this.#bytes.get(path);
    this.#bytes.delete(path);
    if (bytes) this.#bytes.set(to, bytes);
    this.discard(path);
    if (draft) this.#set(to, draft);
  }

  #set(path: string, draft: Draft | null): void {
    if (draft) this.#drafts.set(path, draft);
    else if (!this.#drafts.delete(path)) return;
    this.#copies.keep(resolve(this.#root, path), draft && { ...draft, bytes: this.#bytes.get(path) });
  }

  /** Reads the file's text, if it is there, and notes its bytes. */
  #see(path: string, absolute: string): string | undefined {
    const [file, draft] = [readSourceIfPresent(absolute), this.#drafts.get(path)];
    if (file && !this.#bytes.get(path)?.equals(file.bytes)) {
      this.#bytes.set(path, file.bytes);
      if (draft) this.#set(path, draft);
    }
    return file?.text;
  }

  /** Null also for a file that cannot be read. */
  #textOnDisk(path: string, absolute = this.#locate(path)): string | null {
    try {
      return this.#see(path, absolute) ?? null;
    } catch {
      return null;
    }
  }

  /** Prepares the place of a new file, and gives its absolute path. Throws if a file is already there. */
  #vacancy(path: string): string {
    checkSourcePath(path);
    const absolute = this.#locate(path);
    if (this.#drafts.has(path) || isTaken(absolute)) throw new Error('a file of that name is there already');
    makeFolder(dirname(absolute));
    return absolute;
  }

  /**
   * The absolute path, which must lie inside the project. It is checked at each use, as a file or its folder may since
   * have been replaced by a link.
   */
  #locate(path: string): string {
    const absolute = resolve(this.#root, path);
    if (!isInside(this.#root, absolute)) throw new Error('it leads outside the open project');
    return absolute;
  }
}

function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}
