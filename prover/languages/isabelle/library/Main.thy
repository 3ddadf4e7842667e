theory Main imports Pure begin

section ‹Logic›

text ‹A constant that is only declared is one of the logic's own, or is overloaded: see translate/builtins.ts.›

typedecl ('a, 'b) "fun"
typedecl 'a set
typedecl nat
typedecl int
typedecl char
datatype bool = False | True

consts
  eq :: "'a ⇒ 'a ⇒ bool" (infixl "=" 50)
  Not :: "bool ⇒ bool" ("¬ _" [40] 40)
  conj :: "bool ⇒ bool ⇒ bool" (infixr "∧" 35)
  disj :: "bool ⇒ bool ⇒ bool" (infixr "∨" 30)
  implies :: "bool ⇒ bool ⇒ bool" (infixr "⟶" 25)
  imp :: "bool ⇒ bool ⇒ bool" (infixr "⟹" 1)
  All :: "('a ⇒ bool) ⇒ bool" (binder "∀" 10)
  all :: "('a ⇒ bool) ⇒ bool" (binder "⋀" 0)
  Ex :: "('a ⇒ bool) ⇒ bool" (binder "∃" 10)
  If :: "bool ⇒ 'a ⇒ 'a ⇒ 'a"
  Collect :: "('a ⇒ bool) ⇒ 'a set"
  member :: "'a ⇒ 'a set ⇒ bool" (infix "∈" 50)
  undefined :: "'a"
  Eps :: "('a ⇒ bool) ⇒ 'a" (binder "SOME " 10)

abbreviation equiv :: "'a ⇒ 'a ⇒ bool" (infix "≡" 2) where "equiv a b = (a = b)"
abbreviation iff :: "bool ⇒ bool ⇒ bool" (infixr "⟷" 25) where "iff p q ≡ p = q"
abbreviation not_equal :: "'a ⇒ 'a ⇒ bool" (infixl "≠" 50) where "a ≠ b ≡ ¬ a = b"
abbreviation Ex1 :: "('a ⇒ bool) ⇒ bool" (binder "∃!" 10) where "Ex1 P ≡ ∃x. P x ∧ (∀y. P y ⟶ y = x)"
abbreviation not_exists :: "('a ⇒ bool) ⇒ bool" (binder "∄" 10) where "not_exists P ≡ ¬ Ex P"
abbreviation Let :: "'a ⇒ ('a ⇒ 'b) ⇒ 'b" where "Let a f ≡ f a"

notation Not ("~ _" [40] 40) and conj (infixr "&" 35) and disj (infixr "|" 30) and implies (infixr "-->" 25)
  and imp (infixr "==>" 1) and equiv (infix "==" 2) and iff (infixr "<->" 25) and not_equal (infixl "~=" 50)
  and All (binder "ALL" 10) and All (binder "!" 10) and all (binder "!!" 0)
  and Ex (binder "EX" 10) and Ex (binder "?" 10) and Ex1 (binder "EX!" 10) and Ex1 (binder "?!" 10)
  and member (infix ":" 50) and Eps (binder "\<some>" 10)

text ‹Where a description fits several values or none, nothing ties it to the choice.›

consts Zeno.undescribed :: "('a ⇒ bool) ⇒ 'a"
definition The :: "('a ⇒ bool) ⇒ 'a" (binder "THE " 10) where "The P = (if Ex1 P then Eps P else Zeno.undescribed P)"

section ‹Pairs, sums and options›

datatype unit = Unity
datatype ('a, 'b) prod = Pair (fst: 'a) (snd: 'b)
datatype ('a, 'b) sum = isl: Inl (projl: 'a) | Inr (projr: 'b)
datatype 'a option = None | Some (the: 'a)
type_synonym ('a, 'b) map = "'a ⇒ 'b option"

abbreviation case_prod :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a × 'b ⇒ 'c" where "case_prod f p ≡ case p of (a, b) ⇒ f a b"
definition curry :: "('a × 'b ⇒ 'c) ⇒ 'a ⇒ 'b ⇒ 'c" where "curry f a b = f (a, b)"
definition prod.swap :: "'a × 'b ⇒ 'b × 'a" where "prod.swap p = (snd p, fst p)"

fun map_prod :: "('a ⇒ 'c) ⇒ ('b ⇒ 'd) ⇒ 'a × 'b ⇒ 'c × 'd" where "map_prod f g (a, b) = (f a, g b)"
fun apfst :: "('a ⇒ 'c) ⇒ 'a × 'b ⇒ 'c × 'b" where "apfst f (a, b) = (f a, b)"
fun apsnd :: "('b ⇒ 'c) ⇒ 'a × 'b ⇒ 'a × 'c" where "apsnd f (a, b) = (a, f b)"
definition Option.is_none :: "'a option ⇒ bool" where "Option.is_none a ⟷ a = None"

fun Option.bind :: "'a option ⇒ ('a ⇒ 'b option) ⇒ 'b option" where
  "Option.bind None f = None"
| "Option.bind (Some a) f = f a"

fun map_option :: "('a ⇒ 'b) ⇒ 'a option ⇒ 'b option" where
  "map_option f None = None"
| "map_option f (Some a) = Some (f a)"

section ‹Functions›

definition id :: "'a ⇒ 'a" where "id a = a"
definition comp :: "('b ⇒ 'c) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'c" (infixl "∘" 55) where "comp f g a = f (g a)"
notation comp (infixl "o" 55)

definition fun_upd :: "('a ⇒ 'b) ⇒ 'a ⇒ 'b ⇒ 'a ⇒ 'b" ("_'(_ := _')" [1000, 0, 0] 900) where
  "fun_upd f a b x = (if x = a then b else f x)"
no_notation fun_upd ("_'(_ := _')" [1000, 0, 0] 900)

abbreviation "Map.empty" :: "'a ⇒ 'b option" where "Map.empty ≡ λx. None"

section ‹Numbers and orders›

