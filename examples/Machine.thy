theory Machine
  imports Expressions
begin

text ‹A stack machine, which stops if it finds too little on its stack, and a compiler for it.›

datatype instruction = Push int | Fetch name | Sum | Flip

fun step :: "instruction ⇒ store ⇒ int list ⇒ int list option" where
  "step (Push k) s ks = Some (k # ks)"
| "step (Fetch v) s ks = Some (s v # ks)"
| "step Sum s (k # j # ks) = Some ((j + k) # ks)"
| "step Flip s (k # ks) = Some (- k # ks)"
| "step _ _ _ = None"

fun run :: "instruction list ⇒ store ⇒ int list ⇒ int list option" where
  "run [] s ks = Some ks"
| "run (i # is) s ks = (case step i s ks of None ⇒ None | Some js ⇒ run is s js)"

fun compile :: "expr ⇒ instruction list" where
  "compile (Lit k) = [Push k]"
| "compile (Ref v) = [Fetch v]"
| "compile (Add a b) = compile a @ compile b @ [Sum]"
| "compile (Neg a) = compile a @ [Flip]"

lemma compile_nonempty: "compile a ≠ []"
  sorry

theorem run_compile: "run (compile a) s [] = Some [eval a s]"
  sorry

corollary run_compile_folded: "run (compile (folded a)) s [] = Some [eval a s]"
  sorry

end
