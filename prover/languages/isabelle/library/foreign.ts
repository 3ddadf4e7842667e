/**
 * The names that the real `Main` and `Complex_Main` define. If one that our `Main` lacks were read as a free variable,
 * a lemma would change its meaning. A real Isabelle wrote `names.txt`, and `npm run test:oracle -- names.test -u` has
 * it write the file again.
 */
import { decode } from '../syntax/symbols.ts';
import listing from './names.txt?raw';

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** The names under the line `# title`. */
function listed(title: string): readonly string[] {
  return words(decode(listing.split(`# ${title}\n`)[1].split('#')[0]).text);
}

/** Constants that only earlier or later releases have, as far as we know of them. */
const OF_OTHER_RELEASES = words(`
  minus_list_mset minus_list_set inter_list_set indexed_from
  UNION INTER SUPREMUM INFIMUM setsum setprod listsum listprod sublist sublists strict_sorted split arbitrary accp
  nat_case list_case option_case prod_case sum_case nat_rec list_rec list_size option_map map_pair prod_fun
  char_of_nat nat_of_char Compl nodups o2s`);

/** Names that were constants in the Isabelle of 2000, and are common for variables today. */
export const FOREIGN_IN_2000 = words('null mem neg');

/** Words of a notation, such as `choose` or `SUP`. */
export const FOREIGN_DELIMITERS = listed('delimiters of Main');

export const FOREIGN_CONSTANTS = [...listed('constants of Main'), ...OF_OTHER_RELEASES];

/** The names that `Complex_Main` adds, or declares anew. */
export const FOREIGN_ANALYSIS = [
  ...listed('constants of Complex_Main'),
  ...listed('delimiters of Complex_Main'),
];

export const TYPES_OF_ANALYSIS = listed('types of Complex_Main');

export const FOREIGN_TYPES = [...listed('types of Main'), ...TYPES_OF_ANALYSIS];

/**
 * The type classes that `nat` or `int` belongs to. Besides those of `Main`, `term` was the class of all types in 2000,
 * and `countable` is in Isabelle's library.
 */
export function classesOf(type: 'nat' | 'int'): ReadonlySet<string> {
  return new Set([...listed(`classes of ${type}`), 'term', 'countable']);
}