consts
  zero :: "'a"
  one :: "'a"
  numeral :: "nat ⇒ 'a"
  of_nat :: "nat ⇒ 'a"
  plus :: "'a ⇒ 'a ⇒ 'a" (infixl "+" 65)
  minus :: "'a ⇒ 'a ⇒ 'a" (infixl "-" 65)
  times :: "'a ⇒ 'a ⇒ 'a" (infixl "*" 70)
  divide :: "'a ⇒ 'a ⇒ 'a" (infixl "div" 70)
  modulo :: "'a ⇒ 'a ⇒ 'a" (infixl "mod" 70)
  dvd :: "'a ⇒ 'a ⇒ bool" (infix "dvd" 50)
  uminus :: "'a::uminus ⇒ 'a" ("- _" [81] 80)
  abs :: "'a::abs ⇒ 'a" ("¦_¦")
  less :: "'a ⇒ 'a ⇒ bool" (infix "<" 50)
  less_eq :: "'a ⇒ 'a ⇒ bool" (infix "≤" 50)
  size :: "'a ⇒ nat"
  Suc :: "nat ⇒ nat"
  int :: "nat ⇒ int"
  nat :: "int ⇒ nat"
  sgn :: "'a::sgn ⇒ 'a"
  gcd :: "'a::gcd ⇒ 'a ⇒ 'a"
  lcm :: "'a::gcd ⇒ 'a ⇒ 'a"
  coprime :: "'a::algebraic_semidom ⇒ 'a ⇒ bool"
  euclidean_div :: "'a ⇒ 'a ⇒ 'a"
  euclidean_mod :: "'a ⇒ 'a ⇒ 'a"

abbreviation greater :: "'a ⇒ 'a ⇒ bool" (infix ">" 50) where "a > b ≡ b < a"
abbreviation greater_eq :: "'a ⇒ 'a ⇒ bool" (infix "≥" 50) where "a ≥ b ≡ b ≤ a"
notation less_eq (infix "<=" 50) and greater_eq (infix ">=" 50)

abbreviation numeral_at_nat :: "nat ⇒ nat" where "numeral_at_nat n ≡ n"
abbreviation numeral_at_int :: "nat ⇒ int" where "numeral_at_int ≡ int"
abbreviation of_nat_at_nat :: "nat ⇒ nat" where "of_nat_at_nat n ≡ n"
abbreviation of_nat_at_int :: "nat ⇒ int" where "of_nat_at_int ≡ int"
abbreviation size_at_nat :: "nat ⇒ nat" where "size_at_nat n ≡ n"
definition uminus_at_int :: "int ⇒ int" where "uminus_at_int i = 0 - i"
definition abs_at_int :: "int ⇒ int" where "abs_at_int i = (if i < 0 then 0 - i else i)"

text ‹Division by zero gives zero, and that of integers rounds down.›

definition divide_at_nat :: "nat ⇒ nat ⇒ nat" where "divide_at_nat m n = (if n = 0 then 0 else euclidean_div m n)"
definition modulo_at_nat :: "nat ⇒ nat ⇒ nat" where "modulo_at_nat m n = (if n = 0 then m else euclidean_mod m n)"
definition divide_at_int :: "int ⇒ int ⇒ int" where
  "divide_at_int i j = (if 0 < j then euclidean_div i j else if j = 0 then 0 else euclidean_div (0 - i) (0 - j))"
definition modulo_at_int :: "int ⇒ int ⇒ int" where
  "modulo_at_int i j = (if 0 < j then euclidean_mod i j else if j = 0 then i else 0 - euclidean_mod (0 - i) (0 - j))"
definition dvd_at_nat :: "nat ⇒ nat ⇒ bool" where "dvd_at_nat m n ⟷ n mod m = 0"
definition dvd_at_int :: "int ⇒ int ⇒ bool" where "dvd_at_int i j ⟷ j mod i = 0"

abbreviation even :: "'a ⇒ bool" where "even a ≡ 2 dvd a"
abbreviation odd :: "'a ⇒ bool" where "odd a ≡ ¬ 2 dvd a"
definition min :: "'a ⇒ 'a ⇒ 'a" where "min a b = (if a ≤ b then a else b)"
definition max :: "'a ⇒ 'a ⇒ 'a" where "max a b = (if a ≤ b then b else a)"

fun power :: "'a ⇒ nat ⇒ 'a" (infixr "^" 80) where
  "a ^ 0 = 1"
| "a ^ Suc n = a * a ^ n"
abbreviation power2 :: "'a ⇒ 'a" ("_⇧2" [1000] 999) where "power2 a ≡ a ^ 2"

text ‹What ^^ means depends on the type that it is written at: see translate/powers.ts.›

consts compower :: "'a ⇒ nat ⇒ 'a" (infixr "^^" 80)

fun Zeno.iterated :: "('a ⇒ 'a) ⇒ nat ⇒ 'a ⇒ 'a" (infixr "^^" 80) where
  "Zeno.iterated f 0 a = a"
| "Zeno.iterated f (Suc n) a = f (Zeno.iterated f n a)"
no_notation Zeno.iterated (infixr "^^" 80)

definition of_bool :: "bool ⇒ 'a::zero_neq_one" where "of_bool p = (if p then 1 else 0)"
definition sgn_at_int :: "int ⇒ int" where "sgn_at_int i = (if i < 0 then 0 - 1 else if i = 0 then 0 else 1)"

fun gcd_at_nat :: "nat ⇒ nat ⇒ nat" where "gcd_at_nat m n = (if n = 0 then m else gcd_at_nat n (euclidean_mod m n))"
definition gcd_at_int :: "int ⇒ int ⇒ int" where "gcd_at_int i j = int (gcd (nat ¦i¦) (nat ¦j¦))"
definition lcm_at_nat :: "nat ⇒ nat ⇒ nat" where "lcm_at_nat m n = m * n div gcd m n"
definition lcm_at_int :: "int ⇒ int ⇒ int" where "lcm_at_int i j = int (lcm (nat ¦i¦) (nat ¦j¦))"
abbreviation coprime_at_nat :: "nat ⇒ nat ⇒ bool" where "coprime_at_nat m n ≡ gcd m n = 1"
abbreviation coprime_at_int :: "int ⇒ int ⇒ bool" where "coprime_at_int i j ≡ gcd i j = 1"

fun fact :: "nat ⇒ 'a::semiring_char_0" where
  "fact 0 = 1"
| "fact (Suc n) = of_nat (Suc n) * fact n"

fun binomial :: "nat ⇒ nat ⇒ nat" (infix "choose" 64) where
  "n choose 0 = 1"
| "0 choose Suc k = 0"
| "Suc n choose Suc k = (n choose k) + (n choose Suc k)"

definition mono :: "('a::order ⇒ 'b::order) ⇒ bool" where "mono f ⟷ (∀x y. x ≤ y ⟶ f x ≤ f y)"
definition antimono :: "('a::order ⇒ 'b::order) ⇒ bool" where "antimono f ⟷ (∀x y. x ≤ y ⟶ f y ≤ f x)"
definition strict_mono :: "('a::order ⇒ 'b::order) ⇒ bool" where "strict_mono f ⟷ (∀x y. x < y ⟶ f x < f y)"

