/** What a file hands to the interpreter for the commands that it carries out. */
import type { Reader } from '../syntax/reader.ts';
import type { SourceTheory } from './theory.ts';

/**
 * Reads a command to its end, and carries it out. If it throws `Unsupported` or a `SourceError`, what it has declared is
 * withdrawn, and the command is skipped.
 */
export type Handler = (theory: SourceTheory, reader: Reader) => void;

export interface CommandEntry {
  /** Its keywords, with blanks between them. */
  readonly words: string;
  readonly run: Handler;
  /** If it is skipped, text that it would have made valid may look like an error. */
  readonly addsSyntax?: true;
}

export type CommandTable = readonly CommandEntry[];
