import { describe, expect, it } from 'vitest';
import { complaints, load } from '../../../languages/isabelle/testing.ts';

const answers = (text, others = {}) =>
  load(text, others)
    .diagnostics.filter(({ severity }) => severity === 'info')
    .map(({ message }) => message);

/** The rules under a name, each on one line and without its label. */
function rules(theory, name) {
  expect(complaints(`${theory}\nthm ${name}`)).toEqual([]);
  return answers(`${theory}\nthm ${name}`)
    .at(-1)
    .replace(/\n +/g, ' ')
    .split('\n')
    .map((line) => line.replace(/^\S+: /, ''));
}

const PAIRS = `fun pairs :: "'a list ⇒ ('a × 'a) list" where
  two: "pairs (a # b # cs) = (a, b) # pairs cs" | short [simp]: "pairs _ = []"`;
const CLIMB = `function climb :: "nat ⇒ nat ⇒ nat" where "climb k n = (if k = n then 0 else climb k (n + 2))" by auto`;
const TICKS = `fun tick and tock where "tick 0 = True" | "tick (Suc n) = tock n" | "tock 0 = False" | "tock (Suc n) = tick n"`;
const ROSE = `datatype 'a rose = Bud 'a | Stem "'a rose list"`;
const ODD = `inductive unpaired :: "nat ⇒ bool" where one [intro!]: "unpaired (Suc 0)" | more: "unpaired n ⟹ unpaired (Suc (Suc n))"`;
const REACH = `inductive_set reach for edges where "(a, a) ∈ reach edges" | "(a, b) ∈ edges ⟹ (b, c) ∈ reach edges ⟹ (a, c) ∈ reach edges"`;

describe('term', () => {
  it.each([
    ['λ(a, b) c. [a, b] @ c', "'a × 'a ⇒ 'a list ⇒ 'a list"],
    ['(#)', "'a ⇒ 'a list ⇒ 'a list"],
    ['∀i < Suc n. ∃y ∈ A. f(i := y) ≠ g', 'bool'],
    ['{(a, b). a ∉ {b, c}}', "('a × 'a) set"],
    ["let (a, b) = p in case a of [] ⇒ b | _ ⇒ ''no''", 'char list'],
    ['⟦p; ⋀x. q x ⟹ r⟧ ⟹ if p then r else ¬ r', 'bool'],
    ['a - (b - c) * d', "'a"],
  ])('gives %s back with its type', (term, type) => {
    expect(answers(`term "${term}"`)).toEqual([`"${term}" :: "${type}"`]);
  });
});

describe('value', () => {
  it.each([
    ['rev (a # b # c # [])', '[c, b, a]', "'a list"],
    ['pairs [1, 2, 3::nat]', '[(1, 2)]', '(nat × nat) list'],
    ['pairs (a # b # rest)', '(a, b) # pairs rest', "('a × 'a) list"],
    ['replicate (Suc n) a', 'a # replicate n a', "'a list"],
    ['(2 - 3 :: nat, -7 div 2 :: int)', '(0, -4)', 'nat × int'],
    ['(2::nat) ^ 70', '1180591620717411303424', 'nat'],
    ['{3::nat, 1} ∪ {1..2} - {2}', '{3, 1}', 'nat set'],
    ['set [a, b] = {b, a} ∧ (∃n < 9::nat. n * n = 49)', 'True', 'bool'],
    ['∀x ∈ set [1, 5::int]. x < 5', 'False', 'bool'],
    ['∀x::int. x < y', '∀x. x < y', 'bool'],
    ['hd ([] :: int list)', 'hd []', 'int'],
    ['[a, b] = [b]', 'False', 'bool'],
    ['[Some {{1::nat}, {}}, None]', '[Some {{1}, {}}, None]', 'nat set set option list'],
    ['(set xs, map f)', '(set xs, map f)', "'a set × ('b list ⇒ 'c list)"],
    ['climb 6 0', '0', 'nat'],
  ])('makes %s into %s', (term, value, type) => {
    expect(answers(`${PAIRS} ${CLIMB} value "${term}"`)).toEqual([`"${value}" :: "${type}"`]);
  });

  it('says why numbers without a type are left alone', () => {
    expect(answers('value "2 + 2"')[0]).toMatch(/^"2 \+ 2" :: "'a"\n.*\(2::nat\)/);
  });

  it('gives up on a loop, a long computation and a huge value, and goes on to the next question', () => {
    const text = `${CLIMB} fun twice :: "nat ⇒ nat" where "twice 0 = 1" | "twice (Suc n) = twice n + twice n"
      value "climb 1 0"
      value "fold (λ_ n. n * n) [0..<40] (3::nat)"
      value "twice 80"
      value "twice 3"`;
    expect(complaints(text)).toEqual([
      expect.stringMatching(/^2 warning: no answer was found: .*may never end/),
      '3 warning: no answer was found: a value is too large to show',
      expect.stringMatching(/^4 warning: no answer was found: the computation is too long/),
    ]);
    expect(answers(text)).toEqual(['"8" :: "nat"']);
  });
});