definition Least :: "('a::ord ⇒ bool) ⇒ 'a" (binder "LEAST " 10) where "Least P = (THE x. P x ∧ (∀y. P y ⟶ x ≤ y))"
definition Greatest :: "('a::order ⇒ bool) ⇒ 'a" (binder "GREATEST " 10) where
  "Greatest P = (THE x. P x ∧ (∀y. P y ⟶ y ≤ x))"

text ‹Truth values are ordered by implication, and functions pointwise. That gives inclusion and difference of sets.›

abbreviation less_eq_at_bool :: "bool ⇒ bool ⇒ bool" where "less_eq_at_bool p q ≡ p ⟶ q"
abbreviation less_at_bool :: "bool ⇒ bool ⇒ bool" where "less_at_bool p q ≡ ¬ p ∧ q"
abbreviation minus_at_bool :: "bool ⇒ bool ⇒ bool" where "minus_at_bool p q ≡ p ∧ ¬ q"
abbreviation uminus_at_bool :: "bool ⇒ bool" where "uminus_at_bool p ≡ ¬ p"
abbreviation less_eq_at_fun :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ bool" where "less_eq_at_fun f g ≡ ∀x. f x ≤ g x"
abbreviation less_at_fun :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ bool" where "less_at_fun f g ≡ f ≤ g ∧ ¬ g ≤ f"
definition minus_at_fun :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'b" where "minus_at_fun f g x = f x - g x"
definition uminus_at_fun :: "('a ⇒ 'b) ⇒ 'a ⇒ 'b" where "uminus_at_fun f x = - f x"

section ‹Sets›

abbreviation not_member :: "'a ⇒ 'a set ⇒ bool" (infix "∉" 50) where "x ∉ A ≡ ¬ x ∈ A"
abbreviation Ball :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where "Ball A P ≡ ∀x. x ∈ A ⟶ P x"
abbreviation Bex :: "'a set ⇒ ('a ⇒ bool) ⇒ bool" where "Bex A P ≡ ∃x. x ∈ A ∧ P x"
abbreviation subset_eq :: "'a set ⇒ 'a set ⇒ bool" (infix "⊆" 50) where "A ⊆ B ≡ ∀x. x ∈ A ⟶ x ∈ B"
abbreviation subset :: "'a set ⇒ 'a set ⇒ bool" (infix "⊂" 50) where "A ⊂ B ≡ A ⊆ B ∧ ¬ B ⊆ A"
abbreviation supset_eq :: "'a set ⇒ 'a set ⇒ bool" (infix "⊇" 50) where "A ⊇ B ≡ B ⊆ A"
abbreviation supset :: "'a set ⇒ 'a set ⇒ bool" (infix "⊃" 50) where "A ⊃ B ≡ B ⊂ A"

definition "Set.empty" :: "'a set" ("{}") where "Set.empty = {x. False}"
definition UNIV :: "'a set" where "UNIV = {x. True}"
definition insert :: "'a ⇒ 'a set ⇒ 'a set" where "insert a A = {x. x = a ∨ x ∈ A}"
definition union :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "∪" 65) where "A ∪ B = {x. x ∈ A ∨ x ∈ B}"
definition inter :: "'a set ⇒ 'a set ⇒ 'a set" (infixl "∩" 70) where "A ∩ B = {x. x ∈ A ∧ x ∈ B}"
definition image :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b set" (infixr "`" 90) where "f ` A = {y. ∃x ∈ A. y = f x}"
abbreviation range :: "('a ⇒ 'b) ⇒ 'b set" where "range f ≡ f ` UNIV"
definition UNION :: "'a set ⇒ ('a ⇒ 'b set) ⇒ 'b set" where "UNION A B = {y. ∃x ∈ A. y ∈ B x}"
definition INTER :: "'a set ⇒ ('a ⇒ 'b set) ⇒ 'b set" where "INTER A B = {y. ∀x ∈ A. y ∈ B x}"
abbreviation Unions :: "('a ⇒ 'b set) ⇒ 'b set" (binder "⋃" 10) where "Unions ≡ UNION UNIV"
abbreviation Inters :: "('a ⇒ 'b set) ⇒ 'b set" (binder "⋂" 10) where "Inters ≡ INTER UNIV"
abbreviation Union :: "'a set set ⇒ 'a set" ("⋃") where "Union S ≡ UNION S (λA. A)"
abbreviation Inter :: "'a set set ⇒ 'a set" ("⋂") where "Inter S ≡ INTER S (λA. A)"
definition Times :: "'a set ⇒ 'b set ⇒ ('a × 'b) set" (infixr "×" 80) where "A × B = {(a, b). a ∈ A ∧ b ∈ B}"
notation not_member (infix "~:" 50) and union (infixl "Un" 65) and inter (infixl "Int" 70)
  and Unions (binder "UN" 10) and Inters (binder "INT" 10)

definition atLeastAtMost :: "'a ⇒ 'a ⇒ 'a set" ("{_.._}") where "atLeastAtMost a b = {x. a ≤ x ∧ x ≤ b}"
definition atLeastLessThan :: "'a ⇒ 'a ⇒ 'a set" ("{_..<_}") where "atLeastLessThan a b = {x. a ≤ x ∧ x < b}"
definition greaterThanAtMost :: "'a ⇒ 'a ⇒ 'a set" ("{_<.._}") where "greaterThanAtMost a b = {x. a < x ∧ x ≤ b}"
definition greaterThanLessThan :: "'a ⇒ 'a ⇒ 'a set" ("{_<..<_}") where "greaterThanLessThan a b = {x. a < x ∧ x < b}"
definition atMost :: "'a ⇒ 'a set" ("{.._}") where "atMost b = {x. x ≤ b}"
definition lessThan :: "'a ⇒ 'a set" ("{..<_}") where "lessThan b = {x. x < b}"
definition atLeast :: "'a ⇒ 'a set" ("{_..}") where "atLeast a = {x. a ≤ x}"
definition greaterThan :: "'a ⇒ 'a set" ("{_<..}") where "greaterThan a = {x. a < x}"

