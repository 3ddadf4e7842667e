theory Tree imports Main begin

datatype 'a tree = Leaf ("⟨⟩") | Node "'a tree" ("value": 'a) "'a tree" ("(1⟨_,/ _,/ _⟩)")

section ‹Parts›

fun left :: "'a tree ⇒ 'a tree" where
  "left ⟨⟩ = ⟨⟩"
| "left ⟨l, _, _⟩ = l"

fun right :: "'a tree ⇒ 'a tree" where
  "right ⟨⟩ = ⟨⟩"
| "right ⟨_, _, r⟩ = r"

fun subtrees :: "'a tree ⇒ 'a tree set" where
  "subtrees ⟨⟩ = {s. s = ⟨⟩}"
| "subtrees ⟨l, a, r⟩ = {s. s = ⟨l, a, r⟩ ∨ s ∈ subtrees l ∨ s ∈ subtrees r}"

fun mirror :: "'a tree ⇒ 'a tree" where
  "mirror ⟨⟩ = ⟨⟩"
| "mirror ⟨l, a, r⟩ = ⟨mirror r, a, mirror l⟩"

section ‹Traversals›

fun preorder :: "'a tree ⇒ 'a list" where
  "preorder ⟨⟩ = []"
| "preorder ⟨l, a, r⟩ = a # preorder l @ preorder r"

fun inorder :: "'a tree ⇒ 'a list" where
  "inorder ⟨⟩ = []"
| "inorder ⟨l, a, r⟩ = inorder l @ a # inorder r"

fun postorder :: "'a tree ⇒ 'a list" where
  "postorder ⟨⟩ = []"
| "postorder ⟨l, a, r⟩ = postorder l @ postorder r @ [a]"

fun inorder2 :: "'a tree ⇒ 'a list ⇒ 'a list" where
  "inorder2 ⟨⟩ rest = rest"
| "inorder2 ⟨l, a, r⟩ rest = inorder2 l (a # inorder2 r rest)"

section ‹Measures and shapes›

class height = fixes height :: "'a ⇒ nat"

instantiation tree :: (type) height begin
fun height_tree :: "'a tree ⇒ nat" where
  "height_tree ⟨⟩ = 0"
| "height_tree ⟨l, _, r⟩ = max (height_tree l) (height_tree r) + 1"
instance ..
end

fun min_height :: "'a tree ⇒ nat" where
  "min_height ⟨⟩ = 0"
| "min_height ⟨l, _, r⟩ = min (min_height l) (min_height r) + 1"

text ‹The number of leaves, and the sum of the depths of the nodes.›

fun size1 :: "'a tree ⇒ nat" where
  "size1 ⟨⟩ = 1"
| "size1 ⟨l, _, r⟩ = size1 l + size1 r"

fun ipl :: "'a tree ⇒ nat" where
  "ipl ⟨⟩ = 0"
| "ipl ⟨l, _, r⟩ = ipl l + ipl r + size l + size r"

fun complete :: "'a tree ⇒ bool" where
  "complete ⟨⟩ = True"
| "complete ⟨l, _, r⟩ ⟷ height l = height r ∧ complete l ∧ complete r"

definition acomplete :: "'a tree ⇒ bool" where "acomplete t ⟷ height t ≤ min_height t + 1"

fun wbalanced :: "'a tree ⇒ bool" where
  "wbalanced ⟨⟩ = True"
| "wbalanced ⟨l, _, r⟩ ⟷ size l ≤ size r + 1 ∧ size r ≤ size l + 1 ∧ wbalanced l ∧ wbalanced r"

section ‹Ordered trees›

fun bst_wrt :: "('a ⇒ 'a ⇒ bool) ⇒ 'a tree ⇒ bool" where
  "bst_wrt R ⟨⟩ = True"
| "bst_wrt R ⟨l, a, r⟩ ⟷ (∀x ∈ set_tree l. R x a) ∧ (∀x ∈ set_tree r. R a x) ∧ bst_wrt R l ∧ bst_wrt R r"

fun bst :: "'a::linorder tree ⇒ bool" where
  "bst ⟨⟩ = True"
| "bst ⟨l, a, r⟩ ⟷ (∀x ∈ set_tree l. x < a) ∧ (∀x ∈ set_tree r. a < x) ∧ bst l ∧ bst r"

fun heap :: "'a::linorder tree ⇒ bool" where
  "heap ⟨⟩ = True"
| "heap ⟨l, a, r⟩ ⟷ (∀x ∈ set_tree l. a ≤ x) ∧ (∀x ∈ set_tree r. a ≤ x) ∧ heap l ∧ heap r"

section ‹Lemmas, which Zeno proves when a theory has a use for them›

lemma size1_size: "size1 t = size t + 1" by (induction t) auto
lemma set_inorder: "set (inorder t) = set_tree t" by (induction t) auto
lemma length_inorder: "length (inorder t) = size t" by (induction t) auto
lemma min_height_le_height: "min_height t ≤ height t" by (induction t) auto
lemma complete_iff_height: "complete t ⟷ min_height t = height t" using min_height_le_height sorry
lemma size1_if_complete: "complete t ⟹ size1 t = 2 ^ height t" by (induction t) auto

end