describe('thm', () => {
  it.each([
    [PAIRS, 'pairs.simps', ['pairs (a # b # cs) = (a, b) # pairs cs', 'pairs [] = []', 'pairs [v] = []']],
    [PAIRS, 'pairs.simps(3, 1)', ['pairs [v] = []', 'pairs (a # b # cs) = (a, b) # pairs cs']],
    [PAIRS, 'pairs.simps(2-)', ['pairs [] = []', 'pairs [v] = []']],
    [PAIRS, 'short', ['pairs [] = []', 'pairs [v] = []']],
    [PAIRS, 'pairs.induct', ['⟦⋀a b cs. P cs ⟹ P (a # b # cs); P []; ⋀v. P [v]⟧ ⟹ P a0']],
    [PAIRS, 'pairs.cases', ['⟦⋀a b cs. x = a # b # cs ⟹ P; x = [] ⟹ P; ⋀v. x = [v] ⟹ P⟧ ⟹ P']],
    [
      'fun top where "top (Some a) = a"',
      'top.elims',
      ['⟦top x = y; ⋀a. ⟦x = Some a; y = a⟧ ⟹ P; ⟦x = None; y = undefined⟧ ⟹ P⟧ ⟹ P'],
    ],
    [CLIMB, 'climb.psimps', ['climb_dom (k, n) ⟹ climb k n = (if k = n then 0 else climb k (n + 2))']],
    [CLIMB, 'climb.domintros', ['(k ≠ n ⟹ climb_dom (k, n + 2)) ⟹ climb_dom (k, n)']],
    [
      CLIMB,
      'climb.pinduct',
      ['⟦climb_dom (a0, a1); ⋀k n. ⟦climb_dom (k, n); k ≠ n ⟹ P k (n + 2)⟧ ⟹ P k n⟧ ⟹ P a0 a1'],
    ],
    [TICKS, 'tick_tock.induct(2)', ['⟦P 0; ⋀n. Q n ⟹ P (Suc n); Q 0; ⋀n. P n ⟹ Q (Suc n)⟧ ⟹ Q a1']],
    [TICKS, 'tick.elims(3)', ['⟦¬ tick x; ⋀n. ⟦x = Suc n; ¬ tock n⟧ ⟹ P⟧ ⟹ P']],
    [`${TICKS} fun_cases tockE: "tock m"`, 'tockE', ['⟦tock m; ⋀n. ⟦m = Suc n; tick n⟧ ⟹ P⟧ ⟹ P']],
    [
      `${ROSE} fun buds where "buds t = (case t of Bud a ⇒ [a] | Stem ts ⇒ concat (map buds ts))"`,
      'buds.induct',
      ['(⋀t. (⋀ts x. ⟦t = Stem ts; x ∈ set ts⟧ ⟹ P x) ⟹ P t) ⟹ P a0'],
    ],
    ['definition "double n = n + (n::nat)"', 'double_def', ['double n = n + n']],
    [ROSE, 'rose.induct', ['⟦⋀x. P (Bud x); ⋀x. (⋀xa. xa ∈ set x ⟹ P xa) ⟹ P (Stem x)⟧ ⟹ P rose']],
    [
      'consts half :: "nat ⇒ nat" recdef half "measure id" "half (Suc (Suc n)) = Suc (half n)" "half n = 0"',
      'half.induct',
      ['⟦⋀n. P n ⟹ P (Suc (Suc n)); P 0; P (Suc 0)⟧ ⟹ P a0'],
    ],
    [ROSE, 'rose.exhaust', ['⟦⋀x1. y = Bud x1 ⟹ P; ⋀x2. y = Stem x2 ⟹ P⟧ ⟹ P']],
    ['', 'nat.induct', ['⟦P 0; ⋀x. P x ⟹ P (Suc x)⟧ ⟹ P nat']],
    [ODD, 'unpaired.intros', ['unpaired (Suc 0)', 'unpaired n ⟹ unpaired (Suc (Suc n))']],
    [ODD, 'one unpaired.one', ['unpaired (Suc 0)', 'unpaired (Suc 0)']],
    [ODD, 'unpaired.induct', ['⟦unpaired x; P (Suc 0); ⋀n. ⟦unpaired n; P n⟧ ⟹ P (Suc (Suc n))⟧ ⟹ P x']],
    [ODD, 'unpaired.cases', ['⟦unpaired a; a = Suc 0 ⟹ P; ⋀n. ⟦a = Suc (Suc n); unpaired n⟧ ⟹ P⟧ ⟹ P']],
    [
      `${ODD} inductive_cases E [elim!]: "unpaired 0" "unpaired (Suc (Suc m))"`,
      'E',
      ['unpaired 0 ⟹ P', '⟦unpaired (Suc (Suc m)); unpaired m ⟹ P⟧ ⟹ P'],
    ],
    [
      REACH,
      'reach.induct',
      [
        '⟦(x1, x2) ∈ reach edges; ⋀a. P a a; ⋀a b c. ⟦(a, b) ∈ edges; (b, c) ∈ reach edges; P b c⟧ ⟹ P a c⟧ ⟹ P x1 x2',
      ],
    ],
    [
      'inductive p and q where "p []" | "q xs ⟹ p (x # xs)" | "p xs ⟹ q xs"',
      'p_q.induct',
      [
        '⟦P1 []; ⋀xs x. ⟦q xs; P2 xs⟧ ⟹ P1 (x # xs); ⋀xs. ⟦p xs; P1 xs⟧ ⟹ P2 xs⟧ ⟹ (p xa ⟶ P1 xa) ∧ (q xb ⟶ P2 xb)',
      ],
    ],
    ['lemma own: assumes "xs ≠ []" shows "rev xs ≠ []" sorry', 'own', ['xs ≠ [] ⟹ rev xs ≠ []']],
  ])('%# gives the rules of a name', (theory, name, expected) => {
    expect(rules(theory, name)).toEqual(expected);
  });

  it('warns of a name or a number that is not known, and answers for the others', () => {
    const text = `${CLIMB}\nthm climb.simps climb.psimps(2) rev.simps(1)`;
    expect(complaints(text)).toEqual([
      '2 warning: no rule or lemma called climb.simps is known here',
      '2 warning: climb.psimps is a single rule',
    ]);
    expect(answers(text)).toEqual(['rev.simps(1): rev [] = []']);
    expect(
      rules('function same where "same n = n" by auto termination by lexicographic_order', 'same.simps'),
    ).toEqual(['same n = n']);
  });

  it('knows the rules of an import, whose own questions are not answered', () => {
    const base = `theory Base imports Main begin ${ODD} thm more nothing value "True" end`;
    const text = 'theory T imports Base begin thm Base.one end';
    expect(load(text, { 'Base.thy': base }).diagnostics).toMatchObject([
      { severity: 'info', file: 'T.thy', line: 1, column: 29, message: 'Base.one: unpaired (Suc 0)' },
    ]);
  });
});

describe('a mistake', () => {
  it.each([
    ['value "rev 1 2 ("', /ends too soon/],
    ['term "True # [[]]"', /has the type/],
    ['thm', /expected the name of a theorem/],
    ['thm rev.simps(x)', /expected numbers/],
    ['inductive_cases "rev xs = []"', /not about an inductive predicate/],
    ['fun_cases "x = y"', /expected an equation/],
  ])('in %s is an error', (text, message) => {
    expect(complaints(text)).toEqual([expect.stringMatching(new RegExp(`^1 error: .*${message.source}`))]);
  });

  it('is passed over in a proof, as is a question about its variables', () => {
    const text = `lemma "rev (rev xs) = xs" proof - thm assms term "(" term ?thesis term "hd xs" value "rev [a]"
      show ?thesis sorry qed term "xs"`;
    expect(complaints(text)).toEqual([]);
    expect(answers(text)).toEqual([`"[a]" :: "'a list"`, `"xs" :: "'a"`]);
  });
});