definition inj_on :: "('a ⇒ 'b) ⇒ 'a set ⇒ bool" where "inj_on f A ⟷ (∀x ∈ A. ∀y ∈ A. f x = f y ⟶ x = y)"
abbreviation inj :: "('a ⇒ 'b) ⇒ bool" where "inj f ≡ inj_on f UNIV"
abbreviation surj :: "('a ⇒ 'b) ⇒ bool" where "surj f ≡ ∀y. ∃x. y = f x"
abbreviation bij :: "('a ⇒ 'b) ⇒ bool" where "bij f ≡ inj f ∧ surj f"
definition bij_betw :: "('a ⇒ 'b) ⇒ 'a set ⇒ 'b set ⇒ bool" where "bij_betw f A B ⟷ inj_on f A ∧ f ` A = B"
definition inv_into :: "'a set ⇒ ('a ⇒ 'b) ⇒ 'b ⇒ 'a" where "inv_into A f y = (SOME x. x ∈ A ∧ f x = y)"
abbreviation inv :: "('a ⇒ 'b) ⇒ 'b ⇒ 'a" where "inv f ≡ inv_into UNIV f"
definition vimage :: "('a ⇒ 'b) ⇒ 'b set ⇒ 'a set" (infixr "-`" 90) where "f -` B = {x. f x ∈ B}"
definition Pow :: "'a set ⇒ 'a set set" where "Pow A = {B. B ⊆ A}"
definition Sigma :: "'a set ⇒ ('a ⇒ 'b set) ⇒ ('a × 'b) set" where "Sigma A B = {(a, b). a ∈ A ∧ b ∈ B a}"
definition disjnt :: "'a set ⇒ 'a set ⇒ bool" where "disjnt A B ⟷ (∀x ∈ A. x ∉ B)"
definition pairwise :: "('a ⇒ 'a ⇒ bool) ⇒ 'a set ⇒ bool" where "pairwise R A ⟷ (∀x ∈ A. ∀y ∈ A. x ≠ y ⟶ R x y)"

section ‹Lattices›

consts
  inf :: "'a::inf ⇒ 'a ⇒ 'a"
  sup :: "'a::sup ⇒ 'a ⇒ 'a"
  bot :: "'a::bot"
  top :: "'a::top"
  Inf :: "'a::Inf set ⇒ 'a"
  Sup :: "'a::Sup set ⇒ 'a"

abbreviation inf_at_nat :: "nat ⇒ nat ⇒ nat" where "inf_at_nat ≡ min"
abbreviation sup_at_nat :: "nat ⇒ nat ⇒ nat" where "sup_at_nat ≡ max"
abbreviation bot_at_nat :: "nat" where "bot_at_nat ≡ 0"
abbreviation inf_at_int :: "int ⇒ int ⇒ int" where "inf_at_int ≡ min"
abbreviation sup_at_int :: "int ⇒ int ⇒ int" where "sup_at_int ≡ max"
abbreviation inf_at_bool :: "bool ⇒ bool ⇒ bool" where "inf_at_bool ≡ conj"
abbreviation sup_at_bool :: "bool ⇒ bool ⇒ bool" where "sup_at_bool ≡ disj"
abbreviation bot_at_bool :: "bool" where "bot_at_bool ≡ False"
abbreviation top_at_bool :: "bool" where "top_at_bool ≡ True"
abbreviation Inf_at_bool :: "bool set ⇒ bool" where "Inf_at_bool A ≡ False ∉ A"
abbreviation Sup_at_bool :: "bool set ⇒ bool" where "Sup_at_bool A ≡ True ∈ A"
definition inf_at_fun :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'b" where "inf_at_fun f g x = inf (f x) (g x)"
definition sup_at_fun :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ 'a ⇒ 'b" where "sup_at_fun f g x = sup (f x) (g x)"
definition bot_at_fun :: "'a ⇒ 'b" where "bot_at_fun x = bot"
definition top_at_fun :: "'a ⇒ 'b" where "top_at_fun x = top"
definition Inf_at_fun :: "('a ⇒ 'b) set ⇒ 'a ⇒ 'b" where "Inf_at_fun F x = Inf {y. ∃f ∈ F. y = f x}"
definition Sup_at_fun :: "('a ⇒ 'b) set ⇒ 'a ⇒ 'b" where "Sup_at_fun F x = Sup {y. ∃f ∈ F. y = f x}"

definition lfp :: "('a::complete_lattice ⇒ 'a) ⇒ 'a" where "lfp f = Inf {a. f a ≤ a}"
definition gfp :: "('a::complete_lattice ⇒ 'a) ⇒ 'a" where "gfp f = Sup {a. a ≤ f a}"

section ‹Maps›

definition ran :: "('a ⇀ 'b) ⇒ 'b set" where "ran m = {b. ∃a. m a = Some b}"
definition map_le :: "('a ⇀ 'b) ⇒ ('a ⇀ 'b) ⇒ bool" (infix "⊆⇩m" 50) where "m ⊆⇩m n ⟷ (∀a. m a ≠ None ⟶ m a = n a)"

definition restrict_map :: "('a ⇀ 'b) ⇒ 'a set ⇒ 'a ⇀ 'b" (infixl "|`" 110) where
  "restrict_map m A a = (if a ∈ A then m a else None)"

definition map_comp :: "('b ⇀ 'c) ⇒ ('a ⇀ 'b) ⇒ 'a ⇀ 'c" (infixl "∘⇩m" 55) where
  "map_comp m n a = (case n a of None ⇒ None | Some b ⇒ m b)"

definition override_on :: "('a ⇒ 'b) ⇒ ('a ⇒ 'b) ⇒ 'a set ⇒ 'a ⇒ 'b" where
  "override_on f g A a = (if a ∈ A then g a else f a)"

definition dom :: "('a ⇀ 'b) ⇒ 'a set" where "dom m = {a. m a ≠ None}"

definition map_add :: "('a ⇀ 'b) ⇒ ('a ⇀ 'b) ⇒ 'a ⇀ 'b" (infixl "++" 100) where
  "map_add m n a = (case n a of None ⇒ m a | Some b ⇒ Some b)"

fun set_option :: "'a option ⇒ 'a set" where
  "set_option None = {}"
| "set_option (Some a) = {a}"

section ‹Relations›

type_synonym 'a rel = "('a × 'a) set"

definition Id :: "'a rel" where "Id = {(a, b). a = b}"

definition Id_on :: "'a set ⇒ 'a rel" where "Id_on A = {(a, b). a = b ∧ a ∈ A}"
definition converse :: "('a × 'b) set ⇒ ('b × 'a) set" ("_¯" [1000] 999) where "converse r = {(b, a). (a, b) ∈ r}"
definition conversep :: "('a ⇒ 'b ⇒ bool) ⇒ 'b ⇒ 'a ⇒ bool" ("_¯¯" [1000] 1000) where "conversep r b a = r a b"
notation converse ("_^-1" [1000] 999) and conversep ("_^--1" [1000] 1000)

definition relcomp :: "('a × 'b) set ⇒ ('b × 'c) set ⇒ ('a × 'c) set" (infixr "O" 75) where
  "r O s = {(a, c). ∃b. (a, b) ∈ r ∧ (b, c) ∈ s}"

