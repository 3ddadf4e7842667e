/** What it takes for Isabelle's automation to see through each of `Main`'s constants as the prover does. */

import type { Typed } from '../languages/isabelle/entities.ts';
import { within } from '../languages/isabelle/typing.ts';

const words = (text: string): readonly string[] => text.trim().split(/\s+/);

/** `auto` knows these. */
const AUTOMATIC =
  words(`fst snd the hd tl last butlast append length rev map filter concat set fold foldr foldl sum_list
  prod_list take drop nth list_update takeWhile dropWhile zip splice replicate upt rotate1 distinct remdups remove1 count_list
  map_of partition sorted sorted_wrt insort sort curry prod.swap map_option set_option id comp fun_upd power min max
  uminus_at_int abs_at_int divide_at_nat modulo_at_nat divide_at_int modulo_at_int dvd_at_nat dvd_at_int minus_at_fun
  uminus_at_fun Set.empty UNIV insert union inter image UNION INTER Times atLeastAtMost atLeastLessThan greaterThanAtMost
  greaterThanLessThan atMost lessThan atLeast greaterThan Id less_than inv_image measure measures lex_prod lists size_list
  size_option size_prod size_sum Zeno.at_most_all Zeno.relates_to_all Zeno.sum_between Zeno.prod_between Zeno.sum_up_to Zeno.prod_up_to Zeno.iterated
  isl projl projr map_prod apfst apsnd Option.bind of_bool vimage Pow Sigma converse conversep relcomp relcompp Image
  Domain Range Id_on removeAll find enumerate List.product insort_key sort_key inf_at_fun sup_at_fun bot_at_fun top_at_fun`);

/** These are unfolded by the fact with `_def` after their names. */
const DEFINED =
  words(`inj_on dom ran map_add map_le restrict_map map_comp override_on mono antimono strict_mono bij_betw
  disjnt pairwise Field reflp symp transp irrefl sym antisym trans single_valued acyclic Option.is_none List.insert List.member`);

const FACTS: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ...AUTOMATIC.map((name) => [name, []] as const),
  ...DEFINED.map((name) => [name, [`${name}_def`]] as const),
  ...words('list_all list_ex list_all2').map((name) => [name, [`${name}_iff`]] as const),
  ['refl', ['refl_on_def']],
  ['total', ['total_on_def']],
  ['sgn_at_int', ['sgn_if']],
]);

/** The facts to add to the simplifier's. Undefined if nothing is known to do. */
export function unfoldingFacts(label: string): readonly string[] | undefined {
  return FACTS.get(label);
}

/** Isabelle defines these by `0` and `Suc`, so that they wait for a case split on a number. */
export const BY_SUCCESSORS: readonly string[] = words(
  'take drop nth list_update replicate upt power Zeno.iterated Zeno.sum_between Zeno.prod_between Zeno.sum_up_to Zeno.prod_up_to',
);

/** The names of the rules of `Main`'s predicates, which are also those of the cases of their induction. */
export const RULE_NAMES: ReadonlyMap<string, readonly string[]> = new Map(
  words('rtrancl rtranclp trancl tranclp').map((name) => [
    name,
    name.startsWith('r') ? ['rtrancl_refl', 'rtrancl_into_rtrancl'] : ['r_into_trancl', 'trancl_into_trancl'],
  ]),
);

/** The facts that unfold what is only an abbreviation in our `Main`, and so is gone from the derivation. */
export function abbreviationFacts(terms: readonly Typed[]): readonly string[] {
  const names = terms.flatMap(within).flatMap((part) => (part.kind === 'constant' ? part.entity.name : []));
  const isBijection = names.includes('Main.bij');
  return [
    ...(isBijection ? ['bij_def'] : []),
    ...(isBijection || names.includes('Main.surj') ? ['surj_def'] : []),
  ];
}
