/** The commands that declare types, or change how text is read. */
import type { CommandTable } from './command-table.ts';
import { changeNotation, hideNames, setDefaultSort } from './notation.ts';
import { declareRecord } from './records.ts';
import { declareNonterminals, declareSyntax, declareTranslations } from './syntax.ts';
import { declareInstantaneous, defineTimes } from './timing.ts';
import { defineByLifting, defineType, setUpLifting } from './typedefs.ts';
import { declareDatatypes, declareOpaqueType, declareSynonyms } from './types.ts';

export const TYPE_COMMANDS: CommandTable = [
  { words: 'datatype', run: declareDatatypes },
  { words: 'type_synonym types', run: declareSynonyms },
  { words: 'typedecl', run: declareOpaqueType },
  { words: 'record', run: declareRecord, addsSyntax: true },
  { words: 'typedef', run: defineType },
  { words: 'setup_lifting', run: setUpLifting },
  { words: 'lift_definition', run: defineByLifting, isLocal: true },
  { words: 'time_fun time_definition', run: defineTimes, isLocal: true },
  { words: 'time_fun_0', run: declareInstantaneous },
  { words: 'nonterminal nonterminals', run: declareNonterminals },
  { words: 'syntax', run: declareSyntax, addsSyntax: true },
  { words: 'translations', run: declareTranslations, addsSyntax: true },
  { words: 'notation no_notation', run: changeNotation },
  { words: 'hide_const hide_type', run: hideNames },
  { words: 'default_sort defaultsort', run: setDefaultSort },
];
