/** The open folder: its files, their unsaved texts, and the proving of them. */
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { FileState, Project, Proof } from '../api.ts';
import { withoutExports } from '../export/theory-files.ts';
import { normalizeText } from '../files/encoding.ts';
import { attempt } from '../files/errors.ts';
import { isInside, realPath } from '../files/paths.ts';
import { findSources } from '../files/search.ts';
import { readSourceIfPresent, saveSource } from '../files/source.ts';
import type { SourceRequest } from '../pool/protocol.ts';
import type { Proving } from '../proving.ts';
import { FileProofs } from './file-proofs.ts';

export interface ProjectContext {
  readonly proving: Proving;
  /** If set, imports are read only from under this folder and the project. */
  readonly confineTo: string | undefined;
  changed(state: FileState): void;
}

/** Where imports are looked for, besides the places that the language itself suggests. */
const INCLUDE_DIRS = ['.', 'src'];

export class OpenProject {
  readonly summary: Project;
  /** Says which subfolders could not be listed, if any. */
  readonly notice: string | null;
  readonly #files = new Map<string, FileProofs>();
  /** By absolute path. */
  readonly #unsaved = new Map<string, string>();
  #lastRank = 0;

  constructor(folder: string, { proving, confineTo, changed }: ProjectContext) {
    const root = realPath(folder);
    if (!statSync(root).isDirectory()) throw new Error('it is not a folder');
    const { files: found, unreadable } = findSources(root, { confined: true });
    const files = withoutExports(found, (path) => resolve(root, path));
    this.summary = { root, name: basename(root) || root, files };
    this.notice = unreadable.map(({ path, reason }) => `Cannot read ${path}: ${reason}.`).join(' ') || null;
    const source = (path: string): SourceRequest => ({
      base: root,
      path,
      includeDirs: INCLUDE_DIRS,
      unsaved: Object.fromEntries(this.#unsaved),
      within: confineTo === undefined ? null : [root, confineTo],
    });
    for (const [index, path] of files.entries()) {
      this.#files.set(path, new FileProofs(path, index + 1, { proving, source, changed }));
    }
  }

  get states(): FileState[] {
    return [...this.#files.values()].map((file) => file.state);
  }

  start(): void {
    for (const file of this.#files.values()) file.start();
  }

  stop(): void {
    for (const file of this.#files.values()) file.stop();
  }

  /** Stops. If the project that takes its place is the same folder, that one inherits the unsaved texts. */
  handOver(successor: OpenProject): void {
    this.stop();
    if (successor.summary.root !== this.summary.root) return;
    for (const [absolute, text] of this.#unsaved) successor.#unsaved.set(absolute, text);
  }

  read(path: string): { text: string; unsaved: boolean } {
    return attempt(`read ${path}`, () => {
      const absolute = this.#locate(path);
      const unsaved = this.#unsaved.get(absolute);
      const text = unsaved ?? readSourceIfPresent(absolute)?.text;
      if (text === undefined) throw new Error('it is no longer on the disk');
      // The file or an import may have changed on disk, and the window must not show it with the old verdicts.
      const imports = this.proofsOf(path).sources.filter(
        (other) => other !== absolute && !this.#unsaved.has(other),
      );
      this.#spread(path, absolute, text);
      for (const other of imports) this.#spread(path, other, textOnDisk(other));
      return { text, unsaved: unsaved !== undefined };
    });
  }

  edit(path: string, typed: string): void {
    const absolute = attempt(`edit ${path}`, () => this.#locate(path));
    const text = normalizeText(typed);
    if (text === textOnDisk(absolute)) this.#unsaved.delete(absolute);
    else this.#unsaved.set(absolute, text);
    this.proofsOf(path).abandonSlowLoad();
    this.#spread(path, absolute, text);
  }

  /** If the write fails, the text stays as an unsaved edit. */
  save(path: string, text: string): void {
    const absolute = attempt(`save ${path}`, () => this.#locate(path));
    this.edit(path, text);
    attempt(`save ${path}`, () => saveSource(absolute, text));
    this.#unsaved.delete(absolute);
  }

  proof(path: string, property: string): Proof | null {
    return attempt(`show a proof from ${path}`, () => this.proofsOf(path).proof(property));
  }

  proofsOf(path: string): FileProofs {
    const file = this.#files.get(path);
    if (!file) throw new Error('it is not a source file of the open project');
    return file;
  }

  #spread(path: string, absolute: string, text: string | null): void {
    this.proofsOf(path).prioritize(--this.#lastRank);
    for (const file of this.#files.values()) file.learn(absolute, text);
  }

  /** Checked at each use, as a file or its folder may since have been replaced by a link. */
  #locate(path: string): string {
    this.proofsOf(path);
    const absolute = resolve(this.summary.root, path);
    if (!isInside(this.summary.root, absolute)) throw new Error('it leads outside the open project');
    return absolute;
  }
}

function textOnDisk(path: string): string | null {
  try {
    return readSourceIfPresent(path)?.text ?? null;
  } catch {
    return null;
  }
}