definition relcompp :: "('a ⇒ 'b ⇒ bool) ⇒ ('b ⇒ 'c ⇒ bool) ⇒ 'a ⇒ 'c ⇒ bool" (infixr "OO" 75) where
  "relcompp r s a c ⟷ (∃b. r a b ∧ s b c)"

fun Zeno.composed :: "'a rel ⇒ nat ⇒ 'a rel" (infixr "^^" 80) where
  "Zeno.composed r 0 = Id"
| "Zeno.composed r (Suc n) = {(a, c). ∃b. (a, b) ∈ Zeno.composed r n ∧ (b, c) ∈ r}"
no_notation Zeno.composed (infixr "^^" 80)

fun Zeno.composedp :: "('a ⇒ 'a ⇒ bool) ⇒ nat ⇒ 'a ⇒ 'a ⇒ bool" (infixr "^^" 80) where
  "Zeno.composedp r 0 a c ⟷ a = c"
| "Zeno.composedp r (Suc n) a c ⟷ (∃b. Zeno.composedp r n a b ∧ r b c)"
no_notation Zeno.composedp (infixr "^^" 80)

definition Image :: "('a × 'b) set ⇒ 'a set ⇒ 'b set" (infixr "``" 90) where "r `` A = {b. ∃a ∈ A. (a, b) ∈ r}"
definition Domain :: "('a × 'b) set ⇒ 'a set" where "Domain r = {a. ∃b. (a, b) ∈ r}"
definition Range :: "('a × 'b) set ⇒ 'b set" where "Range r = {b. ∃a. (a, b) ∈ r}"
definition Field :: "'a rel ⇒ 'a set" where "Field r = Domain r ∪ Range r"

definition reflp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where "reflp r ⟷ (∀a. r a a)"
definition symp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where "symp r ⟷ (∀a b. r a b ⟶ r b a)"
definition transp :: "('a ⇒ 'a ⇒ bool) ⇒ bool" where "transp r ⟷ (∀a b c. r a b ⟶ r b c ⟶ r a c)"
definition refl :: "'a rel ⇒ bool" where "refl r ⟷ (∀a. (a, a) ∈ r)"
definition irrefl :: "'a rel ⇒ bool" where "irrefl r ⟷ (∀a. (a, a) ∉ r)"
definition sym :: "'a rel ⇒ bool" where "sym r ⟷ (∀a b. (a, b) ∈ r ⟶ (b, a) ∈ r)"
definition asym :: "'a rel ⇒ bool" where "asym r ⟷ (∀a b. (a, b) ∈ r ⟶ (b, a) ∉ r)"
definition antisym :: "'a rel ⇒ bool" where "antisym r ⟷ (∀a b. (a, b) ∈ r ⟶ (b, a) ∈ r ⟶ a = b)"
definition trans :: "'a rel ⇒ bool" where "trans r ⟷ (∀a b c. (a, b) ∈ r ⟶ (b, c) ∈ r ⟶ (a, c) ∈ r)"
definition total :: "'a rel ⇒ bool" where "total r ⟷ (∀a b. a = b ∨ (a, b) ∈ r ∨ (b, a) ∈ r)"

definition single_valued :: "('a × 'b) set ⇒ bool" where
  "single_valued r ⟷ (∀a b c. (a, b) ∈ r ⟶ (a, c) ∈ r ⟶ b = c)"

text ‹A relation is well founded if every value is reached from below.›

inductive Zeno.accessible :: "'a rel ⇒ 'a ⇒ bool" for r where
  "(⋀b. (b, a) ∈ r ⟹ Zeno.accessible r b) ⟹ Zeno.accessible r a"

definition wf :: "'a rel ⇒ bool" where "wf r ⟷ (∀a. Zeno.accessible r a)"

inductive_set rtrancl :: "'a rel ⇒ 'a rel" ("_⇧*" [1000] 999) for r where
  "(a, a) ∈ r⇧*"
| "(a, b) ∈ r⇧* ⟹ (b, c) ∈ r ⟹ (a, c) ∈ r⇧*"

inductive_set trancl :: "'a rel ⇒ 'a rel" ("_⇧+" [1000] 999) for r where
  "(a, b) ∈ r ⟹ (a, b) ∈ r⇧+"
| "(a, b) ∈ r⇧+ ⟹ (b, c) ∈ r ⟹ (a, c) ∈ r⇧+"

inductive rtranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("_⇧*⇧*" [1000] 1000) for r where
  "rtranclp r a a"
| "rtranclp r a b ⟹ r b c ⟹ rtranclp r a c"

inductive tranclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("_⇧+⇧+" [1000] 1000) for r where
  "r a b ⟹ tranclp r a b"
| "tranclp r a b ⟹ r b c ⟹ tranclp r a c"

abbreviation reflcl :: "'a rel ⇒ 'a rel" ("_⇧=" [1000] 999) where "reflcl r ≡ r ∪ Id"
abbreviation reflclp :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" ("_⇧=⇧=" [1000] 1000) where
  "reflclp r ≡ λa b. r a b ∨ a = b"

notation rtrancl ("_^*" [1000] 999) and trancl ("_^+" [1000] 999) and reflcl ("_^=" [1000] 999)
  and rtranclp ("_^**" [1000] 1000) and tranclp ("_^++" [1000] 1000) and reflclp ("_^==" [1000] 1000)

definition acyclic :: "'a rel ⇒ bool" where "acyclic r ⟷ (∀a. (a, a) ∉ r⇧+)"
definition less_than :: "nat rel" where "less_than = {(m, n). m < n}"
definition inv_image :: "'b rel ⇒ ('a ⇒ 'b) ⇒ 'a rel" where "inv_image r f = {(a, b). (f a, f b) ∈ r}"
definition measure :: "('a ⇒ nat) ⇒ 'a rel" where "measure f = {(a, b). f a < f b}"

definition lex_prod :: "'a rel ⇒ 'b rel ⇒ ('a × 'b) rel" (infixr "<*lex*>" 80) where
  "r <*lex*> s = {((a, b), (c, d)). (a, c) ∈ r ∨ a = c ∧ (b, d) ∈ s}"

definition mlex_prod :: "('a ⇒ nat) ⇒ 'a rel ⇒ 'a rel" (infixr "<*mlex*>" 80) where
  "f <*mlex*> r = {(a, b). f a < f b ∨ f a = f b ∧ (a, b) ∈ r}"

section ‹Lists›

