/**
 * The one text of a file that all pages edit. This is the central authority of `@codemirror/collab`: it accepts
 * a page's changes only if they start from the latest version, and tells every page of what it has accepted. A page
 * that is refused has been told of the changes that came first, moves its own past them, and sends them again.
 */
import { createHash } from 'node:crypto';
import { ChangeSet, Text } from '@codemirror/state';
import type { Contents, Push, SharedText, TextChange, Typing } from '../api.ts';
import { SOURCE_LIMIT_BYTES } from '../files/source.ts';
import type { Texts } from './texts.ts';

/** No two texts get the same version, so a page's changes never reach a file of the same name in another project. */
let lastVersion = 0;

export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 22);
}

/** Paths are relative to the project's root. */
export class SharedTexts {
  readonly #texts: Texts;
  readonly #tell: (change: TextChange) => void;
  /** What the pages were last told of each file that one of them has read. */
  readonly #told = new Map<string, SharedText>();

  constructor(texts: Texts, tell: (change: TextChange) => void) {
    this.#texts = texts;
    this.#tell = tell;
  }

  read(path: string): SharedText {
    const contents = this.#texts.read(path);
    const before = this.#told.get(path);
    if (before?.text === contents.text && before.base === contents.base && before.disk === contents.disk)
      return before;
    return this.#publish(path, contents, null);
  }

  /** Tells the pages of a change that none of them has typed, such as a save or another program's write. */
  follow(path: string): void {
    try {
      if (this.#told.has(path)) this.read(path);
    } catch {
      // The file has gone or is no text. What a page was typing at that moment can still be pushed.
    }
  }

  isLatest(path: string, version: number): boolean {
    return this.#told.get(path)?.version === version;
  }

  /** False if the changes start from another version than the latest. */
  push({ path, version, base, clientID, changes }: Push): boolean {
    const before = this.#told.get(path);
    if (before?.version !== version) return false;
    const start = Text.of(before.text.split('\n'));
    const text = changes.reduce<Text>((doc, each) => ChangeSet.fromJSON(each).apply(doc), start).toString();
    if (text.length > SOURCE_LIMIT_BYTES) throw new Error('the text is too long for a source file');
    // The file may have changed on the disk without a sign. With the base that the page knew, that is a conflict.
    const contents = this.#texts.edit(path, text, base ?? before.base);
    // The pages have the text as it was typed. Where it is kept otherwise, as without a byte-order mark, `follow` tells them.
    this.#publish(path, { ...contents, text }, { clientID, changes });
    return true;
  }

  rename(path: string, to: string): void {
    const told = this.#told.get(path);
    this.#told.delete(path);
    if (told) this.#told.set(to, told);
  }

  #publish(path: string, contents: Contents, typing: Typing | null): SharedText {
    const previous = this.#told.get(path)?.version ?? null;
    const shared = { ...contents, version: ++lastVersion, digest: digestOf(contents.text) };
    this.#told.set(path, shared);
    this.#tell({ ...shared, path, previous, typing });
    return shared;
  }
}
