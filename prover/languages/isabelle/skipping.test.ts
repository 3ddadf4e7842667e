/** A command that is not modelled costs what it could affect, and no more. */
import { describe, expect, it } from 'vitest';
import { complaints, readings } from './testing.ts';

const PLAIN = 'length [a] = 1';

/** Whether each formula is read after the commands. */
function read(commands: string, formulas: string[], others = {}) {
  const text = `${commands}\n${formulas.map((each) => `lemma "${each}" sorry`).join('\n')}`;
  expect(complaints(text, others).filter((each) => each.includes('error:'))).toEqual([]);
  return readings(text, others).slice(-formulas.length);
}

const REV = 'definition rev :: "nat list ⇒ nat list" where "rev xs = [k]"';
/** It is skipped for its `notes`. */
const LOCALE = `locale l = fixes k :: nat notes refl begin ${REV} end`;
const BUNDLE = 'bundle b begin no_notation comp (infixl "o" 55) end';

describe('the lemma that it could affect is unsupported, and another is read', () => {
  it.each([
    [`${LOCALE} interpretation l 0 .`, 'rev [] = []'],
    [`${LOCALE} interpretation i?: l 0 .`, 'rev [] = []'],
    [`${LOCALE} interpretation List: l 0 .`, 'List.rev [] = []'],
    [`${LOCALE} locale m = l + fixes j :: nat interpretation m 0 0 .`, 'rev [] = []'],
    [`${LOCALE} locale m = fixes j :: nat interpretation m 0 . sublocale m ⊆ l j .`, 'rev [] = []'],
    [`${LOCALE} context linorder begin sublocale l 0 . end`, 'rev [] = []'],
    [`locale l = fixes k :: nat interpretation l 0 . context l begin ${REV} end`, 'rev [] = []'],
    ['locale List = notes refl begin definition "rev = 0" end', 'List.rev = List.rev'],
    ['definition (in linorder) "rev x = min x x"', 'rev [] = []'],
    [`class c = fixes rev tl :: "'a ⇒ 'a"`, 'rev [] = []'],
    [`${BUNDLE} unbundle b`, '(f o g) x = f (g x)'],
    [BUNDLE.replace('bundle', 'open_bundle'), '(f o g) x = f (g x)'],
    ['no_notation comp (infixl "o" 54)', '(f o g) x = f (g x)'],
    ['no_notation If ("(if (_)/ then (_)/ else (_))" [0, 0, 10] 10)', '(if a then b else b) = b'],
    ['no_syntax "_Let" :: "[letbinds, \'a] ⇒ \'a" ("(let (_)/ in (_))" [0, 10] 10)', '(let x = a in x) = a'],
    [`consts c :: 'a ("§") adhoc_overloading c True`, '§ = §'],
    ['syntax "_two" :: "nat ⇒ nat" ("TWO _") translations "TWO n" ⇌ "n + n"', 'TWO n = n'],
    ['syntax "_two" :: "nat ⇒ nat" translations "_two n" => "n + n" "CONST rev x" => "x"', 'rev [] = []'],
    ['definition f (infixl "⊕" 65) where "f x y = x" translations "x ⊕ y + z" => "y"', 'f x y = x'],
    [String.raw`translations "x @ y" \<rightleftharpoons> "x"`, 'append [] y = y'],
    ['record r = list :: real', 'list_update [] 0 x = []'],
    ['record point = x1 :: nat', 'Abs_point_ext p = q'],
    ['inductive p :: "nat ⇒ bool" where "p 0" code_pred p .', 'p_i = q'],
    [`${LOCALE} interpretation "": l 0 .`, 'rev [] = []'],
    [`${LOCALE} global_interpretation i: l 0 defines f ("tl") = i.rev .`, 'tl [] = []'],
    [`${LOCALE} global_interpretation i: l 0 defines f ("turn") = i.rev .`, 'turn [] = [0]'],
    [
      `${LOCALE} locale m sublocale m ⊆ i: l 0 defines f = i.rev . fun f where "f x = []" interpretation m .`,
      'f [] = []',
    ],
    [`${BUNDLE} locale l begin bundle b = refl [simp] end unbundle b`, '(f o g) x = f (g x)'],
    ['open_bundle b begin alias f = tl end fun f where "f x = x" unbundle b', 'f x = x'],
    [`inductive p where "p (0::nat)" code_pred (modes: i ⇒ bool as id) p .`, 'id x = id y ⟹ x = y'],
    ['free_constructors case_t for id: A | B sorry', 'id x = id y ⟹ x = y'],
    [`lift_bnf (id: 'a) t sorry`, 'id x = id y ⟹ x = y'],
    [`definition "set_t x = {x}" copy_bnf 'a t`, 'set_t x ≠ {}'],
    ['definition "un_A2 x = True" datatype t = A nat bool | B (get: nat)', 'un_A2 (A 0 False)'],
    ['definition "r_ext = True" record r = z :: real', 'r_ext = r_ext'],
    ['datatype t = A "t list"', 't_list_size [] = 0'],
    ['type_notation nat ("int")', '(x::int) ≥ 0'],
    ['codatatype List = C (hd: nat)', 'List.hd x = List.hd x'],
    ['definition "is_B x = True" datatype t = A (get: nat) | B nat', 'is_B (A 0)'],
    ['datatype t = A | B t', 'Rep_t x = y'],
    ['inductive p and q where "p" | "q"', 'p_q = y'],
    ['bundle b begin no_notation comp (infixl "o" 55) unbundle b end unbundle b', '(f o g) x = f (g x)'],
    ['hide_const Power.power', 'power x 0 = (1::nat)'],
    [
      `declare [[coercion_enabled, coercion int]] definition d :: "'a::ring ⇒ 'a" where "d x = x - x"`,
      'd (n::nat) = 0',
    ],
    [
      'instantiation nat :: "{uminus, enum}" begin definition "uminus_nat (n::nat) = n" instance .. end',
      '- n = (0::nat)',
    ],
  ])('%s', (commands, formula) => expect(read(commands, [formula, PLAIN])).toEqual([false, true]));
});