datatype 'a list = Nil ("[]") | Cons (hd: 'a) "'a list" (infixr "#" 65)
type_synonym string = "char list"

fun measures :: "('a ⇒ nat) list ⇒ 'a rel" where
  "measures [] = {}"
| "measures (f # fs) = f <*mlex*> measures fs"

fun tl :: "'a list ⇒ 'a list" where
  "tl [] = []"
| "tl (x # xs) = xs"

fun last :: "'a list ⇒ 'a" where
  "last [x] = x"
| "last (x # y # ys) = last (y # ys)"

fun butlast :: "'a list ⇒ 'a list" where
  "butlast (x # y # ys) = x # butlast (y # ys)"
| "butlast _ = []"

fun append :: "'a list ⇒ 'a list ⇒ 'a list" (infixr "@" 65) where
  "[] @ ys = ys"
| "(x # xs) @ ys = x # xs @ ys"

fun length :: "'a list ⇒ nat" where
  "length [] = 0"
| "length (x # xs) = Suc (length xs)"
abbreviation size_at_list :: "'a list ⇒ nat" where "size_at_list ≡ length"

fun size_list :: "('a ⇒ nat) ⇒ 'a list ⇒ nat" where
  "size_list f [] = 0"
| "size_list f (x # xs) = f x + size_list f xs + 1"

fun size_option :: "('a ⇒ nat) ⇒ 'a option ⇒ nat" where
  "size_option f None = 1"
| "size_option f (Some a) = f a + 1"

fun size_prod :: "('a ⇒ nat) ⇒ ('b ⇒ nat) ⇒ 'a × 'b ⇒ nat" where "size_prod f g (a, b) = f a + g b + 1"

fun size_sum :: "('a ⇒ nat) ⇒ ('b ⇒ nat) ⇒ 'a + 'b ⇒ nat" where
  "size_sum f g (Inl a) = f a + 1"
| "size_sum f g (Inr b) = g b + 1"

fun rev :: "'a list ⇒ 'a list" where
  "rev [] = []"
| "rev (x # xs) = rev xs @ [x]"

fun map :: "('a ⇒ 'b) ⇒ 'a list ⇒ 'b list" where
  "map f [] = []"
| "map f (x # xs) = f x # map f xs"

fun filter :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "filter P [] = []"
| "filter P (x # xs) = (if P x then x # filter P xs else filter P xs)"

fun concat :: "'a list list ⇒ 'a list" where
  "concat [] = []"
| "concat (xs # xss) = xs @ concat xss"

fun set :: "'a list ⇒ 'a set" where
  "set [] = {}"
| "set (y # ys) = {x. x = y ∨ x ∈ set ys}"

definition lists :: "'a set ⇒ 'a list set" where "lists A = {xs. ∀x ∈ set xs. x ∈ A}"
definition list_all :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where "list_all P xs ⟷ (∀x ∈ set xs. P x)"
definition list_ex :: "('a ⇒ bool) ⇒ 'a list ⇒ bool" where "list_ex P xs ⟷ (∃x ∈ set xs. P x)"

fun fold :: "('a ⇒ 'b ⇒ 'b) ⇒ 'a list ⇒ 'b ⇒ 'b" where
  "fold f [] b = b"
| "fold f (x # xs) b = fold f xs (f x b)"

fun foldr :: "('a ⇒ 'b ⇒ 'b) ⇒ 'a list ⇒ 'b ⇒ 'b" where
  "foldr f [] b = b"
| "foldr f (x # xs) b = f x (foldr f xs b)"

fun foldl :: "('b ⇒ 'a ⇒ 'b) ⇒ 'b ⇒ 'a list ⇒ 'b" where
  "foldl f b [] = b"
| "foldl f b (x # xs) = foldl f (f b x) xs"

fun sum_list :: "'a::monoid_add list ⇒ 'a" where
  "sum_list [] = 0"
| "sum_list (x # xs) = x + sum_list xs"

fun prod_list :: "'a::monoid_mult list ⇒ 'a" where
  "prod_list [] = 1"
| "prod_list (x # xs) = x * prod_list xs"

fun take :: "nat ⇒ 'a list ⇒ 'a list" where
  "take n [] = []"
| "take n (x # xs) = (if n = 0 then [] else x # take (n - 1) xs)"

fun drop :: "nat ⇒ 'a list ⇒ 'a list" where
  "drop n [] = []"
| "drop n (x # xs) = (if n = 0 then x # xs else drop (n - 1) xs)"

fun nth :: "'a list ⇒ nat ⇒ 'a" (infixl "!" 100) where
  "(x # xs) ! n = (if n = 0 then x else xs ! (n - 1))"

fun list_update :: "'a list ⇒ nat ⇒ 'a ⇒ 'a list" ("_[_ := _]" [1000, 0, 0] 900) where
  "list_update [] n y = []"
| "list_update (x # xs) n y = (if n = 0 then y # xs else x # list_update xs (n - 1) y)"
no_notation list_update ("_[_ := _]" [1000, 0, 0] 900)

fun takeWhile :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "takeWhile P [] = []"
| "takeWhile P (x # xs) = (if P x then x # takeWhile P xs else [])"

fun dropWhile :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list" where
  "dropWhile P [] = []"
| "dropWhile P (x # xs) = (if P x then dropWhile P xs else x # xs)"

fun zip :: "'a list ⇒ 'b list ⇒ ('a × 'b) list" where
  "zip (x # xs) (y # ys) = (x, y) # zip xs ys"
| "zip _ _ = []"

definition list_all2 :: "('a ⇒ 'b ⇒ bool) ⇒ 'a list ⇒ 'b list ⇒ bool" where
  "list_all2 R xs ys ⟷ length xs = length ys ∧ (∀p ∈ set (zip xs ys). R (fst p) (snd p))"

fun splice :: "'a list ⇒ 'a list ⇒ 'a list" where
  "splice [] ys = ys"
| "splice (x # xs) ys = x # splice ys xs"

fun replicate :: "nat ⇒ 'a ⇒ 'a list" where
  "replicate 0 x = []"
| "replicate (Suc n) x = x # replicate n x"

fun upt :: "nat ⇒ nat ⇒ nat list" ("[_..<_]") where
  "upt m 0 = []"
| "upt m (Suc n) = (if m ≤ n then upt m n @ [n] else [])"

fun Zeno.sum_between :: "(nat ⇒ 'a) ⇒ nat ⇒ nat ⇒ 'a" where
  "Zeno.sum_between f m 0 = 0"
| "Zeno.sum_between f m (Suc n) = (if m ≤ n then Zeno.sum_between f m n + f n else 0)"

