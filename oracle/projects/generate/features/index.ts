/** The features that a generated module is made of. */
import type { Feature } from '../draft.ts';
import { classes, deriving, overlaps } from './classes.ts';
import { dependencies, families } from './dependencies.ts';
import { defaulting, extendedDefaults, localBindings, restriction, scopedTypes } from './inference.ts';
import { literals, negation } from './lexemes.ts';
import { importedTypes, imports, shadowing } from './modules.ts';
import { applicativeDo, monads } from './monads.ts';
import { overloadedLists, overloadedStrings, rebinding } from './overloading.ts';
import { polymorphism } from './polymorphism.ts';
import { conditionals, literate, macros } from './preprocessing.ts';
import { strict, strictness } from './strictness.ts';
import { coercions, higherRank, patternSynonyms } from './synonyms.ts';
import { syntax } from './syntax.ts';

export const FEATURES: readonly Feature[] = [
  ...[strictness, strict, negation, literals, syntax],
  ...[restriction, localBindings, scopedTypes, defaulting, extendedDefaults],
  ...[overloadedStrings, overloadedLists, rebinding],
  ...[conditionals, macros, literate],
  ...[imports, importedTypes, shadowing],
  ...[classes, overlaps, deriving, polymorphism, monads, applicativeDo],
  ...[dependencies, families, patternSynonyms, coercions, higherRank],
];
