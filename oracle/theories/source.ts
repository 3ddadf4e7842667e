/** One file of a random theory. */
export interface Source {
  readonly name: string;
  readonly imports: readonly string[];
  readonly commands: readonly string[];
}

/** What a generator makes: files, each after those that it imports, and what follows `lemma` for each claim of the last. */
export type Sample = readonly [sources: readonly Source[], statements: readonly string[]];

/** A theory of one file. */
export function alone(commands: readonly string[]): readonly Source[] {
  return [{ name: 'Sample', imports: ['Main'], commands }];
}
