/**
 * Commands such as `value` and `thm` only ask something, and no verdict depends on their answers. But each must be read in
 * the scope that holds where it stands, so whoever answers them listens while a theory is read.
 */
import type { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import type { Entity, TypeEntity } from '../entities.ts';
import type { Command } from '../syntax/commands.ts';
import type { Reader } from '../syntax/reader.ts';
import type { Lemma } from './lemmas.ts';
import type { SourceTheory } from './theory.ts';

export const QUESTIONS: readonly string[] = ['term', 'value', 'thm', 'inductive_cases', 'fun_cases'];

/** What a command has added to its theory. */
export type Addition =
  | { readonly kind: 'lemma'; readonly name: string | undefined; readonly lemma: Lemma | Unsupported }
  | {
      readonly kind: 'definition';
      readonly command: Command;
      readonly entities: readonly Entity[];
      readonly types: readonly TypeEntity[];
    };

/** Runs a parser over the command. Gives undefined if that fails and the failure has been reported. */
export type Attempt = <T>(parse: () => T) => T | Unsupported | undefined;

export interface Listener {
  added(addition: Addition): void;
  /** One of `QUESTIONS`. `owner` is the command in whose proof it stands, if any. */
  asked(reader: Reader, owner: Command | undefined, attempt: Attempt): void;
}

/** Called as each of the user's theories begins, with the scopes of its imports. */
export type Listen = (theory: SourceTheory, imports: readonly Scope[]) => Listener;
