theory Expressions
  imports Main
begin

text ‹Arithmetic expressions, and ways to simplify them. Every proof is left to the prover.›

type_synonym name = string
type_synonym store = "name ⇒ int"

datatype expr = Lit int | Ref name | Add expr expr | Neg expr

fun eval :: "expr ⇒ store ⇒ int" where
  "eval (Lit k) s = k"
| "eval (Ref v) s = s v"
| "eval (Add a b) s = eval a s + eval b s"
| "eval (Neg a) s = - eval a s"

section ‹Constant folding›

fun add :: "expr ⇒ expr ⇒ expr" where
  "add (Lit j) (Lit k) = Lit (j + k)"
| "add (Lit j) b = (if j = 0 then b else Add (Lit j) b)"
| "add a b = Add a b"

fun neg :: "expr ⇒ expr" where
  "neg (Lit k) = Lit (- k)"
| "neg a = Neg a"

fun folded :: "expr ⇒ expr" where
  "folded (Add a b) = add (folded a) (folded b)"
| "folded (Neg a) = neg (folded a)"
| "folded a = a"

fun is_lit :: "expr ⇒ bool" where
  "is_lit (Lit _) = True"
| "is_lit _ = False"

fun tidy :: "expr ⇒ bool" where
  "tidy (Add a b) ⟷ ¬ (is_lit a ∧ is_lit b) ∧ tidy a ∧ tidy b"
| "tidy (Neg a) ⟷ ¬ is_lit a ∧ tidy a"
| "tidy _ ⟷ True"

theorem eval_folded: "eval (folded a) s = eval a s"
  sorry

theorem tidy_folded: "tidy (folded a)"
  sorry

section ‹Substitution›

fun replace :: "name ⇒ expr ⇒ expr ⇒ expr" where
  "replace v e (Ref w) = (if w = v then e else Ref w)"
| "replace v e (Add a b) = Add (replace v e a) (replace v e b)"
| "replace v e (Neg a) = Neg (replace v e a)"
| "replace v e a = a"

fun names :: "expr ⇒ name set" where
  "names (Lit _) = {}"
| "names (Ref v) = {v}"
| "names (Add a b) = names a ∪ names b"
| "names (Neg a) = names a"

lemma eval_replace: "eval (replace v e a) s = eval a (s(v := eval e s))"
  sorry

lemma eval_agree: "∀v ∈ names a. s v = t v ⟹ eval a s = eval a t"
  sorry

end
