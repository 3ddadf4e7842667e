theory Facts imports Main begin

text ‹
  Facts of Isabelle's Main that the prover is apt to find for itself, under Isabelle's names. A proof cites them and does
  not restate them. Those marked [simp] need no mention, and so no name. No verdict rests on this file, and oracle/fill.test.ts has
  Isabelle confirm each name, statement and mark.
›

lemma [simp]: "[] @ ys = ys" sorry
lemma [simp]: "(x # xs) @ ys = x # xs @ ys" sorry
lemma [simp]: "rev [] = []" sorry
lemma [simp]: "rev (x # xs) = rev xs @ [x]" sorry
lemma [simp]: "map f [] = []" sorry
lemma [simp]: "map f (x # xs) = f x # map f xs" sorry
lemma [simp]: "concat [] = []" sorry
lemma [simp]: "concat (xs # xss) = xs @ concat xss" sorry
lemma [simp]: "length [] = 0" sorry
lemma [simp]: "length (x # xs) = Suc (length xs)" sorry

lemma append_assoc [simp]: "(xs @ ys) @ zs = xs @ ys @ zs" sorry
lemma append_Nil2 [simp]: "xs @ [] = xs" sorry
lemma append_is_Nil_conv [simp]: "(xs @ ys = []) = (xs = [] ∧ ys = [])" sorry
lemma same_append_eq [simp]: "(xs @ ys = xs @ zs) = (ys = zs)" sorry
lemma append_same_eq [simp]: "(ys @ xs = zs @ xs) = (ys = zs)" sorry
lemma rev_append [simp]: "rev (xs @ ys) = rev ys @ rev xs" sorry
lemma rev_rev_ident [simp]: "rev (rev xs) = xs" sorry
lemma rev_is_Nil_conv [simp]: "(rev xs = []) = (xs = [])" sorry
lemma rev_map: "rev (map f xs) = map f (rev xs)" sorry
lemma rev_filter: "rev (filter P xs) = filter P (rev xs)" sorry
lemma rev_concat: "rev (concat xs) = concat (map rev (rev xs))" sorry
lemma rev_replicate [simp]: "rev (replicate n x) = replicate n x" sorry

lemma length_append [simp]: "length (xs @ ys) = length xs + length ys" sorry
lemma length_rev [simp]: "length (rev xs) = length xs" sorry
lemma length_map [simp]: "length (map f xs) = length xs" sorry
lemma length_replicate [simp]: "length (replicate n x) = n" sorry
lemma length_take [simp]: "length (take n xs) = min (length xs) n" sorry
lemma length_drop [simp]: "length (drop n xs) = length xs - n" sorry
lemma length_zip [simp]: "length (zip xs ys) = min (length xs) (length ys)" sorry
lemma length_upt [simp]: "length [i..<j] = j - i" sorry
lemma length_tl [simp]: "length (tl xs) = length xs - 1" sorry
lemma length_butlast [simp]: "length (butlast xs) = length xs - 1" sorry
lemma length_list_update [simp]: "length (xs[i := x]) = length xs" sorry
lemma length_0_conv [simp]: "(length xs = 0) = (xs = [])" sorry
lemma length_filter_le [simp]: "length (filter P xs) ≤ length xs" sorry
lemma length_remdups_leq [simp]: "length (remdups xs) ≤ length xs" sorry
lemma length_takeWhile_le: "length (takeWhile P xs) ≤ length xs" sorry
lemma length_dropWhile_le: "length (dropWhile P xs) ≤ length xs" sorry
lemma length_concat: "length (concat xss) = sum_list (map length xss)" sorry

lemma map_append [simp]: "map f (xs @ ys) = map f xs @ map f ys" sorry
lemma map_map [simp]: "map f (map g xs) = map (f ∘ g) xs" sorry
lemma map_replicate [simp]: "map f (replicate n x) = replicate n (f x)" sorry
lemma map_concat: "map f (concat xs) = concat (map (map f) xs)" sorry
lemma filter_append [simp]: "filter P (xs @ ys) = filter P xs @ filter P ys" sorry
lemma filter_filter [simp]: "filter P (filter Q xs) = filter (λx. Q x ∧ P x) xs" sorry
lemma concat_append [simp]: "concat (xs @ ys) = concat xs @ concat ys" sorry
lemma replicate_add: "replicate (n + m) x = replicate n x @ replicate m x" sorry
lemma replicate_append_same: "replicate i x @ [x] = x # replicate i x" sorry
lemma replicate_app_Cons_same: "replicate n x @ x # xs = x # replicate n x @ xs" sorry

