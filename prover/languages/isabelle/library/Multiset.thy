theory Multiset imports Main begin

text ‹
  A multiset is its elements in some order, so it is finite and can be computed with. Two are equal if they have each
  element equally often: translate/multisets.ts states equations so, and refuses whatever else could tell two orders apart.
›

datatype 'a multiset = Zeno_Empty ("{#}") | Zeno_Add 'a "'a multiset"
no_notation Zeno_Empty ("{#}")

abbreviation empty_mset :: "'a multiset" ("{#}") where "empty_mset ≡ Zeno_Empty"
abbreviation add_mset :: "'a ⇒ 'a multiset ⇒ 'a multiset" where "add_mset ≡ Zeno_Add"
abbreviation Zeno.single :: "'a ⇒ 'a multiset" ("{#_#}") where "Zeno.single a ≡ add_mset a {#}"

fun count :: "'a multiset ⇒ 'a ⇒ nat" where
  "count Zeno_Empty x = 0"
| "count (Zeno_Add a M) x = (if x = a then count M x + 1 else count M x)"

fun mset :: "'a list ⇒ 'a multiset" where
  "mset [] = {#}"
| "mset (a # xs) = add_mset a (mset xs)"

fun Zeno.elements :: "'a multiset ⇒ 'a list" where
  "Zeno.elements Zeno_Empty = []"
| "Zeno.elements (Zeno_Add a M) = a # Zeno.elements M"

section ‹Members›

definition set_mset :: "'a multiset ⇒ 'a set" where "set_mset M = {x. 0 < count M x}"

abbreviation member_mset :: "'a ⇒ 'a multiset ⇒ bool" (infixl "∈#" 50) where "x ∈# M ≡ x ∈ set_mset M"
abbreviation not_member_mset :: "'a ⇒ 'a multiset ⇒ bool" (infixl "∉#" 50) where "x ∉# M ≡ x ∉ set_mset M"
abbreviation Min_mset :: "'a::linorder multiset ⇒ 'a" where "Min_mset M ≡ Min (set_mset M)"
abbreviation Max_mset :: "'a::linorder multiset ⇒ 'a" where "Max_mset M ≡ Max (set_mset M)"

abbreviation subseteq_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊆#" 50) where
  "M ⊆# N ≡ ∀x. count M x ≤ count N x"
abbreviation subset_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊂#" 50) where "M ⊂# N ≡ M ⊆# N ∧ M ≠ N"
abbreviation supseteq_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊇#" 50) where "M ⊇# N ≡ N ⊆# M"
abbreviation supset_mset :: "'a multiset ⇒ 'a multiset ⇒ bool" (infix "⊃#" 50) where "M ⊃# N ≡ N ⊂# M"

notation member_mset (infixl ":#" 50) and not_member_mset (infixl "~:#" 50)
  and subseteq_mset (infix "≤#" 50) and subseteq_mset (infix "<=#" 50) and subset_mset (infix "<#" 50)
  and supseteq_mset (infix "≥#" 50) and supseteq_mset (infix ">=#" 50) and supset_mset (infix ">#" 50)

section ‹Sums and differences›

abbreviation zero_at_multiset :: "'a multiset" where "zero_at_multiset ≡ {#}"

fun plus_at_multiset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" where
  "plus_at_multiset Zeno_Empty N = N"
| "plus_at_multiset (Zeno_Add a M) N = add_mset a (plus_at_multiset M N)"

fun Zeno.without :: "'a ⇒ 'a multiset ⇒ 'a multiset" where
  "Zeno.without x Zeno_Empty = {#}"
| "Zeno.without x (Zeno_Add a M) = (if x = a then M else add_mset a (Zeno.without x M))"

fun minus_at_multiset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" where
  "minus_at_multiset M Zeno_Empty = M"
| "minus_at_multiset M (Zeno_Add a N) = Zeno.without a (minus_at_multiset M N)"

definition inter_mset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" (infixl "∩#" 70) where "M ∩# N = N - (N - M)"
definition union_mset :: "'a multiset ⇒ 'a multiset ⇒ 'a multiset" (infixl "∪#" 70) where "M ∪# N = (M - N) + N"

fun replicate_mset :: "nat ⇒ 'a ⇒ 'a multiset" where
  "replicate_mset 0 a = {#}"
| "replicate_mset (Suc n) a = add_mset a (replicate_mset n a)"

fun repeat_mset :: "nat ⇒ 'a multiset ⇒ 'a multiset" where
  "repeat_mset 0 M = {#}"
| "repeat_mset (Suc n) M = M + repeat_mset n M"

section ‹Functions of all the elements›

fun filter_mset :: "('a ⇒ bool) ⇒ 'a multiset ⇒ 'a multiset" where
  "filter_mset P Zeno_Empty = {#}"
| "filter_mset P (Zeno_Add a M) = (if P a then add_mset a (filter_mset P M) else filter_mset P M)"

fun image_mset :: "('a ⇒ 'b) ⇒ 'a multiset ⇒ 'b multiset" where
  "image_mset f Zeno_Empty = {#}"
| "image_mset f (Zeno_Add a M) = add_mset (f a) (image_mset f M)"

fun sum_mset :: "'a::comm_monoid_add multiset ⇒ 'a" ("∑⇩#") where
  "sum_mset Zeno_Empty = 0"
| "sum_mset (Zeno_Add a M) = a + sum_mset M"

fun prod_mset :: "'a::comm_monoid_mult multiset ⇒ 'a" ("∏⇩#") where
  "prod_mset Zeno_Empty = 1"
| "prod_mset (Zeno_Add a M) = a * prod_mset M"

definition sorted_list_of_multiset :: "'a::linorder multiset ⇒ 'a list" where
  "sorted_list_of_multiset M = sort (Zeno.elements M)"

section ‹Lemmas, which Zeno proves when a theory has a use for them›

lemma count_union: "count (M + N) x = count M x + count N x" by (induction M) auto
lemma count_without: "count (Zeno.without a M) x = (if x = a then count M x - 1 else count M x)" by (induction M) auto
lemma count_diff: "count (M - N) x = count M x - count N x" by (induction N) (auto simp: count_without)
lemma count_filter_mset: "count (filter_mset P M) x = (if P x then count M x else 0)" by (induction M) auto
lemma in_multiset_in_set: "x ∈ set xs ⟷ x ∈# mset xs" by (induction xs) auto
lemma size_union: "size (M + N) = size M + size (N :: 'a multiset)" by (induction M) auto
lemma size_mset: "size (mset xs) = length xs" by (induction xs) auto
lemma size_without: "a ∈# M ⟹ size (Zeno.without a M) + 1 = size M" by (induction M) auto

text ‹The order of the elements shows in these, or Isabelle has no such names.›

hide_const Zeno_Empty Zeno_Add
hide_const (open) Zeno.elements Zeno.without zero_at_multiset plus_at_multiset minus_at_multiset

end
