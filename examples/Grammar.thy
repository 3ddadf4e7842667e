theory Grammar
  imports Main
begin

text ‹Two grammars for well-nested brackets, which give the same words.›

datatype bracket = Open | Close

inductive nested :: "bracket list ⇒ bool" where
  "nested []"
| "nested w ⟹ nested (Open # w @ [Close])"
| "nested v ⟹ nested w ⟹ nested (v @ w)"

inductive nested' :: "bracket list ⇒ bool" where
  "nested' []"
| "nested' v ⟹ nested' w ⟹ nested' (Open # v @ Close # w)"

fun tally :: "bracket ⇒ bracket list ⇒ nat" where
  "tally b [] = 0"
| "tally b (c # w) = (if b = c then 1 else 0) + tally b w"

lemma nested_tally: "nested w ⟹ tally Open w = tally Close w"
  sorry

lemma nested'_append: "nested' v ⟹ nested' w ⟹ nested' (v @ w)"
  sorry

theorem same_words: "nested w ⟷ nested' w"
  sorry

end
