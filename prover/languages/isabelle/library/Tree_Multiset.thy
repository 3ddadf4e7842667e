theory Tree_Multiset imports "HOL-Library.Multiset" "HOL-Library.Tree" begin

fun mset_tree :: "'a tree ⇒ 'a multiset" where
  "mset_tree ⟨⟩ = {#}"
| "mset_tree ⟨l, a, r⟩ = add_mset a (mset_tree l + mset_tree r)"

fun subtrees_mset :: "'a tree ⇒ 'a tree multiset" where
  "subtrees_mset ⟨⟩ = {#⟨⟩#}"
| "subtrees_mset ⟨l, a, r⟩ = add_mset ⟨l, a, r⟩ (subtrees_mset l + subtrees_mset r)"

section ‹Lemmas, which Zeno proves when a theory has a use for them›

lemma mset_iff_set_tree: "x ∈ set_tree t ⟷ x ∈# mset_tree t" by (induction t) auto
lemma size_mset_tree: "size (mset_tree t) = size t" by (induction t) auto
lemma mset_inorder: "mset (inorder t) = mset_tree t" by (induction t) auto

end