fun Zeno.prod_between :: "(nat ⇒ 'a) ⇒ nat ⇒ nat ⇒ 'a" where
  "Zeno.prod_between f m 0 = 1"
| "Zeno.prod_between f m (Suc n) = (if m ≤ n then Zeno.prod_between f m n * f n else 1)"

fun Zeno.sum_up_to :: "(nat ⇒ 'a) ⇒ nat ⇒ nat ⇒ 'a" where
  "Zeno.sum_up_to f m 0 = (if m = 0 then f 0 else 0)"
| "Zeno.sum_up_to f m (Suc n) = (if m ≤ Suc n then Zeno.sum_up_to f m n + f (Suc n) else 0)"

fun Zeno.prod_up_to :: "(nat ⇒ 'a) ⇒ nat ⇒ nat ⇒ 'a" where
  "Zeno.prod_up_to f m 0 = (if m = 0 then f 0 else 1)"
| "Zeno.prod_up_to f m (Suc n) = (if m ≤ Suc n then Zeno.prod_up_to f m n * f (Suc n) else 1)"

fun Zeno.sum_through :: "(int ⇒ 'a) ⇒ int ⇒ int ⇒ 'a" where
  "Zeno.sum_through f i j = (if i ≤ j then Zeno.sum_through f i (j - 1) + f j else 0)"

fun Zeno.prod_through :: "(int ⇒ 'a) ⇒ int ⇒ int ⇒ 'a" where
  "Zeno.prod_through f i j = (if i ≤ j then Zeno.prod_through f i (j - 1) * f j else 1)"

fun upto :: "int ⇒ int ⇒ int list" ("[_.._]") where
  "upto i j = (if i ≤ j then i # upto (i + 1) j else [])"

fun rotate1 :: "'a list ⇒ 'a list" where
  "rotate1 [] = []"
| "rotate1 (x # xs) = xs @ [x]"

fun rotate :: "nat ⇒ 'a list ⇒ 'a list" where
  "rotate 0 xs = xs"
| "rotate (Suc n) xs = rotate1 (rotate n xs)"

fun distinct :: "'a list ⇒ bool" where
  "distinct [] = True"
| "distinct (x # xs) ⟷ x ∉ set xs ∧ distinct xs"

fun remdups :: "'a list ⇒ 'a list" where
  "remdups [] = []"
| "remdups (x # xs) = (if x ∈ set xs then remdups xs else x # remdups xs)"

fun remove1 :: "'a ⇒ 'a list ⇒ 'a list" where
  "remove1 a [] = []"
| "remove1 a (x # xs) = (if a = x then xs else x # remove1 a xs)"

fun removeAll :: "'a ⇒ 'a list ⇒ 'a list" where
  "removeAll a [] = []"
| "removeAll a (x # xs) = (if a = x then removeAll a xs else x # removeAll a xs)"

fun remdups_adj :: "'a list ⇒ 'a list" where
  "remdups_adj (x # y # ys) = (if x = y then remdups_adj (y # ys) else x # remdups_adj (y # ys))"
| "remdups_adj xs = xs"

fun find :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a option" where
  "find P [] = None"
| "find P (x # xs) = (if P x then Some x else find P xs)"

fun enumerate :: "nat ⇒ 'a list ⇒ (nat × 'a) list" where
  "enumerate n [] = []"
| "enumerate n (x # xs) = (n, x) # enumerate (Suc n) xs"

fun subseqs :: "'a list ⇒ 'a list list" where
  "subseqs [] = [[]]"
| "subseqs (x # xs) = map (Cons x) (subseqs xs) @ subseqs xs"

fun successively :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "successively R (x # y # ys) ⟷ R x y ∧ successively R (y # ys)"
| "successively R _ = True"

fun those :: "'a option list ⇒ 'a list option" where
  "those [] = Some []"
| "those (None # xs) = None"
| "those (Some x # xs) = map_option (Cons x) (those xs)"

fun List.map_filter :: "('a ⇒ 'b option) ⇒ 'a list ⇒ 'b list" where
  "List.map_filter f [] = []"
| "List.map_filter f (x # xs) = (case f x of None ⇒ List.map_filter f xs | Some y ⇒ y # List.map_filter f xs)"

fun min_list :: "'a::ord list ⇒ 'a" where "min_list (x # xs) = (if xs = [] then x else min x (min_list xs))"

fun nths :: "'a list ⇒ nat set ⇒ 'a list" where
  "nths [] A = []"
| "nths (x # xs) A = (if 0 ∈ A then [x] else []) @ nths xs {i. Suc i ∈ A}"

fun List.product :: "'a list ⇒ 'b list ⇒ ('a × 'b) list" where
  "List.product [] ys = []"
| "List.product (x # xs) ys = map (Pair x) ys @ List.product xs ys"

abbreviation map2 :: "('a ⇒ 'b ⇒ 'c) ⇒ 'a list ⇒ 'b list ⇒ 'c list" where "map2 f xs ys ≡ map (λ(x, y). f x y) (zip xs ys)"
definition List.insert :: "'a ⇒ 'a list ⇒ 'a list" where "List.insert a xs = (if a ∈ set xs then xs else a # xs)"
definition distinct_adj :: "'a list ⇒ bool" where "distinct_adj xs ⟷ successively (≠) xs"
definition List.maps :: "('a ⇒ 'b list) ⇒ 'a list ⇒ 'b list" where "List.maps f xs = concat (map f xs)"
definition List.null :: "'a list ⇒ bool" where "List.null xs ⟷ xs = []"
definition List.member :: "'a list ⇒ 'a ⇒ bool" where "List.member xs a ⟷ a ∈ set xs"

fun map_upds :: "('a ⇀ 'b) ⇒ 'a list ⇒ 'b list ⇒ 'a ⇀ 'b" where
  "map_upds m (a # as) (b # bs) = map_upds (m(a ↦ b)) as bs"
| "map_upds m _ _ = m"

fun count_list :: "'a list ⇒ 'a ⇒ nat" where
  "count_list [] a = 0"
| "count_list (x # xs) a = (if x = a then count_list xs a + 1 else count_list xs a)"

fun map_of :: "('a × 'b) list ⇒ 'a ⇀ 'b" where
  "map_of [] a = None"
| "map_of ((x, y) # ps) a = (if a = x then Some y else map_of ps a)"

fun partition :: "('a ⇒ bool) ⇒ 'a list ⇒ 'a list × 'a list" where
  "partition P xs = (filter P xs, filter (λx. ¬ P x) xs)"

text ‹Quantifiers over a list are written out, so that they can be evaluated and followed.›