describe('no lemma is read after', () => {
  it.each([
    'setup ‹Sign.add_consts [(@{binding c}, @{typ nat}, NoSyn)]›',
    'ML ‹Theory.setup (Sign.hide_const true "List.rev")›',
    'ML ‹fun add thy = Sign.add_path "x" thy› local_setup add',
    'ML ‹fun now f = Context.>> f› ML ‹now (Context.map_theory (Sign.add_path "x"))›',
    'ML ‹open Sign› setup ‹add_path "x"›',
    'ML_file "absent.ML"',
    'parse_translation ‹[]›',
    'locale l = linorder interpretation l "(≥)" "(>)" sorry',
    'locale l interpretation l . sublocale l ⊆ comm_monoid_set plus 0 sorry',
    'unbundle bit_operations_syntax',
    'adhoc_overloading plus append',
    'translations "_Let b e" => "e"',
    'translations "x + y" => "x"',
    `syntax "" :: "'a ⇒ 'a" ("⟪_⟫") translations "⟪x + y⟫" => "x"`,
    'syntax "_Let" :: "nat" ("LET") translations "LET" => "0"',
    'declare [[case_translation f A B]]',
    'declare [[unheard_of = true]]',
    'theory T imports Main keywords "conjure" :: thy_decl begin lemma "True" by simp conjure',
  ])('%s', (commands) => expect(read(commands, [PLAIN])).toEqual([false]));
});

describe('nothing is lost to', () => {
  it.each([
    'ML ‹val n = List.length [Sign.add_path]›',
    'ML_val ‹Theory.setup (Sign.add_path "x")›',
    'ML_file "tool.ML"',
    'setup ‹Config.put_global Simplifier.simp_trace true›',
    LOCALE,
    `${LOCALE} interpretation i: l 0 .`,
    `${LOCALE} locale m = i: l interpretation m 0 .`,
    `${LOCALE} locale m begin sublocale l 0 . interpretation linorder a b sorry end`,
    `experiment fixes k :: nat begin ${REV} end`,
    BUNDLE,
    "record 'a r = two :: \"'a\"\n  one :: 'a",
    'unbundle lattice_syntax',
    'translations "x" <= "CONST rev x"',
    'hide_const List.insert',
    'declare [[show_types, simp_trace = false]] declare rev.simps [simp del]',
    'theory T imports Main keywords "look" :: diag begin look rev',
  ])('%s', (commands) => {
    const others = { 'tool.ML': '(* The Context *) fun tac ctxt = Sign.add_path' };
    expect(read(commands, ['rev ((id o id) xs) = xs ⟹ insert x A = A'], others)).toEqual([true]);
  });
});

it('a name that only looks as if a datatype had made it keeps its meaning', () => {
  const commands = 'definition "is_A x = True" datatype t = A | A_P definition "Rep_t x = True"';
  expect(read(commands, ['is_A A_P ∧ Rep_t A'])).toEqual([true]);
});

describe('a parent that only inherits a name does not bring it back over the other parent’s', () => {
  it.each([
    ['locale l', `class l = fixes q :: 'a`, 'definition (in l) rev where "rev = q"', 'rev [] = []'],
    ['bundle b begin end', BUNDLE, 'unbundle b', '(f o g) x = f (g x)'],
  ])('%s', (inherited, own, commands, formula) => {
    const others = {
      'A.thy': `theory A imports Main begin ${inherited} end`,
      'B.thy': `theory B imports A begin ${own} end`,
      'C.thy': 'theory C imports A begin end',
    };
    expect(read(`theory T imports B C begin ${commands}`, [formula, PLAIN], others)).toEqual([false, true]);
  });
});
