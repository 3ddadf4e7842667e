/** The commands that are carried out, by their keywords. Statements and questions are the interpreter's own. */
import { stateAxioms } from './axioms.ts';
import { hideClasses, openClass, openInstantiation, openOverloading } from './classes.ts';
import type { CommandEntry, CommandTable, Opener } from './command-table.ts';
import { defineDirectly, defineSeveral } from './definitions.ts';
import { declareConstants, defineByMeasure, defineRecursively } from './functions.ts';
import { defineInductively } from './inductives.ts';
import { interpretLocale, openContext, openExperiment, openLocale } from './locales.ts';
import { claimTermination } from './termination.ts';
import { TYPE_COMMANDS } from './type-commands.ts';

const DEFINITIONS: CommandTable = [
  { words: 'consts', run: declareConstants },
  { words: 'defs constdefs', run: defineSeveral },
  { words: 'definition abbreviation', run: defineDirectly, isLocal: true },
  { words: 'primrec fun function', run: defineRecursively, isLocal: true },
  { words: 'recdef', run: defineByMeasure },
  { words: 'termination', run: claimTermination, isLocal: true },
  { words: 'inductive inductive_set', run: defineInductively, isLocal: true },
  { words: 'axiomatization axioms', run: stateAxioms },
  { words: 'hide_class', run: hideClasses },
  {
    words: 'interpretation global_interpretation sublocale',
    run: interpretLocale,
    isLocal: true,
    addsSyntax: true,
  },
];

export const HANDLERS: ReadonlyMap<string, CommandEntry> = new Map(
  [...DEFINITIONS, ...TYPE_COMMANDS].flatMap((entry) =>
    entry.words.split(' ').map((word) => [word, entry] as const),
  ),
);

export const OPENERS: ReadonlyMap<string, Opener> = new Map([
  ['class', openClass],
  ['instantiation', openInstantiation],
  ['overloading', openOverloading],
  ['locale', openLocale],
  ['experiment', openExperiment],
  ['context', openContext],
]);
