/** A theory's text, cut at its commands. */
import { type Command, commandsOf } from '../../prover/languages/isabelle/syntax/commands.ts';
import { headerOf } from '../../prover/languages/isabelle/syntax/header.ts';
import { Source } from '../../prover/languages/isabelle/syntax/source.ts';
import { decode } from '../../prover/languages/isabelle/syntax/symbols.ts';
import { tokenise } from '../../prover/languages/isabelle/syntax/tokens.ts';

export interface Stated {
  /** Where its proof begins and ends in the text. */
  readonly start: number;
  readonly end: number;
  readonly isGivenUp: boolean;
}

const STATEMENTS = ['lemma', 'theorem', 'corollary', 'proposition'];

export function importsOf(text: string): readonly string[] {
  const source = new Source('', text);
  return headerOf(source, tokenise(source)).imports.map((each) => each.text);
}

/** The lemmas that have a proof. */
export function lemmasIn(text: string): readonly Stated[] {
  const source = new Source('', text);
  const { offsets } = decode(text);
  const { body, isOld } = headerOf(source, tokenise(source));
  return commandsOf(body, isOld, new Map())
    .filter(({ keyword, proof }) => STATEMENTS.includes(keyword.text) && proof.length > 0)
    .map(({ proof }) => {
      const { keyword, tokens } = proof.at(-1) as Command;
      return {
        start: offsets[proof[0].keyword.start],
        end: offsets[(tokens.at(-1) ?? keyword).end],
        isGivenUp: keyword.text === 'oops',
      };
    });
}

/** The text with `sorry` for each lemma's proof. One that ends in `oops` proves nothing, and stays. */
export function admitted(text: string): string {
  return lemmasIn(text)
    .filter(({ isGivenUp }) => !isGivenUp)
    .reduceRight((rest, { start, end }) => `${rest.slice(0, start)}sorry${rest.slice(end)}`, text);
}
