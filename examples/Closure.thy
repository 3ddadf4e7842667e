theory Closure
  imports Main
begin

text ‹The reflexive transitive closure of a relation, defined in three ways that agree.›

inductive reaches :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  stay: "reaches r x x"
| first: "r x y ⟹ reaches r y z ⟹ reaches r x z"

inductive reached :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  start: "reached r x x"
| last: "reached r x y ⟹ r y z ⟹ reached r x z"

inductive steps :: "('a ⇒ 'a ⇒ bool) ⇒ nat ⇒ 'a ⇒ 'a ⇒ bool" for r where
  none: "steps r 0 x x"
| more: "r x y ⟹ steps r n y z ⟹ steps r (Suc n) x z"

lemma reaches_trans: "reaches r x y ⟹ reaches r y z ⟹ reaches r x z"
  sorry

theorem reached_reaches: "reached r x y ⟷ reaches r x y"
  sorry

theorem reaches_steps: "reaches r x y ⟷ (∃n. steps r n x y)"
  sorry

end
