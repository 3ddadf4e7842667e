/** What a file hands to the interpreter for the commands that it carries out. */
import type { Frame } from '../structures/frames.ts';
import type { Reader } from '../syntax/reader.ts';
import type { SourceTheory } from './theory.ts';

/**
 * Reads a command to its end, and carries it out. If it throws `Unsupported` or a `SourceError`, what it has declared is
 * withdrawn, and the command is skipped.
 */
export type Handler = (theory: SourceTheory, reader: Reader) => void;

/** Reads the heading of a block, up to its `begin`, and returns the frames that the block adds. It may fail as a handler does. */
export type Opener = (theory: SourceTheory, reader: Reader) => readonly Frame[];

export interface CommandEntry {
  /** Its keywords, with blanks between them. */
  readonly words: string;
  readonly run: Handler;
  /** If it is skipped, text that it would have made valid may look like an error. */
  readonly addsSyntax?: true;
  /** It may stand in a locale, a class or a context that fixes or assumes something. */
  readonly isLocal?: true;
}

export type CommandTable = readonly CommandEntry[];
