/** The commands that are carried out, by their keywords. Statements, questions and blocks are the interpreter's own. */
import type { CommandEntry, CommandTable } from './command-table.ts';
import {
  declareConstants,
  defineByMeasure,
  defineDirectly,
  defineRecursively,
  defineSeveral,
} from './functions.ts';
import { defineInductively } from './inductives.ts';
import { claimTermination } from './termination.ts';
import { TYPE_COMMANDS } from './type-commands.ts';

const DEFINITIONS: CommandTable = [
  { words: 'consts', run: declareConstants },
  { words: 'defs constdefs', run: defineSeveral },
  { words: 'definition abbreviation', run: defineDirectly },
  { words: 'primrec fun function', run: defineRecursively },
  { words: 'recdef', run: defineByMeasure },
  { words: 'termination', run: claimTermination },
  { words: 'inductive inductive_set', run: defineInductively },
];

export const HANDLERS: ReadonlyMap<string, CommandEntry> = new Map(
  [...DEFINITIONS, ...TYPE_COMMANDS].flatMap((entry) =>
    entry.words.split(' ').map((word) => [word, entry] as const),
  ),
);
