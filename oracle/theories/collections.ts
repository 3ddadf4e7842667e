/** Closed claims about the built-in trees and multisets, which the judge takes from Isabelle's own library. */
import type { Dice } from '../random/generate/dice.ts';
import { claimsFrom } from './grammar.ts';
import type { Sample } from './source.ts';

const LEMMAS = 20;

const TABLE = `
  n: (0::nat) ‖ (1::nat) ‖ (2::nat) ‖ size «tree» ‖ size1 «tree» ‖ height «tree» ‖ min_height «tree» ‖ ipl «tree»
  n: size «bag» ‖ count «bag» «n» ‖ sum_mset «bag» ‖ Max_mset (add_mset «n» «bag») ‖ Min_mset (add_mset «n» «bag»)
  list: ([]::nat list) ‖ [2::nat, 0, 2] ‖ inorder «tree» ‖ preorder «tree» ‖ postorder «tree» ‖ inorder2 «tree» «list»
  list: sorted_list_of_multiset «bag»
  tree: (⟨⟩::nat tree) ‖ ⟨⟨⟩, 1::nat, ⟨⟩⟩ ‖ ⟨⟨⟨⟩, 0::nat, ⟨⟩⟩, 2, ⟨⟩⟩ ‖ ⟨«tree», «n», «tree»⟩ ‖ mirror «tree»
  tree: left «tree» ‖ right «tree» ‖ map_tree Suc «tree»
  bag: ({#}::nat multiset) ‖ {#1::nat, 0, 1#} ‖ {#2::nat, 1#} ‖ add_mset «n» «bag» ‖ «bag» + «bag» ‖ «bag» - «bag»
  bag: «bag» ∩# «bag» ‖ «bag» ∪# «bag» ‖ mset «list» ‖ replicate_mset «n» «n» ‖ repeat_mset 2 «bag»
  bag: {#x ∈# «bag». x < «n»#} ‖ {#x div 2. x ∈# «bag»#}
  bool: True ‖ «n» ≤ «n» ‖ even «n» ‖ sorted «list» ‖ «bag» = «bag» ‖ «bag» ⊆# «bag» ‖ «bag» ⊂# «bag» ‖ «n» ∈# «bag»
  bool: ∀x ∈# «bag». x ≤ «n» ‖ «n» ∈ set_tree «tree» ‖ «tree» ∈ subtrees «tree» ‖ bst «tree» ‖ heap «tree»
  bool: complete «tree» ‖ acomplete «tree» ‖ wbalanced «tree»`;

export function aboutCollections(dice: Dice): Sample {
  return [
    [
      {
        name: 'Sample',
        imports: ['Tree', 'Multiset'].map((name) => `"~~/src/HOL/Library/${name}"`),
        commands: [],
      },
    ],
    claimsFrom(TABLE, LEMMAS, dice),
  ];
}
