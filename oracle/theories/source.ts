/** One file of a random theory. */
export interface Source {
  readonly name: string;
  readonly imports: readonly string[];
  readonly commands: readonly string[];
}