fun Zeno.relates_to_all :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a list ⇒ bool" where
  "Zeno.relates_to_all R a [] = True"
| "Zeno.relates_to_all R a (x # xs) ⟷ R a x ∧ Zeno.relates_to_all R a xs"

fun sorted_wrt :: "('a ⇒ 'a ⇒ bool) ⇒ 'a list ⇒ bool" where
  "sorted_wrt R [] = True"
| "sorted_wrt R (x # xs) ⟷ Zeno.relates_to_all R x xs ∧ sorted_wrt R xs"

fun Zeno.at_most_all :: "'a ⇒ 'a list ⇒ bool" where
  "Zeno.at_most_all a [] = True"
| "Zeno.at_most_all a (x # xs) ⟷ a ≤ x ∧ Zeno.at_most_all a xs"

fun sorted :: "'a::linorder list ⇒ bool" where
  "sorted [] = True"
| "sorted (x # xs) ⟷ Zeno.at_most_all x xs ∧ sorted xs"

fun insort :: "'a::linorder ⇒ 'a list ⇒ 'a list" where
  "insort a [] = [a]"
| "insort a (x # xs) = (if a ≤ x then a # x # xs else x # insort a xs)"

fun sort :: "'a::linorder list ⇒ 'a list" where
  "sort [] = []"
| "sort (x # xs) = insort x (sort xs)"

fun insort_key :: "('b ⇒ 'a::linorder) ⇒ 'b ⇒ 'b list ⇒ 'b list" where
  "insort_key f a [] = [a]"
| "insort_key f a (x # xs) = (if f a ≤ f x then a # x # xs else x # insort_key f a xs)"

fun sort_key :: "('b ⇒ 'a::linorder) ⇒ 'b list ⇒ 'b list" where
  "sort_key f [] = []"
| "sort_key f (x # xs) = insort_key f x (sort_key f xs)"

section ‹Finite sets›

text ‹
  These go by a chosen list of the elements. Where a set is written so that such a list is at hand, as in card (set xs),
  translate/finite-sets.ts takes that one.
›

text ‹A set is finite if it has a cover. The forms of covers are those of unions, so that a witness is soon found.›

datatype 'a Zeno_cover =
  Zeno.Nothing | Zeno.One 'a | Zeno.Two "'a Zeno_cover" "'a Zeno_cover" | Zeno.Around "'a Zeno_cover" 'a "'a Zeno_cover"
| Zeno.Three "'a Zeno_cover" "'a Zeno_cover" "'a Zeno_cover" | Zeno.Listed "'a list"
hide_type Zeno_cover

fun Zeno.covers where
  "Zeno.covers Zeno.Nothing x = False"
| "Zeno.covers (Zeno.One a) x ⟷ x = a"
| "Zeno.covers (Zeno.Two c d) x ⟷ Zeno.covers c x ∨ Zeno.covers d x"
| "Zeno.covers (Zeno.Around c a d) x ⟷ Zeno.covers c x ∨ x = a ∨ Zeno.covers d x"
| "Zeno.covers (Zeno.Three c d e) x ⟷ Zeno.covers c x ∨ Zeno.covers d x ∨ Zeno.covers e x"
| "Zeno.covers (Zeno.Listed xs) x ⟷ x ∈ set xs"

definition finite :: "'a set ⇒ bool" where "finite A ⟷ (∃c. ∀x ∈ A. Zeno.covers c x)"
abbreviation infinite :: "'a set ⇒ bool" where "infinite A ≡ ¬ finite A"
definition Zeno.listing :: "'a set ⇒ 'a list" where "Zeno.listing A = (SOME xs. distinct xs ∧ set xs = A)"
definition card :: "'a set ⇒ nat" where "card A = (if finite A then length (Zeno.listing A) else 0)"

definition sum :: "('b ⇒ 'a::comm_monoid_add) ⇒ 'b set ⇒ 'a" where
  "sum f A = (if finite A then sum_list (map f (Zeno.listing A)) else 0)"

definition prod :: "('b ⇒ 'a::comm_monoid_mult) ⇒ 'b set ⇒ 'a" where
  "prod f A = (if finite A then prod_list (map f (Zeno.listing A)) else 1)"

abbreviation Sum :: "'a::comm_monoid_add set ⇒ 'a" ("∑") where "Sum A ≡ sum (λx. x) A"
abbreviation Prod :: "'a::comm_monoid_mult set ⇒ 'a" ("∏_" [1000] 999) where "Prod A ≡ prod (λx. x) A"

definition sorted_list_of_set :: "'a::linorder set ⇒ 'a list" where
  "sorted_list_of_set A = (if finite A then sort (Zeno.listing A) else [])"

fun Zeno.least :: "'a::linorder list ⇒ 'a" where
  "Zeno.least (x # xs) = (if xs = [] then x else min x (Zeno.least xs))"

fun Zeno.greatest :: "'a::linorder list ⇒ 'a" where
  "Zeno.greatest (x # xs) = (if xs = [] then x else max x (Zeno.greatest xs))"

text ‹An infinite set has the same unknown bounds as the empty one.›

definition Min :: "'a::linorder set ⇒ 'a" where "Min A = Zeno.least (if finite A then Zeno.listing A else [])"
definition Max :: "'a::linorder set ⇒ 'a" where "Max A = Zeno.greatest (if finite A then Zeno.listing A else [])"

text ‹These are names only here or within Isabelle's own theories, and are free for variables.›

hide_const (open) imp all equiv eq zero one numeral member not_member Times UNION INTER Unions Inters not_exists dvd
  euclidean_div euclidean_mod size_at_nat size_at_list
  numeral_at_nat numeral_at_int of_nat_at_nat of_nat_at_int uminus_at_int abs_at_int
  divide_at_nat divide_at_int modulo_at_nat modulo_at_int dvd_at_nat dvd_at_int
  less_eq_at_bool less_at_bool minus_at_bool uminus_at_bool less_eq_at_fun less_at_fun minus_at_fun uminus_at_fun
  fsts snds setl setr map_Zeno_cover set_Zeno_cover rel_Zeno_cover pred_Zeno_cover case_Zeno_cover
  sgn_at_int gcd_at_nat gcd_at_int lcm_at_nat lcm_at_int coprime_at_nat coprime_at_int
  inf_at_nat sup_at_nat bot_at_nat inf_at_int sup_at_int inf_at_bool sup_at_bool bot_at_bool top_at_bool Inf_at_bool
  Sup_at_bool inf_at_fun sup_at_fun bot_at_fun top_at_fun Inf_at_fun Sup_at_fun

end
