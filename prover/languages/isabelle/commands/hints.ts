/** What the user's own proof of a lemma suggests. A hint is never believed, and has no bearing on what the lemma says. */
import type { Entity } from '../entities.ts';
import type { Command } from '../syntax/commands.ts';
import type { SourceTheory } from './theory.ts';

export interface ProofHints {
  /** What it inducts on. */
  readonly variables: readonly string[];
  /** The functions and predicates whose rules it follows. */
  readonly entities: readonly Entity[];
  /** All the words in it, some of which may name lemmas. */
  readonly words: ReadonlySet<string>;
  /** Its steps, whose formulas are read only when the search asks for them. */
  readonly steps: readonly Command[];
  readonly theory: SourceTheory;
}

const INDUCTIONS = ['induct', 'induction', 'induct_tac'];

export function hintsIn(theory: SourceTheory, { proof }: Command): ProofHints {
  const { scope } = theory;
  const tokens = proof.flatMap((step) => step.tokens);
  const start = tokens.findIndex(({ text }) => INDUCTIONS.includes(text));
  const rest = start < 0 ? [] : tokens.slice(start + 1);
  const end = rest.findIndex(({ kind }, i) => kind === 'symbol' || rest[i + 1]?.text === ':');
  const rules = tokens.flatMap(({ text }) => /^(.+)\.p?induct$/.exec(text)?.[1] ?? []);
  // A rule such as `steps_induct` is commonly that of `steps`, with its tuples split.
  const derived = tokens
    .flatMap(({ text }) => scope.constant(/^(.+)_induct$/.exec(text)?.[1] ?? '') ?? [])
    .filter(({ meaning }) => meaning.kind === 'predicate');
  return {
    variables: rest.slice(0, end < 0 ? undefined : end).map(({ text }) => text),
    // The rule of a mutual definition has all its names, joined by underscores.
    entities: [
      ...derived,
      ...rules.flatMap(
        (name) => scope.constant(name) ?? name.split('_').flatMap((part) => scope.constant(part) ?? []),
      ),
    ],
    words: new Set(tokens.map(({ text }) => text)),
    steps: proof,
    theory,
  };
}
