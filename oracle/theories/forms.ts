/**
 * The ways to write a term with `Main`. Each line is a type and its forms, which `‖` separates.
 * `«t»` is a term of the type `t`, and `⟨t⟩` binds a variable, which is in scope in each `«t!»`.
 */
import { readType, type Type } from './types.ts';

export interface Form {
  readonly type: Type;
  readonly text: string;
}

const TABLE = `
  bool: ¬ «bool» ‖ ~ «bool» ‖ «bool» ∧ «bool» ‖ «bool» & «bool» ‖ «bool» ∨ «bool» ‖ «bool» | «bool»
  bool: «bool» ⟶ «bool» ‖ «bool» --> «bool» ‖ «bool» ⟷ «bool» ‖ «bool» ≤ «bool» ‖ «bool» < «bool» ‖ «bool» - «bool»
  bool: «a» = «a» ‖ «a» = «a» ‖ «a» ≠ «a» ‖ «a» ~= «a» ‖ «set a» = «set a» ‖ «fun bool a» = «fun bool a»
  bool: «n» < «n» ‖ «n» ≤ «n» ‖ «n» <= «n» ‖ «n» > «n» ‖ «n» ≥ «n» ‖ «n» >= «n» ‖ «n» dvd «n» ‖ even «n» ‖ odd «n»
  bool: «a» ∈ «set a» ‖ «a» : «set a» ‖ «a» ∉ «set a» ‖ «a» ~: «set a» ‖ «set a» ⊆ «set a» ‖ «set a» ⊂ «set a»
  bool: «set a» ⊇ «set a» ‖ «set a» ⊃ «set a» ‖ «set a» ≤ «set a» ‖ «set a» < «set a» ‖ «fun bool n» ≤ «fun bool n»
  bool: ∀⟨a⟩∈«set a». «bool!» ‖ ∃⟨a⟩∈«set a». «bool!» ‖ ALL ⟨a⟩:«set a». «bool!» ‖ ∀(⟨a⟩, ⟨b⟩)∈«set prod a b». «bool!»
  bool: ∀⟨nat⟩<«nat». «bool!» ‖ ∃⟨nat⟩≤«nat». «bool!» ‖ ∃⟨nat⟩<«nat». «bool!» ‖ ∀⟨nat⟩>«nat». «bool!» ‖ ∃⟨a⟩≠«a». «bool!»
  bool: ∀⟨bool⟩::bool. «bool!» ‖ ∃⟨bool⟩ ⟨bool⟩. «bool!» ‖ ∃!⟨bool⟩::bool. «bool!» ‖ ∄⟨bool⟩ ⟨bool⟩. «bool!» ‖ ∃⟨a⟩. «bool!»
  bool: ∃!⟨a⟩∈«set a». «bool!» ‖ ∀⟨set bool⟩⊆«set bool». «bool!» ‖ Ball «set a» «fun a bool»
  bool: distinct «list a» ‖ sorted «list n» ‖ sorted_wrt «fun a fun a bool» «list a» ‖ «list a» ∈ lists «set a»
  bool: list_all «fun a bool» «list a» ‖ list_ex «fun a bool» «list a» ‖ list_all2 «fun a fun b bool» «list a» «list b»
  bool: inj_on «fun a b» «set a» ‖ inj «fun bool a» ‖ surj «fun bool bool» ‖ bij «fun bool bool» ‖ «a» ∈ dom «fun a option b»
  bool: «prod a a» ∈ «set prod a a»⇧* ‖ «prod a a» ∈ «set prod a a»⇧+ ‖ «prod a a» ∈ Id ‖ «prod nat nat» ∈ less_than
  bool: «prod a a» ∈ «set prod a a»⇧= ‖ «fun a fun a bool»⇧=⇧= «a» «a» ‖ «fun bool fun bool bool»⇧+⇧+ «bool» «bool»
  bool: «prod a a» ∈ measure «fun a nat» ‖ «prod a a» ∈ measures [«fun a nat», «fun a nat»]
  bool: «prod prod nat nat prod nat nat» ∈ less_than <*lex*> less_than ‖ «prod a a» ∈ inv_image «set prod b b» «fun a b»
  bool: «prod nat nat» ∈ «fun nat nat» <*mlex*> less_than ‖ min «bool» «bool» ‖ max «bool» «bool»
  n: «n» + «n» ‖ «n» + «n» ‖ «n» - «n» ‖ «n» - «n» ‖ «n» * «n» ‖ «n» div «n» ‖ «n» mod «n» ‖ «n» ^ 2 ‖ «n» ^ 0 ‖ «n»⇧2
  n: min «n» «n» ‖ max «n» «n» ‖ of_nat «nat» ‖ sum_list «list n» ‖ prod_list «list n» ‖ ∑⟨a⟩←«list a». «n!»
  n: ∑⟨nat⟩<«nat». «n!» ‖ ∑⟨nat⟩≤«nat». «n!» ‖ ∑⟨nat⟩=«nat»..«nat». «n!» ‖ ∑⟨nat⟩=«nat»..<«nat». «n!»
  n: ∑⟨nat⟩∈{«nat»..«nat»}. «n!»
  nat: Suc «nat» ‖ nat «int» ‖ length «list a» ‖ size «list a» ‖ size «nat»
  nat: size_option «fun a nat» «option a» ‖ size_prod «fun a nat» «fun b nat» «prod a b»
  nat: size_sum «fun a nat» «fun b nat» «sum a b» ‖ count_list «list a» «a» ‖ size_list «fun a nat» «list a»
  int: - «int» ‖ - «int» ‖ ¦«int»¦ ‖ abs «int» ‖ int «nat» ‖ uminus «int»
  a: if «bool» then «a» else «a» ‖ let ⟨b⟩ = «b» in «a!» ‖ let ⟨b⟩ = «b»; ⟨c⟩ = «c» in «a!»
  a: let (⟨b⟩, ⟨c⟩) = «prod b c» in «a!» ‖ let ⟨fun b c⟩ = «fun b c» in «a!» ‖ «fun b a» «b» ‖ «fun b fun c a» «b» «c»
  a: fst «prod a b» ‖ snd «prod b a» ‖ the «option a» ‖ hd «list a» ‖ last «list a» ‖ «list a» ! «nat» ‖ id «a»
  a: fold «fun b fun a a» «list b» «a» ‖ foldr «fun b fun a a» «list b» «a» ‖ foldl «fun a fun b a» «a» «list b»
  a: case_prod «fun b fun c a» «prod b c» ‖ curry «fun prod b c a» «b» «c» ‖ Let «b» «fun b a»
  list a: «a» # «list a» ‖ «list a» @ «list a» ‖ [«a», «a»] ‖ [«a», «a», «a»] ‖ rev «list a» ‖ tl «list a» ‖ butlast «list a»
  list a: map «fun b a» «list b» ‖ filter «fun a bool» «list a» ‖ concat «list list a» ‖ take «nat» «list a»
  list a: drop «nat» «list a» ‖ takeWhile «fun a bool» «list a» ‖ dropWhile «fun a bool» «list a» ‖ splice «list a» «list a»
  list a: «list a»[«nat» := «a»] ‖ «list a»[«nat» := «a», «nat» := «a»] ‖ replicate «nat» «a» ‖ rotate1 «list a»
  list a: rotate «nat» «list a» ‖ remdups «list a» ‖ remove1 «a» «list a» ‖ [«a!». ⟨b⟩ ← «list b»]
  list a: [«a!». ⟨b⟩ <- «list b», «bool!», ⟨c⟩ <- «list c»] ‖ [«a!». Some ⟨b⟩ ← «list option b»] ‖ [«a». «bool»]
  list a: [«a!». (⟨b⟩, ⟨c⟩) ← «list prod b c», «bool!»] ‖ [⟨a⟩ ← «list a». «bool!»] ‖ [«a!». Suc ⟨nat⟩ ← «list nat»]
  list n: sort «list n» ‖ insort «n» «list n»
  list nat: [«nat»..<«nat»] ‖ upt «nat» «nat»
  list int: [«int»..«int»]
  list char: ''ab'' ‖ '''' ‖ ''a b''
  list prod a b: zip «list a» «list b»
  prod a b: («a», «b») ‖ Pair «a» «b» ‖ prod.swap «prod b a»
  prod list a list a: partition «fun a bool» «list a»
  sum a b: Inl «a» ‖ Inr «b»
  option a: Some «a» ‖ map_option «fun b a» «option b» ‖ «fun b option a» «b»
  set a: {«a»} ‖ {«a», «a», «a»} ‖ set «list a» ‖ set «list a» ‖ insert «a» «set a» ‖ «set a» ∪ «set a» ‖ «set a» Un «set a»
  set a: «set a» ∩ «set a» ‖ «set a» Int «set a» ‖ «set a» - «set a» ‖ - «set a» ‖ «fun b a» \` «set b» ‖ set_option «option a»
  set a: {⟨a⟩ ∈ «set a». «bool!»} ‖ {⟨a⟩. «bool!»} ‖ {«a!» | ⟨bool⟩ ⟨bool⟩. «bool!»} ‖ ⋃⟨b⟩∈«set b». «set a!»
  set a: ⋂⟨b⟩∈«set b». «set a!» ‖ ⋃⟨nat⟩<«nat». «set a!» ‖ UN ⟨b⟩:«set b». «set a!» ‖ ⋃{«set a», «set a»}
  set a: ⋂{«set a», «set a»} ‖ range «fun bool a» ‖ min «set a» «set a» ‖ UNIV
  set n: {«n»..«n»} ‖ {«n»..<«n»} ‖ {«n»<..«n»} ‖ {«n»<..<«n»} ‖ {..«n»} ‖ {..<«n»} ‖ {«n»..} ‖ {«n»<..}
  set prod a b: «set a» × «set b» ‖ {(⟨a⟩, ⟨b⟩). «bool!»}
  fun a b: λ⟨a⟩. «b!» ‖ λ⟨a⟩. «b!» ‖ %⟨a⟩. «b!» ‖ «fun c b» ∘ «fun a c» ‖ «fun c b» o «fun a c» ‖ «fun a b»(«a» := «b»)
  fun a b: «fun a b»(«a» := «b», «a» := «b») ‖ «fun c fun a b» «c» ‖ if «bool» then «fun a b» else «fun a b»
  fun prod a b c: λ(⟨a⟩, ⟨b⟩). «c!» ‖ λ(⟨a⟩, ⟨b⟩) ⇒ «c!»
  fun option a b: λNone ⇒ «b» | Some ⟨a⟩ ⇒ «b!» ‖ %Some ⟨a⟩ => «b!» | _ => «b»
  fun a fun b c: λ⟨a⟩ ⟨b⟩. «c!»
  fun n fun n n: (+) ‖ (-) ‖ (*) ‖ (div) ‖ (mod) ‖ min
  fun n fun n bool: (<) ‖ (≤) ‖ (>) ‖ (≥) ‖ (dvd)
  fun a fun a bool: (=) ‖ (≠)
  fun a fun list a list a: (#) ‖ Cons
  fun a n: «fun a n» - «fun a n»
  fun a option b: [«a» ↦ «b»] ‖ [«a» ↦ «b», «a» ↦ «b»] ‖ «fun a option b»(«a» ↦ «b») ‖ map_of «list prod a b» ‖ Map.empty
  fun a option b: «fun a option b» ++ «fun a option b» ‖ «fun a option b»(«a» |-> «b», «a» := None)`;

export const MAIN_FORMS: readonly Form[] = TABLE.trim()
  .split('\n')
  .flatMap((line) => {
    const colon = line.indexOf(':');
    const texts = line.slice(colon + 2).split(' ‖ ');
    return texts.map((text) => ({ type: readType(line.slice(0, colon)), text }));
  });
