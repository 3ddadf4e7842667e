/** The few facts of logic that proofs need and `Main` has no name for. Each is written when it is first needed. */
import type { Document } from './document.ts';

const FACTS = {
  bool_cases: `"(b = False ⟹ P) ⟹ (b ⟹ P) ⟹ P" for b P by blast`,
  counterexample: `"(∀x. P x) = False ⟹ (⋀x. P x = False ⟹ Q) ⟹ Q" for P Q by blast`,
  not_if_False: `"P = False ⟹ ¬ P" for P by blast`,
  False_if_not: `"¬ P ⟹ P = False" for P by blast`,
  if_not_False: `"¬ (P = False) ⟹ P" for P by blast`,
  not_through: `"P = Q ⟹ ¬ P ⟹ ¬ Q" for P Q by blast`,
  eq_self: `"(x = x) = True" for x by blast`,
  True_eq: `"(True = P) = P" for P by blast`,
  all_constant: `"(∀x. P) = P" for P by blast`,
  eq_through: `"a = p ⟹ b = q ⟹ p = q ⟹ a = b" for a b p q by blast`,
  unequal_ranks: `"r a < (r b :: nat) ⟹ (a = b) = False" "r a < r b ⟹ (b = a) = False" for r a b by auto`,
  carried: `"∃k. (n - least) mod size + least = n + size * k" for n least size :: int
  by (rule exI[of _ "- ((n - least) div size)"]) (simp add: algebra_simps minus_mult_div_eq_mod[symmetric])`,
  conjunct_imp: `"P ∧ Q ⟶ P" "P ∧ Q ⟶ Q" for P Q by blast+`,
  // They take apart a conjunction of conditional facts, in search of one whose conclusion is the goal.
  selecting: `
  "P ⟶ R ⟹ P ∧ Q ⟶ R" "Q ⟶ R ⟹ P ∧ Q ⟶ R" "Q ⟶ R ⟹ P ⟹ (P ⟶ Q) ⟶ R"
  "S x ⟶ R ⟹ (∀x. S x) ⟶ R"
  for P Q R S x by blast+`,
};

export function fact(document: Document, name: keyof typeof FACTS): string {
  return document.lemma(name, FACTS[name].replace(/^(?=")/, ' '));
}

const DEFINITIONS = {
  seq: { type: `'a ⇒ 'b ⇒ 'b`, body: 'b' },
  ediv: { type: 'int ⇒ int ⇒ int', body: '(if 0 < b then a div b else - (a div - b))' },
  emod: { type: 'int ⇒ int ⇒ int', body: 'a mod abs b' },
};

/** `ediv` and `emod` are Euclid's, whose remainder is never negative. */
export function defined(document: Document, hint: keyof typeof DEFINITIONS): string {
  return document.once(`definition ${hint}`, () => {
    const { type, body } = DEFINITIONS[hint];
    const name = document.names.defined(hint);
    return [name, [`definition ${name} :: "${type}" where "${name} a b = ${body}" for a b`]];
  });
}