lemma fold_append [simp]: "fold f (xs @ ys) = fold f ys ∘ fold f xs" sorry
lemma fold_append [simp]: "fold f (xs @ ys) s = fold f ys (fold f xs s)" sorry
lemma foldr_append [simp]: "foldr f (xs @ ys) a = foldr f xs (foldr f ys a)" sorry
lemma foldl_append [simp]: "foldl f a (xs @ ys) = foldl f (foldl f a xs) ys" sorry
lemma sum_list_append [simp]: "sum_list (xs @ ys) = sum_list xs + sum_list ys" sorry
lemma sum_list_rev [simp]: "sum_list (rev xs) = sum_list (xs :: 'a::comm_monoid_add list)" sorry

lemma hd_append2 [simp]: "xs ≠ [] ⟹ hd (xs @ ys) = hd xs" sorry
lemma last_snoc [simp]: "last (xs @ [x]) = x" sorry
lemma last_appendR [simp]: "ys ≠ [] ⟹ last (xs @ ys) = last ys" sorry
lemma butlast_snoc [simp]: "butlast (xs @ [x]) = xs" sorry
lemma append_take_drop_id [simp]: "take n xs @ drop n xs = xs" sorry
lemma takeWhile_dropWhile_id [simp]: "takeWhile P xs @ dropWhile P xs = xs" sorry
lemma take_append [simp]: "take n (xs @ ys) = take n xs @ take (n - length xs) ys" sorry
lemma drop_append [simp]: "drop n (xs @ ys) = drop n xs @ drop (n - length xs) ys" sorry
lemma drop_drop [simp]: "drop n (drop m xs) = drop (n + m) xs" sorry
lemma take_all [simp]: "length xs ≤ n ⟹ take n xs = xs" sorry
lemma drop_all [simp]: "length xs ≤ n ⟹ drop n xs = []" sorry
lemma nth_append_length [simp]: "(xs @ x # ys) ! length xs = x" sorry
lemma nth_map [simp]: "n < length xs ⟹ map f xs ! n = f (xs ! n)" sorry

lemma set_append [simp]: "x ∈ set (xs @ ys) ⟷ x ∈ set xs ∨ x ∈ set ys" sorry
lemma set_rev [simp]: "x ∈ set (rev xs) ⟷ x ∈ set xs" sorry
lemma set_filter [simp]: "x ∈ set (filter P xs) ⟷ x ∈ set xs ∧ P x" sorry
lemma set_remdups [simp]: "x ∈ set (remdups xs) ⟷ x ∈ set xs" sorry
lemma distinct_rev [simp]: "distinct (rev xs) = distinct xs" sorry
lemma distinct_remdups [simp]: "distinct (remdups xs)" sorry
lemma count_list_append [simp]: "count_list (xs @ ys) x = count_list xs x + count_list ys x" sorry

lemma power_add: "(a :: 'a::monoid_mult) ^ (m + n) = a ^ m * a ^ n" sorry
lemma power_mult: "(a :: 'a::monoid_mult) ^ (m * n) = (a ^ m) ^ n" sorry
lemma power_mult_distrib: "((a :: 'a::comm_monoid_mult) * b) ^ n = a ^ n * b ^ n" sorry

lemma rtrancl_trans: "(x, y) ∈ r⇧* ⟹ (y, z) ∈ r⇧* ⟹ (x, z) ∈ r⇧*" sorry
lemma rtranclp_trans: "r⇧*⇧* x y ⟹ r⇧*⇧* y z ⟹ r⇧*⇧* x z" sorry
lemma trancl_trans: "(x, y) ∈ r⇧+ ⟹ (y, z) ∈ r⇧+ ⟹ (x, z) ∈ r⇧+" sorry
lemma converse_rtrancl_into_rtrancl: "(a, b) ∈ r ⟹ (b, c) ∈ r⇧* ⟹ (a, c) ∈ r⇧*" sorry
lemma converse_rtranclp_into_rtranclp: "r a b ⟹ r⇧*⇧* b c ⟹ r⇧*⇧* a c" sorry

end
