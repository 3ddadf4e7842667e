/** Lemmas about relations, maps, lattices, finite sets and the other later parts of `Main`, at small values. */
import type { Dice } from '../random/generate/dice.ts';
import { claimsFrom } from './grammar.ts';
import { alone, type Sample } from './source.ts';

const LEMMAS = 40;

/**
 * Each line is a sort of term and its forms, which `‖` separates. `«s»` is a term of the sort `s`. The first forms of a
 * sort have no parts. All is about few natural numbers, so that a random claim is as often true as false.
 */
const TABLE = `
  n: (0::nat) ‖ (1::nat) ‖ (2::nat) ‖ (3::nat) ‖ card «set» ‖ card «set» ‖ sum «f» «set» ‖ prod «f» «set» ‖ ∑«set» ‖ ∏«set»
  n: ∑x∈«set». «f» x ‖ ∏x∈«set». «f» x ‖ ∏x=«n»..«n». «f» x ‖ ∏x<«n». «f» x ‖ ∏x←«list». «f» x ‖ SUM x:«set». «f» x
  n: ∑x | x < «n» ∧ «p» x. «f» x ‖ Min (insert «n» «set») ‖ Max (insert «n» «set») ‖ MAX x∈insert «n» «set». «f» x
  n: MIN x∈insert «n» «set». «f» x ‖ («f» ^^ «n») «n» ‖ gcd «n» «n» ‖ lcm «n» «n» ‖ fact (min 3 «n») ‖ «n» choose «n»
  n: «n» + «n» choose «n» ‖ of_bool «bool» ‖ inf «n» «n» ‖ sup «n» «n» ‖ sup bot «n» ‖ nat «int» ‖ card {«int»..«int»}
  n: card {«int»<..<«int»} ‖ override_on «f» «f» «set» «n» ‖ fst (map_prod «f» «f» («n», «n»)) ‖ snd (apsnd «f» («n», «n»))
  n: fst (apfst «f» («n», «n»)) ‖ THE x. x = «n» ‖ SOME x. x = «n» ‖ LEAST x. «n» ≤ x
  int: (0::int) ‖ (2::int) ‖ (-1::int) ‖ (-4::int) ‖ sgn «int» ‖ gcd «int» «int» ‖ lcm «int» «int» ‖ inf «int» «int»
  n: ∑x=«n»..«n». «f» x ‖ ∑x∈{«n»<..«n»}. «f» x ‖ card {«n»<..<«n»} ‖ card {«int»..<«int»}
  int: ∏i=«int»..«int». i + 5 ‖ ∑i=«int»..«int». i ‖ ∑i=«int»..<«int». i * i
  f: Suc ‖ (λx::nat. x div 2) ‖ (λx::nat. 2 - x) ‖ «f» ^^ «n» ‖ sup «f» «f» ‖ inf «f» «f»
  p: (λx::nat. even x) ‖ (λx::nat. x < 2) ‖ sup «p» «p» ‖ inf «p» «p» ‖ inf «p» top ‖ sup bot «p»
  list: ([]::nat list) ‖ [1::nat, 1, 0] ‖ [2::nat, 0, 3, 2] ‖ «n» # «list» ‖ removeAll «n» «list» ‖ remdups_adj «list»
  list: List.insert «n» «list» ‖ sort_key «f» «list» ‖ insort_key «f» «n» «list» ‖ sorted_list_of_set «set»
  list: map2 (-) «list» «list» ‖ map fst (enumerate «n» «list») ‖ map snd (List.product «list» «list»)
  list: nths «list» «set» ‖ List.map_filter «map» «list» ‖ List.maps (λx. [x, «n»]) «list» ‖ concat (take 3 (subseqs «list»))
  list: [min_list («n» # «list»)] ‖ case those [«option», «option»] of None ⇒ [] | Some xs ⇒ xs
  set: ({}::nat set) ‖ {1::nat, 2, 1} ‖ set «list» ‖ «set» ∪ «set» ‖ «set» ∩ «any» ‖ «set» - «any» ‖ «f» \` «set»
  set: {«n»..«n»} ‖ {«n»<..«n»} ‖ {..<«n»} ‖ {..«n»} ‖ {x ∈ «set». «p» x} ‖ {x. «p» x ∧ x ≤ «n»}
  any: {0::nat, 2} ‖ «set» ‖ «rel» \`\` «set» ‖ Domain «rel» ‖ Range «rel» ‖ Field «rel» ‖ «f» -\` «set» ‖ sup «set» «set»
  any: inf «set» «set» ‖ Sup {«set», «set»} ‖ Inf {«set», «set»} ‖ SUP x∈«set». {x + «n»} ‖ ran «map»
  rel: {(0::nat, 1::nat), (1, 2)} ‖ {(1::nat, 1::nat), (1, 0), (0, 1)} ‖ insert («n», «n») «rel» ‖ «rel»¯ ‖ «rel»^-1
  rel: «rel» O «rel» ‖ «rel» O «rel» ∪ «rel» ‖ «rel» ^^ 2 ‖ Id_on «set» ‖ Sigma «set» (λx. {«f» x})
  map: [0::nat ↦ 1::nat, 2 ↦ 0] ‖ «map» |\` «set» ‖ «map» ++ «map» |\` «set» ‖ «map» ∘⇩m «map» ‖ «map»(«list» [↦] «list»)
  option: Some (1::nat) ‖ (None::nat option) ‖ «map» «n» ‖ «map» «n» ‖ find «p» «list» ‖ Option.bind «option» «map»
  bool: True ‖ False ‖ «n» ≤ «n» ‖ «n» = «n» ‖ even «n» ‖ even «n» ‖ «int» ≤ «int» ‖ «n» ∈ «any» ‖ «n» ∈ «any» ‖ «p» «n»
  bool: («n», «n») ∈ «rel» ‖ («n», «n») ∈ «rel» ‖ sorted «list» ‖ take 1 «list» = [«n»] ‖ even (length «list»)
  bool: «option» = «option» ‖ Option.is_none «option» ‖ finite «set» ‖ infinite «set» ‖ coprime «n» «n» ‖ coprime «int» «int»
  bool: sym «rel» ‖ trans «rel» ‖ antisym «rel» ‖ asym «rel» ‖ irrefl «rel» ‖ refl «rel» ‖ total «rel» ‖ acyclic «rel»
  bool: single_valued «rel» ‖ wf «rel» ‖ mono «f» ‖ antimono «f» ‖ strict_mono «f» ‖ «map» ⊆⇩m «map» ‖ «set» ∈ Pow «any»
  bool: bij_betw «f» «set» «set» ‖ disjnt «set» «set» ‖ pairwise (λx y. «p» (x + y)) «set» ‖ List.member «list» «n»
  bool: distinct_adj «list» ‖ successively (≤) «list» ‖ List.null «list»
  bool: ((<) OO (=))¯¯ «n» «n» ‖ ((λx y. y = «f» x) ^^ 2) «n» «n» ‖ lfp (λb. b ∨ «bool») ‖ gfp (λb. b ∧ «bool»)`;

export function aboutLibrary(dice: Dice): Sample {
  return [alone([]), claimsFrom(TABLE, LEMMAS, dice)];
}
