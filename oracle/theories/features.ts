/** The generators of theories that each try one part of the language, by name. */
import type { Dice } from '../random/generate/dice.ts';
import { aboutAliases } from './aliases.ts';
import { aboutCollections } from './collections.ts';
import { aboutGeneratedFunctions, aboutRecords, aboutTypeDefinitions } from './declared-types.ts';
import { aboutLibrary } from './library.ts';
import { aboutCoercions, aboutTranslations } from './readings.ts';
import type { Sample } from './source.ts';
import { aboutAxioms, aboutClasses, aboutLocales, aboutOrders } from './structures.ts';

export const FEATURES: Readonly<Record<string, (dice: Dice) => Sample>> = {
  aliases: aboutAliases,
  axioms: aboutAxioms,
  classes: aboutClasses,
  locales: aboutLocales,
  orders: aboutOrders,
  library: aboutLibrary,
  collections: aboutCollections,
  records: aboutRecords,
  typedef: aboutTypeDefinitions,
  generated: aboutGeneratedFunctions,
  coercions: aboutCoercions,
  translations: aboutTranslations,
};
