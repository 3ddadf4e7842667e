/** The commands that declare types, or change how text is read. */
import type { CommandTable } from './command-table.ts';
import { changeNotation, hideNames, setDefaultSort } from './notation.ts';
import { declareDatatypes, declareOpaqueType, declareSynonyms } from './types.ts';

export const TYPE_COMMANDS: CommandTable = [
  { words: 'datatype', run: declareDatatypes },
  { words: 'type_synonym types', run: declareSynonyms },
  { words: 'typedecl', run: declareOpaqueType },
  { words: 'notation no_notation', run: changeNotation },
  { words: 'hide_const hide_type', run: hideNames },
  { words: 'default_sort defaultsort', run: setDefaultSort },
];
