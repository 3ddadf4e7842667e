/** A module's name and source. One that is copied from a template is made only when it is imported. */
export type LibraryEntry = readonly [name: string, source: string | (() => string)];

/** The sources of the standard library, by the name of the module. */
export class LibrarySources {
  readonly #sources: ReadonlyMap<string, LibraryEntry[1]>;

  constructor(entries: readonly LibraryEntry[]) {
    this.#sources = new Map(entries);
  }

  keys(): Iterable<string> {
    return this.#sources.keys();
  }

  has(name: string): boolean {
    return this.#sources.has(name);
  }

  get(name: string): string | undefined {
    const source = this.#sources.get(name);
    return typeof source === 'function' ? source() : source;
  }
}

/** A module that only exports what it imports. Each of `imports` is a module's name, perhaps with a list of names. */
export function facade(name: string, ...imports: readonly string[]): LibraryEntry {
  const lines = (): string[] => imports.map((each) => `import ${each.replace(/^\S+/, '$& as Whole')}\n`);
  return [name, () => `module ${name} (module Whole) where\nimport Prelude ()\n${lines().join('')}`];
}
